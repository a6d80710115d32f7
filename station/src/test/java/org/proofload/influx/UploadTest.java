package org.proofload.influx;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.stream.LongStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.proofload.influx.Server.Sample;
import org.proofload.monitor.Command;
import org.proofload.monitor.Event;
import org.proofload.monitor.Frame;
import org.proofload.monitor.Json;
import org.proofload.monitor.Nanos;
import org.proofload.monitor.Observer;
import org.proofload.monitor.State;
import org.proofload.plan.Plan;
import org.proofload.recording.Verification;
import org.proofload.station.Station;
import org.proofload.testing.Cli;
import org.proofload.testing.Plans;
import org.proofload.testing.Recordings;

class UploadTest {
    private static final Plan DE_BEEK = Plans.example("de-beek");
    private static final long START = 1_700_000_000 * Nanos.SECOND;
    private static final List<Event> EVENTS = Recordings.deBeek(600, 1000, 1400);

    private static Server.Influx server;
    private static Path proven;

    @TempDir
    Path folder;

    @BeforeAll
    static void start(@TempDir Path shared) throws Exception {
        server = new Server.Influx(shared);
        proven = shared.resolve("proven.proofload");
        Recordings.write(DE_BEEK, proven, EVENTS);
    }

    @AfterAll
    static void stop() {
        if (server != null) {
            server.close();
        }
    }

    @BeforeEach
    void useAnEmptyDatabase() {
        server.use("site & " + UUID.randomUUID());
    }

    private static Cli upload(Path file) {
        return Cli.run(
                "upload",
                file,
                "--influx",
                server.url(),
                "--influx-database",
                server.destination().bucket());
    }

    private Path recorded(Plan plan, List<Event> events) throws InterruptedException {
        Path file = folder.resolve("test.proofload");
        Recordings.write(plan, file, events);
        return file;
    }

    private static Frame frame(String channel, long firstNanos, long intervalNanos, double... values) {
        long[] times = LongStream.range(0, values.length)
                .map(i -> firstNanos + i * intervalNanos)
                .toArray();
        return new Frame(
                START, "rig", Frame.NO_SEQ, Frame.Origin.SOURCE, times, List.of(new Frame.Series(channel, values)));
    }

    private static List<Sample> rawValues(String channel) {
        List<Sample> samples = new ArrayList<>();
        for (Event event : EVENTS) {
            Frame frame = (Frame) event;
            frame.series().stream()
                    .filter(each -> each.channel().equals(channel))
                    .forEach(each -> {
                        for (int i = 0; i < each.values().length; i++) {
                            samples.add(new Sample(frame.timesNanos()[i], each.values()[i]));
                        }
                    });
        }
        return samples;
    }

    private static List<String> texts(String query, String column) {
        return server.query(query).stream().map(row -> row.get(column).asText()).toList();
    }

    @Test
    void uploadingTwiceGivesEachReadingBetaAndVerdictOnceAndLeavesTheFileAlone() throws IOException {
        byte[] before = Files.readAllBytes(proven);
        assertThat(upload(proven).status()).isZero();
        assertThat(upload(proven).out()).containsPattern("Copied \\d+ points .* recording=\\p{XDigit}{12}\\.");

        DE_BEEK.channels()
                .names()
                .forEach(name -> assertThat(server.samples("proofload_raw", name))
                        .isNotEmpty()
                        .isEqualTo(rawValues(name)));
        Verification recorded = Verification.of(proven, null);
        State state = recorded.state();
        JsonNode strain = server.query("SELECT * FROM proofload_reading WHERE channel = 'SG1' ORDER BY time DESC")
                .get(0);
        assertThat(strain.get("value").asDouble())
                .isEqualTo(state.channels().get(2).value());
        assertThat(strain.get("unit").asText()).isEqualTo("microstrain");
        assertThat(server.query("SELECT max(value) FROM proofload_load")
                        .get(0)
                        .get("max")
                        .asDouble())
                .isCloseTo(1400, within(28.0));
        List<JsonNode> sections = server.query("SELECT * FROM proofload_section");
        assertThat(sections.stream().map(row -> row.get("betaAfter").asDouble()))
                .containsExactlyElementsOf(state.steps().stream()
                        .map(step -> step.sections().get(0).betaAfter())
                        .toList());
        assertThat(texts("SELECT * FROM proofload_step", "verdict")).containsExactly("CONTINUE", "CONTINUE", "PROVEN");
        assertThat(texts("SELECT * FROM proofload_verdict", "verdict"))
                .hasSize((int) recorded.verdicts())
                .startsWith("HOLD")
                .endsWith("PROVEN");
        assertThat(proven).hasBinaryContent(before);
        assertThat(proven.getParent().toFile().list((parent, name) -> name.startsWith("proven")))
                .hasSize(1);
    }

