package org.proofload.ingest.file;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.proofload.plan.InputException;
import org.proofload.plan.Spelling;
import org.proofload.plan.Unit;

/** Finds a file's columns by their names, and knows their units. Columns count from 0. */
final class ColumnIndex {
    private final String file;
    private final long headerLine;
    private final List<ColumnHeading> headings;
    private final List<String> groups;
    private final Map<String, List<Integer>> byName = new HashMap<>();
    private final Map<String, List<Integer>> byLooseName = new HashMap<>();

    /**
     * @param headerLine 0 in a binary file
     * @param groups of each column in a TDMS file; otherwise none
     */
    ColumnIndex(String file, long headerLine, List<ColumnHeading> given, List<String> groups, ColumnNames wanted) {
        this.file = file;
        this.headerLine = headerLine;
        this.groups = groups;
        headings = given.stream()
                .map(heading -> heading.unit().isEmpty() ? heading.splitFor(wanted) : heading)
                .toList();
        for (int i = 0; i < headings.size(); i++) {
            ColumnHeading heading = headings.get(i);
            if (!wanted.has(heading.name())) {
                index(byLooseName, ColumnNames.loose(heading.name()), i);
            }
            for (String name : new LinkedHashSet<>(List.of(heading.text(), heading.name()))) {
                index(byName, ColumnHeading.key(name), i);
                if (!group(i).isEmpty() && !name.isEmpty()) {
                    index(byName, ColumnHeading.key(group(i) + "/" + name), i);
                }
            }
        }
    }

    private static void index(Map<String, List<Integer>> index, String key, int column) {
        index.computeIfAbsent(key, absent -> new ArrayList<>()).add(column);
    }

    List<ColumnHeading> headings() {
        return headings;
    }

    String group(int column) {
        return column < groups.size() ? groups.get(column) : "";
    }

    /** The columns of this name in any letter case, or else with other spaces, hyphens or underscores. */
    List<Integer> all(String name) {
        return byName.getOrDefault(
                ColumnHeading.key(name), byLooseName.getOrDefault(ColumnNames.loose(name), List.of()));
    }

    /** The one column of this name. */
    OptionalInt column(String name) {
        List<Integer> columns = all(name);
        if (columns.size() > 1 && !group(columns.get(0)).equals(group(columns.get(1)))) {
            throw error(
                    Spelling.quote(name) + " could be '" + uniqueName(columns.get(0)) + "' or '"
                            + uniqueName(columns.get(1)) + "'",
                    "Name one of them with its group under 'import: columns' in the plan");
        }
        if (columns.size() > 1) {
            throw error(
                    "columns " + (columns.get(0) + 1) + " and " + (columns.get(1) + 1) + " are both called "
                            + Spelling.quote(name),
                    "Rename or remove one");
        }
        return columns.isEmpty() ? OptionalInt.empty() : OptionalInt.of(columns.get(0));
    }

    /** The shortest name that finds this column and no other, if there is one. */
    String uniqueName(int column) {
        ColumnHeading heading = headings.get(column);
        String grouped = group(column).isEmpty() ? heading.text() : group(column) + "/" + heading.text();
        return Stream.of(heading.name(), heading.text())
                .filter(name -> all(name).size() == 1)
                .findFirst()
                .orElse(grouped);
    }

    String listed() {
        List<String> named = headings.stream()
                .map(ColumnHeading::name)
                .filter(name -> !name.isEmpty())
                .toList();
        return String.join(", ", named.stream().limit(20).map(Spelling::quote).toList())
                + (named.size() > 20 ? " and others" : "");
    }

    /** As it is spelt in the file. */
    Optional<String> unit(int column) {
        return Optional.of(headings.get(column).unit()).filter(unit -> !unit.isEmpty());
    }

    /** The column's unit, or the given one if the file states none. Refused if it does not convert to that one. */
    Unit unit(int column, Unit target) {
        return unit(column).isEmpty()
                ? target
                : convertible(headings.get(column).unit(), target, column, headerLine);
    }

    Unit convertible(String spelling, Unit target, int column, long line) {
        return ColumnHeading.unitOf(spelling, target)
                .filter(known -> known.dimension() == target.dimension())
                .orElseThrow(() -> errorAt(
                        line,
                        Spelling.quote(headings.get(column).name()) + " is in " + Spelling.quote(spelling)
                                + ", which cannot be converted to " + target,
                        "Use one of: " + Unit.symbols(target.dimension())));
    }

    /** A fault in the header. */
    InputException error(String cause, String remedy) {
        return errorAt(headerLine, cause, remedy);
    }

    private InputException errorAt(long line, String cause, String remedy) {
        return line == 0 ? InputException.in(file, cause, remedy) : InputException.at(file, line, cause, remedy);
    }
}
