package org.proofload.ingest.follow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.proofload.ingest.follow.Following.HEADER;
import static org.proofload.ingest.follow.Following.rows;
import static org.proofload.ingest.follow.Following.upTo;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.proofload.ingest.file.Workbooks;
import org.proofload.monitor.Frame;
import org.proofload.monitor.Nanos;
import org.proofload.monitor.Notice;

/** Files that are renamed, cut, replaced, and dropped into a folder. */
class RotationTest {
    @TempDir
    Path folder;

    private void move(String from, String to) throws IOException {
        Files.move(folder.resolve(from), folder.resolve(to));
    }

    @ParameterizedTest
    @CsvSource({"log.csv, false", "log.csv, true", "., false", "., true", "log*, true"})
    void theLastRowsOfARenamedFileComeBeforeThoseOfTheNewOne(String path, boolean whileDown) throws IOException {
        Following log = new Following(folder, "path: " + path)
                .append("log.csv", HEADER + rows(0, 3))
                .poll();

        log.append("log.csv", rows(3, 5));
        move("log.csv", "log.1");
        log.append("log.csv", HEADER + rows(5, 7));
        (whileDown ? log.restart() : log).settle().restart().settle();

        assertThat(log.values("F")).isEqualTo(upTo(0, 7));
        assertThat(log.said(Notice.Kind.INFO)).doesNotContain("replaced", "left out");
    }

    @Test
    void aFileThatIsCopiedAndThenCutIsFinishedFromItsCopy() throws IOException {
        Following log = new Following(folder, "path: .")
                .append("log.csv", HEADER + "0,0,0\n1,1,0\n")
                .poll();
        log.append("log.csv", "2,2,0\n");
        Files.copy(folder.resolve("log.csv"), folder.resolve("old.csv"));
        log.poll();

        Files.writeString(folder.resolve("log.csv"), HEADER + "3,3,0\n");
        log.settle();

        assertThat(log.values("F")).isEqualTo(upTo(0, 4));
        assertThat(log.times("F")).containsExactly(-0.9, 0.1, 1.1, 2.1);
    }

    @Test
    void aFileThatIsReplacedByALongerOneIsReadFromItsStart() throws IOException {
        Following log = new Following(folder, "path: log.csv")
                .append("log.csv", HEADER + rows(0, 3))
                .poll();

        Files.writeString(folder.resolve("log.csv"), HEADER + rows(10, 20));
        log.settle().restart().settle();

        assertThat(log.values("F")).hasSize(13).endsWith(19.0);
        assertThat(log.said(Notice.Kind.INFO))
                .containsOnlyOnce(
                        "log.csv has been cut, replaced or deleted. Whatever it held after its reading of 2026-05-06T10:00:02Z");
    }

    @Test
    void aFileThatIsSavedAfreshWithMoreRowsGoesOn() throws IOException {
        Following log = new Following(folder, "path: log.csv")
                .append("log.csv", HEADER + "0,0,0\n1,1,0\n")
                .poll();

        Files.writeString(folder.resolve("log.csv"), HEADER + "0,0,0\n");
        log.poll().append("log.csv", "1,1,0\n2,2,0\n").settle();

        assertThat(log.values("F")).isEqualTo(upTo(0, 3));
    }

    @Test
    void droppedFilesAreTakenInTheOrderOfTheirTimesAndOverlapsCountOnce() throws IOException {
        Following log = new Following(folder, "path: .").poll();
        for (int i = 0; i < 20; i++) {
            log.append("part" + i + ".csv", HEADER + rows(57 - 3 * i, 61 - 3 * i));
        }

        log.dieAfter(30);
        log.poll().poll().restart().settle();

        assertThat(log.values("F")).isEqualTo(upTo(0, 61));
        assertThat(log.said(Notice.Kind.INFO))
                .contains("part0.csv: readings of a time that another file has covered are left out (2)");
    }

    @Test
    void filesOfDifferentChannelsAreReadSideBySide() throws IOException {
        Following log = new Following(folder, "path: \"*.CSV\"");
        log.append("load.csv", "time,F\n1778061600,0\n1778061601,1\n1778061602,2\n");
        log.append("gauge.csv", "time,D\n1778061600.5,0\n1778061601.5,1\n")
                .append("notes.txt", "time,F\n1,1\n")
                .poll();

        assertThat(log.events.stream()
                        .filter(Frame.class::isInstance)
                        .map(Frame.class::cast)
                        .map(Frame::firstNanos)
                        .map(nanos -> nanos / Nanos.SECOND))
                .hasSize(5)
                .isSorted();
    }

    @Test
    void aLastLineWithoutAnEndCountsOnceItsFileIsFinishedUnlessItLacksCells() throws IOException {
        Following log = new Following(folder, "path: .");
        log.append("a.csv", HEADER + rows(0, 2).strip()).poll();
        log.append("b.csv", HEADER + rows(2, 4) + "2026-05-06T10:00:04Z,4").poll();
        assertThat(log.values("F")).containsExactly(0.0);

        log.settle().append("c.csv", HEADER + rows(5, 6)).settle();

        assertThat(log.values("F")).containsExactly(0.0, 1.0, 2.0, 3.0, 5.0);
        assertThat(log.said(Notice.Kind.MALFORMED))
                .isEqualTo("b.csv ends in a half-written row of 22 bytes, which is left out.");
    }