    @Test
    void theStoreGetsTheReceiptsThatTheStationGave() {
        Path file = folder.resolve("test.proofload");
        Station station = Station.open(DE_BEEK, file, Observer.NONE);
        try (station) {
            for (Command.Kind kind : List.of(Command.Kind.STOP, Command.Kind.FINISH)) {
                station.command(new Command(station.now(), kind, "site engineer", "a crack"))
                        .join();
            }
        }
        upload(file);
        upload(file);
        assertThat(server.query("SELECT * FROM proofload_receipt").stream()
                        .map(row -> row.get("occasion").asText()
                                + row.get("entry").asLong()
                                + row.get("hash").asText()))
                .hasSize(3)
                .containsExactlyInAnyOrderElementsOf(station.receipts().stream()
                        .map(each -> each.occasion().name() + each.entry() + each.hash())
                        .toList());
    }

    @Test
    void aBetaThatWasWithdrawnIsNotTheStepsLatest() throws InterruptedException {
        List<Event> events = new ArrayList<>(EVENTS);
        long end = events.get(events.size() - 1).arrivalNanos();
        long from = events.get(0).arrivalNanos();
        events.add(new Command(end, Command.Kind.VOID, "site engineer", "loose", "SG1", List.of(), from, end));
        upload(recorded(DE_BEEK, events));
        List<JsonNode> rows = server.query("SELECT * FROM proofload_section WHERE step = '3'");
        assertThat(rows.stream().map(row -> row.get("betaAfter").isNumber())).containsExactly(true, false);
    }

    @Test
    void samplesThatShareAMillisecondOrATimeAreAllKept() throws InterruptedException {
        upload(recorded(
                DE_BEEK,
                List.of(
                        frame("SG1", START, 1, 1, 2e-9, Double.NaN, 4e21),
                        frame("SG1", START, 1, 5, 6),
                        frame("SG1", START + 1, 1, 7))));
        assertThat(server.samples("proofload_raw", "SG1"))
                .containsExactlyInAnyOrder(
                        new Sample(START, 1),
                        new Sample(START + 1, 2e-9),
                        new Sample(START + 3, 4e21),
                        new Sample(START, 5),
                        new Sample(START + 1, 6),
                        new Sample(START + 1, 7));
    }

    @Test
    void aFrameLargerThanABatchArrivesWhole() throws InterruptedException {
        upload(recorded(DE_BEEK, List.of(frame("spare", START, 1000, new double[RecordingCursor.BATCH_LINES + 5000]))));
        assertThat(texts("SELECT count(value) FROM proofload_raw", "count")).containsExactly("85000");
    }

