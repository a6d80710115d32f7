package org.proofload.ingest.file;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.proofload.Internal;
import org.proofload.plan.InputException;
import org.proofload.plan.Spelling;

/** The files that a plan's {@code path} means: one file, those in a folder, or those whose names match a pattern. */
@Internal
public final class FilePattern {
    /** What programs leave beside a logger's files, or write before they rename it. */
    private static final Pattern NO_READINGS =
            Pattern.compile("(?is)[.~].*|.*\\.(tmp|temp|part|filepart|tdms_index|tst|ya?ml|ini)|thumbs\\.db");

    /** A file as its folder lists it. */
    public record Listed(Path path, long size, Instant modified) {
        public String name() {
            return String.valueOf(path.getFileName());
        }
    }

    private final Path place;
    private final @Nullable String pattern;
    private final FileScope scope;
    /** Resolving links is slow, so it is not repeated for a file that has not changed. */
    private Set<Listed> allowed = Set.of();

    /** @param base the folder from which a relative path starts */
    public FilePattern(Path base, String path, FileScope scope) {
        this.scope = scope;
        String slashed = path.replace('\\', '/');
        int name = slashed.lastIndexOf('/') + 1;
        pattern = slashed.indexOf('*', name) >= 0 ? slashed.substring(name) : null;
        try {
            place = base.toAbsolutePath()
                    .resolve(pattern == null ? slashed : slashed.substring(0, name))
                    .normalize();
        } catch (InvalidPathException e) {
            throw new InputException(Spelling.quote(path) + " cannot name a file. Correct the path.", e);
        }
    }

    /** Whether a name fits a pattern in which a star stands for any text, in any letter case. */
    static boolean matches(String pattern, String name) {
        // Atomic groups keep a pattern of many stars from taking long.
        String[] parts = pattern.split("\\*", -1);
        StringBuilder regex = new StringBuilder("(?iu)" + Pattern.quote(parts[0]));
        for (int i = 1; i < parts.length; i++) {
            regex.append("(?>.*?").append(Pattern.quote(parts[i])).append(i == parts.length - 1 ? "$)" : ")");
        }
        return name.matches(regex.toString());
    }

    /** Oldest first. Throws {@link InputException} if the folder is not there, or is out of scope. */
    public List<Listed> list() {
        scope.require(place);
        if (pattern == null && !Files.isDirectory(place)) {
            requireFolder(place.resolveSibling(""));
            return listed(place).stream().toList();
        }
        List<Listed> files =
                in(place, name -> !NO_READINGS.matcher(name).matches() && (pattern == null || matches(pattern, name)));
        allowed = new HashSet<>(files);
        return files;
    }

    /** Every file in the folder of the followed ones: a logger may have given one of those another name. */
    public List<Listed> neighbours() {
        return in(scope.require(folder()), name -> true);
    }

    public Path folder() {
        return pattern == null && !Files.isDirectory(place) ? place.resolveSibling("") : place;
    }

    private static void requireFolder(Path folder) {
        if (!Files.isDirectory(folder)) {
            throw InputException.in(folder.toString(), "there is no such folder", "Check the path, and the drive");
        }
    }

    private List<Listed> in(Path folder, Predicate<String> names) {
        requireFolder(folder);
        List<Listed> files = new ArrayList<>();
        try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder)) {
            for (Path file : entries) {
                if (names.test(String.valueOf(file.getFileName()))) {
                    listed(file)
                            .filter(each -> allowed.contains(each) || scope.allows(file))
                            .ifPresent(files::add);
                }
                if (files.size() > FileImport.MOST_FILES) {
                    throw InputException.in(
                            folder.toString(),
                            "the folder has more than " + FileImport.MOST_FILES + " files",
                            "Move the older ones elsewhere");
                }
            }
        } catch (IOException e) {
            throw unlistable(folder, e);
        } catch (DirectoryIteratorException e) {
            throw unlistable(folder, e);
        }
        files.sort(Comparator.comparing(Listed::modified).thenComparing(Listed::name));
        return files;
    }

    private static InputException unlistable(Path folder, Exception cause) {
        return InputException.in(
                folder.toString(), "the folder cannot be read (" + cause.getMessage() + ")", "Check the drive");
    }

    private static Optional<Listed> listed(Path file) {
        try {
            BasicFileAttributes seen = Files.readAttributes(file, BasicFileAttributes.class);
            return seen.isRegularFile()
                    ? Optional.of(new Listed(
                            file, seen.size(), seen.lastModifiedTime().toInstant()))
                    : Optional.empty();
        } catch (IOException gone) {
            return Optional.empty();
        }
    }
}
