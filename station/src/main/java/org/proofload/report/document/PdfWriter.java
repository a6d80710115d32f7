package org.proofload.report.document;

import static org.proofload.report.document.Document.ACCENT;
import static org.proofload.report.document.Document.MUTED;
import static org.proofload.report.document.PdfPages.LEFT;
import static org.proofload.report.document.PdfPages.RIGHT;
import static org.proofload.report.document.PdfPages.WIDTH;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.apache.pdfbox.io.MemoryUsageSetting;
import org.apache.pdfbox.pdfwriter.compress.CompressParameters;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDDocumentOutline;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDOutlineItem;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDOutlineNode;
import org.proofload.recording.Versions;
import org.proofload.report.document.PdfFont.Style;

/** Sets a document on pages. */
final class PdfWriter {
    /** Beyond this, as with many photos, the pages wait in a temporary file. */
    private static final long MOST_BYTES_IN_MEMORY = 32L << 20;

    private static final int INK = Block.Tone.PLAIN.ink;
    private static final double CONTENTS_ROW = 13;
    private static final double SIGNATURE_HEIGHT = 52;
    private static final double SIGNED_CHAPTER_HEIGHT = 450;

    private static final double ITEM_INDENT = 20;

    private record ContentsPlace(List<Block.Division> entries, int page, double top) {}

    private final Document document;
    private final PdfPages pages;
    private final PdfTable tables;
    private final Style body;
    private final Style small;
    private final Map<Block.Division, Integer> firstPages = new LinkedHashMap<>();
    private final List<ContentsPlace> contentsPlaces = new ArrayList<>();
    private final NavigableMap<Integer, Block.Part> partsByPage = new TreeMap<>();

    PdfWriter(Document document, PdfPages pages) {
        this.document = document;
        this.pages = pages;
        tables = new PdfTable(pages);
        body = pages.regular.at(9.2, INK);
        small = pages.regular.at(7.8, MUTED);
    }

    static void write(Document document, OutputStream out) throws IOException {
        try (PDDocument pdf = new PDDocument(MemoryUsageSetting.setupMixed(MOST_BYTES_IN_MEMORY).streamCache)) {
            try (PdfPages pages = new PdfPages(pdf, document.stationery.paper())) {
                PdfWriter writer = new PdfWriter(document, pages);
                writer.blocks(document.blocks());
                for (ContentsPlace place : writer.contentsPlaces) {
                    writer.fillIn(place);
                }
                writer.margins();
                pdf.getDocumentCatalog().setDocumentOutline(writer.bookmarks());
            }
            pdf.getDocumentCatalog().setLanguage("en-GB");
            pdf.getDocumentInformation().setTitle(document.title);
            pdf.getDocumentInformation().setCreator("Proofload " + Versions.PROGRAM);
            // The pages are compressed already; a plain cross-reference table opens in the oldest reader too.
            pdf.save(out, CompressParameters.NO_COMPRESSION);
        }
    }

    void blocks(List<Block> blocks) throws IOException {
        for (int i = 0; i < blocks.size(); i++) {
            Block block = blocks.get(i);
            if (block instanceof Block.Chapter || block instanceof Block.Heading) {
                pages.need(Block.isSigned(blocks, i) ? SIGNED_CHAPTER_HEIGHT : roomToBegin(blocks, i));
            }
            block(block);
        }
    }

    /** Keeps a heading on the page of what follows it. */
    private double roomToBegin(List<Block> blocks, int index) throws IOException {
        Block block = index < blocks.size() ? blocks.get(index) : new Block.Contents();
        if (block instanceof Block.Chapter || block instanceof Block.Heading) {
            return (block instanceof Block.Chapter ? 46 : 28) + roomToBegin(blocks, index + 1);
        } else if (block instanceof Block.Figure figure) {
            return PdfCanvas.height(figure.chart()) + 40;
        } else if (block instanceof Block.Image image) {
            return PictureSize.ofPhoto(image).height() + 40;
        } else if (block instanceof Block.Table table) {
            return tables.roomToBegin(table) + 6;
        } else if (block instanceof Block.Signatures signatures) {
            return signatures.roles().size() * SIGNATURE_HEIGHT;
        }
        return 50;
    }

