package org.proofload.ingest.file;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.proofload.Internal;
import org.proofload.plan.InputException;

/**
 * Where the files that a plan or another file names may lie. A recording is never among them: to open and close one
 * would release the station's lock on it.
 *
 * @param root the folder outside which nothing is read; null for no such bound
 */
@Internal
public record FileScope(@Nullable Path root) {
    public static final FileScope ANYWHERE = new FileScope(null);

    /** Whether the file lies within the scope, both by its name and where its links lead. */
    public boolean allows(Path file) {
        Path named = file.toAbsolutePath().normalize();
        // By name first: on Windows, even asking about \\host\share connects to that host.
        if (root != null && !named.startsWith(root.toAbsolutePath().normalize()) && !named.startsWith(real(root))) {
            return false;
        }
        Path real = real(file);
        return (root == null || real.startsWith(real(root))) && !isOfARecording(real);
    }

    public Path require(Path file) {
        if (!allows(file)) {
            throw InputException.in(
                    file.toString(),
                    root == null ? "this is a recording" : "this lies outside " + root + ", or is a recording",
                    root == null ? "Name the logger's file" : "Keep the logger's files inside that folder");
        }
        return file;
    }

    /** One that is in use has a lock file beside it, whatever its name. */
    private static boolean isOfARecording(Path real) {
        String name = String.valueOf(real.getFileName());
        return name.matches("(?is).*\\.proofload([-.]\\w+)?|.*-(lock|wal|shm|note|part|journal)")
                || Files.exists(real.resolveSibling(name + "-lock"));
    }

    /** Of a file that does not exist yet, as far as its folders do. */
    private static Path real(Path file) {
        Path absolute = file.toAbsolutePath();
        try {
            return absolute.toRealPath();
        } catch (IOException absent) {
            Path folder = absolute.getParent();
            return folder == null
                    ? absolute
                    : real(folder).resolve(absolute.getFileName()).normalize();
        }
    }
}
