package org.proofload.ingest.file;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.proofload.plan.TextFile;

/** Knows a table that the simulator wrote for a plan by its column "simulated". */
final class SimulatedTables {
    /** More than the header of a plan with the most channels and the longest names. */
    private static final int LONGEST_HEADER = 1 << 18;

    private static final Pattern COLUMN = Pattern.compile("(?i)[,;\\t]\"?simulated\"?([,;\\t]|$)");

    private SimulatedTables() {}

    static boolean isOne(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            // Without its zero bytes, a table that was saved again as UTF-16 reads like any other.
            String start = new String(in.readNBytes(LONGEST_HEADER), StandardCharsets.ISO_8859_1).replace("\0", "");
            return COLUMN.matcher(start.lines().findFirst().orElse("")).find();
        } catch (IOException e) {
            throw TextFile.unreadable(file, e);
        }
    }
}
