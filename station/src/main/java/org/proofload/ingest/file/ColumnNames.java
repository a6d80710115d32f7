package org.proofload.ingest.file;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.proofload.plan.Spelling;

/** The names of the columns that a reader looks for. */
final class ColumnNames {
    private final Set<String> exact = new HashSet<>();
    private final Set<String> loose = new HashSet<>();

    ColumnNames(Collection<String> names) {
        for (String name : names) {
            exact.add(ColumnHeading.key(name));
            loose.add(loose(name));
        }
    }

    static String loose(String name) {
        return Spelling.fold(ColumnHeading.key(name));
    }

    /** In any letter case. */
    boolean has(String name) {
        return exact.contains(ColumnHeading.key(name));
    }

    /** With or without spaces, hyphens and underscores as well. */
    boolean resembles(String name) {
        return loose.contains(loose(name));
    }

    int countIn(List<ColumnHeading> headings) {
        return (int) headings.stream()
                .filter(heading -> resembles(heading.name()))
                .map(heading -> loose(heading.name()))
                .distinct()
                .count();
    }
}
