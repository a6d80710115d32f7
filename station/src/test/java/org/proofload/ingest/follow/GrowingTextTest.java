package org.proofload.ingest.follow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.proofload.ingest.follow.Following.HEADER;
import static org.proofload.ingest.follow.Following.rows;
import static org.proofload.ingest.follow.Following.upTo;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.proofload.monitor.Notice;

/** One text file as it grows. */
class GrowingTextTest {
    @TempDir
    Path folder;

    private Following log() {
        return new Following(folder, "path: log.csv");
    }

    @Test
    void aHalfWrittenLineWaitsForItsEnd() throws IOException {
        Following log = log().append("log.csv", HEADER + rows(0, 2) + "2026-05-06T10:00:02Z,123")
                .settle()
                .settle();
        assertThat(log.values("F")).containsExactly(0.0, 1.0);
        assertThat(log.said(Notice.Kind.INFO)).contains("The last 24 bytes of log.csv are not read yet");

        log.append("log.csv", "4.5,0.2\n").poll();

        assertThat(log.values("F")).containsExactly(0.0, 1.0, 1234.5);
        assertThat(log.times("D")).containsExactly(0.0, 1.0, 2.0);
        assertThat(log.said(Notice.Kind.MALFORMED)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"UTF-8, CRLF", "UTF-16, LF", "windows-1252, CR"})
    void writtenInAnyPiecesWithKillsInBetweenEachReadingIsRecordedOnce(String encoding, String ends)
            throws IOException {
        String text = "Prüfung 7\ntime;F;D\ns;N;µm\n"
                + IntStream.range(0, 60)
                        .mapToObj(i -> (1778061600 + i) + ",0;" + i + "000;" + i + ",5\n")
                        .collect(Collectors.joining());
        byte[] bytes =
                text.replace("\n", ends.replace("CR", "\r").replace("LF", "\n")).getBytes(Charset.forName(encoding));
        Random random = new Random(bytes.length);
        Following log = log();

        for (int at = 0, to; at < bytes.length; at = to) {
            to = Math.min(bytes.length, at + 1 + random.nextInt(at < 90 ? 4 : 70));
            if (random.nextInt(5) == 0) {
                log.dieAfter(random.nextInt(3));
            }
            log.append("log.csv", Arrays.copyOfRange(bytes, at, to)).poll();
        }
        log.restart().poll();

        assertThat(log.values("F")).isEqualTo(upTo(0, 60));
        assertThat(log.times("D")).isEqualTo(upTo(0, 60));
        assertThat(log.values("D").get(59)).isCloseTo(0.0595, within(1e-12));
    }

    @Test
    void whatTheFileHeldBeforeTheTestIsLeftOutAndCounted() throws IOException {
        Files.writeString(folder.resolve("log.csv"), HEADER + rows(0, 5) + "2026-05-06T10:00:05Z,");
        Following log = log().settle();
        assertThat(log.said(Notice.Kind.LINK_DOWN)).contains("Nothing new has been written");

        log.append("log.csv", "5,0.5\n" + rows(6, 8)).restart().poll();

        assertThat(log.values("F")).isEqualTo(upTo(5, 8));
        assertThat(log.said(Notice.Kind.INFO)).contains("in 1 file", "from before the test began are left out (10)");
    }

    @Test
    void thePlanCanAskForTheBacklog() throws IOException {
        Files.writeString(folder.resolve("log.csv"), HEADER + rows(0, 5));

        assertThat(new Following(folder, "path: log.csv, backlog: read")
                        .poll()
                        .restart()
                        .poll()
                        .values("F"))
                .isEqualTo(upTo(0, 5));
    }

    @Test
    void aFileThatBeganWhileTheStationWasDownIsNoBacklog() throws IOException {
        Following log = log().settle();
        assertThat(log.said(Notice.Kind.LINK_DOWN)).contains("There is no such file yet");

        log.append("log.csv", HEADER + rows(0, 3)).restart().poll();

        assertThat(log.values("F")).isEqualTo(upTo(0, 3));
    }

    @Test
    void damagedRowsAreCountedAndTheRestGoesOn() throws IOException {
        String damaged = "2026-05-06T10:00:02Z,OVER,0.2\n\"2026-05-06T10:0\n2026-05-06T10:00:03Z,3,0,3,7\n";
        Following log = log().append("log.csv", HEADER + rows(0, 2) + damaged + rows(4, 5) + rows(4, 6))
                .poll();

        assertThat(log.values("F")).containsExactly(0.0, 1.0, Double.NaN, 4.0, 5.0);
        assertThat(log.values("D")).containsExactly(0.0, 0.1, 0.2, 0.4, 0.5);
        assertThat(log.said(Notice.Kind.MALFORMED))
                .contains("line 4: 'OVER' in column 'F' is not a number", "in part (2)");
        assertThat(log.said(Notice.Kind.DUPLICATE)).contains("count once (1)");
    }

