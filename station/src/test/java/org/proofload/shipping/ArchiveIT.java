package org.proofload.shipping;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ArchiveIT {
    @TempDir
    static Path folder;

    private static Path home;

    @BeforeAll
    static void unpack() throws IOException {
        home = folder.resolve("load tests");
        Archive.unpack(home);
    }

    @Test
    void unpackedElsewhereItProvesTheDemoAndSealsItOnASignal() throws IOException {
        try (Shell demo = new Shell(folder, """
                mkdir bin
                ln -s '../load tests/proofload' bin/proofload
                exec bin/proofload demo --speed max --port 0 --mqtt-port 0 --record demo.proofload
                """)) {
            demo.awaitText("PROVEN. After");
            demo.process.destroy();
            demo.status();
            assertThat(demo.out()).containsPattern("\nSeal: \\p{XDigit}{64}");
        }
    }

    @Test
    void accentsInFoldersFilesAndResultsSurviveTheCLocale() throws IOException {
        // The shell clears up, since this JVM may be unable to name those files.
        Shell assess = Shell.run(folder, 0, """
                trap 'rm -r Brücke' EXIT
                cp -R 'load tests' Brücke
                sed 's/midspan/Feldmitte Süd/' Brücke/config/de-beek.yaml >Brücke/橋.yaml
                Brücke/proofload assess Brücke/橋.yaml Brücke/config/de-beek-steps.csv
                """);
        assertThat(assess.out()).contains("Feldmitte Süd", "β", "PROVEN");
    }

    @Test
    void javaOptsOverridesTheHeapAndTheJvmKeepsOffStandardOutput() throws IOException {
        String version = "JAVA_OPTS='-XX:+PrintCommandLineFlags -XX:+UseSerialGC %s' 'load tests/proofload' --version";
        assertThat(Shell.run(folder, 0, version.formatted("")).err()).contains("MaxHeapSize=" + (512 << 20));
        Shell smaller = Shell.run(folder, 0, version.formatted("-Xmx64m"));
        assertThat(smaller.err()).contains("MaxHeapSize=" + (64 << 20));
        assertThat(smaller.out()).isEqualTo("Proofload " + System.getProperty("proofload.version") + "\n");
    }

    @Test
    void itHoldsTheManualThePlansAndALauncherWithWindowsLineEnds() throws IOException {
        assertThat(home.resolve("docs/install.md")).isNotEmptyFile();
        assertThat(home.resolve("config/shear-slab.yaml")).isNotEmptyFile();
        assertThat(Files.readString(home.resolve("proofload.cmd")))
                .startsWith("@echo off\r\n")
                .doesNotContainPattern("[^\r]\n");
    }

    @Test
    void theListOfLicencesNamesEveryPackedLibraryAndNoneOfTheTests() throws IOException {
        String list = Files.readString(home.resolve("THIRD-PARTY.txt"));
        try (ZipFile jar = jar()) {
            List<String> packed = jar.stream()
                    .map(ZipEntry::getName)
                    .filter(name -> name.matches("META-INF/maven/(?!org.proofload).*/pom.xml"))
                    .map(name -> name.replaceAll("META-INF/maven/(.*)/(.*)/pom.xml", "$1:$2"))
                    .toList();
            assertThat(packed)
                    .hasSizeGreaterThan(30)
                    .allSatisfy(library -> assertThat(list).contains(library));
        }
        assertThat(list).contains("EPL-2.0", "OpenJDK").doesNotContain("junit", "Unknown");
    }

    @Test
    void theJarHasSqliteForEverySupportedMachine() throws IOException {
        try (ZipFile jar = jar()) {
            for (String system : List.of("Linux", "Linux-Musl", "Mac", "Windows")) {
                for (String processor : List.of("x86_64", "aarch64")) {
                    String library = "org/sqlite/native/" + system + "/" + processor + "/.*sqlitejdbc.*";
                    assertThat(jar.stream().filter(entry -> entry.getName().matches(library)))
                            .as(library)
                            .hasSize(1);
                }
            }
        }
    }

    @Test
    void everyLicenceAndNoticeOfAPackedLibraryIsInTheJar() throws IOException {
        List<String> checked = new ArrayList<>();
        try (ZipFile jar = jar()) {
            for (String path : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
                if (path.endsWith(".jar")) {
                    try (ZipFile library = new ZipFile(path)) {
                        for (String name : isPacked(library, jar) ? legalFiles(library) : List.<String>of()) {
                            assertThat(text(jar, name).contains(text(library, name)))
                                    .as(name + " of " + path)
                                    .isTrue();
                            checked.add(name);
                        }
                    }
                }
            }
        }
        assertThat(checked).filteredOn("META-INF/NOTICE"::equals).hasSizeGreaterThan(3);
    }

    private static boolean isPacked(ZipFile library, ZipFile jar) {
        return library.stream()
                .map(ZipEntry::getName)
                .anyMatch(name -> name.matches(".*\\.(class|js)") && jar.getEntry(name) != null);
    }

    private static List<String> legalFiles(ZipFile library) {
        return library.stream()
                .map(ZipEntry::getName)
                .filter(name -> name.matches("(?i).*(licen[cs]e|notice|copying|about\\.html).*(?<!\\.class|/)"))
                .toList();
    }

    private static String text(ZipFile zip, String name) throws IOException {
        ZipEntry entry = zip.getEntry(name);
        return entry == null ? "" : new String(zip.getInputStream(entry).readAllBytes(), ISO_8859_1);
    }

    private static ZipFile jar() throws IOException {
        return new ZipFile(home.resolve("lib/proofload.jar").toFile());
    }
}
