package org.proofload.report.document;

import java.util.ArrayList;
import java.util.List;
import org.proofload.chart.Drawable;
import org.proofload.report.document.Block.Column;
import org.proofload.report.document.Block.Row;

/** What a report says, whatever its format. It numbers the tables and figures as they are added. */
public final class Document {
    /** Stands in a cell that has no value. */
    public static final String NONE = "–";

    static final int ACCENT = 0x17405F;
    static final int MUTED = 0x57606A;

    final String title;
    /** The conclusion and the seal stand on every page, so that a loose page cannot mislead. */
    final String conclusion;

    final String footer;
    private final List<Block> blocks = new ArrayList<>();
    private int tables;
    private int figures;

    public Document(String title, String conclusion, String footer) {
        this.title = title;
        this.conclusion = conclusion;
        this.footer = footer;
    }

    public void add(Block block) {
        blocks.add(block);
    }

    public void heading(String text) {
        add(new Block.Heading(text));
    }

    public void paragraph(String text) {
        add(new Block.Paragraph(text));
    }

    public void note(String text) {
        add(new Block.Note(text));
    }

    public void facts(List<Block.Fact> facts) {
        add(new Block.Facts(List.copyOf(facts), false));
    }

    /** Leaves out a table without rows, and any column that is empty throughout. */
    public void table(String caption, List<Row> rows, Column... columns) {
        if (rows.isEmpty()) {
            return;
        }
        List<Integer> kept = new ArrayList<>();
        for (int i = 0; i < columns.length; i++) {
            int column = i;
            if (rows.stream().anyMatch(row -> !row.cells().get(column).isEmpty())) {
                kept.add(column);
            }
        }
        add(new Block.Table(
                "Table " + ++tables + ". " + caption,
                kept.stream().map(column -> columns[column]).toList(),
                rows.stream()
                        .map(row -> new Row(
                                row.tone(),
                                kept.stream()
                                        .map(row.cells()::get)
                                        .map(cell -> cell.isEmpty() ? NONE : cell)
                                        .toList()))
                        .toList()));
    }

    public void figure(String caption, Drawable chart) {
        add(new Block.Figure("Figure " + ++figures + ". " + caption, chart));
    }

    List<Block> blocks() {
        return blocks;
    }

    List<Block.Chapter> chapters() {
        return blocks.stream()
                .filter(Block.Chapter.class::isInstance)
                .map(Block.Chapter.class::cast)
                .toList();
    }
}
