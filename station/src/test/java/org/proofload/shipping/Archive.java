package org.proofload.shipping;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;

/** The archive that the build has made. */
final class Archive {
    private static final String NAME = "proofload-" + System.getProperty("proofload.version");
    static final Path FILE = Path.of("target", NAME + ".zip");

    private Archive() {}

    /** Unpacks what is in its top folder, with the permissions that it states. */
    static void unpack(Path home) throws IOException {
        unpack(FILE, home);
    }

    /** The same for a package that was made from it. */
    static void unpack(Path file, Path home) throws IOException {
        try (FileSystem zip = FileSystems.newFileSystem(file, Map.of("enablePosixFileAttributes", true));
                Stream<Path> entries = Files.walk(zip.getPath(NAME))) {
            for (Path entry : entries.toList()) {
                Path copy = home.resolve(zip.getPath(NAME).relativize(entry).toString());
                Files.copy(entry, copy);
                if (home.getFileSystem().supportedFileAttributeViews().contains("posix")) {
                    Files.setPosixFilePermissions(copy, Files.getPosixFilePermissions(entry));
                }
            }
        }
    }
}
