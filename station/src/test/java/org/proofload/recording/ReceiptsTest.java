package org.proofload.recording;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.proofload.monitor.Command;
import org.proofload.monitor.Event;
import org.proofload.monitor.Json;
import org.proofload.monitor.Observer;
import org.proofload.recording.Receipt.Occasion;
import org.proofload.station.Station;
import org.proofload.testing.Cli;
import org.proofload.testing.Plans;
import org.proofload.testing.Recordings;

/** A simulated test that is proven, then stopped and finished, and what its receipts show of a forged copy. */
class ReceiptsTest {
    private static Path original;
    private static String seal;
    private static List<Receipt> given;

    @TempDir
    Path folder;

    private Path file;

    @BeforeAll
    static void record(@TempDir Path shared) throws InterruptedException {
        original = shared.resolve("original.proofload");
        List<Event> frames = Recordings.deBeek(600, 1000, 1400);
        long start = frames.get(0).arrivalNanos();
        long end = frames.get(frames.size() - 1).arrivalNanos();
        Station station = Station.openOffline(Plans.example("de-beek"), original, Observer.NONE);
        try (station) {
            station.put(
                    List.of(command(start, Command.Kind.ZERO_ON_NEXT_DATA), command(start, Command.Kind.START)),
                    () -> {});
            station.put(frames, () -> {});
            station.put(List.of(command(end, Command.Kind.STOP), command(end, Command.Kind.FINISH)), () -> {});
        }
        seal = station.seal();
        given = station.receipts();
    }

    private static Command command(long timeNanos, Command.Kind kind) {
        return new Command(timeNanos, kind, "site engineer", "a crack at the support");
    }

    @BeforeEach
    void copy() throws IOException {
        file = Files.copy(original, folder.resolve("test.proofload"));
    }

    private Path kept(String name, List<Receipt> receipts) throws IOException {
        return Files.writeString(folder.resolve(name), Json.write(Map.of("receipts", receipts)));
    }

    private String reportSays(int status, Object... flags) throws IOException {
        Path html = folder.resolve("report.html");
        Object[] words = Stream.concat(Stream.of("report", file, "-o", html), Stream.of(flags))
                .toArray();
        assertThat(Cli.run(words).status()).isEqualTo(status);
        String text = Files.readString(html);
        return text.substring(0, text.indexOf("What qualifies this conclusion"));
    }

    @Test
    void eachStepTheProofTheStopAndTheEndGetTheHashOfTheirEntry() throws SQLException {
        assertThat(given)
                .extracting(Receipt::occasion, Receipt::steps)
                .containsExactly(
                        tuple(Occasion.STEP, 1),
                        tuple(Occasion.STEP, 2),
                        tuple(Occasion.PROVEN, 3),
                        tuple(Occasion.STOP, 3),
                        tuple(Occasion.END, 3));
        assertThat(given.get(4).hash()).isEqualTo(seal);
        for (Receipt receipt : given) {
            assertThat(receipt.hash()).isEqualTo(hashOf(receipt.entry()));
            assertThat(hashOf(1)).startsWith(receipt.recording());
        }
    }

    private String hashOf(long entry) throws SQLException {
        try (Connection connection = DriverManager.getConnection("jdbc:sqlite:" + file);
                Statement sql = connection.createStatement();
                ResultSet row = sql.executeQuery("SELECT lower(hex(hash)) FROM entry WHERE id = " + entry)) {
            return row.getString(1);
        }
    }

    @Test
    void theReceiptsOfSeveralPeopleVouchForTheWholeTest() throws IOException {
        Path early = kept("owner.json", given.subList(0, 3));
        Path late = kept("checker.json", given.subList(2, 5));
        Cli run = Cli.run("verify", file, "--receipt", early, "--receipt", late);
        assertThat(run.status()).isZero();
        assertThat(run.out())
                .contains("receipts match, and vouch for every entry.")
                .doesNotContain("could have been");
        assertThat(reportSays(0, "--receipt", late)).contains("Verified: ", "vouch for every entry");
        assertThat(reportSays(0, "--seal", seal, "--receipt", early))
                .contains("Verified: ", "The seal matches, and so do the 3 receipts.");
    }

    @Test
    void earlyReceiptsSayHowFarTheyReach() throws IOException {
        Path early = kept("owner.json", given.subList(0, 2));
        JsonNode found = Cli.run("verify", file, "--receipt", early, "--json").json();
        assertThat(found.at("/verification/outcome").asText()).isEqualTo("VERIFIED");
        assertThat(found.at("/verification/receipts"))
                .isEqualTo(Json.read("{\"given\":2,\"matching\":2,\"upToEntry\":"
                        + given.get(1).entry() + ",\"steps\":2,\"lastVerdict\":false}"));
        assertThat(reportSays(0, "--receipt", early))
                .contains("entries 1 to " + given.get(1).entry(), "steps 1 to 2 but not the last recorded verdict")
                .doesNotContain("Verified");
    }

    @Test
    void aRewrittenRecordingIsNeverCalledVerifiedAndFailsItsReceipts() throws Exception {
        Forgery.execute(
                file,
                "UPDATE entry SET body = replace(body, 'a crack at the support', 'rain') WHERE kind <> 'frame' AND id > "
                        + given.get(2).entry());
        Forgery.rechain(file);
        assertThat(reportSays(0)).contains("No seal or receipt from elsewhere").doesNotContain("Verified");

        Path all = kept("owner.json", given);
        Cli run = Cli.run("verify", file, "--receipt", all);
        assertThat(run.status()).isOne();
        assertThat(run.out())
                .contains(
                        "SEAL DIFFERS",
                        "entry " + given.get(3).entry() + " in owner.json",
                        "rewritten after entry " + given.get(2).entry());
        assertThat(reportSays(1, "--receipt", all)).contains("NOT VERIFIED", "owner.json");

        Forgery.execute(
                file, "UPDATE entry SET time = 0 WHERE id = " + given.get(4).entry());
        assertThat(Cli.run("verify", file, "--receipt", all).out()).contains("DAMAGED", "in owner.json does not match");
    }

    @Test
    void aRecordingCutOffAtItsProofFailsTheReceiptOfItsStop() throws Exception {
        Forgery.execute(file, "DELETE FROM entry WHERE id > " + given.get(2).entry());
        Forgery.rechain(file);
        assertThat(Cli.run("verify", file, "--receipt", kept("early.json", given.subList(0, 3)))
                        .out())
                .contains("VERIFIED", "not finished, so later entries could have been cut off");

        Cli run = Cli.run("verify", file, "--receipt", kept("owner.json", given.subList(0, 4)), "--json");
        assertThat(run.status()).isOne();
        assertThat(run.json().get("verdict").asText()).isEqualTo("HOLD");
        assertThat(run.json().at("/verification/message").asText()).contains("the recording was cut short");
    }

    @Test
    void aMatchingSealAndReceiptDoNotOutvoteOneThatDiffers() throws IOException {
        Path other = Files.writeString(
                folder.resolve("other.csv"), "entry,hash\n" + given.get(0).entry() + "," + "f".repeat(64));
        Cli run = Cli.run("verify", file, "--seal", seal, "--receipt", kept("owner.json", given), "--receipt", other);
        assertThat(run.status()).isOne();
        assertThat(run.out()).contains("in other.csv does not match");
    }
}
