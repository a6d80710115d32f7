package org.proofload.report.document;

import static org.proofload.report.document.WordXml.field;
import static org.proofload.report.document.WordXml.paragraph;
import static org.proofload.report.document.WordXml.run;
import static org.proofload.report.document.WordXml.tab;
import static org.proofload.report.document.WordXml.twips;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import org.proofload.plan.Picture;

/** Writes a document for Word. Anyone can change it there, so every page says so, and none bears the seal at its foot. */
final class DocxWriter {
    private static final String UNSEALED = "UNSEALED COPY";
    private static final String WARNING =
            "Unsealed copy for editing. It may have been changed since it was made from the recording.";
    private static final String KEEP = "<w:keepNext/>";
    private static final int BULLETS = 1;

    private final Document document;
    private final DocxPackage file;
    private final StringBuilder xml = new StringBuilder();
    private final DocxTables tables = new DocxTables(xml);
    private final Typeface regular = new Typeface(Typeface.REGULAR);
    private final Typeface bold = new Typeface(Typeface.BOLD);
    /** The first number of each numbered list. */
    private final List<Integer> listStarts = new ArrayList<>();

    private boolean inPart;
    private int bookmarks;

    private DocxWriter(Document document, DocxPackage file) throws IOException {
        this.document = document;
        this.file = file;
    }

    static void write(Document document, OutputStream out) throws IOException {
        new DocxWriter(document, new DocxPackage(out)).write();
    }

    private void write() throws IOException {
        List<Block> blocks = document.blocks();
        for (int i = 0; i < blocks.size(); i++) {
            Block block = blocks.get(i);
            if (block instanceof Block.Chapter chapter) {
                division(inPart ? "Heading2" : "Heading1", chapter, chapter.onNewPage() || Block.isSigned(blocks, i));
            } else if (block instanceof Block.Note note) {
                boolean leadsIn = i > 0 && blocks.get(i - 1) instanceof Block.Chapter;
                xml.append(paragraph("Note", leadsIn ? KEEP : "", run("", note.text())));
            } else {
                block(block);
            }
        }
        margins();
        file.part("numbering", "numbering", numbering());
        file.finish(document.title + " (unsealed copy)", xml);
    }

    private void block(Block block) throws IOException {
        if (block instanceof Block.Title title) {
            title(title);
        } else if (block instanceof Block.Banner banner) {
            banner(banner);
        } else if (block instanceof Block.Contents && !inPart) {
            contents(document.contents(0));
        } else if (block instanceof Block.Part part) {
            inPart = true;
            division("Heading1", part, true);
        } else if (block instanceof Block.Heading heading) {
            xml.append(paragraph(inPart ? "Heading3" : "Heading2", heading.text()));
        } else if (block instanceof Block.Paragraph paragraph) {
            xml.append(paragraph("BodyText", paragraph.text()));
        } else if (block instanceof Block.Items list) {
            items(list.items());
        } else if (block instanceof Block.Facts facts) {
            tables.facts(facts.facts());
        } else if (block instanceof Block.Table table) {
            tables.table(table, ColumnWidths.of(table, regular, bold));
        } else if (block instanceof Block.Figure figure) {
            PictureSize size = new PictureSize(PdfPages.WIDTH, PdfCanvas.height(figure.chart()));
            captioned(RasterCanvas.png(figure.chart(), regular, bold), "image/png", size, figure.caption());
        } else if (block instanceof Block.Image image) {
            Picture photo = image.picture().get();
            captioned(photo.bytes(), photo.mediaType(), PictureSize.ofPhoto(image), image.caption());
        } else if (block instanceof Block.Listing listing) {
            listing.text().stripTrailing().lines().forEach(line -> xml.append(paragraph("Listing", line)));
        } else if (block instanceof Block.Signatures signatures) {
            tables.signatures(signatures.roles());
        }
    }

    private void title(Block.Title title) throws IOException {
        Picture logo = document.stationery.logo();
        String text = paragraph("Subtitle", title.kind()) + paragraph("Title", title.name());
        if (logo == null) {
            xml.append(text);
        } else {
            PictureSize size = PictureSize.ofLogo(logo);
            tables.besideLogo(text, file.picture(logo.bytes(), logo.mediaType(), size, "Logo"), size.width());
        }
        tables.titleBlock(document.stationery.titleBlock());
    }

    private void banner(Block.Banner banner) {
        Block.Tone tone = banner.tone();
        String frame = "<w:pBdr><w:left w:val=\"single\" w:sz=\"36\" w:space=\"10\" w:color=\"" + WordXml.hex(tone.ink)
                + "\"/></w:pBdr>" + WordXml.shading(tone.tint);
        xml.append(paragraph("Conclusion", frame, run(WordXml.colour(tone.ink), banner.headline())));
        xml.append(paragraph("ConclusionText", frame, run("", String.join("\n", banner.lines()))));
    }