    @Test
    void aRunningTimeThatStartsAgainBreaksTheHold() throws IOException {
        Following log = new Following(folder, "path: .")
                .append("a.csv", HEADER + "0,0,0\n1,1,0\n")
                .poll();

        log.append("b.csv", HEADER + "0,2,0\n1,3,0\n").poll();

        assertThat(log.values("F")).isEqualTo(upTo(0, 4));
        assertThat(log.times("F")).isSorted().doesNotHaveDuplicates();
        assertThat(log.said(Notice.Kind.DATA_LOST)).contains("The times of b.csv start again");
    }

    @Test
    void aFileThatCannotBeReadIsNamedOnceAndTheOthersGoOn() throws IOException {
        Following log = new Following(folder, "path: .").append("a.csv", HEADER + rows(0, 2));
        log.append("weather.csv", "time,wind\n0,3\n")
                .append("b.csv.tmp", HEADER + rows(2, 4))
                .settle()
                .settle();
        assertThat(log.values("F")).isEqualTo(upTo(0, 2));

        move("b.csv.tmp", "b.csv");
        log.poll();

        assertThat(log.values("F")).isEqualTo(upTo(0, 4));
        assertThat(log.said(Notice.Kind.MALFORMED))
                .hasLineCount(1)
                .contains("weather.csv", "none of the columns 'time', 'wind'");
        assertThat(log.said(Notice.Kind.LINK_DOWN)).isEmpty();
    }

    @Test
    void droppedWorkbooksAndTextsMayFollowEachOther() throws IOException {
        Following log = new Following(folder, "path: .");
        Path workbook = Workbooks.write(folder.resolve("a.xlsx"), "time|F\n1778061600|0\n1778061601|1");
        byte[] whole = Files.readAllBytes(workbook);
        Files.write(workbook, Arrays.copyOf(whole, 100));
        log.poll()
                .append("a.xlsx", Arrays.copyOfRange(whole, 100, whole.length))
                .settle();

        log.append("b.csv", HEADER + rows(2, 3)).poll().restart().settle();

        assertThat(log.values("F")).isEqualTo(upTo(0, 3));
        assertThat(log.said(Notice.Kind.MALFORMED)).isEmpty();
    }

    @Test
    void aFolderThatGoesAwayAndComesBackLosesNothing() throws IOException {
        Files.createDirectory(folder.resolve("share"));
        Following log = new Following(folder, "path: share/log.csv")
                .append("share/log.csv", HEADER + rows(0, 2))
                .poll();

        move("share", "away");
        log.append("away/log.csv", rows(2, 4)).settle();
        assertThat(log.said(Notice.Kind.LINK_DOWN)).contains("there is no such folder");
        move("away", "share");

        assertThat(log.poll().values("F")).isEqualTo(upTo(0, 4));
        assertThat(log.said(Notice.Kind.LINK_UP)).hasLineCount(2);
    }

    @Test
    void anAmendedPathThatCoversTheSameFileGoesOnWhereItWas() throws IOException {
        Following log = new Following(folder, "path: log.csv")
                .append("log.csv", HEADER + rows(0, 2))
                .poll();

        log.append("log.csv", rows(2, 4)).restartWith("path: \"*.csv\"").poll();

        assertThat(log.values("F")).isEqualTo(upTo(0, 4));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6})
    void anyMixOfWritingRotatingAndKillingRecordsEachReadingOnce(int seed) throws IOException {
        Random random = new Random(seed);
        Following log = new Following(folder, "path: \"log*\"").poll().append("log.csv", HEADER);
        int written = 0;

        for (int step = 0; step < 60; step++) {
            int more = 1 + random.nextInt(4);
            String text = rows(written, written + more);
            written += more;
            int cut = random.nextInt(text.length());
            log.append("log.csv", text.substring(0, cut));
            if (random.nextBoolean()) {
                log.poll();
            }
            log.append("log.csv", text.substring(cut));
            switch (random.nextInt(8)) {
                case 0, 1 -> {
                    move("log.csv", "log." + step);
                    log.append("log.csv", HEADER);
                }
                case 2 -> log.dieAfter(random.nextInt(4));
                case 3 -> log.restart();
                default -> log.poll();
            }
        }
        log.restart().settle();

        assertThat(log.values("F")).isEqualTo(upTo(0, written));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aCopyOfYesterdaysFileIsNotTakenForTodaysReadings(boolean stillCopying) throws IOException {
        byte[] yesterday = (HEADER + rows(-1000, -500)).getBytes(StandardCharsets.UTF_8);
        Files.write(folder.resolve("old.csv"), yesterday);
        Following log = new Following(folder, "path: .").settle();
        int first = stillCopying ? 8192 : yesterday.length;
        log.append("old - Copy.csv", Arrays.copyOf(yesterday, first)).poll();
        log.append("old - Copy.csv", Arrays.copyOfRange(yesterday, first, yesterday.length));
        log.settle().restart().append("new.csv", HEADER + rows(0, 3)).settle();

        assertThat(log.values("F")).isEqualTo(upTo(0, 3));
        assertThat(log.said(Notice.Kind.MALFORMED)).contains("old - Copy.csv is a copy of old.csv");
    }

    @Test
    void aCopyOfAFinishedFileWithoutDatesIsNotRecordedAgain() throws IOException {
        Following log = new Following(folder, "path: .");
        log.append("a.csv", HEADER + "0,0,0\n1,1,0\n").poll();
        log.append("b.csv", HEADER + "2,2,0\n3,3,0\n").settle();
        Files.copy(folder.resolve("a.csv"), folder.resolve("backup.csv"));
        log.settle().append("b.csv", "4,4,0\n").poll();

        assertThat(log.values("F")).isEqualTo(upTo(0, 5));
    }
}
