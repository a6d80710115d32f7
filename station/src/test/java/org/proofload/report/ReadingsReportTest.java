package org.proofload.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.proofload.monitor.Command;
import org.proofload.monitor.Frame;
import org.proofload.testing.Cli;
import org.proofload.testing.Plans;

/** Peaks and residuals, the counts of readings and the folded log. Expected values follow from how each test is made. */
class ReadingsReportTest {
    @TempDir
    Path folder;

    private List<NamedCsvRecord> cycles(Path recording, String channel) throws IOException {
        Path out = folder.resolve("cycles.csv");
        Cli run = Cli.run("export", recording, "--cycles", "-o", out);
        assertThat(run.status()).as(run.err()).isZero();
        try (CsvReader<NamedCsvRecord> rows = CsvReader.builder().ofNamedCsvRecord(out)) {
            return rows.stream()
                    .filter(row -> row.getField("channel").equals(channel))
                    .toList();
        }
    }

    private static double[] column(List<NamedCsvRecord> rows, String name) {
        return rows.stream()
                .mapToDouble(row -> Double.parseDouble(row.getField(name)))
                .toArray();
    }

    /** The report's text, with a bar between the cells of each row, and without its plots. */
    private static String tables(Path recording) throws IOException {
        return Reports.html(Report.of(recording))
                .replaceAll("(?s)<svg.*?<figcaption>", "")
                .replaceAll("</t[dh]>\n<t[dh][^>]*>", "|")
                .replace('\u00A0', ' ');
    }

    private static Frame frame(double arrival, double second, String channel, double... values) {
        long[] times = IntStream.range(0, values.length)
                .mapToLong(i -> Rehearsal.at(second + 0.25 * i))
                .toArray();
        return new Frame(
                Rehearsal.at(arrival),
                channel,
                Frame.NO_SEQ,
                Frame.Origin.SOURCE,
                times,
                List.of(new Frame.Series(channel, values)));
    }

    @Test
    void eachCycleHasItsPeakAndResidualWithoutSeatingOrAVoidedKnock() throws Exception {
        Story story = new Story().steps(20, 0, 100).slips(0.05).stay(5).steps(0, 200);
        long from = story.now();
        story.slips(3).stay(4).slips(-3).stay(2);
        story.add(new Command(
                story.now(), Command.Kind.VOID, "Operator", "A knock.", "W1", List.of(), from, story.now()));
        Path recording = story.slips(0.1).stay(5).steps(0, 300).finish().record(folder);

        List<NamedCsvRecord> rows = cycles(recording, "W1");
        assertThat(column(rows, "peakLoad")).containsExactly(new double[] {100, 200, 300}, within(0.1));
        assertThat(column(rows, "peak")).containsExactly(new double[] {2.05, 4.15, 6.15}, within(0.004));
        assertThat(column(rows.subList(0, 2), "residual")).containsExactly(new double[] {0.05, 0.15}, within(0.004));
        assertThat(rows).extracting(row -> row.getField("flag")).containsExactly("", "gaps", "");
        assertThat(rows.get(2).getField("residual") + rows.get(2).getField("unloaded"))
                .isEmpty();
        assertThat(tables(recording)).contains("W1|mm|2.05|0.05|4.15*|0.15|6.15<", "not unloaded");
    }

    @Test
    void aJumpThatReturnsIsNoPeakAndANewZeroEndsTheResidual() throws Exception {
        Story story = new Story()
                .steps(100)
                .slips(3)
                .stay(3)
                .slips(-3)
                .stay(10)
                .slips(0.05)
                .stay(5)
                .steps(0);
        story.command(Command.Kind.ZERO_ON_NEXT_DATA, "The logger was tared.")
                .stay(5)
                .slips(0.02)
                .stay(20);

        List<NamedCsvRecord> rows = cycles(story.finish().record(folder), "W1");
        assertThat(column(rows, "peak")).containsExactly(new double[] {2.05}, within(0.004));
        assertThat(column(rows, "residual")).containsExactly(new double[] {0.05}, within(0.004));
    }

