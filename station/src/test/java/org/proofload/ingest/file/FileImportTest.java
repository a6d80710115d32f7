package org.proofload.ingest.file;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.proofload.monitor.Command;
import org.proofload.monitor.Event;
import org.proofload.monitor.Frame;
import org.proofload.monitor.Notice;
import org.proofload.plan.Plan;

class FileImportTest {
    private static final Plan PLAN = Plan.parse("plan.yaml", Imported.PLAN);

    @TempDir
    Path folder;

    private Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    private static List<String> commands(Imported imported) {
        return imported.all(Command.class)
                .map(command -> (command.kind().label() + " " + command.channel()).strip())
                .toList();
    }

    @Test
    void aTestIsZeroedAndStartedButNotFinishedAndNamesItsFile() throws IOException {
        Imported imported = Imported.with("", file("a.csv", "time,F,D\n0,0,0\n1,5,1\n"));
        assertThat(commands(imported)).containsExactly("zero-on-next-data", "start");
        // From sha256sum.
        assertThat(imported.all(Notice.class).map(Notice::text))
                .anyMatch(text -> text.startsWith(
                        "Imported a.csv, SHA-256 e53ce5da5bac841f7ac9e6d813f6120b6872afc20f8e70f8babc48669959c297"))
                .noneMatch(text -> text.contains(folder.toString()));
    }

    @Test
    void filesAreTakenInTheOrderOfTheirTimesAndKeepTheZeroUnlessTared() throws IOException {
        Path late = file("late.csv", "time,F,D\n1778072500,3,0\n1778072501,4,0\n");
        Path early = file("early.csv", "time,F,D\n1778072400,1,0\n1778072401,2,0\n");
        Imported kept = Imported.with("", late, early);
        assertThat(kept.values("F")).containsExactly(1.0, 2.0, 3.0, 4.0);
        assertThat(commands(kept)).containsExactly("zero-on-next-data", "start");
        assertThat(commands(Imported.with("tared: yes", late, early)))
                .containsExactly("zero-on-next-data", "start", "zero-on-next-data F", "zero-on-next-data D");
    }

    @Test
    void filesWhoseClocksStartAgainFollowInTheOrderGiven() throws IOException {
        Imported imported = Imported.with("", file("b.csv", "time,F\n0,1\n1,2\n"), file("a.csv", "time,F\n0,3\n1,4\n"));
        assertThat(imported.values("F")).containsExactly(1.0, 2.0, 3.0, 4.0);
        assertThat(imported.times("F")).endsWith("2000-01-01T00:01:01Z", "2000-01-01T00:01:02Z");
        assertThat(imported.account).contains("taken in the order given");
    }

    @Test
    void aRowThatEndsOneFileAndBeginsTheNextCountsOnce() throws IOException {
        assertThat(Imported.with("", file("a.csv", "time,F\n0,1\n1,2\n"), file("b.csv", "time,F\n1,2\n2,3\n"))
                        .values("F"))
                .containsExactly(1.0, 2.0, 3.0);
    }

    @Test
    void filesThatOverlapInTimeAreMergedInShortFrames() throws IOException {
        String fast = IntStream.range(0, 100).mapToObj(i -> i / 10.0 + ",1\n").collect(Collectors.joining());
        Imported imported =
                Imported.with("", file("d.csv", "time,D\n2.5,1\n7.5,2\n"), file("f.csv", "time,F\n" + fast));
        assertThat(imported.events.stream().map(Event::arrivalNanos).toList()).isSorted();
        assertThat(imported.all(Frame.class)
                        .map(frame -> frame.series().get(0).channel())
                        .collect(Collectors.joining()))
                .isEqualTo("FFDFFFFFDFFF");
        assertThat(imported.all(Frame.class)).allMatch(frame -> frame.arrivalNanos() == frame.lastNanos());
    }

    @Test
    void aSlowChannelsEmptyCellsAreNoSamplesButAFastOnesAreMissing() throws IOException {
        Imported imported = Imported.with("", file("a.csv", "time,F,D\n0,1,5\n1,2,\n2,,\n3,4,6\n4,5,\n"));
        assertThat(imported.values("F")).containsExactly(1.0, 2.0, NaN, 4.0, 5.0);
        assertThat(imported.values("D")).containsExactly(5.0, 6.0);
    }

    @Test
    void aRepeatedRowCountsOnceAndAValidReadingWinsOverAMissingOne() throws IOException {
        Imported imported = Imported.with("", file("a.csv", "time,F,D\n0,1,NaN\n0,NaN,2\n1,3,4\n1,3,4\n"));
        assertThat(imported.values("F")).containsExactly(1.0, 3.0);
        assertThat(imported.values("D")).containsExactly(2.0, 4.0);
    }

