package org.proofload.ingest.file;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.proofload.plan.Spelling;

/** The names of the columns that a reader looks for. */
final class Wanted {
    private final Set<String> exact = new HashSet<>();
    private final Set<String> loose = new HashSet<>();

    Wanted(Collection<String> names) {
        for (String name : names) {
            exact.add(Heading.key(name));
            loose.add(loose(name));
        }
    }

    static String loose(String name) {
        return Spelling.fold(Heading.key(name));
    }

    /** In any letter case. */
    boolean has(String name) {
        return exact.contains(Heading.key(name));
    }

    /** With or without spaces, hyphens and underscores as well. */
    boolean resembles(String name) {
        return loose.contains(loose(name));
    }

    int countIn(List<Heading> headings) {
        return (int) headings.stream()
                .filter(heading -> resembles(heading.name()))
                .map(heading -> loose(heading.name()))
                .distinct()
                .count();
    }
}
