package org.proofload.sim;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Finds the columns that a user names. */
final class Columns {
    private Columns() {}

    /** Channel names and their columns, from 0. With nothing asked for, every named column that is not a time. */
    static Map<String, Integer> of(Table table, List<String> asked, int timeColumn) {
        Map<String, Integer> columns = new LinkedHashMap<>();
        for (String each : asked) {
            String[] parts = each.split("=", 2);
            add(columns, parts[0].strip(), find(table, parts[parts.length - 1]));
        }
        List<String> names = table.names();
        for (int column = 0; asked.isEmpty() && column < names.size(); column++) {
            if (column != timeColumn
                    && !table.isTime(column)
                    && !names.get(column).isEmpty()) {
                add(columns, names.get(column), column);
            }
        }
        if (columns.isEmpty()) {
            throw new IllegalArgumentException("its columns have no names. Map them, as in --column F1=2.");
        }
        return columns;
    }

    private static void add(Map<String, Integer> columns, String channel, int column) {
        if (channel.isEmpty() || columns.put(channel, column) != null) {
            throw new IllegalArgumentException("each channel needs a name of its own, and '" + channel
                    + "' is not one. Map the columns, as in --column F1=2.");
        }
    }

    /** By number from 1, by name, or by the first words of a name. */
    static int find(Table table, String typed) {
        String wanted = typed.strip();
        if (wanted.matches("\\d{1,6}")) {
            int number = Integer.parseInt(wanted);
            if (number < 1 || number > table.width()) {
                throw new IllegalArgumentException("it has columns 1 to " + table.width() + ", not " + number + ".");
            }
            return number - 1;
        }
        List<String> names = table.names();
        List<Predicate<String>> ways = List.of(
                wanted::equals,
                wanted::equalsIgnoreCase,
                name -> name.regionMatches(true, 0, wanted + " ", 0, wanted.length() + 1));
        for (Predicate<String> way : ways) {
            int[] found = IntStream.range(0, names.size())
                    .filter(column -> way.test(names.get(column)))
                    .toArray();
            if (found.length == 1) {
                return found[0];
            }
            if (found.length > 1) {
                throw new IllegalArgumentException(
                        "several columns are called '" + wanted + "'. Give its number: " + listed(names));
            }
        }
        throw new IllegalArgumentException("no column is called '" + wanted + "'. It has: " + listed(names));
    }

    private static String listed(List<String> names) {
        return IntStream.range(0, names.size())
                .filter(column -> !names.get(column).isEmpty())
                .limit(100)
                .mapToObj(column -> (column + 1) + " " + names.get(column))
                .collect(Collectors.joining(", "));
    }
}
