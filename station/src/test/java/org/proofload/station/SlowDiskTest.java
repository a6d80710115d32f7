package org.proofload.station;

import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Predicate;
import java.util.stream.LongStream;
import org.awaitility.Awaitility;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.proofload.monitor.Command;
import org.proofload.monitor.Frame;
import org.proofload.monitor.Nanos;
import org.proofload.monitor.Observer;
import org.proofload.monitor.State;
import org.proofload.monitor.Verdict;
import org.proofload.plan.Plan;
import org.proofload.recording.Chain;
import org.proofload.recording.Receipt;
import org.proofload.recording.Verification;
import org.proofload.replay.Player;
import org.proofload.testing.Plans;
import org.proofload.web.Playback.Order;

/** What is shown while the disk hangs or fails, at the time and in a replay. */
class SlowDiskTest {
    private static final Plan PLAN = Plans.parse(Plans.deBeekWith(
            "kN}", "kN, staleAfter: 10 min}", "unit: microstrain}", "unit: microstrain, staleAfter: 10 min}"));

    private Path file;
    private Station station;
    private volatile boolean failing;
    private volatile CompletableFuture<Void> answering = CompletableFuture.completedFuture(null);

    @BeforeEach
    void begin(@TempDir Path folder) throws Exception {
        file = folder.resolve("test.proofload");
        station = Station.open(PLAN, file, Observer.NONE, real -> new Disk() {
            @Override
            public void commit(Chain.Batch batch) throws IOException {
                answering.join();
                if (failing) {
                    throw new IOException("input/output error");
                }
                real.commit(batch);
            }

            @Override
            public long freeBytes() {
                return Long.MAX_VALUE;
            }
        });
        station.startOnFirstData("site engineer").get(60, SECONDS);
        long[] times = LongStream.range(0, 5).map(s -> s * Nanos.SECOND).toArray();
        List<Frame.Series> unloaded = PLAN.channels().names().stream()
                .map(name -> new Frame.Series(name, new double[times.length]))
                .toList();
        station.put(List.of(new Frame(station.now(), "all", 0, Frame.Origin.SOURCE, times, unloaded)), () -> {});
        await(state -> state.verdict() == Verdict.CONTINUE);
    }

    @AfterEach
    void end() {
        mend();
        station.close();
    }

    @Test
    void aReplayHoldsWhereTheDiskDidNotAnswer() {
        answering = new CompletableFuture<>();
        assertReplayedAsSeen("The disk is not answering");
    }

    @Test
    void aReplayHoldsWhereTheDiskFailed() {
        failing = true;
        assertReplayedAsSeen("cannot be written");
    }

    @Test
    void theSealIsGivenOnlyOnceTheFinishIsOnDisk() throws Exception {
        answering = new CompletableFuture<>();
        CompletableFuture<Void> finish =
                station.command(new Command(station.now(), Command.Kind.FINISH, "site engineer", ""));
        await(state -> state.phase() == State.Phase.FINISHED);
        assertThat(station.finalSeal()).isNull();
        assertThat(station.receipts()).extracting(Receipt::occasion).containsExactly(Receipt.Occasion.START);

        mend();
        finish.get(60, SECONDS);
        assertThat(station.finalSeal())
                .isNotNull()
                .isEqualTo(Verification.of(file, null).seal())
                .isEqualTo(station.latestReceipt().hash());
    }

    private void assertReplayedAsSeen(String cause) {
        State held = await(state ->
                state.verdict() == Verdict.HOLD && state.reasons().get(0).contains(cause));
        mend();
        State cleared = await(state -> state.verdict() == Verdict.CONTINUE);
        await(state -> state.time().isAfter(cleared.time()));
        station.close();

        try (Player player = Player.open(file, done -> {})) {
            assertThat(player.verification().outcome()).isEqualTo(Verification.Outcome.VERIFIED);
            player.control(new Order(Nanos.of(held.time()), null, null, null)).join();
            assertThat(player.state().verdict()).isEqualTo(Verdict.HOLD);
            assertThat(player.state().reasons()).isEqualTo(held.reasons());
            player.control(new Order(Long.MAX_VALUE, null, null, null)).join();
            assertThat(player.state().verdict()).isEqualTo(Verdict.CONTINUE);
        }
    }

    private void mend() {
        failing = false;
        answering.complete(null);
    }

    private State await(Predicate<State> condition) {
        return Awaitility.await().atMost(60, SECONDS).until(station::state, condition);
    }
}
