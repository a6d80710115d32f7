package org.proofload.monitor;

import java.time.Duration;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.proofload.ingest.NativeFrames;
import org.proofload.plan.Plan;
import org.proofload.sim.Message;
import org.proofload.sim.Order;
import org.proofload.sim.Rig;

/** Plays one simulated test through the frame reader and the monitor, second by second, beside its true state. */
final class CampaignRun {
    /** Well over what a slow ramp with long pauses needs. */
    private static final double LONGEST_SECONDS = 7200;

    /** A station that has not stopped by then has missed the failure. */
    private static final double LONGEST_AFTER_FAILURE_SECONDS = 900;

    /** How often the crew reads the screen. Every second would cost a quarter of the campaign's time. */
    private static final int LOOK_EVERY_SECONDS = 3;

    private final CampaignCase test;
    private final Rig rig;
    private final Monitor monitor;
    private final NativeFrames frames;
    private final TrueState truth;
    private @Nullable Double stoppedAt;
    private @Nullable Double betaShortfall;
    private boolean provenAfterFailure;
    private Verdict latest = Verdict.HOLD;

    private CampaignRun(CampaignCase test, Observer observer) {
        Plan plan = test.plan();
        this.test = test;
        this.rig = test.rig();
        this.monitor = new Monitor(plan, observer);
        this.frames = new NativeFrames(plan);
        this.truth = new TrueState(test, rig);
    }

    static CampaignOutcome of(CampaignCase test) {
        try {
            return new CampaignRun(test, Observer.NONE).play(() -> {});
        } catch (RuntimeException e) {
            throw new IllegalStateException("Seed " + test.seed() + " threw: " + test.describe(), e);
        }
    }

    /** The same test, with the station's log and, every 10 s, the truth beside the readings. */
    static CampaignOutcome logged(CampaignCase test, Consumer<String> out) {
        CampaignRun run = new CampaignRun(test, new Observer() {
            @Override
            public void logged(LogEntry entry) {
                long second = Duration.between(Rig.START, entry.time()).toSeconds();
                out.accept(String.format(Locale.ROOT, "%5d s %-9s %s", second, entry.kind(), entry.text()));
            }
        });
        return run.play(() -> {
            if (run.rig.seconds() % 10 == 0) {
                out.accept(run.truthAndReadings());
            }
        });
    }

    private CampaignOutcome play(Runnable eachSecond) {
        VouchingCrew crew = new VouchingCrew(monitor, rig);
        while (!crew.isFinished() && !isOutOfTime()) {
            Order order = crew.act(monitor.state());
            for (int second = 0; second < LOOK_EVERY_SECONDS; second++) {
                advance(order);
                eachSecond.run();
            }
        }
        State end = monitor.state();
        return new CampaignOutcome(
                test,
                end.verdict(),
                String.join(" ", end.reasons()),
                crew.hasOverridden(),
                end.channels().stream()
                        .filter(channel -> channel.health() == State.Health.DROPPED)
                        .map(State.Channel::name)
                        .collect(Collectors.toSet()),
                truth.heldLoad(),
                betaShortfall,
                provenAfterFailure,
                truth.failedAt(),
                stoppedAt);
    }

    private boolean isOutOfTime() {
        Double failedAt = truth.failedAt();
        return rig.seconds() >= (failedAt == null ? LONGEST_SECONDS : failedAt + LONGEST_AFTER_FAILURE_SECONDS);
    }

    private void advance(Order order) {
        var messages = rig.advance(1, order);
        truth.observe();
        for (Message each : messages) {
            apply(frames.decode(Nanos.of(each.arrival()), each.topic(), each.payload(), each.retained()));
        }
        if (messages.isEmpty()) {
            apply(new Event.Tick(Nanos.of(rig.now())));
        }
    }

    /** Looks after every event, since a PROVEN that lasts for one frame has still been shown. */
    private void apply(Event event) {
        monitor.apply(event);
        Verdict verdict = monitor.verdict();
        if (verdict == Verdict.STOP && stoppedAt == null) {
            stoppedAt = rig.seconds();
        }
        if (verdict == Verdict.PROVEN && latest != Verdict.PROVEN) {
            double shortfall = truth.betaShortfall();
            betaShortfall = betaShortfall == null ? shortfall : Math.max(betaShortfall, shortfall);
            provenAfterFailure |= truth.failedAt() != null;
        }
        latest = verdict;
    }

    private String truthAndReadings() {
        State state = monitor.state();
        StringBuilder line = new StringBuilder(String.format(
                Locale.ROOT,
                "%5.0f s   %s, %s; true (read):",
                rig.seconds(),
                state.verdict(),
                state.action().kind()));
        for (State.Channel channel : state.channels()) {
            line.append(String.format(
                    Locale.ROOT, " %s %.3f (%.3f)", channel.name(), rig.truth(channel.name()), channel.value()));
        }
        return line.toString();
    }
}
