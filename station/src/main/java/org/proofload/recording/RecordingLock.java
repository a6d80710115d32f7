package org.proofload.recording;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.proofload.plan.InputException;

/** Keeps a second station off a recording. The system drops the lock when its holder dies, however it does. */
final class RecordingLock implements AutoCloseable {
    // Closing a second channel on the file would release this process's lock, so it must not be opened.
    private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

    private final Path path;
    private final FileChannel channel;

    private RecordingLock(Path path, FileChannel channel) {
        this.path = path;
        this.channel = channel;
    }

    /** The lock is on a file beside the recording, whose own locks are SQLite's. */
    static RecordingLock take(Path recording) throws IOException {
        Path absolute = recording.toAbsolutePath();
        Path real = Files.exists(absolute)
                ? absolute.toRealPath()
                : absolute.resolveSibling(".").toRealPath().resolve(absolute.getFileName());
        Path path = Path.of(real + "-lock");
        if (HELD.add(path)) {
            boolean locked = false;
            try {
                FileChannel channel = FileChannel.open(path, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
                locked = channel.tryLock() != null;
                if (locked) {
                    return new RecordingLock(path, channel);
                }
                channel.close();
            } finally {
                if (!locked) {
                    HELD.remove(path);
                }
            }
        }
        throw InputException.in(
                recording.toString(), "another station is recording to this file", "Stop it, or name another file");
    }

    @Override
    public void close() {
        try (channel) {
            Files.deleteIfExists(path);
        } catch (IOException ignored) {
            // A lock file that nobody holds stops nobody.
        } finally {
            HELD.remove(path);
        }
    }
}
