package org.proofload.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.proofload.monitor.Notice;
import org.proofload.sim.Bridge;
import org.proofload.sim.Fault;
import org.proofload.sim.Schedule;

class ReportLimitsTest {
    @Test
    void theLongest40GapsOfAllChannelsAreListed(@TempDir Path folder) throws Exception {
        List<String> gauges = List.of("SG1", "LVDT1", "CW1");
        List<Fault> silences = new ArrayList<>();
        for (int i = 0; i < 45; i++) {
            silences.add(Fault.of(Fault.Kind.SILENT, gauges.get(i % 3))
                    .atSecond(20 + 15 * i)
                    .lasting(i % 9 == 0 ? 6 : 12));
        }
        Rehearsal test = new Rehearsal(Rehearsal.plan("de-beek"))
                .load(Bridge.deBeek(), Schedule.steps(700, 600), silences.toArray(Fault[]::new));
        String html = Reports.html(Report.of(test.record(folder.resolve("test.proofload"))));
        int from = html.indexOf("The longest gaps");
        String table = html.substring(from, html.indexOf("</table>", from));
        assertThat(Pattern.compile(">(\\d+)[.\\d]*\\Ws<").matcher(table).results())
                .hasSize(40)
                .allMatch(lasted -> Integer.parseInt(lasted.group(1)) >= 12);
    }

    @Test
    void atMost40FaultsAreListedAndTheRestAreCounted(@TempDir Path folder) throws Exception {
        Rehearsal test = new Rehearsal(Rehearsal.plan("de-beek"));
        for (int i = 1; i <= 45; i++) {
            test.add(new Notice(Rehearsal.at(i), Notice.Kind.MALFORMED, "t" + i, "Junk."));
        }
        String html = Reports.html(Report.of(test.record(folder.resolve("test.proofload"))));
        assertThat(html).contains("on t40 was skipped", "There were 5 more.").doesNotContain("on t41 was skipped");
    }
}