    @Test
    void namesAndReasonsStayText() throws InterruptedException {
        String name = "Brücke \"Süd\", span=1 C:\\tests";
        Plan plan = Plans.parse(Plans.deBeekWith("De Beek viaduct, span 1, bending\n", Json.write(name) + "\n"));
        List<Event> events = new ArrayList<>();
        for (String channel : List.of("a b,c=d", "ends\\", "x\\,y=1", "two\nlines value=1", "#\"'")) {
            events.add(frame(channel, START + events.size(), 1, 1));
        }
        events.add(new Command(START, Command.Kind.STOP, "site engineer", "a \"crack\", at C:\\ and \\\""));
        assertThat(upload(recorded(plan, events)).status()).isZero();

        assertThat(texts("SELECT * FROM proofload_raw", "channel"))
                .containsExactly("a b,c=d", "ends⧵", "x⧵,y=1", "two␊lines value=1", "#\"'");
        assertThat(texts("SELECT * FROM proofload_raw", "test")).containsOnly(name);
        assertThat(texts("SELECT * FROM proofload_verdict", "reasons"))
                .last()
                .asString()
                .contains("a \"crack\", at C:\\ and \\\"");
        assertThat(texts("SHOW MEASUREMENTS", "name"))
                .containsExactly("proofload_raw", "proofload_receipt", "proofload_verdict");
    }

    @Test
    void pointsThatTheServerRejectsAreCountedAndTheRestArrive() throws IOException {
        try (InfluxStore store = new InfluxStore(server.destination())) {
            store.write(List.of(
                    "proofload_section betaAfter=\"high\" " + EVENTS.get(0).arrivalNanos()));
        }
        Cli run = upload(proven);
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains("rejected 3 points", "field type conflict");
        assertThat(server.samples("proofload_raw", "SG1")).isEqualTo(rawValues("SG1"));
    }

    @Test
    void aDamagedRecordingIsCopiedUpToTheDamageAndSaysSo() throws Exception {
        Path file = Files.copy(proven, folder.resolve("damaged.proofload"));
        try (Connection connection = DriverManager.getConnection("jdbc:sqlite:" + file);
                Statement sql = connection.createStatement()) {
            sql.executeUpdate("UPDATE entry SET time = time + 1 WHERE id = 100");
        }
        Cli run = upload(file);
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains("is damaged", "Entry 100");
        assertThat(texts("SELECT count(value) FROM proofload_raw", "count"))
                .containsExactly(
                        String.valueOf(Verification.of(file, null).state().samples()));
    }

    @Test
    void aWrongServerOrDatabaseIsNamedWithItsRemedy() {
        assertThat(Cli.run("upload", proven, "--influx", server.url()).err()).contains("--influx-database");
        assertThat(Cli.run("upload", proven, "--influx", server.url(), "--influx-database", "none")
                        .err())
                .contains("no such database", "Create it");
    }

    @Test
    void aLoginIsSentToVersion1() throws IOException {
        try (Server.Influx guarded = new Server.Influx(folder)) {
            guarded.demandLogin("station", "pass:wörd");
            Destination wrong = new Destination(guarded.url(), "site", null, "station:guess");
            assertThatThrownBy(() -> Upload.of(proven, wrong, done -> {}))
                    .hasMessageContaining("refuses access")
                    .hasMessageNotContaining("guess");
            Upload.of(proven, new Destination(guarded.url(), "site", null, "station:pass:wörd"), done -> {});
            assertThat(guarded.samples("proofload_raw", "SG1")).isEqualTo(rawValues("SG1"));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --influx-bucket=site                                     | address is missing
            --influx=127.0.0.1:1                                     | needs an address such as
            --influx=ftp://127.0.0.1:1                               | needs an address such as
            --influx=http://127.0.0.1:99999                          | needs an address such as
            --influx=http://me:secret@127.0.0.1:1                    | takes no password
            --influx=http://127.0.0.1:1/?token=secret                | takes no password
            --influx=URL --influx-database=site --influx-org=roads   | not both
            --influx=URL --influx-bucket=                            | is empty
            """)
    void badFlagsAreRefusedBeforeAnythingIsSent(String flags, String message) {
        List<Object> arguments = new ArrayList<>(List.of("upload", proven));
        arguments.addAll(List.of(flags.replace("URL", server.url())
                .replace("127.0.0.1:1", "127.0.0.1:" + server.port)
                .split(" ")));
        Cli run = Cli.run(arguments.toArray());
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(message).doesNotContain("secret");
    }
}
