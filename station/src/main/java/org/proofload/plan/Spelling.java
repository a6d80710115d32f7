package org.proofload.plan;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.stream.Collectors;

/** Suggests what a misspelt name was meant to be. */
public final class Spelling {
    private static final int MOST_LISTED = 20;

    private Spelling() {}

    /** A remedy: the nearest of the known names, or else a list of them. */
    public static String remedy(String typed, Collection<String> known) {
        String folded = fold(typed);
        return known.stream()
                .filter(name -> Math.abs(name.length() - typed.length()) <= 3)
                .min(Comparator.comparingInt(name -> distance(folded, fold(name))))
                .filter(name -> distance(folded, fold(name)) <= Math.max(1, (name.length() + 1) / 3))
                .map(name -> "Write '" + name + "' if that is what you meant")
                .orElseGet(() -> "Use one of: "
                        + known.stream().limit(MOST_LISTED).collect(Collectors.joining(", "))
                        + (known.size() > MOST_LISTED ? " and others" : ""));
    }

    /** A word without its letter case, hyphens, underscores and spaces. */
    public static String fold(String word) {
        return word.toLowerCase(Locale.ROOT).replaceAll("[\\s_\\-]", "");
    }

    /** Users' text, cut short and on one line, to quote in a message. */
    public static String quote(String text) {
        String line = text.length() > 60 ? text.substring(0, 60) + "…" : text;
        return "'" + line.replaceAll("\\p{Cc}", " ") + "'";
    }

    private static int distance(String a, String b) {
        int[][] cost = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int replace = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                cost[i][j] = Math.min(replace, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
                }
            }
        }
        return cost[a.length()][b.length()];
    }
}
