package org.proofload.ingest.follow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.proofload.ingest.follow.Following.HEADER;
import static org.proofload.ingest.follow.Following.rows;
import static org.proofload.ingest.follow.Following.upTo;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.proofload.monitor.Notice;
import org.proofload.testing.LoggerBytes;

/** Files that a logger keeps to itself, as it can on Windows. */
class LockedFileTest {
    @TempDir
    Path folder;

    @Test
    void aShortLockPassesUnremarkedAndALongOneIsNamed() throws IOException {
        Following log = new Following(folder, "path: log.csv", true)
                .append("log.csv", HEADER + rows(0, 2))
                .poll();
        log.files.locked.add("log.csv");
        log.append("log.csv", rows(2, 3)).poll().files.locked.clear();
        assertThat(log.poll().values("F")).isEqualTo(upTo(0, 3));
        assertThat(log.said(Notice.Kind.LINK_DOWN) + log.said(Notice.Kind.MALFORMED))
                .isEmpty();

        log.files.locked.add("log.csv");
        log.append("log.csv", rows(3, 5)).settle().restart().settle();
        assertThat(log.said(Notice.Kind.LINK_DOWN))
                .contains("log.csv cannot be opened (it is being used by another process)");
        log.files.locked.clear();

        assertThat(log.poll().values("F")).isEqualTo(upTo(0, 5));
        assertThat(log.said(Notice.Kind.INFO)).doesNotContain("replaced");
    }

    @Test
    void aLoggerThatLetsGoOnlyOfFinishedFilesIsReadFileByFile() throws IOException {
        Following log = new Following(folder, "path: .", true);
        for (int i = 0; i < 3; i++) {
            log.files.locked.clear();
            log.files.locked.add(i + ".csv");
            log.append(i + ".csv", HEADER + rows(2 * i, 2 * i + 2)).settle();

            assertThat(log.values("F")).isEqualTo(upTo(0, 2 * i));
        }
    }

    @Test
    void aNewFileThatIsLockedIsNotTakenForTheEndOfTheOldOne() throws IOException {
        Following log = new Following(folder, "path: log.csv", true)
                .append("log.csv", HEADER + rows(0, 2))
                .poll();
        log.files.locked.add("log.csv");
        log.append("log.csv", rows(2, 4));
        Files.move(folder.resolve("log.csv"), folder.resolve("old.csv"));
        log.append("log.csv", HEADER + rows(4, 9)).settle().files.locked.clear();

        assertThat(log.settle().values("F")).isEqualTo(upTo(0, 9));
    }

    @Test
    void noFileIsOpenBetweenTwoLooksSoTheLoggerCanRenameOrDeleteIt() throws IOException {
        Following log = new Following(folder, "path: .", true)
                .append("a.csv", HEADER + "0,0,0\n1,1")
                .append("junk.csv", "wind\n3\n");
        assertThat(log.poll().files.openFiles()).isZero();

        log.settle()
                .append("b.dat", LoggerBytes.tob1("F kN IEEE4"))
                .append(
                        "b.dat",
                        LoggerBytes.tob1Record(Following.START.plusSeconds(9))
                                .f32(1)
                                .toBytes());

        assertThat(log.settle().settle().files.openFiles()).isZero();
        assertThat(log.values("F")).isEqualTo(upTo(0, 2));
    }
}
