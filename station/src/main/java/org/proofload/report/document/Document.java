package org.proofload.report.document;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.proofload.chart.Drawable;
import org.proofload.plan.Picture;
import org.proofload.report.document.Block.Column;
import org.proofload.report.document.Block.Row;

/** What a report says, whatever its format. It numbers the chapters, tables and figures as they are added. */
public final class Document {
    /** Stands in a cell that has no value. */
    public static final String NONE = "–";

    private static final class Stretch {
        final String key;
        final String prefix;
        final List<Block> blocks = new ArrayList<>();
        final Map<String, String> names = new HashMap<>();
        int chapters;
        int appendices;

        Stretch(String key, String prefix) {
            this.key = key;
            this.prefix = prefix;
        }

        void name(String key, String name) {
            if (names.put(key, name) != null) {
                throw new IllegalStateException("Two chapters have the key " + key);
            }
        }
    }

    static final int ACCENT = 0x17405F;
    static final int MUTED = 0x57606A;

    final String title;
    /** The conclusion and the seal stand on every page, so that a loose page cannot mislead. */
    final String conclusion;

    final String footer;
    final Stationery stationery;
    /** What comes before any part, and then each part. */
    private final List<Stretch> stretches = new ArrayList<>();

    private Stretch current = new Stretch("", "");
    private boolean onNewPage;
    private int photos;
    private int tables;
    private int figures;

    public Document(String title, String conclusion, String footer) {
        this(title, conclusion, footer, Stationery.PLAIN);
    }

    public Document(String title, String conclusion, String footer, Stationery stationery) {
        this.stationery = stationery;
        this.title = title;
        this.conclusion = conclusion;
        this.footer = footer;
        stretches.add(current);
    }

    /**
     * Words such as "chapter 6", "appendix B" or "part P2" for what is added under this key, earlier or later. A part's
     * own chapters are looked at first. They are filled in when the document is written, so do not shorten a text that
     * holds them.
     */
    public static String ref(String key) {
        return References.mark(key);
    }

    /** The same for a chapter of another part. */
    public static String ref(String part, String key) {
        return ref(part + "/" + key);
    }

    /** A part has its title already, so a {@link Block.Title} in it is left out. */
    public void add(Block block) {
        if (!(isInPart() && block instanceof Block.Title)) {
            current.blocks.add(block);
        }
    }

    /** All that follows, up to the next part, is numbered P1.1, P1.2 and so on. */
    public void part(String key, String title, String footer) {
        String number = "P" + stretches.size();
        stretches.get(0).name(key, "part " + number);
        current = new Stretch(key, number + ".");
        stretches.add(current);
        add(new Block.Part(number, title, footer));
    }

    public boolean isInPart() {
        return stretches.size() > 1;
    }

    /** The next chapter or appendix begins a page. */
    public void newPage() {
        onNewPage = true;
    }

    public void chapter(String key, String title) {
        begin(key, "chapter ", current.prefix + ++current.chapters, title);
    }

    public void appendix(String key, String title) {
        begin(key, "appendix ", current.prefix + (char) ('A' + current.appendices++), title);
    }

    private void begin(String key, String kind, String number, String title) {
        current.name(key, kind + number);
        if (isInPart()) {
            stretches.get(0).name(current.key + "/" + key, kind + number);
        }
        add(new Block.Chapter(number, title, onNewPage));
        onNewPage = false;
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
        add(new Block.Facts(List.copyOf(facts)));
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

    public void photo(String caption, Picture picture) {
        photo(caption, picture.widthPixels(), picture.heightPixels(), () -> picture);
    }

    public void photo(String caption, int widthPixels, int heightPixels, Supplier<Picture> picture) {
        add(new Block.Image("Photo " + ++photos + ". " + caption, widthPixels, heightPixels, picture));
    }

    /** Those of the latest part, or of the document if it has none. */
    List<Block> latestBlocks() {
        return current.blocks;
    }

    /** With the references filled in. */
    List<Block> blocks() {
        List<Block> blocks = new ArrayList<>();
        for (Stretch stretch : stretches) {
            References references = new References(key -> Objects.requireNonNull(
                    stretch.names.getOrDefault(key, stretches.get(0).names.get(key)), "No chapter has the key " + key));
            stretch.blocks.forEach(block -> blocks.add(references.resolve(block)));
        }
        return blocks;
    }

    /** What the contents list in this part, counted from 1, or in 0 for the document itself. */
    List<Block.Division> contents(int part) {
        Stream<Block> parts = stretches.stream().skip(1).map(stretch -> stretch.blocks.get(0));
        Stream<Block> chapters = stretches.get(part).blocks.stream().filter(Block.Chapter.class::isInstance);
        return (part == 0 ? Stream.concat(chapters, parts) : chapters)
                .map(Block.Division.class::cast)
                .toList();
    }
}
