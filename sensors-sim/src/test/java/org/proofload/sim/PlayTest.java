package org.proofload.sim;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PlayTest {
    private static final List<String> EXPECTED = List.of(
            "{\"time\":\"2026-05-06T10:00:00Z\",\"interval\":1.0,\"seq\":0,\"values\":{\"F\":[0.25],\"w\":[1.5]}}",
            "{\"time\":\"2026-05-06T10:00:01Z\",\"interval\":1.0,\"seq\":1,\"values\":{\"F\":[1200.5],\"w\":[null]}}");

    @TempDir
    Path folder;

    private Run play(String text, String charset, String... options) throws IOException {
        Path file = Files.writeString(folder.resolve("logger.txt"), text, Charset.forName(charset));
        return Run.of(Stream.concat(
                        Stream.of("play", file.toString(), "--print", "--start-time=2026-05-06T10:00:00Z"),
                        Stream.of(options))
                .toArray(String[]::new));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "time,F,w\n0,0.25,1.5\n1,1200.5,\n",
                "\uFEFF\"Time\",\"F\",\"w\"\r\n\r\n5,\"0.25\",1.5\r\n,,\r\n6,\"1,200.5\",\"NAN\"",
                "Span 1, north, cycle 2\nZeit;F;w\ns;kN;mm\n0,0;0,25;1,5\n1,0;1.200,5;-1000000\n",
                "time [ms]\tF\tw\t\n0\t2,5E-1\t1,5\t\n1000\t1200,5\t-2000000\t\n",
                "  t     F     w\n  0  0.25   1.5\n  1  1200.5  nan\n",
                "F,w,timestamp\n0.25,1.5,2025-10-26T02:59:59+02:00\n1200.5,,2025-10-26T02:00:00+01:00\n",
                "time,F,w\n01/02/2025 23:59:59,0.25,1.5\n02/02/2025 00:00:00,1200.5,\n",
                "time,F,w\n1/2/2025 11:59:59 PM,0.25,1.5\n1/3/2025 12:00:00 AM,1200.5,\n",
                "time,F,w\n23:59:59.5,0.25,1.5\n00:00:00.5,1200.5,\n"
            })
    void aFileReadsTheSameHoweverItWasSaved(String text) throws IOException {
        assertThat(play(text, "UTF-8").out().lines()).isEqualTo(EXPECTED);
    }

    @ParameterizedTest
    @ValueSource(strings = {"windows-1252", "UTF-8", "UTF-16", "UTF-16LE", "x-UTF-16LE-BOM"})
    void columnsUnderALongHeaderAreFoundByNameOrNumberInAnyEncoding(String charset) throws IOException {
        String text = """
                LOGGER_DATAFILE
                06.05.2025
                CHANNELS: 4

                Zeit  1 - Standard\tBrücke CH=4\tunbenutzt\tSumme
                s\tµm/m\tmm\tKN
                T0 =06.05.2025 12:49:32\tT0 =06.05.2025 12:49:32\tT0 =06.05.2025 12:49:32\tT0 =06.05.2025 12:49:32
                0  Tara\t29,9 µm/m Tara\t0 mm Tara\t-

                0\t1,5\tx\t0,25\t
                1,000\t-1000000\tx\t1200,5\t
                """;
        assertThat(play(text, charset, "--column=F=4", "--column=w=brücke")
                        .out()
                        .lines())
                .isEqualTo(EXPECTED);
    }

    @Test
    void aFileWithoutHeaderOrTimesNeedsOnlyAnIntervalAndItsMarkers() throws IOException {
        String[] options = {"--interval=1", "--column=F=1", "--column=w=2", "--missing=-7999"};
        assertThat(play("0.25,1.5\n1200.5,-7999.0\n", "UTF-8", options).out().lines())
                .isEqualTo(EXPECTED);
    }

    @Test
    void aGapInTheRowsStaysAGap() throws IOException {
        assertThat(play("time,F\n0,1\n0.1,2\n0.2,3\n0.4,4\n0.5,5\n", "UTF-8")
                        .out()
                        .lines())
                .containsExactly(
                        "{\"time\":\"2026-05-06T10:00:00Z\",\"interval\":0.1,\"seq\":0,\"values\":{\"F\":[1.0,2.0,3.0]}}",
                        "{\"time\":\"2026-05-06T10:00:00.400Z\",\"interval\":0.1,\"seq\":1,\"values\":{\"F\":[4.0,5.0]}}");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "time;F/0;1,234/1;2,345|line 2: '1,234' may have a decimal mark or a thousands separator",
                "time;F/0;0,5/1;0.75|line 3: '0.75' in column 2 is not a number with a decimal comma",
                "time,F/0,1/1,2,5|line 3: it has 3 cells where the table has 2",
                "time,F,w/0,1,2/1,2|line 3: it ends before column 3",
                "time,F/1,1/0,2|line 3: the time '0' should come after the row before",
                "time,F/0,1/total,2|line 3: 'total' is not a time",
                "time,F/O.O,1/1,2|line 2: 'O.O' is not a time",
                "time,F/45783.5,1/45783.6,2|may not be in seconds",
                "time,F,F/0,1,2|a name of its own",
                "a,b/0,1|it needs a column named time",
                "Nothing was logged|no rows of numbers"
            })
    void aDoubtfulFileIsRefusedBeforeAnythingIsSent(String text, String explanation) throws IOException {
        Run run = play(text.replace('/', '\n'), "UTF-8");
        assertThat(run.err()).contains("logger.txt").contains(explanation);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
    }

    @Test
    void aHeaderOrCellPastTheLimitsIsRefused() throws IOException {
        assertThat(play("remark\n".repeat(1001) + "time,F\n0,1\n", "UTF-8").err())
                .contains("first 1000 lines");
        assertThat(play("time,F\n0,1\n1,\"" + "9".repeat(2 << 20), "UTF-8").err())
                .contains("too long");
    }
}
