package org.proofload.station;

import java.io.File;
import java.io.IOException;
import java.nio.file.FileStore;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.proofload.Internal;

/** Finds USB sticks and other drives that could take a recording. This can block on a drive that does not answer. */
@Internal
public final class OtherDrives {
    private static final List<String> MOUNT_FOLDERS = List.of("/Volumes", "/media", "/run/media", "/mnt");

    private OtherDrives() {}

    /** Their top folders, without the drive that the recording is on. */
    public static List<Path> besides(Path recording) {
        FileStore own = storeOf(recording);
        Stream<File> roots = File.separatorChar == '\\'
                ? Stream.of(File.listRoots())
                : MOUNT_FOLDERS.stream()
                        .map(File::new)
                        .flatMap(OtherDrives::inside)
                        .flatMap(each ->
                                isMounted(each) ? Stream.of(each) : inside(each).filter(OtherDrives::isMounted));
        return roots.map(File::toPath)
                .filter(root -> Files.isWritable(root) && storeOf(root) != null && !Objects.equals(storeOf(root), own))
                .sorted()
                .toList();
    }

    private static Stream<File> inside(File folder) {
        File[] folders = folder.listFiles(File::isDirectory);
        return folders == null ? Stream.of() : Stream.of(folders);
    }

    private static boolean isMounted(File folder) {
        return !Objects.equals(storeOf(folder.toPath()), storeOf(folder.toPath().resolveSibling(".")));
    }

    private static @Nullable FileStore storeOf(Path path) {
        try {
            return Files.getFileStore(path);
        } catch (IOException gone) {
            return null;
        }
    }
}
