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
    private Archive() {}

    /** Unpacks what is in its top folder, with the permissions that it states. */
    static void unpack(Path home) throws IOException {
        String name = "proofload-" + System.getProperty("proofload.version");
        try (FileSystem zip = FileSystems.newFileSystem(
                        Path.of("target", name + ".zip"), Map.of("enablePosixFileAttributes", true));
                Stream<Path> entries = Files.walk(zip.getPath(name))) {
            for (Path entry : entries.toList()) {
                Path copy = home.resolve(zip.getPath(name).relativize(entry).toString());
                Files.copy(entry, copy);
                if (home.getFileSystem().supportedFileAttributeViews().contains("posix")) {
                    Files.setPosixFilePermissions(copy, Files.getPosixFilePermissions(entry));
                }
            }
        }
    }
}