    @ParameterizedTest
    @ValueSource(strings = {"time,D [mm],F [kN]\n", "time,F [lbf],D [mm]\n", "s,lbf,mm\n"})
    void nothingIsReadBelowAHeaderThatChangesTheColumns(String header) throws IOException {
        Following log = log().append("log.csv", HEADER + rows(0, 2) + HEADER + rows(2, 3) + header + rows(3, 5))
                .settle();

        assertThat(log.values("F")).isEqualTo(upTo(0, 3));
        assertThat(log.said(Notice.Kind.LINK_DOWN)).contains("line 6: the columns or their units change here");
        assertThat(log.said(Notice.Kind.MALFORMED)).hasLineCount(1);
    }

    @Test
    void aUnitThatCannotBeConvertedIsNamedAndAnAmendmentLosesNothing() throws IOException {
        Following log =
                log().append("log.csv", "time,F [tons],D\n" + rows(0, 3)).settle();
        assertThat(log.values("F")).isEmpty();
        assertThat(log.said(Notice.Kind.LINK_DOWN)).contains("'tons', which cannot be converted to kN");

        log.restartWith("path: log.csv, channels: {F: {unit: tf}, D: D}").poll();

        assertThat(log.values("F").get(2)).isCloseTo(2 * 9.80665, within(1e-9));
    }

    @Test
    void aClockThatIsSetBackIsLeftToTheMonitor() throws IOException {
        Following log =
                log().append("log.csv", HEADER + rows(10, 13) + rows(5, 7)).poll();
        log.restart().append("log.csv", rows(7, 8)).poll();

        assertThat(log.times("F")).containsExactly(10.0, 11.0, 12.0, 5.0, 6.0, 7.0);
    }

    @Test
    void anEmptyCellIsNoReadingAndAMarkIsAMissingOne() throws IOException {
        Following log = new Following(folder, "path: log.dat, zone: \"+02:00\"")
                .append("log.dat", """
                "TOA5","site","CR1000X"
                "TIMESTAMP","RECORD","F","D"
                "TS","RN","kN","mm"
                "","","Smp","Smp"
                "2026-05-06 12:00:00",0,1,
                "2026-05-06 12:00:00.5",1,7999,0.5
                """)
                .poll();

        assertThat(log.values("F")).containsExactly(1.0, Double.NaN);
        assertThat(log.times("D")).containsExactly(0.5);
    }

    @Test
    void aRunningTimeEndsNowAndKeepsItsPlaceThroughARestart() throws IOException {
        Following log = log().append("log.csv", HEADER + "100,0,0\n101,1,0\n").poll();
        log.append("log.csv", "102,2,0\n")
                .settle()
                .restart()
                .append("log.csv", "103,3,0\n")
                .poll();

        assertThat(log.times("F")).containsExactly(-0.9, 0.1, 1.1, 2.1);
    }

    @Test
    void rowsThatShareAStampAreSpacedByTheInterval() throws IOException {
        Following log = new Following(folder, "path: log.csv, interval: 0.5 s")
                .append("log.csv", HEADER + rows(0, 1))
                .poll();
        log.restart().append("log.csv", rows(0, 2) + rows(1, 2)).poll();

        assertThat(log.times("F")).containsExactly(0.0, 0.5, 1.0, 1.5);
    }

    @Test
    void aRowThatIsWrittenOverAndOverStopsCountingAfterAMinute() throws IOException {
        Following log = new Following(folder, "path: log.csv, interval: 1 s")
                .append("log.csv", HEADER + rows(0, 1).repeat(600))
                .poll();

        assertThat(log.times("F")).isEqualTo(upTo(0, 61));
        assertThat(log.said(Notice.Kind.DUPLICATE)).contains("count once (539)");
    }

    @Test
    void zerosThatTheLoggerHasReservedAreNoReadings() throws IOException {
        Following log = log();
        for (int rows = 1; rows < 4; rows++) {
            byte[] text = (HEADER + rows(0, rows)).getBytes(StandardCharsets.UTF_8);
            Files.write(folder.resolve("log.csv"), Arrays.copyOf(text, 200_000));
            log.settle();
        }

        assertThat(log.values("F")).isEqualTo(upTo(0, 3));
        assertThat(log.said(Notice.Kind.INFO)).doesNotContain("replaced");
    }

    @Test
    void aLoggerThatWritesRarelyIsNamed() throws IOException {
        Following log = log().append("log.csv", HEADER + rows(0, 1))
                .poll()
                .append("log.csv", rows(1, 20))
                .poll();
        assertThat(log.said(Notice.Kind.INFO)).doesNotContain("late");

        log.settle().append("log.csv", rows(20, 51)).poll();

        assertThat(log.said(Notice.Kind.INFO)).contains("30 s of readings came at once in log.csv, so they are late");
    }

    @Test
    void aFileThatTheLoggerHoldsOpenIsRead() throws IOException {
        Following log = log();
        try (FileChannel logger =
                FileChannel.open(folder.resolve("log.csv"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
            logger.write(StandardCharsets.UTF_8.encode(HEADER + rows(0, 2)));
            log.poll();
            logger.write(StandardCharsets.UTF_8.encode(rows(2, 4)));

            assertThat(log.poll().values("F")).isEqualTo(upTo(0, 4));
        }
    }
}
