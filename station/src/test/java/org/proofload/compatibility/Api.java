package org.proofload.compatibility;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** An {@link ApiListing}, read so that it can be compared with a later one. */
final class Api {
    /** Each of these takes something away from a caller: a subclass, an override, an assignment or an instance. */
    private static final List<String> RESTRICTIONS = List.of("final", "sealed", "abstract");

    private static final List<String> ACCESS = List.of("public", "protected");

    /** By class name, then by declaration, the words of access and restriction. */
    private final Map<String, Map<String, Set<String>>> classes = new LinkedHashMap<>();

    Api(List<String> listing) {
        Map<String, Set<String>> declarations = new LinkedHashMap<>();
        for (String line : listing) {
            if (line.startsWith(" ")) {
                List<String> words = new ArrayList<>(List.of(line.strip().split(" ", -1)));
                Set<String> modifiers = new HashSet<>();
                while (ACCESS.contains(words.get(0)) || RESTRICTIONS.contains(words.get(0))) {
                    modifiers.add(words.remove(0));
                }
                declarations.put(String.join(" ", words), modifiers);
            } else {
                declarations = new LinkedHashMap<>();
                classes.put(line, declarations);
            }
        }
    }

    Set<String> classNames() {
        return classes.keySet();
    }

    /** Each change that could break a program written against this API. */
    List<String> breaksIn(Api later) {
        List<String> breaks = new ArrayList<>();
        classes.forEach((name, before) -> {
            Map<String, Set<String>> after = later.classes.get(name);
            if (after == null) {
                breaks.add(name + " was removed, moved or hidden");
            } else {
                breaks(before, after).forEach(change -> breaks.add(name + ": " + change));
            }
        });
        return breaks;
    }

    private static List<String> breaks(Map<String, Set<String>> before, Map<String, Set<String>> after) {
        List<String> breaks = new ArrayList<>();
        before.forEach((declaration, was) -> {
            Set<String> now = after.get(declaration);
            if (now == null) {
                breaks.add(declaration + " was removed, changed or hidden");
                return;
            }
            if (was.contains("public") && !now.contains("public")) {
                breaks.add(declaration + " is no longer public");
            }
            RESTRICTIONS.stream()
                    .filter(word -> now.contains(word) && !was.contains(word))
                    .forEach(word -> breaks.add(declaration + " became " + word));
        });
        after.forEach((declaration, now) -> {
            if (now.contains("abstract") && !before.containsKey(declaration)) {
                breaks.add(declaration + " is new and abstract");
            }
        });
        return breaks;
    }
}
