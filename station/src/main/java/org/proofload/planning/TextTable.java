package org.proofload.planning;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** A table for a terminal: names at the left, values aligned right. A column that holds nothing is left out. */
public final class TextTable {
    private final List<List<String>> rows = new ArrayList<>();

    public TextTable(List<String> headings) {
        rows.add(headings);
    }

    public TextTable(String... headings) {
        this(List.of(headings));
    }

    /** A row that ends early has empty cells. */
    public void add(List<String> cells) {
        List<String> row = new ArrayList<>(cells);
        row.addAll(Collections.nCopies(rows.get(0).size() - cells.size(), ""));
        rows.add(row);
    }

    public void add(String... cells) {
        add(List.of(cells));
    }

    public List<String> lines() {
        int[] widths = IntStream.range(0, rows.get(0).size()).map(this::width).toArray();
        List<String> lines = new ArrayList<>();
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder();
            for (int column = 0; column < widths.length; column++) {
                if (widths[column] > 0) {
                    String cell = row.get(column).replaceAll("\\p{Cc}", " ");
                    String padding = " ".repeat(widths[column] - cell.length());
                    line.append(column == 0 ? cell + padding : "  " + padding + cell);
                }
            }
            lines.add(line.toString().stripTrailing());
        }
        return lines;
    }

    private int width(int column) {
        int widest = rows.stream()
                .skip(1)
                .mapToInt(row -> row.get(column).length())
                .max()
                .orElse(0);
        return widest == 0 ? 0 : Math.max(widest, rows.get(0).get(column).length());
    }
}
