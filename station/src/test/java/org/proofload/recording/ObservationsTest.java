package org.proofload.recording;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.proofload.testing.Photos.draft;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.assertj.core.util.Lists;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.proofload.campaign.Campaign;
import org.proofload.campaign.CheckedTest;
import org.proofload.campaign.StructureConclusion;
import org.proofload.history.ReplayControls.Marker;
import org.proofload.history.ReplayControls.Request;
import org.proofload.history.ReplayControls.Skip;
import org.proofload.monitor.Command;
import org.proofload.monitor.Event;
import org.proofload.monitor.Observer;
import org.proofload.plan.Plan;
import org.proofload.recording.Verification.Outcome;
import org.proofload.replay.internal.Replayer;
import org.proofload.report.CampaignReport;
import org.proofload.report.details.Details;
import org.proofload.report.document.Format;
import org.proofload.station.Station;
import org.proofload.testing.Cli;
import org.proofload.testing.Pictures;
import org.proofload.testing.Plans;
import org.proofload.testing.Programs;
import org.proofload.testing.Recordings;

/** A simulated test with a photo in set-up, a note and a photo at 600 kN, through all that reads a recording. */
class ObservationsTest {
    private static final Plan PLAN = Plans.example("de-beek");
    private static final byte[] FIRST = Pictures.bytes("png", 300, 400);
    /** It spills over several of SQLite's pages. */
    private static final byte[] SECOND = Pictures.bytes("jpeg", 1400, 1000);

    private static Path original;
    private static String seal;
    private static List<Observation> sealed;

    @TempDir
    Path folder;

    private Path file;

    @BeforeAll
    static void record(@TempDir Path shared) throws InterruptedException {
        original = shared.resolve("test.proofload");
        List<Event> events = Recordings.deBeek(600);
        int holding = events.size() * 2 / 3;
        Station station = Station.openOffline(PLAN, original, Observer.NONE);
        try (station) {
            feed(station, events.subList(0, 1));
            station.observations().add(draft("=Old repair <b>", FIRST)).join();
            station.startOnFirstData("site engineer").join();
            feed(station, events.subList(1, holding));
            station.command(new Command(station.now(), Command.Kind.NOTE, "Bram", "A truck passed below"))
                    .join();
            station.observations().add(draft("New hairline crack", SECOND)).join();
            feed(station, events.subList(holding, events.size()));
            station.command(new Command(station.now(), Command.Kind.FINISH, "site engineer", ""))
                    .join();
        }
        seal = station.seal();
        sealed = station.observations().all();
    }

    private static void feed(Station station, List<Event> events) throws InterruptedException {
        CountDownLatch recorded = new CountDownLatch(1);
        station.put(events, recorded::countDown);
        recorded.await();
    }

    @BeforeEach
    void copy() throws IOException {
        file = Files.copy(original, folder.resolve("test.proofload"));
    }

    private long alterTheSecondPhoto() throws Exception {
        long entry = sealed.get(1).entry() - 1;
        Forgery.execute(
                file,
                "UPDATE entry SET body = (SELECT body FROM entry WHERE kind = 'photo' LIMIT 1) WHERE id = " + entry);
        return entry;
    }

