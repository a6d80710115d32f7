package org.proofload.ingest.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.proofload.plan.InputException;

class TimeColumnTest {
    @TempDir
    Path folder;

    private Path file(String header, String... times) throws IOException {
        StringBuilder text = new StringBuilder(header + ";F\n");
        for (int i = 0; i < times.length; i++) {
            text.append(times[i]).append(';').append(i).append('\n');
        }
        return Files.writeString(folder.resolve("log.csv"), text);
    }

    // 2026-05-06T13:00:00Z is 1778072400 s from 1970, and day 46148 + 13/24 of a spreadsheet.
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            time       | 2026-05-06T13:00:00Z          | 2026-05-06t13:00:01.000z      |
            Timestamp  | 2026-05-06 15:00:00+02:00     | 2026-05-06 08:00:01 -0500     | zone: Asia/Tokyo
            time       | 2026/5/6 15:00:00,0           | 2026/5/6 15:00:01,0           | zone: europe/amsterdam
            time (UTC) | 06.05.2026 13:00              | 6.5.26 13:00:01               | zone: +02:00
            time       | 06/05/2026 13:00:00           | 06/05/2026 13:00:01           | dates: day-first
            time       | 5/6/2026 1:00:00 PM           | 5/6/2026 1:00:01 p.m.         | dates: month-first
            time       | 6 May 2026 15:00:00 CEST      | 06-Mai-26 13:00:01            |
            time       | May 6, 2026 1:00 PM           | Wed, 06 May 2026 13:00:01 GMT |
            time       | 20260506T130000Z              | 20260506_130001               |
            Date;Time  | 2026-05-06;13:00:00           | 2026-05-06;13:00:01           |
            Date;Time  | 46148;13:00:00                | 46148;13:00:01                |
            Tag;Uhr    | 06.05.2026;13:00:00           | 06.05.2026;13:00:01           | time: [Tag, Uhr]
            time       | 1778072400                    | 1778072401                    |
            time       | 1778072400000                 | 1778072401000                 |
            time [µs]  | 1778072400000000              | 1778072401000000              |
            time       | 46148,54166667                | 46148,54167824                |
            time       | 0                             | 1                             | start: 2026-05-06 13:00
            t [ms]     | -1000                         | 0                             | start: 2026-05-06T13:00:01Z
            time       | 60000                         | 61000                         | timeUnit: ms, start: 2026-05-06 12:59
            time       | 13:00:00                      | 13:00:01                      | start: 2026-05-06
            time       | 59:59.0                       | 1:00:00                       | start: 2026-05-06 12:00:01
            row        | 1                             | 2                             | interval: 1 s, start: 2026-05-06 13:00
            time       | 2026-05-06 13:00              | 2026-05-06 13:00              | interval: 1 s
            """)
    void everySpellingOfATimeGivesTheSameMoment(String header, String first, String second, String settings)
            throws IOException {
        assertThat(Imported.with(settings == null ? "" : settings, file(header, first, second))
                        .times("F"))
                .containsExactly("2026-05-06T13:00:00Z", "2026-05-06T13:00:01Z");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            time      | 06/05/2026 13:00:00     | 06/05/2026 13:00:01 | line 2: the order of day and month
            time      | 26-05-06 13:00:00       | 26-05-06 13:00:01   | line 2: the order of day and month
            time      | 13:00                   | 13:01               | could be hours and minutes, or minutes and seconds
            time      | 46148,50                | 46148,51            | could be seconds or a spreadsheet's date
            time      | 2026-05-06 13:00:00 CST | 0                   | the zone in '2026-05-06 13:00:00 CST' is not certain
            time      | 2026-02-30 13:00:00     | 0                   | line 2: there is no date
            time      | 1960-01-01 00:00:00     | 0                   | not between 1970 and 2200
            time      | 0                       | 1e30                | line 3: the time is out of range
            time      | 2026-05-06 13:00        | 2026-05-06 13:00    | line 3: the row has the time of the one before
            time      | 5                       | 4                   | line 3: the time goes back
            time      | 5                       | NaN                 | line 3: the row has no time
            time      | 2026-05-06 13:00        | 17                  | line 3: '17' is not a time
            time [mm] | 0                       | 1                   | cannot be converted to s
            row       | 0                       | 1                   | there is no column 'time' among 'row', 'F'
            """)
    void aTimeThatCouldBeMisreadIsRefused(String header, String first, String second, String message)
            throws IOException {
        Path file = file(header, first, second);
        assertThatThrownBy(() -> Imported.with("", file))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aLaterDateSettlesTheOrderOfDayAndMonth() throws IOException {
        assertThat(Imported.with("", file("time", "12/05/2026 23:59:59", "13/05/2026"))
                        .times("F"))
                .containsExactly("2026-05-12T23:59:59Z", "2026-05-13T00:00:00Z");
    }

    @Test
    void aClockWithoutADateRunsOnPastMidnight() throws IOException {
        assertThat(Imported.with("", file("time", "23:59:59", "00:00:00", "00:00:01"))
                        .times("F"))
                .containsExactly("2000-01-01T23:59:59Z", "2000-01-02T00:00:00Z", "2000-01-02T00:00:01Z");
    }

    @Test
    void aNightTestRunsOnThroughTheEndOfSummerTime() throws IOException {
        Path autumn = file("time", "2026-10-25 02:59:59", "2026-10-25 02:00:00", "2026-10-25 02:59:59");
        assertThat(Imported.with("zone: Europe/Amsterdam", autumn).times("F"))
                .containsExactly("2026-10-25T00:59:59Z", "2026-10-25T01:00:00Z", "2026-10-25T01:59:59Z");
        Path spring = file("time", "2026-03-29 02:30:00");
        assertThatThrownBy(() -> Imported.with("zone: Europe/Amsterdam", spring))
                .hasMessageContaining("If the logger ignores summer time");
    }

    @Test
    void aWorkbooksDatesAndTimesAreReadFromTheirCells() throws IOException {
        Path book = Workbooks.write(
                folder.resolve("log.xlsx"),
                "time|F\ndate:46148.541666666664|0\ndate:46148.54166782407|1",
                "date|time|F\ndate:46148|clock:0.5416666666666666|0");
        assertThat(Imported.with("sheet: sheet1", book).times("F"))
                .containsExactly("2026-05-06T13:00:00Z", "2026-05-06T13:00:00.100Z");
        assertThat(Imported.with("sheet: Sheet2", book).times("F")).containsExactly("2026-05-06T13:00:00Z");
    }
}
