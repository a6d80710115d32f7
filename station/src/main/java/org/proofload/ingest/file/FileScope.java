package org.proofload.ingest.file;

import java.io.IOException;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.proofload.Internal;
import org.proofload.plan.InputException;

/**
 * Where the files that a plan or another file names may lie.
 *
 * @param root the folder outside which nothing is read; null for no such bound
 * @param recording never opened, as closing it again would release the station's lock on it
 */
@Internal
public record FileScope(@Nullable Path root, @Nullable Path recording) {
    public static final FileScope ANYWHERE = new FileScope(null, null);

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

    /** SQLite's own files beside a recording add a dash and a word to its name. */
    private boolean isOfARecording(Path real) {
        String own = recording == null ? null : real(recording).toString();
        return String.valueOf(real.getFileName()).matches("(?is).*\\.proofload([-.]\\w+)?")
                || (own != null && real.toString().matches(Pattern.quote(own) + "(-\\w+|\\.lock)?"));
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
