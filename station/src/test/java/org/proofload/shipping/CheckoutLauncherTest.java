package org.proofload.shipping;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The launcher in a skeleton checkout, with stand-ins for Maven and Java. */
class CheckoutLauncherTest {
    private static final String LAUNCH = "PATH=\"$PWD/bin:$PATH\" JAVA_HOME= bin/proofload check 'a plan' '*'";

    @TempDir
    Path folder;

    @BeforeEach
    void checkOut() throws IOException {
        Shell.run(folder, 0, """
                mkdir bin 'a clone'
                ln -s '../a clone/proofload' bin/proofload
                cat >bin/java <<'END'
                #!/bin/sh
                if [ "$1" = -fullversion ]; then echo "openjdk full version \\"${VERSION:-17.0.2+8}\\"" >&2; exit; fi
                printf '[%%s]' "$@"
                END
                cat >bin/mvn <<'END'
                #!/bin/sh
                echo build >>../builds
                printf '\\033[1;31mMaven talks\\033[0m\\n'
                echo "${JAR:-whole}" >station/target/proofload.jar
                eval "${THEN:-}"
                END
                chmod +x bin/java bin/mvn
                cd 'a clone'
                mkdir -p config dashboard/src station/src/main station/target
                cp -p '%1$s/proofload' .
                cp -R '%1$s/station/src/assembly' station/src
                touch pom.xml station/pom.xml
                """.formatted(Path.of("..").toAbsolutePath()));
    }

    @Test
    void itBuildsOnceAndQuietlyAndPassesArgumentsAsTheyAre() throws IOException {
        Shell first = Shell.run(folder, 0, LAUNCH);
        assertThat(first.out()).endsWith("/a clone/station/target/proofload.jar][check][a plan][*]");
        assertThat(first.out() + first.err()).contains("Building").doesNotContain("Maven talks");
        assertThat(Shell.run(folder, 0, LAUNCH).err()).isEmpty();
        assertThat(builds()).isEqualTo(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"pom.xml", "station/src/main/New.java", "dashboard/src/index.html"})
    void aChangedSourceIsBuilt(String source) throws IOException {
        buildAndChange(source);
        Shell.run(folder, 0, LAUNCH);
        assertThat(builds()).isEqualTo(2);
    }

    @Test
    void aPlanEditedOnSiteNeedsNoBuild() throws IOException {
        buildAndChange("config/bridge.yaml");
        Shell.run(folder, 0, LAUNCH);
        assertThat(builds()).isEqualTo(1);
    }

    @Test
    void aFailedBuildIsShownWithoutColoursAndKeepsTheOldJar() throws IOException {
        buildAndChange("pom.xml");
        Shell failed = Shell.run(folder, 2, "JAR=half THEN='exit 1' " + LAUNCH);
        assertThat(failed.out()).isEmpty();
        assertThat(failed.err()).contains("\nMaven talks\n").doesNotContain("\033");
        assertThat(folder.resolve("a clone/station/target/proofload.jar")).hasContent("whole");
    }

    @Test
    void halfAJarFromAnInterruptedBuildIsNeverRun() throws IOException {
        Shell.run(folder, 0, "mkdir 'a clone/target'; touch 'a clone/target/build.unfinished'");
        Path jar = Files.writeString(folder.resolve("a clone/station/target/proofload.jar"), "half");
        Shell.run(folder, 0, LAUNCH);
        assertThat(jar).hasContent("whole");
    }

    @ParameterizedTest
    @ValueSource(strings = {"1.8.0_392-b08", "11.0.21+9", "16+36"})
    void anOldJavaIsNamedAsTheCause(String version) throws IOException {
        assertThat(Shell.run(folder, 2, "VERSION=" + version + " " + LAUNCH).err())
                .contains("needs Java 17", version);
    }

    private void buildAndChange(String source) throws IOException {
        Shell.run(folder, 0, LAUNCH + """

                find 'a clone' -exec touch -t 202001010000 {} +
                touch 'a clone/%s'
                """.formatted(source));
    }

    private int builds() throws IOException {
        return Files.readAllLines(folder.resolve("builds")).size();
    }
}
