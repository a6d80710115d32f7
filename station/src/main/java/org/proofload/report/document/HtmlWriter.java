package org.proofload.report.document;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.proofload.plan.Picture;

/** Writes a document as one HTML file that runs no script and fetches nothing. */
final class HtmlWriter {
    /** A time with its offset stays on one line. */
    private static final int LONGEST_UNBROKEN = 26;

    private final Document document;
    private final Writer html;
    private int part;

    private HtmlWriter(Document document, Writer html) {
        this.document = document;
        this.html = html;
    }

    static void write(Document document, OutputStream out) throws IOException {
        Writer html = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
        new HtmlWriter(document, html).page();
        html.flush();
    }

    private void page() throws IOException {
        html.write("""
                <!DOCTYPE html>
                <html lang="en">
                <head>
                <meta charset="utf-8">
                <meta name="viewport" content="width=device-width, initial-scale=1">
                <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src data:">
                """);
        element("title", "", document.title + ": " + document.conclusion);
        try (InputStream style = Objects.requireNonNull(HtmlWriter.class.getResourceAsStream("report.css"))) {
            html.write("<style>\n" + new String(style.readAllBytes(), StandardCharsets.UTF_8));
        }
        for (Block.Tone tone : Block.Tone.values()) {
            html.write(String.format(
                    Locale.ROOT, ".%s { --ink: #%06X; --tint: #%06X; }\n", name(tone), tone.ink, tone.tint));
        }
        html.write("@page { size: " + document.stationery.paper() + "; }\n");
        html.write("</style>\n</head>\n<body>\n<main>\n");
        for (Block block : document.blocks()) {
            block(block);
        }
        html.write("</main>\n");
        String reference = document.stationery.reference();
        element(
                "footer",
                "",
                document.conclusion + " · " + (reference.isEmpty() ? "" : reference + " · ") + document.footer);
        html.write("</body>\n</html>\n");
    }

    private void block(Block block) throws IOException {
        if (block instanceof Block.Title title) {
            title(title);
        } else if (block instanceof Block.Banner banner) {
            html.write("<div class=\"banner " + name(banner.tone()) + "\">\n");
            element("strong", "", banner.headline());
            for (String line : banner.lines()) {
                element("p", "", line);
            }
            html.write("</div>\n");
        } else if (block instanceof Block.Contents) {
            contents();
        } else if (block instanceof Block.Part next) {
            part++;
            element("p", " class=\"kind part\" id=\"chapter-" + next.number() + "\"", "Part " + next.number());
            element("h1", "", next.title());
            element("p", " class=\"note\"", next.footer());
        } else if (block instanceof Block.Chapter chapter) {
            element("h2", " id=\"chapter-" + chapter.number() + "\"", chapter.number() + "  " + chapter.title());
        } else if (block instanceof Block.Heading heading) {
            element("h3", "", heading.text());
        } else if (block instanceof Block.Paragraph paragraph) {
            element("p", "", paragraph.text());
        } else if (block instanceof Block.Items list) {
            items(list.items());
        } else if (block instanceof Block.Note note) {
            element("p", " class=\"note\"", note.text());
        } else if (block instanceof Block.Facts facts) {
            facts(facts.facts());
        } else if (block instanceof Block.Table table) {
            table(table);
        } else if (block instanceof Block.Figure figure) {
            html.write("<figure>\n" + figure.chart().svg());
            element("figcaption", "", figure.caption());
            html.write("</figure>\n");
        } else if (block instanceof Block.Image image) {
            html.write("<figure>\n<img alt=\"\" src=\"" + image.picture().get().dataUri() + "\">\n");
            element("figcaption", "", image.caption());
            html.write("</figure>\n");
        } else if (block instanceof Block.Listing listing) {
            element("pre", "", listing.text());
        } else if (block instanceof Block.Signatures signatures) {
            for (String role : signatures.roles()) {
                html.write("<div class=\"signature\">");
                element("strong", "", role);
                html.write("<span>Name</span><span>Date</span><span>Signature</span></div>\n");
            }
        }
    }

    private void title(Block.Title title) throws IOException {
        Picture logo = document.stationery.logo();
        html.write("<header>\n");
        if (logo != null) {
            html.write("<img alt=\"Logo\" src=\"" + logo.dataUri() + "\">\n");
        }
        element("p", " class=\"kind\"", title.kind());
        element("h1", "", title.name());
        if (!document.stationery.titleBlock().isEmpty()) {
            facts(document.stationery.titleBlock());
        }
        html.write("</header>\n");
    }

    private void items(List<Block.Item> items) throws IOException {
        String tag = items.stream().anyMatch(Block.Item::isNumbered) ? "ol" : "ul";
        html.write("<" + tag + ">\n");
        for (Block.Item item : items) {
            element("li", item.isNumbered() ? " value=\"" + item.number() + "\"" : "", item.text());
        }
        html.write("</" + tag + ">\n");
    }

    private void contents() throws IOException {
        html.write("<nav aria-label=\"Contents\">\n");
        for (Block.Division chapter : document.contents(part)) {
            element("a", " href=\"#chapter-" + chapter.number() + "\"", chapter.number() + "  " + chapter.title());
        }
        html.write("</nav>\n");
    }

    private void facts(List<Block.Fact> facts) throws IOException {
        html.write("<dl>\n");
        for (Block.Fact fact : facts) {
            html.write("<div class=\"" + name(fact.tone()) + "\">");
            element("dt", "", fact.label());
            element("dd", "", fact.text());
            html.write("</div>\n");
        }
        html.write("</dl>\n");
    }

    private void table(Block.Table table) throws IOException {
        List<Block.Column> columns = table.columns();
        html.write("<div class=\"table\" tabindex=\"0\"><table>\n");
        element("caption", "", table.caption());
        html.write("<thead><tr>\n");
        for (Block.Column column : columns) {
            element("th", " scope=\"col\"" + (column.numeric() ? " class=\"number\"" : ""), column.title());
        }
        html.write("</tr></thead>\n<tbody>\n");
        for (Block.Row row : table.rows()) {
            html.write("<tr class=\"" + name(row.tone()) + "\">\n");
            for (int i = 0; i < columns.size(); i++) {
                String cell = row.cells().get(i);
                String kind = cell.length() <= LONGEST_UNBROKEN ? " class=\"short\"" : "";
                element("td", columns.get(i).numeric() ? " class=\"number\"" : kind, cell);
            }
            html.write("</tr>\n");
        }
        html.write("</tbody></table></div>\n");
    }

    private void element(String tag, String attributes, String text) throws IOException {
        String escaped = PrintableText.of(text, c -> true)
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;");
        html.write("<" + tag + attributes + ">" + escaped + "</" + tag + ">\n");
    }

    private static String name(Block.Tone tone) {
        return tone.name().toLowerCase(Locale.ROOT);
    }
}