    private void block(Block block) throws IOException {
        if (block instanceof Block.Title title) {
            pages.box(ACCENT, LEFT, pages.y - 16, WIDTH, 4);
            PdfTitle.draw(pages, title.kind(), title.name(), document.stationery);
        } else if (block instanceof Block.Part part) {
            pages.turn();
            firstPages.put(part, pages.count());
            partsByPage.put(pages.count(), part);
            PdfTitle.draw(pages, "Part " + part.number(), part.title(), Stationery.PLAIN);
        } else if (block instanceof Block.Banner banner) {
            banner(banner);
        } else if (block instanceof Block.Contents) {
            leaveRoomForContents();
        } else if (block instanceof Block.Chapter chapter) {
            chapter(chapter);
        } else if (block instanceof Block.Heading heading) {
            pages.skip(7);
            pages.flow(pages.bold.at(10.2, ACCENT), heading.text());
            pages.y += 3;
        } else if (block instanceof Block.Paragraph paragraph) {
            pages.flow(body, paragraph.text());
            pages.y += 6;
        } else if (block instanceof Block.Items list) {
            for (Block.Item item : list.items()) {
                item(item);
            }
            pages.y += 3;
        } else if (block instanceof Block.Note note) {
            pages.flow(small, note.text());
            pages.y += 6;
        } else if (block instanceof Block.Facts facts) {
            tables.facts(facts);
            pages.y += 7;
        } else if (block instanceof Block.Table table) {
            pages.skip(4);
            tables.table(table);
            pages.y += 7;
        } else if (block instanceof Block.Figure figure) {
            figure(figure);
        } else if (block instanceof Block.Image image) {
            image(image);
        } else if (block instanceof Block.Listing listing) {
            listing(listing.text());
        } else if (block instanceof Block.Signatures signatures) {
            signatures(signatures.roles());
        }
    }

    private void item(Block.Item item) throws IOException {
        List<String> lines = body.wrap(item.text(), WIDTH - ITEM_INDENT);
        pages.need(Math.min(3, lines.size()) * body.leading());
        pages.textBefore(body, item.isNumbered() ? item.number() + "." : "•", LEFT + ITEM_INDENT - 6, pages.y);
        for (String line : lines) {
            pages.need(body.leading());
            pages.text(body, line, LEFT + ITEM_INDENT, pages.y);
            pages.y += body.leading();
        }
        pages.y += 3;
    }

    private void chapter(Block.Chapter chapter) throws IOException {
        if (chapter.onNewPage()) {
            pages.turn();
        }
        pages.skip(14);
        firstPages.put(chapter, pages.count());
        pages.flow(pages.bold.at(13, ACCENT), chapter.number() + "  " + chapter.title());
        pages.rule(ACCENT, pages.y + 2);
        pages.y += 10;
    }

    private void banner(Block.Banner banner) throws IOException {
        Style largest = pages.bold.at(20, banner.tone().ink);
        Style headline = pages.bold.at(
                largest.size() * Math.min(1, (WIDTH - 30) / largest.width(banner.headline())), banner.tone().ink);
        Style style = pages.regular.at(9.8, INK);
        List<String> lines = style.wrap(String.join("\n", banner.lines()), WIDTH - 30);
        double height = headline.leading() + lines.size() * style.leading() + 18;
        pages.need(height);
        pages.box(banner.tone().tint, LEFT, pages.y, WIDTH, height);
        pages.box(banner.tone().ink, LEFT, pages.y, 5, height);
        pages.text(headline, banner.headline(), LEFT + 17, pages.y + 7);
        for (int i = 0; i < lines.size(); i++) {
            pages.text(style, lines.get(i), LEFT + 17, pages.y + 8 + headline.leading() + i * style.leading());
        }
        pages.y += height + 8;
    }

    private void figure(Block.Figure figure) throws IOException {
        pages.need(PdfCanvas.height(figure.chart())
                + small.wrap(figure.caption(), WIDTH).size() * small.leading()
                + 1);
        PdfCanvas.draw(figure.chart(), pages);
        pages.flow(small.coloured(INK), figure.caption());
        pages.y += 10;
    }

    private void image(Block.Image image) throws IOException {
        PictureSize size = PictureSize.ofPhoto(image);
        pages.need(size.height() + 5 + small.wrap(image.caption(), WIDTH, 8).size() * small.leading());
        if (pages.picture(image.picture().get(), LEFT, pages.y, size.width(), size.height())) {
            pages.y += size.height() + 4;
        } else {
            pages.flow(small, "The picture cannot be shown.");
        }
        pages.flow(small.coloured(INK), image.caption());
        pages.y += 10;
    }

