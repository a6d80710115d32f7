package org.proofload.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.proofload.plan.InputException;
import org.proofload.recording.KeptReceipt;
import org.proofload.recording.ReceiptFile;
import picocli.CommandLine.Option;

/** The flags of every command that checks a recording against a seal or receipts from elsewhere. */
final class SealOption {
    @Option(
            names = "--seal",
            paramLabel = "HASH",
            description = "A seal from the site log that the recording must match.")
    @Nullable
    String seal;

    @Option(
            names = "--receipt",
            paramLabel = "FILE",
            description = "Receipts that someone kept during the test, which the recording must match. May repeat.")
    List<Path> receiptFiles = new ArrayList<>();

    List<KeptReceipt> receipts() {
        return receiptFiles.stream()
                .flatMap(file -> ReceiptFile.read(file).stream())
                .toList();
    }

    @Nullable
    String digits() {
        // A seal copied from a report comes in groups, or over two lines.
        String digits = seal == null ? null : seal.replaceAll("[\\s\\h:-]", "");
        if (digits != null && !digits.matches("\\p{XDigit}{64}")) {
            throw new InputException("A seal is 64 hexadecimal digits. Copy all of it after --seal.");
        }
        return digits;
    }
}
