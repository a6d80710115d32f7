package org.proofload.shipping;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;

/**
 * Makes a package with Java inside for each JDK that it is given: the archive, and beside it a runtime that jlink cuts
 * from that JDK. It uses nothing but the JDK, so that {@code java Packager.java ARCHIVE JDK...} runs it.
 */
final class Packager {
    /** What jdeps finds in the jar, and what is loaded by name: elliptic curves, encodings and DNS settings. */
    static final List<String> MODULES = List.of(
            "java.base",
            "java.desktop",
            "java.logging",
            "java.management",
            "java.naming",
            "java.net.http",
            "java.sql",
            "java.xml",
            "jdk.charsets",
            "jdk.crypto.ec",
            "jdk.naming.dns",
            "jdk.net",
            "jdk.unsupported",
            "jdk.zipfs");

    private static final Map<String, String> SYSTEMS =
            Map.of("Linux", "linux", "Windows", "windows", "Darwin", "macos");

    private Packager() {}

    public static void main(String[] args) throws IOException {
        try {
            if (args.length < 2) {
                throw new IllegalArgumentException("Give the archive, and the folder of each JDK.");
            }
            Path archive = Path.of(args[0]).toAbsolutePath();
            for (int i = 1; i < args.length; i++) {
                System.out.println(make(archive, Path.of(args[i]), archive.getParent()));
            }
        } catch (IllegalArgumentException refused) {
            System.err.println(refused.getMessage());
            System.exit(2);
        }
    }

    /** Returns the package, which is named for its system and processor. */
    static Path make(Path archive, Path jdkFolder, Path folder) throws IOException {
        Path jdk = homeIn(jdkFolder);
        Properties release = release(jdk);
        String version = value(release, "JAVA_VERSION");
        if (!version.split("\\D", -1)[0].equals(
                Integer.toString(Runtime.version().feature()))) {
            throw new IllegalArgumentException(jdk + " is Java " + version + ", and jlink takes only its own version, "
                    + Runtime.version().feature() + ". Set JAVA_HOME to a JDK of the same version.");
        }
        String system = SYSTEMS.get(value(release, "OS_NAME"));
        if (system == null) {
            throw new IllegalArgumentException(jdk + " is not for Linux, Windows or macOS.");
        }
        String top = archive.getFileName().toString().replaceFirst("\\.zip$", "");
        String processor = value(release, "OS_ARCH").replaceFirst("x86_64|amd64", "x64");
        Path made = folder.resolve(top + "-" + system + "-" + processor + ".zip");
        Path work = Files.createTempDirectory(folder, "package");
        try {
            link(jdk, work.resolve("runtime"));
            Path draft = Files.copy(archive, work.resolve("draft.zip"));
            fill(draft, top, work.resolve("runtime"), system);
            return Files.move(draft, made, StandardCopyOption.REPLACE_EXISTING);
        } finally {
            try (Stream<Path> all = Files.walk(work)) {
                for (Path each : all.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(each);
                }
            }
        }
    }

    /** As unpacked for Linux or Windows, for macOS, or by conda. */
    private static Path homeIn(Path folder) {
        return Stream.of("", "Contents/Home", "lib/jvm", "Library/lib/jvm")
                .map(folder::resolve)
                .filter(home -> Files.isRegularFile(home.resolve("jmods/java.base.jmod")))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(
                        folder + " is not a JDK with a jmods folder. Unpack a full JDK, and name its folder."));
    }

    private static Properties release(Path jdk) throws IOException {
        Properties release = new Properties();
        try (InputStream in = Files.newInputStream(jdk.resolve("release"))) {
            release.load(in);
        }
        return release;
    }

    private static String value(Properties release, String key) {
        return release.getProperty(key, "").replace("\"", "");
    }

    private static void link(Path jdk, Path runtime) {
        StringWriter said = new StringWriter();
        int status = ToolProvider.findFirst("jlink")
                .orElseThrow(() -> new IllegalArgumentException("This Java has no jlink. Set JAVA_HOME to a JDK."))
                .run(
                        new PrintWriter(said),
                        new PrintWriter(said),
                        "--module-path=" + jdk.resolve("jmods"),
                        "--add-modules=" + String.join(",", MODULES),
                        "--no-header-files",
                        "--no-man-pages",
                        "--output=" + runtime);
        if (status != 0) {
            throw new IllegalArgumentException("jlink failed on " + jdk + ": " + said);
        }
    }

    /** Adds the runtime, and leaves only the launcher that the system can run. */
    private static void fill(Path draft, String top, Path runtime, String system) throws IOException {
        try (FileSystem zip = FileSystems.newFileSystem(draft, Map.of("enablePosixFileAttributes", true));
                Stream<Path> files = Files.walk(runtime)) {
            Path home = zip.getPath(top);
            for (Path file : files.toList()) {
                String name = runtime.relativize(file).toString().replace('\\', '/');
                Path entry = home.resolve("runtime").resolve(name);
                // Links among the licences become copies, which every unpacker can make.
                Files.copy(file, entry);
                permit(entry, Files.isDirectory(file) || name.matches("bin/.*|lib/(jspawnhelper|jexec)"));
            }
            Files.delete(home.resolve(system.equals("windows") ? "proofload" : "proofload.cmd"));
            if (system.equals("macos")) {
                // Finder runs a file with this ending in a terminal.
                permit(Files.copy(home.resolve("proofload"), home.resolve("Proofload.command")), true);
            }
        }
    }

    private static void permit(Path entry, boolean runs) throws IOException {
        Files.setPosixFilePermissions(entry, PosixFilePermissions.fromString(runs ? "rwxr-xr-x" : "rw-r--r--"));
    }
}