    /** The numbers are text, so that they go on matching the references to them and the PDF. */
    private void division(String style, Block.Division division, boolean onNewPage) {
        String id = "w:id=\"" + ++bookmarks + "\"";
        xml.append(paragraph(
                style,
                onNewPage ? "<w:pageBreakBefore/>" : "",
                "<w:bookmarkStart " + id + " w:name=\"" + bookmark(division) + "\"/>" + run("", heading(division))
                        + "<w:bookmarkEnd " + id + "/>"));
    }

    private static String heading(Block.Division division) {
        return division.number() + "  " + division.title();
    }

    private static String bookmark(Block.Division division) {
        return "chapter_" + division.number().replace('.', '_');
    }

    /** Only the word processor knows the page numbers. Word fills them in when the table is updated. */
    private void contents(List<Block.Division> entries) {
        xml.append(paragraph("TOCHeading", "Contents"));
        for (int i = 0; i < entries.size(); i++) {
            String target = bookmark(entries.get(i));
            xml.append(paragraph(
                    "TOC1",
                    i < entries.size() - 1 ? KEEP : "",
                    (i == 0 ? WordXml.fieldStart("TOC \\o \"1-1\" \\h") : "")
                            + "<w:hyperlink w:anchor=\"" + target + "\">" + run("", heading(entries.get(i)))
                            + "</w:hyperlink>" + (i == entries.size() - 1 ? WordXml.fieldEnd() : "")));
        }
    }

    /** Word counts by itself, so a number that does not follow the last one begins a new list. */
    private void items(List<Block.Item> items) {
        int next = -1;
        for (Block.Item item : items) {
            if (item.isNumbered()) {
                if (item.number() != next) {
                    listStarts.add(item.number());
                }
                next = item.number() + 1;
            }
            int list = item.isNumbered() ? BULLETS + listStarts.size() : BULLETS;
            xml.append(paragraph(
                    item.isNumbered() ? "ListNumber" : "ListBullet",
                    "<w:numPr><w:ilvl w:val=\"0\"/><w:numId w:val=\"" + list + "\"/></w:numPr>",
                    run("", item.text())));
        }
    }

    private String numbering() {
        String kind = """
                <w:abstractNum w:abstractNumId="%s"><w:lvl w:ilvl="0"><w:start w:val="1"/><w:numFmt w:val="%s"/>\
                <w:lvlText w:val="%s"/><w:pPr><w:ind w:left="400" w:hanging="320"/></w:pPr></w:lvl></w:abstractNum>""";
        StringBuilder lists = new StringBuilder(kind.formatted(0, "bullet", "•") + kind.formatted(1, "decimal", "%1."));
        lists.append("<w:num w:numId=\"" + BULLETS + "\"><w:abstractNumId w:val=\"0\"/></w:num>");
        for (int i = 0; i < listStarts.size(); i++) {
            lists.append("""
                    <w:num w:numId="%s"><w:abstractNumId w:val="1"/><w:lvlOverride w:ilvl="0">\
                    <w:startOverride w:val="%s"/></w:lvlOverride></w:num>""".formatted(BULLETS + 1 + i, listStarts.get(i)));
        }
        return lists.toString();
    }

    private void captioned(byte[] picture, String mediaType, PictureSize size, String caption) throws IOException {
        xml.append(paragraph("Figure", "", file.picture(picture, mediaType, size, caption)));
        xml.append(paragraph("Caption", caption));
    }

    private void margins() throws IOException {
        String mark = run("<w:b/>" + WordXml.colour(Block.Tone.BAD.ink), UNSEALED);
        file.part(
                "header",
                "hdr",
                paragraph(
                        "Header",
                        "",
                        mark
                                + run("", " · " + Stationery.forMargin(document.title))
                                + tab()
                                + run("<w:b/>", document.conclusion)));
        String reference = document.stationery.reference();
        String page = run("", "Page ") + field("PAGE") + run("", " of ") + field("NUMPAGES");
        file.part(
                "footer",
                "ftr",
                paragraph(
                        "Footer", "", run("", (reference.isEmpty() ? "" : reference + "\n") + WARNING) + tab() + page));
        Paper paper = document.stationery.paper();
        xml.append("""
                <w:sectPr><w:headerReference w:type="default" r:id="header"/>\
                <w:footerReference w:type="default" r:id="footer"/><w:pgSz w:w="%s" w:h="%s"/>\
                <w:pgMar w:top="1240" w:right="%s" w:bottom="1240" w:left="%s" w:header="680" w:footer="500" \
                w:gutter="0"/></w:sectPr>""".formatted(
                twips(paper.width), twips(paper.height), twips(paper.width - PdfPages.RIGHT), twips(PdfPages.LEFT)));
    }
}
