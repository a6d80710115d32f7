package org.proofload.ingest.file;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** Goes through a workbook's bytes for what would make the xlsx library run out of memory. */
final class WorkbookCheck {
    /** Shared texts and styles are held in memory, and so is one row of a sheet. */
    static final long LARGEST_PIECE = 64 * 1024 * 1024;

    private static final int ROW_TAG = '<' << 24 | 'r' << 16 | 'o' << 8 | 'w';
    private static final int REFERENCE = 'r' << 8 | '=';
    private static final int MOST_COLUMN_LETTERS = 3;

    private final Path file;
    private long rows;
    private long pieceBytes;
    private int recent;
    private boolean inTag;
    private int quote;
    private int letters;

    private WorkbookCheck(Path file) {
        this.file = file;
    }

    /** Returns the number of rows in the longest sheet. */
    static long check(Path file) throws IOException {
        long rows = 0;
        try (ZipFile zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1)) {
            if (zip.getEntry("[Content_Types].xml") == null) {
                throw SheetOpener.notATable(file, "a zip archive or an OpenDocument file");
            }
            for (ZipEntry part : zip.stream().toList()) {
                if (part.getName().matches("(?is).*(sheet|strings|styles|workbook|types).*\\.(xml|rels)")) {
                    try (InputStream in = zip.getInputStream(part)) {
                        rows = Math.max(rows, new WorkbookCheck(file).read(in));
                    }
                }
            }
        }
        return rows;
    }

    private long read(InputStream in) throws IOException {
        byte[] buffer = new byte[16 * 1024];
        for (int length = in.read(buffer); length >= 0; length = in.read(buffer)) {
            for (int i = 0; i < length; i++) {
                take(buffer[i] & 0xff);
            }
            pieceBytes += length;
            if (pieceBytes > LARGEST_PIECE) {
                throw SheetOpener.notATable(file, "a workbook with more than 64 MB of text or styles");
            }
        }
        return rows;
    }

    /** The library makes room for every cell up to a cell's reference, however far to the right that is. */
    private void take(int next) throws IOException {
        if (quote == next) {
            quote = 0;
        } else if (quote != 0 && (next < '0' || next > '9')) {
            if (next < 'A' || next > 'Z' || ++letters > MOST_COLUMN_LETTERS) {
                throw new IOException("a cell's reference is impossible");
            }
        } else if (inTag && (recent & 0xffff) == REFERENCE && (recent >> 16 & 0xff) <= ' ') {
            quote = next;
            letters = 0;
        }
        inTag = next == '<' || (inTag && next != '>');
        recent = recent << 8 | next;
        if (recent == ROW_TAG) {
            rows++;
            pieceBytes = 0;
        }
    }
}
