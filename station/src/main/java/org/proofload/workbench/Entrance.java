package org.proofload.workbench;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.proofload.web.GuardedServer;

/**
 * The way in to the one workbench of a folder. A browser is started with a ticket and never with the token, since others
 * can see a program's arguments. Whoever may write in the folder can leave a ticket there, and it works once.
 */
public final class Entrance implements AutoCloseable {
    private static final String PORT = "port";
    private static final String TICKETS = "tickets";
    private static final Duration TICKET_LIFE = Duration.ofMinutes(10);

    // Closing a second channel on the file would release this process's lock, so it must not be opened.
    private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

    private final Workspace workspace;
    private final OwnFiles files;
    private @Nullable FileChannel lock;

    /** Makes the folder if it is missing. */
    public Entrance(Path folder) {
        workspace = new Workspace(folder);
        files = new OwnFiles(workspace);
    }

    /** False if another workbench has the folder. The system drops the claim when its holder dies, however it does. */
    public boolean claim() {
        Path file = files.path("lock");
        if (lock != null || !HELD.add(file)) {
            return lock != null;
        }
        try {
            FileChannel channel = FileChannel.open(file, CREATE, WRITE);
            if (channel.tryLock() == null) {
                channel.close();
                return false;
            }
            lock = channel;
            OwnFiles.discard(files.path(PORT));
            OwnFiles.discard(files.path(TICKETS));
            return true;
        } catch (IOException e) {
            throw files.unwritable(e);
        } finally {
            if (lock == null) {
                HELD.remove(file);
            }
        }
    }

    Workspace workspace() {
        return workspace;
    }

    OwnFiles files() {
        return files;
    }

    void announce(int port) {
        files.write(PORT, Integer.toString(port));
    }

    /** A link that works once. Empty while the folder's workbench is still starting. */
    public Optional<String> newLink() {
        return files.read(PORT)
                .filter(port -> port.matches("\\d{1,5}"))
                .map(port -> "http://127.0.0.1:" + port + "/#ticket=" + newTicket());
    }

    private String newTicket() {
        String ticket = GuardedServer.newSecret();
        try {
            Files.createFile(Files.createDirectories(files.path(TICKETS)).resolve(GuardedServer.hash(ticket)));
        } catch (IOException e) {
            throw files.unwritable(e);
        }
        return ticket;
    }

    /** Uses the ticket up. */
    synchronized boolean admits(String ticket) {
        Path file = files.path(TICKETS).resolve(GuardedServer.hash(ticket));
        try {
            Instant issued = Files.getLastModifiedTime(file).toInstant();
            Files.delete(file);
            return issued.plus(TICKET_LIFE).isAfter(Instant.now());
        } catch (IOException noSuchTicket) {
            return false;
        }
    }

    @Override
    public void close() {
        if (lock == null) {
            return;
        }
        OwnFiles.discard(files.path(PORT));
        try {
            lock.close();
        } catch (IOException ignored) {
            // The lock ends with the process.
        }
        lock = null;
        HELD.remove(files.path("lock"));
    }
}
