package org.proofload.report.document;

import java.util.List;
import java.util.function.Supplier;
import org.proofload.chart.Drawable;
import org.proofload.plan.Picture;

/** A piece of a document. All text is plain: each format escapes it in its own way. */
public sealed interface Block {
    /** How something should strike the reader. The words always say it too, for a print without colour. */
    enum Tone {
        PLAIN(0x1F2328, 0xFFFFFF),
        GOOD(0x0B6239, 0xE7F4EC),
        CAUTION(0x7A4B00, 0xFDF3DC),
        BAD(0xA31D1D, 0xFBE9E7);

        final int ink;
        final int tint;

        Tone(int ink, int tint) {
            this.ink = ink;
            this.tint = tint;
        }
    }

    record Title(String kind, String name) implements Block {}

    /** The conclusion. */
    record Banner(Tone tone, String headline, List<String> lines) implements Block {}

    /** Lists the chapters of its part or, before any part, those of the document and its parts. */
    record Contents() implements Block {}

    /** What the contents list. {@link Document} gives the numbers. */
    sealed interface Division extends Block {
        String number();

        String title();
    }

    /** One test in a report on several. It begins a page, and its pages have a footer of their own. */
    record Part(String number, String title, String footer) implements Division {}

    record Chapter(String number, String title, boolean onNewPage) implements Division {}

    record Heading(String text) implements Block {}

    record Paragraph(String text) implements Block {}

    /** A list. */
    record Items(List<Item> items) implements Block {}

    /** Its number is 0 if it has a bullet. */
    record Item(int number, String text) {
        boolean isNumbered() {
            return number > 0;
        }
    }

    /** Small print. */
    record Note(String text) implements Block {}

    /** Labels with their text beside them. */
    record Facts(List<Fact> facts) implements Block {}

    record Fact(String label, String text, Tone tone) {
        public Fact(String label, String text) {
            this(label, text, Tone.PLAIN);
        }
    }

    record Table(String caption, List<Column> columns, List<Row> rows) implements Block {}

    record Column(String title, boolean numeric) {
        public static Column text(String title) {
            return new Column(title, false);
        }

        public static Column number(String title) {
            return new Column(title, true);
        }
    }

    record Row(Tone tone, List<String> cells) {
        public static Row of(String... cells) {
            return of(Tone.PLAIN, cells);
        }

        public static Row of(Tone tone, String... cells) {
            return new Row(tone, List.of(cells));
        }
    }

    /** The chart is drawn when the document is written, so it must be complete. */
    record Figure(String caption, Drawable chart) implements Block {}

    /** A photo, shown as its pixels lie. It is fetched when it is written, so that a document never holds them all. */
    record Image(String caption, int widthPixels, int heightPixels, Supplier<Picture> picture) implements Block {}

    /** Text whose lines and spaces matter. */
    record Listing(String text) implements Block {}

    /** Room for a name, a date and a signature for each role. */
    record Signatures(List<String> roles) implements Block {}

    /** Whether a chapter that is signed begins here. Signatures belong on the page of what they sign. */
    static boolean isSigned(List<Block> blocks, int index) {
        return blocks.get(index) instanceof Chapter
                && blocks.subList(index + 1, blocks.size()).stream()
                        .takeWhile(block -> !(block instanceof Division))
                        .anyMatch(Signatures.class::isInstance);
    }
}