    private void listing(String text) throws IOException {
        Style style = pages.mono.at(7, INK);
        for (String line : style.wrap(text.stripTrailing(), WIDTH - 10)) {
            pages.need(style.leading());
            pages.box(PdfPages.RULE, LEFT, pages.y, 2, style.leading() + 0.2);
            pages.text(style, line, LEFT + 8, pages.y);
            pages.y += style.leading();
        }
        pages.y += 8;
    }

    private void signatures(List<String> roles) throws IOException {
        pages.need(roles.size() * SIGNATURE_HEIGHT);
        for (String role : roles) {
            double line = pages.y + SIGNATURE_HEIGHT - 16;
            pages.text(pages.bold.at(8.6, INK), role, LEFT, line - 11);
            blank("Name", LEFT + 104, 135, line);
            blank("Date", LEFT + 251, 75, line);
            blank("Signature", LEFT + 338, WIDTH - 338, line);
            pages.y += SIGNATURE_HEIGHT;
        }
    }

    private void blank(String label, double x, double width, double line) throws IOException {
        pages.box(INK, x, line, width, 0.5);
        pages.text(small, label, x, line + 2);
    }

    /** The page numbers are not known yet. The list goes at the foot of the first page or, if that is full, next. */
    private void leaveRoomForContents() throws IOException {
        List<Block.Division> entries = document.contents(partsByPage.size());
        double height = 20 + rows(entries) * CONTENTS_ROW;
        pages.need(height + 6);
        double top = pages.count() == 1 || partsByPage.containsKey(pages.count()) ? pages.bottom - height : pages.y;
        contentsPlaces.add(new ContentsPlace(entries, pages.count(), top));
        pages.y = top + height;
    }

    private static int rows(List<Block.Division> entries) {
        return (entries.size() + 1) / 2;
    }

    private void fillIn(ContentsPlace place) throws IOException {
        pages.revisit(place.page);
        pages.text(pages.bold.at(10.2, ACCENT), "Contents", LEFT, place.top);
        Style style = pages.regular.at(8.6, INK);
        int rows = rows(place.entries);
        double width = WIDTH / 2 - 14;
        double indent = 6
                + place.entries.stream()
                        .mapToDouble(entry -> style.width(entry.number()))
                        .max()
                        .orElse(0);
        for (int i = 0; i < place.entries.size(); i++) {
            Block.Division entry = place.entries.get(i);
            double x = i < rows ? LEFT : RIGHT - width;
            double top = place.top + 18 + i % rows * CONTENTS_ROW;
            pages.text(style.coloured(MUTED), entry.number(), x, top);
            pages.text(style, style.fitted(entry.title(), width - indent - 20), x + indent, top);
            pages.textBefore(style, String.valueOf(firstPages.get(entry)), x + width, top);
        }
    }

    private void margins() throws IOException {
        Style style = pages.regular.at(7, MUTED);
        Style mark = pages.bold.at(7, MUTED);
        String conclusion = mark.fitted(document.conclusion, WIDTH / 2);
        for (int page = 1; page <= pages.count(); page++) {
            pages.revisit(page);
            Map.Entry<Integer, Block.Part> part = partsByPage.floorEntry(page);
            String title = document.title
                    + (part == null ? "" : " · " + part.getValue().title());
            String footer = part == null ? document.footer : part.getValue().footer();
            if (page > 1) {
                pages.text(style, style.fitted(title, WIDTH - 12 - mark.width(conclusion)), LEFT, 36);
                pages.textBefore(mark, conclusion, RIGHT, 36);
                pages.rule(PdfPages.RULE, 49);
            }
            pages.rule(PdfPages.RULE, pages.bottom + 16);
            String reference = document.stationery.reference();
            pages.text(style, style.fitted(reference, WIDTH - 70), LEFT, pages.bottom + 20);
            pages.text(style, style.fitted(footer, WIDTH - 70), LEFT, pages.bottom + (reference.isEmpty() ? 20 : 30));
            pages.textBefore(style, "Page " + page + " of " + pages.count(), RIGHT, pages.bottom + 20);
        }
    }

    private PDDocumentOutline bookmarks() {
        PDDocumentOutline outline = new PDDocumentOutline();
        PDOutlineNode parent = outline;
        for (Map.Entry<Block.Division, Integer> entry : firstPages.entrySet()) {
            PDOutlineItem item = new PDOutlineItem();
            item.setTitle(entry.getKey().number() + " " + entry.getKey().title());
            item.setDestination(pages.page(entry.getValue()));
            if (entry.getKey() instanceof Block.Part) {
                outline.addLast(item);
                parent = item;
            } else {
                parent.addLast(item);
            }
        }
        return outline;
    }
}
