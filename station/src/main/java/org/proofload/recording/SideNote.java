package org.proofload.recording;

import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.proofload.monitor.Json;

/**
 * The small file {@code FILE-note}, which says what the recording cannot say of itself. Its room is taken at the start,
 * so it can still be written when the disk is full.
 */
final class SideNote implements AutoCloseable {
    /** A disk writes a sector whole or not at all. */
    private static final int BYTES = 4096;

    private static final int LONGEST_TEXT = 600;

    /**
     * @param recording the hash of the first entry
     * @param entries how many are on disk at the least
     * @param behind whether the station has judged readings that the disk did not take
     * @param stop why the test was stopped, if that could not be recorded
     * @param movedTo the file in which the recording goes on
     */
    record Content(
            String recording,
            long entries,
            boolean behind,
            @Nullable String stop,
            @Nullable String movedTo) {}

    private final Path path;
    private final RandomAccessFile file;
    private Content content;

    SideNote(Path recording, String firstHash, long entries) throws IOException {
        path = path(recording);
        content = new Content(firstHash, entries, false, null, null);
        file = new RandomAccessFile(path.toFile(), "rw");
        try {
            write(content, true);
        } catch (IOException e) {
            close();
            throw e;
        }
    }

    static Path path(Path recording) {
        return Database.beside(recording, "-note");
    }

    /** Null if there is none that can be read. */
    static @Nullable Content read(Path recording) {
        try (InputStream in = Files.newInputStream(path(recording))) {
            return Json.value(Json.read(new String(in.readNBytes(BYTES), StandardCharsets.UTF_8)), Content.class);
        } catch (IOException | RuntimeException none) {
            return null;
        }
    }

    /** Not flushed: a count that is too low does no harm. */
    void count(long entries) throws IOException {
        write(new Content(content.recording, entries, content.behind, content.stop, content.movedTo), false);
    }

    /** Says what the recording lacks. */
    void lacks(boolean readings, @Nullable String why) throws IOException {
        String brief = why == null || why.length() <= LONGEST_TEXT ? why : why.substring(0, LONGEST_TEXT) + "…";
        if (readings != content.behind || !Objects.equals(brief, content.stop)) {
            write(new Content(content.recording, content.entries, readings, brief, content.movedTo), true);
        }
    }

    /** For a note that takes the place of another. */
    void lacksTheSameAs(SideNote other) throws IOException {
        lacks(other.content.behind, other.content.stop);
    }

    void movedTo(Path target) throws IOException {
        write(new Content(content.recording, content.entries, content.behind, content.stop, target.toString()), true);
    }

    private void write(Content next, boolean flush) throws IOException {
        byte[] text = Json.write(next).getBytes(StandardCharsets.UTF_8);
        byte[] padded = new byte[BYTES];
        Arrays.fill(padded, (byte) ' ');
        System.arraycopy(text, 0, padded, 0, Math.min(text.length, BYTES));
        file.seek(0);
        file.write(padded);
        if (flush) {
            file.getFD().sync();
        }
        content = next;
    }

    /** Removes the note if the closed recording says it all. */
    void discard() {
        close();
        if (!content.behind && content.stop == null && content.movedTo == null) {
            path.toFile().delete();
        }
    }

    @Override
    public void close() {
        try {
            file.close();
        } catch (IOException ignored) {
            // What mattered was flushed.
        }
    }
}
