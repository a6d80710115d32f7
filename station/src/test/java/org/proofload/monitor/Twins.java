package org.proofload.monitor;

import java.util.List;
import org.proofload.ingest.NativeFrames;
import org.proofload.plan.Plan;
import org.proofload.sim.Advice;
import org.proofload.sim.Bridge;
import org.proofload.sim.Crew;
import org.proofload.sim.Fault;
import org.proofload.sim.Order;
import org.proofload.sim.Rates;

/**
 * One simulated test seen by two monitors. The crew obeys the one with the faults; its twin gets the same loading and
 * the same noise without them, and says what was really happening.
 */
final class Twins {
    private static final Rates RATES = new Rates(4, 1, 2, 1.5);
    private static final int PATIENCE_SECONDS = 130;
    private static final int LONGEST_SECONDS = 1000;

    private static final class Side {
        final org.proofload.sim.Rig rig;
        final Monitor monitor;
        private final NativeFrames frames;

        Side(Plan plan, Bridge bridge, List<Fault> faults, long seed) {
            rig = new org.proofload.sim.Rig(bridge, faults, seed, RATES);
            monitor = new Monitor(plan, Observer.NONE);
            frames = new NativeFrames(plan);
            long now = Nanos.of(rig.now());
            monitor.apply(new Command(now, Command.Kind.ZERO_ON_NEXT_DATA, "crew", ""));
            monitor.apply(new Command(now, Command.Kind.START, "crew", ""));
        }

        void advance(Order order) {
            var messages = rig.advance(1, order);
            messages.forEach(message -> monitor.apply(frames.decode(
                    Nanos.of(message.arrival()), message.topic(), message.payload(), message.retained())));
            if (messages.isEmpty()) {
                monitor.apply(new Event.Tick(Nanos.of(rig.now())));
            }
        }
    }

    /**
     * @param provenShortfall by how much the twin's β fell short of the target if the faulty side said PROVEN
     * @param secondsPastLimit for how long the faulty side said CONTINUE after the twin had stopped at a limit
     * @param steppedPastLimit whether it cleared a further step then, or said PROVEN
     * @param doubted whether a condition ruled out CONTINUE at any time after the start
     */
    record Outcome(
            Verdict verdict,
            double provenShortfall,
            boolean limitPassed,
            int secondsPastLimit,
            boolean steppedPastLimit,
            boolean doubted,
            List<String> twinReasons) {}

    private final Side faulty;
    private final Side twin;
    private double provenShortfall = Double.NEGATIVE_INFINITY;
    private int secondsPastLimit;
    private boolean steppedPastLimit;
    private boolean doubted;
    private int stepsAtLimit = -1;

    static Outcome run(Plan plan, Bridge bridge, List<Fault> faults, long seed) {
        Twins twins = new Twins(plan, bridge, faults, seed);
        return new Outcome(
                twins.faulty.monitor.verdict(),
                twins.provenShortfall,
                twins.stepsAtLimit >= 0,
                twins.secondsPastLimit,
                twins.steppedPastLimit,
                twins.doubted,
                twins.twin.monitor.state().reasons());
    }

    private Twins(Plan plan, Bridge bridge, List<Fault> faults, long seed) {
        faulty = new Side(plan, bridge, faults, seed);
        twin = faults.isEmpty() ? faulty : new Side(plan, bridge, List.of(), seed);
        Crew crew = new Crew(PATIENCE_SECONDS);
        State state = faulty.monitor.state();
        for (int second = 0;
                second < LONGEST_SECONDS && !crew.gaveUp() && state.action().kind() != Action.Kind.DONE;
                second++) {
            Double load = state.action().load();
            Order order = crew.order(
                    new Advice(state.verdict().name(), state.action().kind().name(), load == null ? 0 : load),
                    faulty.rig);
            faulty.advance(order);
            if (!twin.equals(faulty)) {
                twin.advance(order);
            }
            state = faulty.monitor.state();
            doubted |= second > 5 && state.conditions().stream().anyMatch(Condition::blocking);
            compare(state, plan.goal().targetBeta(), order);
        }
    }

    private void compare(State state, double target, Order order) {
        if (twin.monitor.verdict() == Verdict.STOP && stepsAtLimit < 0 && isAtLimit(twin.monitor.state())) {
            stepsAtLimit = state.steps().size();
        }
        if (stepsAtLimit >= 0 && (state.verdict() == Verdict.CONTINUE || state.verdict() == Verdict.PROVEN)) {
            secondsPastLimit++;
            steppedPastLimit |= state.steps().size() > stepsAtLimit || state.verdict() == Verdict.PROVEN;
        }
        if (state.verdict() == Verdict.PROVEN) {
            // The twin's hold may end a moment later.
            for (int wait = 0;
                    wait < 5
                            && twin.monitor.state().load().highest()
                                    < 0.98 * state.load().highest();
                    wait++) {
                twin.advance(order);
            }
            List<Step> steps = twin.monitor.state().steps();
            Double beta = steps.isEmpty()
                    ? null
                    : steps.get(steps.size() - 1).sections().get(0).betaAfter();
            provenShortfall = beta == null ? Double.POSITIVE_INFINITY : target - beta;
        }
    }

    private static boolean isAtLimit(State state) {
        return state.alarms().stream().anyMatch(alarm -> alarm.evidence() != null);
    }
}
