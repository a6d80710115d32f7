package org.proofload.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.proofload.monitor.Command.Kind.DROP;
import static org.proofload.monitor.Command.Kind.INSPECTION;
import static org.proofload.monitor.Command.Kind.LIFT_STOP;
import static org.proofload.monitor.Command.Kind.NOTE;
import static org.proofload.monitor.Command.Kind.RESUME;
import static org.proofload.monitor.Command.Kind.STOP;
import static org.proofload.monitor.Command.Kind.SUSPEND;
import static org.proofload.monitor.Command.Kind.WAIVE;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneOffset;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.proofload.monitor.Command;
import org.proofload.monitor.Notice;
import org.proofload.monitor.internal.log.RecordCut;
import org.proofload.report.chapter.FirstPage;
import org.proofload.report.chapter.Qualification;
import org.proofload.report.chapter.Qualifications;
import org.proofload.report.details.Details;
import org.proofload.report.document.Block;
import org.proofload.report.document.Document;
import org.proofload.report.document.Format;
import org.proofload.testing.Plans;

/** One test in which everything goes wrong, with long words everywhere. */
class FirstPageTest {
    private static final String WORDS =
            "Many more words than anyone should write. ".repeat(7).strip();

    @TempDir
    static Path folder;

    private static Report report;

    @BeforeAll
    static void record() throws Exception {
        String plan = Story.WITH_A_SECTION
                        .replace("name: Slab", "name: " + WORDS.substring(0, 150))
                        .replace(
                                "mm}\nload:",
                                "mm, expected: {within: 5 %, at: [{load: 300, reading: 5}]}}\n"
                                        + "  G1: {kind: displacement, unit: mm, entry: manual}\nload:")
                        .replace(
                                "criteria:\n",
                                "criteria:\n  - {kind: deflection, channel: W2, limit: 30 mm, name: edge}\n")
                + "assumptions:\n" + ("  - " + WORDS + "\n").repeat(6);
        Story story = new Story(plan)
                .command(NOTE, WORDS)
                .command(WAIVE, WORDS, "edge")
                .command(DROP, WORDS, "G1")
                .command(RESUME, "");
        story.command(SUSPEND, "")
                .stay(5)
                .command(RESUME, "")
                .stay(10)
                .stationOff(20)
                .stay(5);
        story.to(160, 20)
                .stay(3)
                .to(100, 10)
                .command(INSPECTION, WORDS)
                .stay(20)
                .stopRequest(WORDS);
        story.notice(Notice.Kind.RECORDING_FAILED, "The disk is full.")
                .stay(2)
                .notice(Notice.Kind.RECORDING_RESTORED, "");
        story.add(RecordCut.notice(story.now(), WORDS))
                .stationOff(40)
                .stay(10)
                .slips(0.6)
                .stay(20)
                .command(INSPECTION, WORDS);
        story.add(Command.amendPlan(story.now(), "Operator", WORDS, plan.replace("30 mm", "31 mm")));
        story.to(30, 1)
                .stay(10)
                .command(INSPECTION, WORDS)
                .steps(200)
                .stay(20)
                .command(STOP, WORDS)
                .stay(35)
                .to(240, 10)
                .command(LIFT_STOP, WORDS)
                .stay(2);
        story.command(STOP, WORDS).stopRequest(WORDS).stay(2).finish();
        report = Report.of(
                story.record(folder), new Report.Options(ZoneOffset.ofHours(2), null, Plans.parse(plan)), done -> {});
    }

    @ParameterizedTest
    @ValueSource(strings = {"A4", "Letter"})
    void everyKindIsOnPageOneAndFollowsAtLength(String paper) throws IOException {
        ByteArrayOutputStream pdf = new ByteArrayOutputStream();
        Format.PDF.write(report.document(details(paper)), pdf);

        List<Qualification> all = Qualifications.of(report.evidence());
        assertThat(all)
                .extracting(Qualification::label)
                .contains(
                        "Stop request not followed",
                        "Stop requested",
                        "Loaded despite STOP",
                        "PROVEN withdrawn",
                        "STOP lifted",
                        "Loaded beyond the proof",
                        "Overload",
                        "Sudden loss of load",
                        "Jump in a reading",
                        "Station down under load",
                        "Station restarted",
                        "Station at fault",
                        "Finished under load",
                        "Not recorded",
                        "Criterion waived",
                        "Steps not done",
                        "Commands refused",
                        "Typed values",
                        "Plan amended",
                        "1 break",
                        "Not as expected",
                        "1 note",
                        "Gaps and faults",
                        "Readings",
                        "Assumptions");
        assertThat(Reports.firstPage(pdf.toByteArray()))
                .contains("NOT PROVEN", "Client", "Re-assessment", "Recording")
                .contains(all.stream().map(Qualification::label).toList());
        assertThat(Reports.text(pdf.toByteArray()))
                .contains(
                        "More on what the first page shortens",
                        "It watched no limit in that time.",
                        "then inspected the structure");
    }

    /** The owner's terms, the named targets and the firmness can bring a conclusion to so many facts. */
    @Test
    void sixteenLongFactsStillLeaveRoomForEveryKind() throws IOException {
        Document document = details("Letter").document("Bridge", "PROVEN", "");
        document.add(new Block.Title("Proof load test report", WORDS.substring(0, 160)));
        document.chapter("conclusion", "Conclusion");
        List<Block.Fact> facts = IntStream.range(0, 16)
                .mapToObj(i -> new Block.Fact("Fact " + i + "\n(" + Document.ref("conclusion") + ")", WORDS))
                .toList();
        List<Qualification> all = Qualifications.of(report.evidence()).stream()
                .map(each -> new Qualification(each.label(), each.summary(), each.text(), each.tone(), ""))
                .toList();
        FirstPage.write(
                document, new Block.Banner(Block.Tone.CAUTION, "PROVEN", Collections.nCopies(4, WORDS)), facts, all);
        ByteArrayOutputStream pdf = new ByteArrayOutputStream();
        Format.PDF.write(document, pdf);

        assertThat(Reports.firstPage(pdf.toByteArray()))
                .contains("Fact 15")
                .contains(all.stream().map(Qualification::label).toList());
    }

    private static Details details(String paper) throws IOException {
        StringBuilder details = new StringBuilder("paper: " + paper + "\n");
        List.of("client", "job", "structure", "place", "crew")
                .forEach(key -> details.append(key + ": " + WORDS + "\n"));
        details.append("revision: {name: B, date: 2026-05-07}\n");
        return Details.read(Files.writeString(folder.resolve(paper + ".yaml"), details));
    }
}
