package org.proofload.station;

import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.proofload.testing.Photos.draft;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.awaitility.Awaitility;
import org.junit.jupiter.api.Test;
import org.proofload.monitor.Command;
import org.proofload.monitor.Observer;
import org.proofload.monitor.Verdict;
import org.proofload.recording.Observation;
import org.proofload.recording.ObservationDraft;
import org.proofload.recording.RecordedObservations;
import org.proofload.recording.RecordingReader;
import org.proofload.recording.Verification;
import org.proofload.testing.Pictures;

class ObservationBookTest extends OnStation {
    private static final byte[] PHOTO = Pictures.bytes("jpeg", 320, 240);

    private Observation add(ObservationDraft draft) throws Exception {
        return station.observations().add(draft).get(60, SECONDS);
    }

    private static List<Observation> in(Path recording) {
        try (RecordingReader reader = RecordingReader.open(recording)) {
            return RecordedObservations.in(reader);
        }
    }

    @Test
    void theStationStampsTheLoadAndTheVerdictStays() throws Exception {
        send(300, 80, 5);
        await(state -> Double.valueOf(300).equals(state.load().value()));
        Observation loaded = add(draft("STOP, it is cracking", PHOTO));
        await(state -> state.verdict() == Verdict.CONTINUE);
        assertThat(shown).doesNotContain(Verdict.STOP);
        assertThat(station.state().alarms()).isEmpty();
        send(0, 0, 5);
        await(state -> Double.valueOf(0).equals(state.load().value()));
        Observation unloaded = add(draft("The crack has closed", null));
        assertThat(List.of(loaded, unloaded))
                .extracting(seen -> seen.number() + ": " + seen.load() + " after " + seen.peak())
                .containsExactly("1: 300.0 after 300.0", "2: 0.0 after 300.0");
        assertThat(in(file)).isEqualTo(station.observations().all()).containsExactly(loaded, unloaded);

        command(Command.Kind.FINISH);
        assertThatThrownBy(() -> add(draft("Too late", null))).hasMessageContaining("finished");
        assertThat(add(draft("The crack has closed", null))).isEqualTo(unloaded);
    }

    @Test
    void aSecondTryIsKnownAfterACrashAndNumbersGoOn() throws Exception {
        Observation first = add(draft("Crack", PHOTO));
        assertThat(add(draft("Crack", PHOTO))).isEqualTo(first);
        assertThatThrownBy(() -> add(draft("Crack", null))).hasMessageContaining("another observation");
        Path wreck = copy(file, "", "-wal", "-note");
        station.close();

        station = Station.open(PLAN, wreck, Observer.NONE);
        assertThat(add(draft("Crack", PHOTO))).isEqualTo(first);
        assertThat(add(draft("Spalling", null)).number()).isEqualTo(2);
        assertThat(RecordedObservations.photo(wreck, first)).isEqualTo(PHOTO);
    }

    @Test
    void theyOutlastAnAmendmentAndReachTheSecondCopy() throws Exception {
        Observation seen = add(draft("Crack", PHOTO));
        Path stick = Files.createDirectory(folder.resolve("stick"));
        station.storage().mirrorTo(stick);
        station.amendedTo(
                PLAN.amendedTo("plan.yaml", PLAN.text().replace("10 min", "11 min")), "site engineer", "slow logger");
        assertThat(station.observations().all()).containsExactly(seen);
        station.close();

        Path copy = stick.resolve(file.getFileName());
        Verification found = Verification.of(copy, station.seal());
        assertThat(found.outcome()).as(found.message()).isEqualTo(Verification.Outcome.VERIFIED);
        assertThat(found.state().course().revision()).isEqualTo(1);
        assertThat(in(copy)).containsExactly(seen);
        assertThat(RecordedObservations.photo(copy, seen)).isEqualTo(PHOTO);
    }

    @Test
    void whileTheDiskFailsAStopIsShownAndPhotosDoNotPileUp() throws Exception {
        failing = true;
        List<CompletableFuture<Observation>> sent = IntStream.range(0, 10)
                .mapToObj(i -> station.observations().add(draft("Crack " + i, PHOTO)))
                .toList();
        assertThatThrownBy(() -> sent.get(ObservationBook.MOST_UNWRITTEN).get(60, SECONDS))
                .hasCauseInstanceOf(Observations.TryLater.class);
        send(300, 5000, 10);
        await(state -> state.verdict() == Verdict.STOP);
        assertThat(station.observations().all()).isEmpty();

        failing = false;
        // The first was taken, unless the station had already noticed the failure.
        Awaitility.await().atMost(60, SECONDS).ignoreExceptions().until(() -> add(draft("Crack 0", PHOTO)) != null);
        assertThat(in(file)).extracting(Observation::text).containsOnlyOnce("Crack 0");
    }

    @Test
    void aTestTakesAThousand() throws Exception {
        Observation seen = add(draft("Crack", null));

        Observations nearlyFull = new ObservationBook(station.monitorThread(), Collections.nCopies(999, seen));
        assertThat(nearlyFull.add(draft("Last", null)).get(60, SECONDS).number())
                .isEqualTo(1000);
        assertThatThrownBy(() -> nearlyFull.add(draft("More", null)).get(60, SECONDS))
                .hasMessageContaining("at most 1000");
    }
}
