package org.proofload.cli;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.proofload.plan.InputException;

/** A recording that takes its name only once it is whole, so that a fault or Ctrl-C leaves nothing half made. */
final class DraftRecording implements AutoCloseable {
    private final Path target;
    private final Path folder;
    private final Thread onExit = new Thread(this::discard);

    DraftRecording(Path target) {
        this.target = target;
        if (Files.exists(target, LinkOption.NOFOLLOW_LINKS)) {
            throw taken();
        }
        // SQLite would apply a log that it finds beside the new file.
        if (Files.exists(Path.of(target + "-wal"))) {
            throw InputException.in(
                    target + "-wal", "this is part of an earlier recording of that name", "Name a new recording");
        }
        try {
            Path beside = target.toAbsolutePath().resolveSibling(".");
            folder = Files.createTempDirectory(Files.createDirectories(beside.normalize()), ".importing-");
        } catch (IOException e) {
            throw unwritable(e);
        }
        Runtime.getRuntime().addShutdownHook(onExit);
    }

    Path path() {
        return folder.resolve("recording");
    }

    void keep() {
        try {
            Files.move(path(), target);
        } catch (FileAlreadyExistsException e) {
            throw taken();
        } catch (IOException e) {
            throw unwritable(e);
        }
    }

    private InputException taken() {
        return InputException.in(
                target.toString(), "this already exists, and a recording is never overwritten", "Name a new recording");
    }

    private InputException unwritable(IOException cause) {
        return InputException.in(
                target.toString(),
                cause instanceof AccessDeniedException
                        ? "you may not write to this folder"
                        : "the recording cannot be made there (" + cause.getMessage() + ")",
                "Name another place");
    }

    private void discard() {
        try (Stream<Path> parts = Files.list(folder)) {
            for (Path part : parts.toList()) {
                Files.deleteIfExists(part);
            }
            Files.delete(folder);
        } catch (IOException ignored) {
            // A hidden folder that stays behind is taken for a recording by nobody.
        }
    }

    @Override
    public void close() {
        discard();
        try {
            Runtime.getRuntime().removeShutdownHook(onExit);
        } catch (IllegalStateException exiting) {
            // The hook is running.
        }
    }
}
