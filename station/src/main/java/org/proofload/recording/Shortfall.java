package org.proofload.recording;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.proofload.Internal;
import org.proofload.plan.InputException;

/**
 * Why a recording whose chain is whole may not reach the end of its test.
 *
 * @param resumable whether the test may go on in this very file
 * @param stop a STOP that was given after the file's end
 */
@Internal
public record Shortfall(
        String why, boolean resumable, @Nullable String stop) {
    /**
     * Null if nothing speaks against the file.
     *
     * @param note as it was before the entries were counted
     */
    static @Nullable Shortfall of(
            SideNote.@Nullable Content note, Standing standing, boolean lacksItsLog, long entries) {
        if (note != null && note.movedTo() != null && standing == Standing.CLOSED && entries >= note.entries()) {
            // The file that was left is never closed, so this is the new one, copied back.
            return null;
        }
        if (note != null && note.movedTo() != null) {
            return new Shortfall(
                    "The recording was moved to " + note.movedTo() + ", and the test went on there.",
                    false,
                    note.stop());
        }
        if (note != null && note.entries() > entries) {
            return new Shortfall(
                    "The station recorded " + note.entries() + " entries, and only " + entries
                            + " are here: the file ending in -wal is lost, or this is an earlier copy.",
                    false,
                    note.stop());
        }
        if (note != null && note.stop() != null) {
            return new Shortfall(
                    "The station gave a STOP that the disk did not take: " + note.stop()
                            + (note.stop().endsWith(".") ? "" : "."),
                    true,
                    note.stop());
        }
        if (note != null && note.behind()) {
            return new Shortfall(
                    "The disk was failing when the station ended, so the last readings are not here.", true, null);
        }
        if (standing == Standing.COPY) {
            return new Shortfall(
                    "This is a copy that was made while the test was going on, so it may lack a later STOP.",
                    true,
                    null);
        }
        return note == null && standing == Standing.OPEN && lacksItsLog ? copiedWhileOpen() : null;
    }

    static Shortfall copiedWhileOpen() {
        return new Shortfall(
                "This file was copied while a station had it open, without the file ending in -wal that held its latest entries, so it may lack a STOP.",
                false,
                null);
    }

    InputException refusal(Path file) {
        return new InputException(file + " is incomplete and cannot be resumed. " + why
                + " Use the whole recording if there is one. If not, " + Salvage.REMEDY);
    }
}
