package org.proofload.report.document;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.apache.pdfbox.pdmodel.PDDocument;

/** Tells whether more blocks would stay on the page on which a document, or its latest part, has begun. */
public final class PageGauge implements AutoCloseable {
    /** As long as the longest that a reference can become. */
    private static final References STAND_INS = new References(key -> "appendix P10.A");

    private final PDDocument scratch = new PDDocument();
    private final PdfPages pages;
    private final PdfWriter writer;
    private final double top;

    public PageGauge(Document document) {
        try {
            pages = new PdfPages(scratch, document.stationery.paper());
            writer = new PdfWriter(document, pages);
            set(document.latestBlocks());
            top = pages.y;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public boolean fits(List<Block> more) {
        int before = pages.count();
        pages.y = top;
        try {
            set(more);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return pages.count() == before;
    }

    private void set(List<Block> blocks) throws IOException {
        writer.blocks(blocks.stream().map(STAND_INS::resolve).toList());
    }

    @Override
    public void close() {
        try (scratch) {
            pages.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