    @Test
    void aLastLineThatAPowerCutEndedIsLeftOutAndNamed() throws IOException {
        Imported imported = Imported.with("", file("a.csv", "time,F,D\n0,150,1\n1,15"));
        assertThat(imported.values("F")).containsExactly(150.0);
        assertThat(imported.account).contains("line 3 is cut short").contains("The load reads 150 kN at the start");
    }

    @Test
    void thePlansMarkersAndDecimalMarkApplyBeforeConversion() throws IOException {
        Path file = file("a.csv", "time;F [N]\n0;1.500\n1;-9999\n");
        assertThat(Imported.with("decimal: comma, missing: [-9999]", file).values("F"))
                .containsExactly(1.5, NaN);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            F [MN]   | 1 |      | 2000.0
            F        | 1 | MN   | 2000.0
            F [tons] | 1 | tf   | 19.6133
            F [mV/V] | 5 | raw  | 2.0
            F        | 5 |      | 2.0
            F [MN]   | 5 | MN   | 2000.0
            F [tons] | 1 |      | is in 'tons', which cannot be converted to kN
            F [mm]   | 1 |      | is in 'mm', which cannot be converted to kN
            F [mV]   | 5 |      | If the channel's gain takes that unit, write {unit: raw}
            F [N]    | 5 |      | the channel's gain may or may not convert that
            F [N]    | 1 | MN   | is in 'N', but the plan says MN
            """)
    void aUnitThatDiffersFromThePlansIsConvertedOrRefused(String header, int gain, String unit, String outcome)
            throws IOException {
        Plan plan = Plan.parse(
                "plan.yaml",
                Imported.PLAN.replace("load, unit: kN", "load, unit: kN, calibration: {gain: " + gain + "}")
                        + (unit == null ? "" : "import: {columns: {F: {unit: " + unit + "}}}"));
        Path file = file("a.csv", "time," + header + "\n0,2\n");
        if (CellText.isNumber(outcome)) {
            assertThat(new Imported(plan, file).values("F")).containsExactly(Double.valueOf(outcome));
        } else {
            assertThatThrownBy(() -> new Imported(plan, file)).hasMessageContaining(outcome);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            time,F/1778072400,1/1778072409,1 | time,F/1778072405,1 | has F from 2026-05-06T13:00:05Z, but
            time,F/0,1                       | time,F/0,1          | it is the same as
            time,F/1778072400,1              | time,D/0,1          | its times have no date
            time,D/0,1                       | time,D/1,1          | no file has a column 'F', and the verdict needs F
            time,F/0,1                       | time,G/0,1          | none of the columns 'time', 'G' is a channel
            time,F/23:50:00,1                | time,F/00:10:00,1   | its times are earlier and have no date
            time,F/0,1                       | time,D              | there are no rows of data
            """)
    void filesThatDoNotMakeOneTestAreRefused(String first, String second, String message) throws IOException {
        Path one = file("a.csv", first.replace('/', '\n'));
        Path other = file("b.csv", second.replace('/', '\n'));
        assertThatThrownBy(() -> Imported.with("", one, other)).hasMessageContaining(message);
    }

    @Test
    void aFileOutsideTheLoadsTimeIsPointedOut() throws IOException {
        Path load = file("f.csv", "time,F\n2026-05-06T13:00:00Z,0\n");
        Path local = file("d.csv", "time,D\n2026-05-06 15:00:00,0\n");
        assertThat(Imported.with("", load, local).account).contains("d.csv lies outside the time of the load's files");
    }

    @Test
    void aFileThatChangesBetweenTheTwoReadingsIsRefused() throws IOException {
        Imported station = Imported.with("", file("other.csv", "time,F\n0,1\n"));
        for (String changed : List.of("time,F\n0,1\n1,2\n", "time,F\n0,7\n")) {
            FileImport reading = new FileImport(PLAN, List.of(file("a.csv", "time,F\n0,1\n")), done -> {});
            file("a.csv", changed);
            assertThatThrownBy(() -> reading.feed(station, done -> {}))
                    .hasMessageContaining("changed while it was read");
        }
    }

    @Test
    void moreFilesThanTheLimitAreRefusedUnread() {
        List<Path> files = Collections.nCopies(FileImport.MOST_FILES + 1, folder.resolve("absent"));
        assertThatThrownBy(() -> new FileImport(PLAN, files, done -> {})).hasMessageContaining("1 to 10000 files");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            zone: Mars                  | unknown zone 'Mars'
            start: 06/05/2026           | which is not a date and time
            start: 2300-01-01           | not between 1970 and 2200
            columns: {G: a}             | unknown channel 'G'
            columns: {F: a, D: A}       | F and D both take column 'A'
            columns: {F: {unit: mm}}    | is a unit of length, not of force
            tarred: true                | Write 'tared' if that is what you meant
            """)
    void aSlipInTheImportBlockIsRefusedWithItsLine(String settings, String message) {
        assertThatThrownBy(() -> Imported.with(settings))
                .hasMessageStartingWith("plan.yaml, line 7")
                .hasMessageContaining(message);
    }
}
