package org.proofload.recording;

import static org.assertj.core.api.Assertions.assertThat;
import static org.proofload.testing.Photos.draft;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.proofload.monitor.Observer;
import org.proofload.monitor.Verdict;
import org.proofload.recording.Verification.Outcome;
import org.proofload.report.Report;
import org.proofload.station.Station;
import org.proofload.testing.Pictures;
import org.proofload.testing.Plans;

/** A simulated test that commit b75971d recorded in format 2, with a note and an inspection. It is never made again. */
class FormatTwoTest {
    private static final Path FILE = Path.of("src/test/resources/recordings/format-2.proofload");

    @Test
    void itVerifiesAndItsReportListsTheNoteAndTheInspectionWithTheirLoads() throws IOException {
        Verification found = Verification.of(
                FILE, Files.readString(FILE.resolveSibling("format-2.seal")).strip());
        assertThat(found.outcome()).as(found.message()).isEqualTo(Outcome.VERIFIED);
        assertThat(found.state().verdict()).isEqualTo(Verdict.PROVEN);

        ByteArrayOutputStream html = new ByteArrayOutputStream();
        Report.of(FILE).writeHtml(html);
        // In the logger's file the two cells then read 995.5 kN together, over a zero of -4.1 kN.
        assertThat(html.toString(StandardCharsets.UTF_8).replaceAll("(<[^>]*>|[\\s\u00A0])+", " "))
                .containsPattern("Note [-\\d: ]+UTC site engineer 1000 kN New hairline crack")
                .containsPattern("Inspection [-\\d: ]+UTC site engineer 0 kN, after 14\\d\\d kN The crack has closed");
    }

    @Test
    void anUnfinishedOneIsRaisedToThePresentFormatWhenItGoesOn(@TempDir Path folder) throws IOException, SQLException {
        Path file = Files.copy(FILE, folder.resolve("test.proofload"));
        Forgery.execute(
                file,
                "DELETE FROM entry WHERE id >= (SELECT min(id) FROM entry WHERE kind = 'command' AND body LIKE '%hairline%')");
        Forgery.rechain(file);
        String plan;
        try (RecordingReader reader = RecordingReader.open(file)) {
            assertThat(reader.rows().format()).isEqualTo(2);
            plan = reader.planText();
        }
        try (Station station = Station.openOffline(Plans.parse(plan), file, Observer.NONE)) {
            station.observations()
                    .add(draft("Crack", Pictures.bytes("png", 40, 30)))
                    .join();
        }
        try (RecordingReader reader = RecordingReader.open(file)) {
            assertThat(reader.rows().format()).isEqualTo(3);
            assertThat(RecordedObservations.in(reader)).hasSize(1);
        }
        assertThat(Verification.of(file, null).outcome()).isEqualTo(Outcome.VERIFIED);
    }
}
