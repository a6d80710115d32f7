package org.proofload.recording;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.Locale;
import java.util.SplittableRandom;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.proofload.plan.InputException;
import org.proofload.recording.Verification.Outcome;
import org.proofload.testing.Cli;
import org.proofload.testing.Plans;
import org.proofload.testing.Recordings;

class VerifyTest {
    private static Path original;
    private static String seal;
    private Path file;

    @BeforeAll
    static void record(@TempDir Path folder) throws InterruptedException {
        original = folder.resolve((OS.WINDOWS.isCurrentOs() ? "what" : "what?") + " 100% #1.proofload");
        seal = Recordings.write(Plans.example("de-beek"), original, Recordings.deBeek(600, 1000, 1400));
    }

    @BeforeEach
    void copy(@TempDir Path folder) throws IOException {
        file = Files.copy(original, folder.resolve("test.proofload"));
    }

    @Test
    void aWholeRecordingVerifiesAndIsLeftAsItWas() throws IOException {
        Cli run = Cli.run("verify", file, "--seal", seal.toUpperCase(Locale.ROOT), "--json");
        assertThat(run.status()).isZero();
        assertThat(run.json().get("steps").findValuesAsText("verdict"))
                .containsExactly("CONTINUE", "CONTINUE", "PROVEN");
        assertThat(file).hasSameBinaryContentAs(original);
        assertThat(file.getParent().toFile().list()).containsExactly("test.proofload");
    }

    @Test
    void withoutASealItSaysWhatItCannotProve() {
        assertThat(Cli.run("verify", original).out())
                .contains("VERIFIED", "does not prove that the file was not cut short", seal);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            UPDATE entry SET body = replace(body, '4.0', '3.0') WHERE id = 1                  | 1   | altered
            UPDATE entry SET body = x'00' WHERE id = 50                                       | 50  | altered
            UPDATE entry SET time = time + 1 WHERE id = 50                                    | 50  | altered
            UPDATE entry SET kind = 'tick' WHERE id = 50                                      | 50  | altered
            UPDATE entry SET hash = zeroblob(32) WHERE id = 50                                | 50  | altered
            DELETE FROM entry WHERE id = 50                                                   | 50  | missing
            DELETE FROM entry WHERE id = 1                                                    | 1   | missing
            DELETE FROM entry WHERE id > 200                                                  | 201 | missing
            DELETE FROM entry                                                                 | 1   | missing
            UPDATE entry SET id = -id WHERE id IN (50, 51); UPDATE entry SET id = 101 + id WHERE id < 0 | 50 | moved
            INSERT INTO entry SELECT 0, kind, time, body, hash FROM entry WHERE id = 50       | 0   | before the first
            INSERT INTO entry SELECT NULL, kind, time, body, hash FROM entry WHERE id = 50    |     | altered
            UPDATE head SET entries = entries - 1                                             |     | head
            UPDATE head SET hash = zeroblob(32)                                               |     | head
            DELETE FROM head                                                                  |     | head
            INSERT INTO head SELECT * FROM head                                               |     | head
            DROP TABLE head                                                                   |     | cannot be read
            """)
    void anyChangeToARowIsCaughtAndNamed(String change, Long entry, String word) throws SQLException {
        Forgery.execute(file, change);
        Cli run = Cli.run("verify", file, "--json");
        JsonNode found = run.json().get("verification");
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.json().get("verdict").asText()).isEqualTo("HOLD");
        assertThat(found.get("outcome").asText()).isEqualTo("DAMAGED");
        assertThat(found.get("message").asText()).contains(word);
        if (entry != null) {
            assertThat(found.get("entry").asLong()).isEqualTo(entry);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            UPDATE entry SET body = replace(body, 'CONTINUE', 'PROVEN') WHERE kind = 'verdict' | "verdict is ""PROVEN"" in"
            UPDATE entry SET body = replace(body, ':3.9', ':4.9') WHERE kind = 'verdict'       | steps[1].sections[0].betaAfter
            DELETE FROM entry WHERE kind = 'verdict' AND body LIKE '%PROVEN%'                  | which the recording lacks
            """)
    void forgedVerdictsUnderAWholeChainDoNotFollowFromTheReadings(String change, String message) throws SQLException {
        Forgery.execute(file, change);
        Forgery.rechain(file);
        Verification found = Verification.of(file, null);
        assertThat(found.outcome()).isEqualTo(Outcome.VERDICT_DIFFERS);
        assertThat(found.message()).contains(message);
    }

    @Test
    void onlyTheSealCatchesARecordingCutShortWithCare() throws SQLException {
        Forgery.execute(file, "DELETE FROM entry WHERE id > (SELECT max(id) - 2 FROM entry)");
        Forgery.rechain(file);
        assertThat(Verification.of(file, null).outcome()).isEqualTo(Outcome.VERIFIED);
        assertThat(Verification.of(file, seal).outcome()).isEqualTo(Outcome.SEAL_DIFFERS);
        assertThat(Verification.of(original, Verification.of(file, null).seal()).message())
                .contains("2 more were added");
    }

    @Test
    void damagedBytesNeverVerifyAsAnotherTestOrCrash() throws IOException {
        byte[] whole = Files.readAllBytes(original);
        SplittableRandom random = new SplittableRandom(5);
        int caught = 0;
        for (int i = 0; i < 30; i++) {
            byte[] bytes = i % 5 == 0 ? Arrays.copyOf(whole, random.nextInt(whole.length)) : whole.clone();
            bytes[random.nextInt(bytes.length)] ^= (byte) (1 << random.nextInt(8));
            Files.write(file, bytes);
            try {
                Verification found = Verification.of(file, null);
                caught += found.outcome() == Outcome.VERIFIED ? 0 : 1;
                assertThat(found.seal()).isIn(seal, null);
            } catch (InputException notARecording) {
                caught++;
            }
        }
        assertThat(caught).isGreaterThan(10);
    }

    @Test
    void otherFilesAreBadInput() throws IOException, SQLException {
        Forgery.execute(file, "PRAGMA user_version = 4");
        assertThat(Cli.run("verify", file).err()).contains("newer Proofload");
        Files.write(file, "load,SG1\n".repeat(100).getBytes(StandardCharsets.UTF_8));
        assertThat(Cli.run("verify", file).err()).contains("not a Proofload recording");
        assertThat(Cli.run("verify", file.resolveSibling("none")).status()).isEqualTo(2);
        assertThat(Cli.run("verify", original, "--seal", "abc").status()).isEqualTo(2);
    }
}
