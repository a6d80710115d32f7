package org.proofload.ingest.file;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.proofload.plan.InputException;
import org.proofload.plan.TextFile;

/** Tells a file's kind from its first bytes, never from its name. */
final class SheetOpener {
    private static final int HEAD_BYTES = 256 * 1024;
    private static final Map<String, String> BINARY = Map.of(
            "\u00d0\u00cf\u0011\u00e0", "an old .xls workbook, or one with a password",
            "\u001f\u008b", "a gzip archive",
            "TDSm", "a binary TDMS file",
            "\"TOB", "a binary Campbell table",
            "%PDF-", "a PDF document",
            "SQLite format", "a database or a recording");

    private SheetOpener() {}

    /** The ways to read the file, the likeliest first. */
    static List<? extends Sheet> of(Path file) {
        if (Files.exists(file) && !Files.isRegularFile(file) && !Files.isDirectory(file)) {
            throw InputException.in(file.toString(), "this is a pipe or a device", "Save its data to a file first");
        }
        try (InputStream in = Files.newInputStream(file)) {
            byte[] head = in.readNBytes(HEAD_BYTES);
            String start = new String(head, 0, Math.min(head.length, 16), StandardCharsets.ISO_8859_1);
            if (start.startsWith("PK\u0003\u0004")) {
                return Worksheet.allOf(file);
            }
            BINARY.forEach((magic, kind) -> {
                if (start.startsWith(magic)) {
                    throw notATable(file, kind);
                }
            });
            return TextSheet.allOf(file, head);
        } catch (IOException e) {
            throw TextFile.unreadable(file, e);
        }
    }

    static InputException notATable(Path file, String kind) {
        return InputException.in(file.toString(), "this is " + kind, "Save or export it as CSV or xlsx");
    }
}
