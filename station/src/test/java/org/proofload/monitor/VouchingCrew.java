package org.proofload.monitor;

import java.util.List;
import org.proofload.sim.Advice;
import org.proofload.sim.Crew;
import org.proofload.sim.Order;
import org.proofload.sim.Rig;

/** A simulated crew that works the jacks as it is told, repairs nothing, and overrides every doubt that it can. */
final class VouchingCrew {
    private static final double ANSWER_EVERY_SECONDS = 30;

    /** Longer than a passing fault lasts, so that only a lasting one costs a gauge. */
    private static final double DROP_AFTER_SECONDS = 150;

    private static final double GIVE_UP_AFTER_SECONDS = 330;

    private final Monitor monitor;
    private final Rig rig;
    private final Crew jacks = new Crew(GIVE_UP_AFTER_SECONDS);
    private double lastUndoubted;
    private double lastAnswered;
    private int overrides;

    VouchingCrew(Monitor monitor, Rig rig) {
        this.monitor = monitor;
        this.rig = rig;
        give(Command.Kind.ZERO_ON_NEXT_DATA, "");
        give(Command.Kind.START, "");
    }

    /** Answers the station, and says what to do with the load. */
    Order act(State state) {
        if (state.action().kind() != Action.Kind.CHECK) {
            lastUndoubted = rig.seconds();
        } else if (rig.seconds() - Math.max(lastUndoubted, lastAnswered) >= ANSWER_EVERY_SECONDS) {
            lastAnswered = rig.seconds();
            answer(state, rig.seconds() - lastUndoubted);
        }
        Action action = state.action();
        double load = action.load() == null ? 0 : action.load();
        return jacks.order(new Advice(state.verdict().name(), action.kind().name(), load), rig);
    }

    private void answer(State state, double doubtedSeconds) {
        if (state.conditions().stream().anyMatch(VouchingCrew::isOfAClock)) {
            override(Command.Kind.ALIGN_CLOCKS, "");
        }

        if (state.conditions().stream().anyMatch(VouchingCrew::isOfTheLoad)) {
            override(Command.Kind.INSPECTION, "");
        }
        List<String> all = state.channels().stream().map(State.Channel::name).toList();
        List<String> named = all.stream()
                .filter(name -> state.reasons().stream().anyMatch(reason -> reason.contains(name)))
                .toList();
        // A vouch for a healthy gauge may cost a proof and so hide a wrong one. The named gauges come first.
        boolean first = doubtedSeconds < 2 * ANSWER_EVERY_SECONDS;
        (named.isEmpty() && !first ? all : named).forEach(name -> override(Command.Kind.VOUCH, name));
        // While the load itself is unknown, dropping a gauge gets nobody further.
        if (doubtedSeconds >= DROP_AFTER_SECONDS && state.load().value() != null) {
            named.forEach(name -> override(Command.Kind.DROP, name));
        }
    }

    private static boolean isOfTheLoad(Condition condition) {
        return condition.name().equals("overshoot") || condition.name().equals("load-lost");
    }

    private static boolean isOfAClock(Condition condition) {
        return condition.blocking()
                && (condition.name().startsWith("clock-") || condition.name().equals("delayed"));
    }

    private void override(Command.Kind kind, String channel) {
        overrides += give(kind, channel) ? 1 : 0;
    }

    private boolean give(Command.Kind kind, String channel) {
        Command command = new Command(Nanos.of(rig.now()), kind, "simulated crew", "looks fine", channel);
        boolean allowed = monitor.refusal(command).isEmpty();
        if (allowed) {
            monitor.apply(command);
        }
        return allowed;
    }

    boolean hasOverridden() {
        return overrides > 0;
    }

    /** True once the test is over, or given up, and the load is off. */
    boolean isFinished() {
        return jacks.finished();
    }
}
