package org.proofload.shipping;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.proofload.testing.Posix;

/** The package for this system. {@code packages/try-under-wine} tries the one for Windows. */
class PackageIT {
    @TempDir
    Path folder;

    @Test
    void withItsOwnJavaItOpensTheWorkbenchProvesADemoAndWritesAPdf() throws IOException {
        Posix.require("a POSIX shell");
        Path jdk = Path.of(System.getProperty("java.home"));
        assumeTrue(Files.isDirectory(jdk.resolve("jmods")), "this JDK has no jmods");
        Path home = folder.resolve("load tests");
        Archive.unpack(Packager.make(Archive.FILE, jdk, folder), home);
        String launch = "JAVA_HOME=/no/java/here exec 'load tests/proofload' ";

        // A stand-in for the browser writes down the link that it is given.
        String opener = """
                mkdir bin
                printf '#!/bin/sh\\necho "$1" >opened' | tee bin/open >bin/xdg-open
                chmod +x bin/*
                """;
        try (Shell workbench = new Shell(
                        folder, opener + "PATH=$PWD/bin:$PATH JAVA_OPTS=\"$JAVA_OPTS -Duser.home=.\" " + launch);
                Shell demo = new Shell(
                        folder, launch + "demo --speed max --rate 2 --port 0 --mqtt-port 0 --record demo.proofload")) {
            workbench.awaitText("Workbench: http://127.0.0.1:");
            Path opened = folder.resolve("opened");
            Shell.until(() -> Files.exists(opened) && Files.readString(opened).startsWith("http://127.0.0.1:"));
            demo.awaitText("PROVEN. After");
            demo.process.destroy();
            demo.status();
        }
        Shell.run(folder, 0, launch + "report demo.proofload -o report.pdf");

        assertThat(folder.resolve("Proofload")).isDirectory();
        assertThat(Files.size(folder.resolve("report.pdf"))).isGreaterThan(20_000);
        assertThat(home.resolve("runtime/legal/java.base")).isNotEmptyDirectory();
        assertThat(home.resolve("proofload.cmd")).doesNotExist();
    }

    @Test
    void aFolderThatIsNoJdkIsRefused() {
        assertThatThrownBy(() -> Packager.make(Archive.FILE, folder, folder)).hasMessageContaining("is not a JDK");
    }
}
