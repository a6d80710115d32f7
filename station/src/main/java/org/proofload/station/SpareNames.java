package org.proofload.station;

import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.stream.Stream;

/** Names for a second file of a recording, so that nothing is ever overwritten. */
final class SpareNames {
    private SpareNames() {}

    /** Its own name in the folder, and then with -2, -3 and so on. */
    static Stream<Path> in(Path folder, Path recording) {
        String name = String.valueOf(recording.getFileName());
        int dot = name.lastIndexOf('.') > 0 ? name.lastIndexOf('.') : name.length();
        return Stream.iterate(1, number -> number + 1)
                .map(number -> folder.toAbsolutePath()
                        .resolve(number == 1 ? name : name.substring(0, dot) + "-" + number + name.substring(dot)));
    }

    /** SQLite would apply a log that it finds beside a new file. */
    static boolean isFree(Path file) {
        return Stream.of("", "-wal", "-journal", "-note")
                .noneMatch(ending -> Files.exists(Path.of(file + ending), LinkOption.NOFOLLOW_LINKS));
    }
}
