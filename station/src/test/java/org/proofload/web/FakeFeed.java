package org.proofload.web;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.proofload.monitor.Action;
import org.proofload.monitor.Command;
import org.proofload.monitor.State;
import org.proofload.monitor.Step;
import org.proofload.monitor.Verdict;
import org.proofload.plan.InputException;
import org.proofload.plan.Plan;
import org.proofload.station.Feed;
import org.proofload.testing.Plans;

/** A feed whose state a test sets. */
final class FakeFeed implements Feed {
    static final Plan DE_BEEK = Plans.example("de-beek");

    final List<Command> commands = new CopyOnWriteArrayList<>();
    volatile String refusal;
    private final List<Consumer<State>> listeners = new CopyOnWriteArrayList<>();
    private volatile State state = state(Verdict.HOLD, List.of(), List.of(), List.of());

    static State state(
            Verdict verdict, List<Step> steps, List<State.Criterion> criteria, List<State.Channel> channels) {
        return state(verdict, List.of("A reason for " + verdict), steps, criteria, channels);
    }

    static State state(
            Verdict verdict,
            List<String> reasons,
            List<Step> steps,
            List<State.Criterion> criteria,
            List<State.Channel> channels) {
        Instant now = Instant.now();
        return new State(
                verdict,
                reasons,
                now.toEpochMilli(),
                steps,
                DE_BEEK.name(),
                State.Phase.RUNNING,
                now,
                now,
                new Action(Action.Kind.LOAD, 600.0, null, "Load to 600 kN"),
                new State.Load(
                        now.toEpochMilli() % 1000 / 7.0,
                        "kN",
                        0,
                        0,
                        600,
                        DE_BEEK.load().steps(),
                        null),
                null,
                List.of(),
                criteria,
                channels,
                List.of(),
                List.of(),
                List.of(),
                new State.Counts(now.toEpochMilli(), 0, 0, 0, 0, 0, 0),
                0);
    }

    /** De Beek at 1000 kN. */
    static Step secondStep(Step.Basis basis) {
        Step.Result result =
                new Step.Result("midspan", 1875, 594.0, null, 0, null, null, null, null, basis, Map.of(), Map.of());
        return new Step(1000, Verdict.CONTINUE, List.of(result), null, 1400.0, List.of());
    }

    void show(State next) {
        state = next;
        listeners.forEach(listener -> listener.accept(next));
    }

    @Override
    public Plan plan() {
        return DE_BEEK;
    }

    @Override
    public long now() {
        return 1;
    }

    @Override
    public State state() {
        return state;
    }

    @Override
    public void onChange(Consumer<State> listener) {
        listeners.add(listener);
    }

    @Override
    public CompletableFuture<Void> command(Command command) {
        if (refusal != null) {
            return CompletableFuture.failedFuture(new InputException(refusal));
        }
        commands.add(command);
        return CompletableFuture.completedFuture(null);
    }

    @Override
    public <T> CompletableFuture<T> ask(Supplier<T> question) {
        return CompletableFuture.completedFuture(question.get());
    }
}
