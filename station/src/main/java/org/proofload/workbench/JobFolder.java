package org.proofload.workbench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.SYNC;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.proofload.plan.InputException;
import org.proofload.plan.Plan;
import org.proofload.plan.TextFile;
import org.proofload.web.Refusal;

/**
 * The folder of one job. Every path that comes from a request or a plan goes through {@link #file}. There is one
 * instance for each job, so code that reads, changes and writes a file synchronizes on it.
 */
public final class JobFolder {
    public static final String PLAN = "plan.yaml";

    private final Path folder;
    private final CheckedTests checked = new CheckedTests();

    /** @param folder a real path */
    JobFolder(Path folder) {
        this.folder = folder;
    }

    public String name() {
        return folder.getFileName().toString();
    }

    /**
     * A file of the job, which need not exist.
     *
     * @param relative names with / or \ between them
     * @throws Refusal if it could lead out of the job's folder
     */
    public Path file(String relative) {
        Path path = folder;
        for (String name : relative.replaceFirst("^\\.[/\\\\]", "").split("[/\\\\]", -1)) {
            if (name.isEmpty() || name.equals("..") || name.matches("\\p{Alpha}:")) {
                throw outside(relative);
            }
            path = child(path, name);
            if (leadsElsewhere(path)) {
                throw outside(relative);
            }
        }
        return path;
    }

    static Path child(Path parent, String name) {
        try {
            return parent.resolve(FileNames.checked(name));
        } catch (InvalidPathException e) {
            throw Refusal.badRequest("This computer cannot name a file " + name + ". Use plain letters and digits.");
        }
    }

    /** A symbolic link or a junction of Windows, or something that is neither a file nor a folder. */
    static boolean leadsElsewhere(Path path) {
        if (!Files.exists(path, NOFOLLOW_LINKS)) {
            return false;
        }
        try {
            return Files.isSymbolicLink(path)
                    || !(Files.isRegularFile(path) || Files.isDirectory(path))
                    || !path.resolveSibling(".")
                            .toRealPath()
                            .equals(path.toRealPath().getParent());
        } catch (IOException e) {
            return true;
        }
    }

    private static Refusal outside(String relative) {
        return new Refusal(403, relative + " is not in the job's folder. Copy the file there, and give only its name.");
    }

    /** The names of the files directly in the job's folder, in order. */
    public List<String> fileNames() {
        try (Stream<Path> all = Files.list(folder)) {
            return all.filter(each -> Files.isRegularFile(each, NOFOLLOW_LINKS))
                    .map(each -> each.getFileName().toString())
                    .filter(FileNames::isAllowed)
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw TextFile.unreadable(folder, e);
        }
    }

    /** The plan as it is on disk. It may be incomplete. */
    public String planText() {
        return TextFile.read(file(PLAN), Plan.MOST_BYTES);
    }

    public void write(String relative, String text) {
        write(relative, text.getBytes(UTF_8));
    }

    /** Replaces a file whole or not at all, and returns once it is on disk. */
    public void write(String relative, byte[] bytes) {
        Path target = file(relative);
        Path draft = draft();
        try {
            try {
                Files.createDirectories(target.getParent());
                Files.write(draft, bytes, CREATE_NEW, WRITE, SYNC);
                Files.move(draft, target, ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(draft);
            }
        } catch (IOException e) {
            throw new InputException(
                    relative + " could not be saved. Close any program that has it open, and check the disk.", e);
        }
    }

    CheckedTests checked() {
        return checked;
    }

    Path folder() {
        return folder;
    }

    /** A place for the workbench's own unfinished work, which {@link #file} never gives. */
    Path hidden(String name) {
        Path path = folder.resolve("." + name);
        if (leadsElsewhere(path)) {
            throw outside(name);
        }
        return path;
    }

    /** A new name for a file that is still being written. No request can name it. */
    Path draft() {
        return folder.resolve("." + UUID.randomUUID() + ".tmp");
    }
}