    @Test
    void gaugesThatComeBeforeOrAfterTheLoadFallInTheSameCycles() throws Exception {
        Rehearsal test = new Rehearsal(Plans.parse(Story.PLAN));
        for (int second = 0; second < 260; second++) {
            // Six triangles of 100 kN, each followed by 20 s of rest, in which 0.01 mm more is left.
            int cycle = (second - 20) / 40;
            double load = second < 20 ? 0 : Math.max(0, 100 - 10 * Math.abs((second - 20) % 40 - 10));
            double sag = 0.02 * load + (second < 20 ? 0 : 0.01 * (cycle + ((second - 20) % 40 > 10 ? 1 : 0)));
            test.add(frame(second + 2, second, "Q", load))
                    .add(frame(second + 0.1, second, "W1", sag))
                    .add(frame(second + 4, second, "W2", -sag));
        }
        Path recording = test.record(folder.resolve("streams.proofload"));

        assertThat(column(cycles(recording, "W1"), "peak"))
                .containsExactly(new double[] {2, 2.01, 2.02, 2.03, 2.04, 2.05}, within(1e-9));
        assertThat(tables(recording))
                .contains(
                        "W1|mm|0.01|0.02|0.03|0.04|0.05|0.06<",
                        "W2|mm|-0.01|-0.02|-0.03|-0.04|-0.05|-0.06<",
                        "W2|mm|-2.00|-2.01|");
    }

    @Test
    void aDialGaugeThatIsReadLongAfterTheUnloadingGivesTheResidual() throws Exception {
        Rehearsal test = new Rehearsal(Plans.parse(Story.PLAN.replaceAll("(kN|unit: mm)}", "$1, entry: manual}")));
        test.add(Command.enter(Rehearsal.at(1), "Ann", "", Map.of("Q", 0.0, "W1", 10.0, "W2", 5.0)));
        test.add(Command.enter(Rehearsal.at(60), "Ann", "", Map.of("Q", 100.0, "W1", 12.0, "W2", 6.0)));
        test.add(Command.enter(Rehearsal.at(90), "Ann", "", Map.of("W1", 12.1, "W2", 6.0)));
        test.add(Command.enter(Rehearsal.at(150), "Ann", "", Map.of("Q", 0.0, "W1", 10.4, "W2", 5.1)));
        test.add(Command.enter(Rehearsal.at(3750), "Ann", "", Map.of("W1", 10.25)));
        Path recording = test.finished().record(folder.resolve("typed.proofload"));

        List<NamedCsvRecord> rows = cycles(recording, "W1");
        assertThat(column(rows, "peak")).containsExactly(new double[] {2.1}, within(1e-9));
        assertThat(column(rows, "residual")).containsExactly(new double[] {0.25}, within(1e-9));
        assertThat(column(rows, "restSeconds")).containsExactly(new double[] {3600}, within(0.1));
        assertThat(tables(recording)).contains("12 of 12 used.", "Typed in values 5 times");
    }

    @Test
    void everyRecordedSampleIsAccountedFor() throws Exception {
        Rehearsal test = new Rehearsal(Plans.parse(Story.PLAN));
        for (int second = 0; second < 30; second++) {
            double[] drift = IntStream.range(4 * second, 4 * second + 4)
                    .mapToDouble(i -> 1e-4 * i)
                    .toArray();
            double last = second == 10 ? Double.NaN : second == 29 ? 5 : drift[3];
            test.add(frame(second + 1, second, "Q", drift))
                    .add(frame(second + 1, second, "W1", drift[0], drift[1], drift[2], last))
                    .add(frame(second + 1, second, "W2", drift));
        }
        test.add(frame(15.5, 12.1, "W1", 0, 0)).add(frame(15.5, 15, "X", 1, 2, 3));
        test.add(new Command(Rehearsal.at(20.5), Command.Kind.DROP, "Ann", "Torn off.", "W2"));

        assertThat(tables(test.record(folder.resolve("counts.proofload"))))
                .contains(
                        "Q|120|116|4|–|–|–|–|–<",
                        "W1|122|114|4|1|2|–|1|–<",
                        "W2|120|76|4|–|–|40|–|–<",
                        "All|365|306|12|1|2|40|1|3<",
                        "306 of 365 used. Left out: 12 from before or during zeroing; 1 empty,");
    }

    @Test
    void aFlickeringLoggerTakesAFewLinesAndHidesNoNote() throws Exception {
        Story story = new Story();
        for (int i = 0; i < 30; i++) {
            story.silence(8).stay(8).command(Command.Kind.ACKNOWLEDGE, "");
            if (i == 14) {
                story.command(Command.Kind.NOTE, "New hairline crack.");
            }
        }
        String html = tables(story.finish().record(folder));

        assertThat(html)
                .containsOnlyOnce("has stopped sending")
                .contains("Q has stopped sending. Also struck: W1, W2.");
        String log = html.substring(html.indexOf("What people said and did"));
        assertThat(log)
                .containsSubsequence(
                        "Acknowledged the alarms 15 times",
                        "New hairline crack.",
                        "15 times",
                        "Finished the test.",
                        "HOLD 31 times");
        assertThat(Pattern.compile("<tr class").matcher(log).results().count()).isLessThan(10);
    }
}
