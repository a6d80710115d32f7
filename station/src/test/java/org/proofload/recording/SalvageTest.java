package org.proofload.recording;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.proofload.monitor.Command;
import org.proofload.monitor.Event;
import org.proofload.monitor.Notice;
import org.proofload.monitor.Observer;
import org.proofload.monitor.Verdict;
import org.proofload.plan.InputException;
import org.proofload.plan.Plan;
import org.proofload.recording.Verification.Outcome;
import org.proofload.station.Station;
import org.proofload.testing.Cli;
import org.proofload.testing.Plans;
import org.proofload.testing.Recordings;

class SalvageTest {
    private static final Plan PLAN = Plans.example("de-beek");
    private static byte[] whole;
    private static List<Entry> entries;

    @TempDir
    Path folder;

    /** Ends with a STOP. Its long notices run over several pages. */
    @org.junit.jupiter.api.BeforeAll
    static void record(@TempDir Path shared) throws Exception {
        List<Event> events = new ArrayList<>(Recordings.deBeek(600, 1000));
        for (int at = 100; at < events.size(); at += 200) {
            events.add(
                    at,
                    new Notice(
                            events.get(at).arrivalNanos(),
                            Notice.Kind.EVIDENCE,
                            "camera",
                            "",
                            List.of(),
                            "x".repeat(20_000 + 37 * at)));
        }
        events.add(new Command(
                events.get(events.size() - 1).arrivalNanos(), Command.Kind.STOP, "site engineer", "a new crack"));
        Path file = shared.resolve("test.proofload");
        Recordings.write(PLAN, file, events);
        whole = Files.readAllBytes(file);
        entries = new ArrayList<>();
        try (RecordingReader reader = RecordingReader.open(file)) {
            for (Entry entry = reader.last(); entry != null; entry = reader.nextEntry()) {
                entries.add(entry);
            }
        }
    }

    /** Found by searching the bytes, with no knowledge of pages. */
    private static int wholeEntriesAtLeast(byte[] bytes) {
        String text = new String(bytes, StandardCharsets.ISO_8859_1);
        for (Entry entry : entries) {
            boolean spills = entry.body().length > 16_000;
            if (!text.contains(new String(entry.hash(), StandardCharsets.ISO_8859_1))
                    || (!spills
                            && !text.contains(new String(entry.body(), StandardCharsets.ISO_8859_1)
                                    + new String(entry.hash(), StandardCharsets.ISO_8859_1)))) {
                return (int) entry.id() - 1;
            }
        }
        return entries.size();
    }

    private Path file(String name, byte[] bytes) throws IOException {
        return Files.write(folder.resolve(name), bytes);
    }

    @Test
    void aFileCutAnywhereGivesEveryEntryBeforeTheCut() throws IOException {
        SplittableRandom random = new SplittableRandom(1);
        for (int i = 0; i < 12; i++) {
            byte[] bytes = Arrays.copyOf(
                    whole, whole.length - (i == 0 ? Database.PAGE_BYTES : 1 + random.nextInt(whole.length / 2)));
            Path file = file("cut" + i, bytes);

            Verification found = Verification.of(file, null);

            assertThat(found.outcome()).isEqualTo(Outcome.DAMAGED);
            // A long entry needs its last page whole, which the search cannot tell.
            assertThat(found.entries())
                    .as(found.message())
                    .isBetween(Math.min(wholeEntriesAtLeast(bytes), firstLongEntryAfter(found.entries())), (long)
                            wholeEntriesAtLeast(bytes));
            assertThat(file).hasBinaryContent(bytes);
        }
    }

    private static long firstLongEntryAfter(long id) {
        return id < entries.size() && entries.get((int) id).body().length > 16_000 ? id : Long.MAX_VALUE;
    }

