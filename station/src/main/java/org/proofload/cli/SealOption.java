package org.proofload.cli;

import org.jspecify.annotations.Nullable;
import org.proofload.plan.InputException;
import picocli.CommandLine.Option;

/** The flag of every command that checks a recording against its seal. */
final class SealOption {
    @Option(
            names = "--seal",
            paramLabel = "HASH",
            description = "A seal from the site log that the recording must match.")
    @Nullable
    String seal;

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