    private Map<String, byte[]> exported(int status) throws IOException {
        Path zip = folder.resolve("seen.zip");
        Cli run = Cli.run("export", file, "--observations", "-o", zip);
        assertThat(run.status()).as(run.err()).isEqualTo(status);
        Map<String, byte[]> files = new LinkedHashMap<>();
        try (ZipInputStream in = new ZipInputStream(Files.newInputStream(zip))) {
            for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
                files.put(entry.getName(), in.readAllBytes());
            }
        }
        return files;
    }

    @Test
    void verifyNamesAnAlteredPhotoEvenInAChainThatWasWorkedOutAgain() throws Exception {
        assertThat(Verification.of(file, seal).outcome()).isEqualTo(Outcome.VERIFIED);
        long entry = alterTheSecondPhoto();
        Verification found = Verification.of(file, null);
        assertThat(found.outcome()).isEqualTo(Outcome.DAMAGED);
        assertThat(found.message()).startsWith("Entry " + entry + " (photo) has been altered");
        assertThatThrownBy(() -> RecordedObservations.photo(file, sealed.get(1)))
                .isInstanceOf(DamageException.class);

        Forgery.rechain(file);
        assertThat(Verification.of(file, null).message()).contains("not the photo that was sealed with observation 2");
    }

    @Test
    void exportWritesThePhotosAsTheyWereSealed() throws IOException {
        Map<String, byte[]> files = exported(0);
        assertThat(files).containsOnlyKeys("observation-0001.png", "observation-0002.jpg", "observations.csv");
        assertThat(files.get("observation-0001.png")).isEqualTo(FIRST);
        assertThat(files.get("observation-0002.jpg")).isEqualTo(SECOND);
        List<String> rows =
                new String(files.get("observations.csv"), UTF_8).lines().toList();
        assertThat(rows).hasSize(4);
        assertThat(rows.get(1)).contains(",kN,'=Old repair <b>,Anna (crew),,4.5,2.0,0,observation-0001.png,");
        assertThat(rows.get(2)).matches("NOTE,,[^,]+,(599|600)\\..*,A truck passed below,Bram,,,,,,");
        assertThat(rows.get(3)).matches("OBSERVATION,2,[^,]+,(599|600)\\..*,New hairline crack,.*");
    }

    @Test
    void aDamagedRecordingExportsThoseBeforeTheDamage() throws Exception {
        alterTheSecondPhoto();
        Map<String, byte[]> files = exported(1);
        assertThat(files).containsOnlyKeys("observation-0001.png", "observations.csv");
        assertThat(new String(files.get("observations.csv"), UTF_8))
                .contains("incomplete")
                .doesNotContain("hairline");
    }

    @Test
    void theyAreSalvagedFromAFileThatHasLostItsHeader() throws IOException {
        try (RandomAccessFile wreck = new RandomAccessFile(file.toFile(), "rw")) {
            wreck.write(new byte[4096]);
        }
        assertThat(exported(1).get("observation-0002.jpg")).isEqualTo(SECOND);
        Path saved = folder.resolve("saved.proofload");
        Salvage.of(file, saved, done -> {});
        for (Path each : List.of(file, saved)) {
            try (RecordingReader reader = RecordingReader.open(each)) {
                assertThat(RecordedObservations.in(reader)).isEqualTo(sealed);
            }
        }
        assertThat(RecordedObservations.photo(saved, sealed.get(1))).isEqualTo(SECOND);
    }

    @Test
    void aReplayShowsEachFromItsMomentOn() {
        try (Replayer replay = Replayer.open(file, done -> {})) {
            assertThat(replay.markers())
                    .filteredOn(marker -> marker.kind() == Marker.Kind.OBSERVATION)
                    .extracting(Marker::time)
                    .containsExactly(sealed.get(0).time(), sealed.get(1).time());
            replay.control(new Request(null, new Skip(Marker.Kind.OBSERVATION, true), null, null))
                    .join();
            assertThat(replay.observations().all()).isEqualTo(sealed);
            replay.control(new Request(replay.now() - 1, null, null, null)).join();
            assertThat(replay.observations().all()).containsExactly(sealed.get(0));
            assertThat(replay.observations().add(draft("Forged", null))).isCompletedExceptionally();
        }
    }

    @Test
    void theReportListsThemAfterTheConclusionAndReassessmentCopes() throws IOException {
        Path changed =
                Files.writeString(folder.resolve("changed.yaml"), Plans.deBeekWith("hold: 2 min", "hold: 1 min"));
        assertThat(Cli.run("reassess", file, changed).out())
                .contains("load.hold")
                .doesNotContain("recorded command fails");
        Path report = folder.resolve("report.pdf");
        assertThat(Cli.run("report", file, "-o", report).err()).isEmpty();
        try (PDDocument pdf = Loader.loadPDF(report.toFile())) {
            PDFTextStripper pages = new PDFTextStripper();
            String all = pages.getText(pdf).replaceAll("[\\s\u00A0]+", " ");
            pages.setEndPage(1);
            assertThat(pages.getText(pdf).replaceAll("\\s+", " "))
                    .contains("2, with 2 photos, in chapter 2: “New hairline crack”");
            assertThat(all)
                    .containsPattern(
                            "Observation 2: “New hairline crack” Load (599|600)[.\\d]* kN; .{23}; by Anna \\(crew\\). At 4.5 m along, 2 m across")
                    .containsSubsequence(
                            "in the order of their arrival",
                            "A truck passed below",
                            "The places of the observations",
                            "Photo 1.",
                            "Photo 2.")
                    .doesNotContain("cannot be shown");
            assertThat(pdf.getPages())
                    .flatExtracting(
                            page -> Lists.newArrayList(page.getResources().getXObjectNames()))
                    .hasSize(2);
        }
    }

    @Test
    void theReportOnAWholeStructureNamesThemOnItsFirstPage() throws IOException {
        Campaign.Recorded only = new Campaign.Recorded(file, seal);
        StructureConclusion conclusion = StructureConclusion.of(
                List.of(CheckedTest.all(List.of(only), done -> {}).apply(only)));
        ByteArrayOutputStream html = new ByteArrayOutputStream();
        Format.HTML.write(CampaignReport.document(conclusion, Details.NONE, done -> {}), html);
        assertThat(html.toString(UTF_8))
                .containsSubsequence(
                        "2, with 2 photos, in chapter P1.2: “New hairline crack”", "Sections and positions")
                .contains("=Old repair &lt;b&gt;")
                .doesNotContain("repair <b>");
    }

    @Test
    void aReaderWrittenFromTheDocsGetsTheSealAndThePhotos() throws IOException {
        Process python = new ProcessBuilder(
                        Programs.require("python3").toString(),
                        "../docs/read_recording.py",
                        file.toString(),
                        folder.toString())
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        assertThat(new String(python.getInputStream().readAllBytes(), UTF_8).lines())
                .last()
                .isEqualTo(seal);
        assertThat(folder.resolve("observation-0002.jpg")).hasBinaryContent(SECOND);
        assertThat(folder.resolve("observation-0002.json")).content().contains("New hairline crack");
    }
}
