package org.proofload.workbench;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.SYNC;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Optional;
import org.proofload.plan.InputException;
import org.proofload.plan.TextFile;

/** The workbench's own files. They lie beside the jobs and in none, so that a job is handed on without passwords. */
final class OwnFiles {
    private static final String FOLDER = ".workbench";
    private static final int MOST_BYTES = 1 << 20;

    private final Path folder;

    OwnFiles(Workspace workspace) {
        folder = unlinked(workspace.root().resolve(FOLDER));
        try {
            Files.createDirectories(folder);
        } catch (IOException e) {
            throw unwritable(e);
        }
    }

    Path path(String name) {
        return unlinked(folder.resolve(name));
    }

    private static Path unlinked(Path path) {
        if (JobFolder.leadsElsewhere(path)) {
            throw InputException.in(path.toString(), "this is a link to another place", "Delete it");
        }
        return path;
    }

    Optional<String> read(String name) {
        Path file = path(name);
        return Files.exists(file) ? Optional.of(TextFile.read(file, MOST_BYTES)) : Optional.empty();
    }

    /** Where the system allows it, a temporary file is for its owner alone, and stays so under its new name. */
    void write(String name, String text) {
        try {
            Path draft = Files.createTempFile(folder, name, ".tmp");
            try {
                Files.move(Files.writeString(draft, text, WRITE, SYNC), path(name), ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(draft);
            }
        } catch (IOException e) {
            throw unwritable(e);
        }
    }

    /** An empty folder of this name. */
    Path emptied(String name) {
        discard(path(name));
        try {
            return Files.createDirectories(path(name));
        } catch (IOException e) {
            throw unwritable(e);
        }
    }

    /** Deletes a file or a folder of the workbench's own making, as far as it can. It follows no link. */
    static void discard(Path path) {
        if (!Files.exists(path, NOFOLLOW_LINKS)) {
            return;
        }
        try {
            Files.walkFileTree(path, new SimpleFileVisitor<>() {
                @Override
                public FileVisitResult preVisitDirectory(Path each, BasicFileAttributes attributes) {
                    return JobFolder.leadsElsewhere(each) ? FileVisitResult.SKIP_SUBTREE : FileVisitResult.CONTINUE;
                }

                @Override
                public FileVisitResult visitFile(Path each, BasicFileAttributes attributes) throws IOException {
                    Files.delete(each);
                    return FileVisitResult.CONTINUE;
                }

                @Override
                public FileVisitResult postVisitDirectory(Path each, IOException failure) throws IOException {
                    Files.delete(each);
                    return FileVisitResult.CONTINUE;
                }
            });
        } catch (IOException ignored) {
            // What stays behind is hidden, and is taken for a job or a recording by nobody.
        }
    }

    InputException unwritable(IOException cause) {
        return new InputException(
                "The workbench cannot write in " + folder + ". Check the disk, or open a folder that you may write to.",
                cause);
    }
}
