package org.proofload.report.document;

import static org.proofload.report.document.PdfPages.LEFT;
import static org.proofload.report.document.PdfPages.WIDTH;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.proofload.report.document.Block.Column;
import org.proofload.report.document.Block.Tone;
import org.proofload.report.document.PdfFont.Style;

/** Sets tables and lists of facts. A table repeats its head on each page, and only a very tall row is split. */
final class PdfTable {
    static final double LABEL_WIDTH = 104;

    private static final double PAD_X = ColumnWidths.PADDING;
    private static final double PAD_Y = 2.6;
    private static final double TALLEST_UNSPLIT = 160;
    private static final int HEAD_TINT = 0xE8EEF3;

    private record Cell(Style style, List<String> lines, double x, double width, boolean numeric) {}

    private record Line(int tint, List<Cell> cells) {
        int count() {
            return cells.stream().mapToInt(cell -> cell.lines.size()).max().orElse(1);
        }

        double leading() {
            return cells.get(0).style.leading();
        }

        double height() {
            return count() * leading() + 2 * PAD_Y;
        }
    }

    private final PdfPages pages;
    private final Style body;
    private final Style head;

    PdfTable(PdfPages pages) {
        this.pages = pages;
        body = pages.regular.at(ColumnWidths.BODY_SIZE, Tone.PLAIN.ink);
        head = pages.bold.at(ColumnWidths.HEAD_SIZE, Document.ACCENT);
    }

    void facts(Block.Facts facts) throws IOException {
        for (Line line : lines(facts)) {
            draw(line, List.of());
        }
    }

    private List<Line> lines(Block.Facts facts) {
        Style style = pages.regular.at(8.6, Tone.PLAIN.ink);
        double width = WIDTH - LABEL_WIDTH;
        List<Line> lines = new ArrayList<>();
        for (Block.Fact fact : facts.facts()) {
            Cell label = cell(pages.bold.at(8.6, fact.tone().ink), fact.label(), LEFT, LABEL_WIDTH, false);
            List<String> text = style.wrap(fact.text(), width - 2 * PAD_X);
            lines.add(new Line(
                    fact.tone().tint, List.of(label, new Cell(style, text, LEFT + LABEL_WIDTH, width, false))));
        }
        return lines;
    }

    private static double height(List<Line> lines) {
        return lines.stream().mapToDouble(Line::height).sum();
    }

    void table(Block.Table table) throws IOException {
        List<Line> lines = lines(table);
        pages.need(roomToBegin(lines));
        pages.flow(pages.bold.at(8.2, Tone.PLAIN.ink), table.caption());
        pages.y += 3;
        draw(lines.get(0), List.of());
        for (Line line : lines.subList(1, lines.size())) {
            draw(line, lines.subList(0, 1));
        }
    }

    double roomToBegin(Block.Table table) {
        return roomToBegin(lines(table));
    }

    /** A short table stays on one page. */
    private static double roomToBegin(List<Line> lines) {
        double height = height(lines);
        return 26 + (height < TALLEST_UNSPLIT ? height : 90);
    }

    /** The head, then the rows. */
    private List<Line> lines(Block.Table table) {
        List<Column> columns = table.columns();
        double[] widths = ColumnWidths.of(table, pages.regular.face, pages.bold.face);
        List<Line> lines = new ArrayList<>();
        lines.add(line(HEAD_TINT, head, columns.stream().map(Column::title).toList(), columns, widths));
        table.rows().forEach(row -> lines.add(line(row.tone().tint, body, row.cells(), columns, widths)));
        return lines;
    }

    private static Line line(int tint, Style style, List<String> texts, List<Column> columns, double[] widths) {
        List<Cell> cells = new ArrayList<>();
        double x = LEFT;
        for (int i = 0; i < widths.length; i++) {
            cells.add(cell(style, texts.get(i), x, widths[i], columns.get(i).numeric()));
            x += widths[i];
        }
        return new Line(tint, cells);
    }

    private static Cell cell(Style style, String text, double x, double width, boolean numeric) {
        return new Cell(style, style.wrap(text, width - 2 * PAD_X), x, width, numeric);
    }

    private void draw(Line line, List<Line> heads) throws IOException {
        for (int from = 0; from < line.count(); ) {
            double left = (line.count() - from) * line.leading() + 2 * PAD_Y;
            if (pages.y + (left <= TALLEST_UNSPLIT ? left : 3 * line.leading()) > pages.bottom) {
                pages.turn();
                for (Line repeated : heads) {
                    draw(repeated, List.of());
                }
            }
            int fitting = Math.max(1, (int) ((pages.bottom - pages.y - 2 * PAD_Y) / line.leading() + 1e-6));
            int to = Math.min(line.count(), from + fitting);
            drawPart(line, from, to);
            from = to;
        }
    }

    private void drawPart(Line line, int from, int to) throws IOException {
        double height = (to - from) * line.leading() + 2 * PAD_Y;
        if (line.tint != Tone.PLAIN.tint) {
            pages.box(line.tint, LEFT, pages.y, WIDTH, height);
        }
        for (Cell cell : line.cells) {
            for (int i = from; i < Math.min(to, cell.lines.size()); i++) {
                double top = pages.y + PAD_Y + (i - from) * line.leading();
                if (cell.numeric) {
                    pages.textBefore(cell.style, cell.lines.get(i), cell.x + cell.width - PAD_X, top);
                } else {
                    pages.text(cell.style, cell.lines.get(i), cell.x + PAD_X, top);
                }
            }
        }
        pages.y += height;
        pages.rule(PdfPages.RULE, pages.y);
    }
}