    @Test
    void whateverIsDamagedTheSalvagedPartIsTheStartOfTheTestAndNeverSaysContinue() throws IOException {
        SplittableRandom random = new SplittableRandom(2);
        int salvaged = 0;
        for (int i = 0; i < 24; i++) {
            byte[] bytes = i % 3 == 0 ? Arrays.copyOf(whole, random.nextInt(whole.length)) : whole.clone();
            int from = random.nextInt(bytes.length);
            for (int at = from, end = Math.min(bytes.length, from + (1 << random.nextInt(16))); at < end; at++) {
                bytes[at] = i % 2 == 0 ? 0 : (byte) random.nextInt();
            }
            Path target = folder.resolve("new" + i);
            Salvage saved;
            try {
                saved = Salvage.of(file("old" + i, bytes), target, done -> {});
            } catch (InputException nothing) {
                assertThat(nothing).hasMessageMatching("(?s).*(damaged from its start|not a Proofload recording).*");
                continue;
            }
            salvaged++;
            Verification found = Verification.of(
                    target,
                    null,
                    List.of(new KeptReceipt(
                            saved.entries(),
                            HexFormat.of()
                                    .formatHex(entries.get((int) saved.entries() - 1)
                                            .hash()),
                            "the original")),
                    plan -> Observer.NONE,
                    done -> {});
            assertThat(found.outcome()).as("case %d: %s", i, found.message()).isEqualTo(Outcome.VERIFIED);
            assertThat(found.state().verdict()).isIn(Verdict.HOLD, Verdict.STOP);
        }
        assertThat(salvaged).isGreaterThan(15);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1})
    void aLostHeaderOrRootLosesNoEntry(int page) throws IOException {
        byte[] bytes = whole.clone();
        Arrays.fill(bytes, page * Database.PAGE_BYTES, (page + 1) * Database.PAGE_BYTES, (byte) 0);

        Verification found = Verification.of(file("test", bytes), null);

        assertThat(found.outcome()).isEqualTo(Outcome.DAMAGED);
        assertThat(found.entries()).isEqualTo(entries.size());
        assertThat(found.state().verdict()).isEqualTo(Verdict.STOP);
    }

    @Test
    void aStopBeyondTheDamageIsCarriedOver() throws Exception {
        Path file = file("test", whole);
        Forgery.execute(file, "UPDATE entry SET time = 0 WHERE id = 150");

        Cli run = Cli.run("salvage", file, "-o", folder.resolve("new"));

        assertThat(run.out()).contains("Entry 150", "Wrote 149 entries", "STOP.", "a new crack");
        assertThat(Cli.run("salvage", file, "-o", folder.resolve("new")).err()).contains("already exists");
    }

    @Test
    void everyCommandGivesTheSoundPartAndTheTestGoesOnAfterAnInspection() throws Exception {
        Path file = file("test", Arrays.copyOf(whole, whole.length - Database.PAGE_BYTES));
        Forgery.execute(file("shorter", whole), "DELETE FROM entry WHERE id > " + (entries.size() - 2));
        Path next = folder.resolve("new");

        for (Path damaged : List.of(file, folder.resolve("shorter"))) {
            Path csv = folder.resolve(damaged.getFileName() + ".csv");
            Path html = folder.resolve(damaged.getFileName() + ".html");
            assertThat(Cli.run("verify", damaged).out())
                    .contains("not its result", "midspan", "DAMAGED", "proofload salvage");
            assertThat(Cli.run("export", damaged, "--steps", "-o", csv).status())
                    .isEqualTo(1);
            assertThat(Files.readAllLines(csv).get(1)).contains("CONTINUE", "recording damaged or cut after entry");
            assertThat(Cli.run("report", damaged, "-o", html).status()).isEqualTo(1);
            assertThat(Files.readString(html)).contains("NOT VERIFIED", "all that is sound", "CONTINUE");
            assertThatThrownBy(() -> Station.open(PLAN, damaged, Observer.NONE))
                    .hasMessageContaining("proofload salvage");
        }
        long end = entries.get(entries.size() - 1).timeNanos();
        Forgery.execute(folder.resolve("shorter"), "VACUUM");
        assertThat(Salvage.of(folder.resolve("shorter"), next, done -> {})
                        .state()
                        .reasons())
                .anyMatch(reason -> reason.contains("cut short here"));
        try (Station station = Station.openOffline(PLAN, next, Observer.NONE)) {
            station.command(new Command(end, Command.Kind.INSPECTION, "site engineer", "nothing happened"))
                    .join();
        }
        assertThat(Verification.of(next, null).state().verdict()).isEqualTo(Verdict.CONTINUE);
        assertThat(Cli.run("report", next, "-o", folder.resolve("new.html")).status())
                .isZero();
        assertThat(Files.readString(folder.resolve("new.html"))).contains("Not recorded", "salvaged from shorter");
    }

    @Test
    void aFileThatCannotBeOpenedIsNotCalledDamaged() throws Exception {
        Path file = file("test", whole);
        try (Connection other = Database.connect(file, false);
                Statement sql = other.createStatement()) {
            sql.execute("BEGIN EXCLUSIVE");

            Cli run = Cli.run("verify", file);

            assertThat(run.status()).isEqualTo(2);
            assertThat(run.out() + run.err()).contains("cannot be opened").doesNotContainIgnoringCase("damaged");
        }
    }

    @Test
    void theServerOfAWindowsShareGoesIntoThePath() {
        assertThat(Database.address(URI.create("file://office/share/a%20b.proofload")))
                .isEqualTo("file:////office/share/a%20b.proofload");
        assertThat(Database.address(URI.create("file:///C:/tests/a.proofload")))
                .isEqualTo("file:///C:/tests/a.proofload");
    }
}
