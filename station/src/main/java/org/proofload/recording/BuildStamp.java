package org.proofload.recording;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.ZipFile;

/**
 * Tells this build of the program from every other. A checkpoint holds the monitor's private fields and its wording, so
 * only the build that wrote it can use it or compare it.
 */
final class BuildStamp {
    private static final List<String> PACKAGES = Stream.of("plan", "reliability", "monitor", "history", "recording")
            .map(name -> "org/proofload/" + name + "/")
            .toList();

    static final String OURS = compute();

    private BuildStamp() {}

    private static String compute() {
        Map<String, Long> checksums = new TreeMap<>();
        try {
            Path code = Path.of(BuildStamp.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toURI());
            if (Files.isDirectory(code)) {
                fromFolder(code, checksums);
            } else {
                fromJar(code, checksums);
            }
        } catch (IOException | URISyntaxException | RuntimeException unknown) {
            checksums.clear();
        }
        if (checksums.isEmpty()) {
            return UUID.randomUUID().toString();
        }
        // Versions of Java print some numbers differently.
        return "Java " + Runtime.version().feature() + ", "
                + HexFormat.of()
                        .formatHex(Entry.digest().digest(checksums.toString().getBytes(StandardCharsets.UTF_8)), 0, 8);
    }

    private static void fromJar(Path jar, Map<String, Long> checksums) throws IOException {
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            zip.stream()
                    .filter(entry -> counts(entry.getName()))
                    .forEach(entry -> checksums.put(entry.getName(), entry.getCrc()));
        }
    }

    private static void fromFolder(Path folder, Map<String, Long> checksums) throws IOException {
        try (Stream<Path> files = Files.walk(folder.resolve("org"))) {
            for (Path file : files.toList()) {
                String name = folder.relativize(file).toString().replace('\\', '/');
                if (counts(name)) {
                    CRC32 checksum = new CRC32();
                    checksum.update(Files.readAllBytes(file));
                    checksums.put(name, checksum.getValue());
                }
            }
        }
    }

    private static boolean counts(String name) {
        return name.endsWith(".class") && PACKAGES.stream().anyMatch(name::startsWith);
    }
}
