package org.proofload.monitor;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import org.proofload.plan.Plan;
import org.proofload.testing.Plans;

/** A monitor with hand-made readings at 10 Hz, whose every value a test can state. */
final class Site {
    static final long START = Nanos.of(Instant.parse("2026-05-06T10:00:00Z"));
    private static final long TICK = Nanos.SECOND / 10;

    final Monitor monitor;
    final List<LogEntry> log = new ArrayList<>();
    final List<Verdict> verdicts = new ArrayList<>();
    /** Each channel's reading as a function of the load. */
    final Map<String, DoubleUnaryOperator> gauges = new LinkedHashMap<>();

    final Map<String, Double> noise = new LinkedHashMap<>();
    /** Delivers the frames; a test may swap it for one that loses or alters them. */
    Consumer<Frame> link = this::apply;

    double load;
    long now = START;
    private final SplittableRandom random = new SplittableRandom(7);
    private long seq;

    Site(Plan plan) {
        monitor = new Monitor(plan, new Observer() {
            @Override
            public void logged(LogEntry entry) {
                log.add(entry);
            }
        });
    }

    static Site deBeek(String... oldAndNew) {
        Site site = new Site(Plans.parse(Plans.deBeekWith(oldAndNew)));
        site.gauges.put("F1", load -> 3 + load / 2);
        site.gauges.put("F2", load -> -2 + load / 2);
        site.gauges.put("SG1", load -> 40 + strain(load));
        site.gauges.put("LVDT1", load -> load / 100);
        site.gauges.put("CW1", load -> load / 10_000);
        return site;
    }

    /** De Beek with criteria, given as YAML items. */
    static Site withCriteria(String... items) {
        return deBeek("sections:", "criteria:\n  - " + String.join("\n  - ", items) + "\nsections:");
    }

    /** As measured, and straight in between. */
    static double strain(double load) {
        double[] loads = {0, 600, 1000, 1400, 1700, 1750};
        double[] strains = {0, 165, 340, 570, 790, 830};
        int i = 1;
        while (i < loads.length - 1 && load > loads[i]) {
            i++;
        }
        return strains[i - 1] + (strains[i] - strains[i - 1]) * (load - loads[i - 1]) / (loads[i] - loads[i - 1]);
    }

    Site start() {
        command(Command.Kind.ZERO_ON_NEXT_DATA);
        command(Command.Kind.START);
        return hold(10);
    }

    Site hold(double seconds) {
        return ramp(load, seconds);
    }

    Site ramp(double to, double seconds) {
        double from = load;
        int frames = (int) Math.round(seconds * 2);
        for (int frame = 0; frame < frames; frame++) {
            long[] times = new long[5];
            double[][] values = new double[gauges.size()][times.length];
            for (int i = 0; i < times.length; i++) {
                now += TICK;
                times[i] = now;
                load = from + (to - from) * (frame * times.length + i + 1) / (frames * times.length);
                int column = 0;
                for (var gauge : gauges.entrySet()) {
                    double sd = noise.getOrDefault(gauge.getKey(), 0.0);
                    values[column++][i] = gauge.getValue().applyAsDouble(load) + sd * random.nextGaussian();
                }
            }
            List<Frame.Series> series = new ArrayList<>();
            gauges.keySet().forEach(name -> series.add(new Frame.Series(name, values[series.size()])));
            link.accept(new Frame(now, "all", seq++, Frame.Origin.SOURCE, times, series));
        }
        load = to;
        return this;
    }

    /** Ramps to each load in 40 s, and holds it for a little over two minutes. */
    Site steps(double... loads) {
        for (double each : loads) {
            ramp(each, 40).hold(125);
        }
        return this;
    }

    /** From now on a gauge reads this much more than it would. */
    Site shift(String channel, double by) {
        DoubleUnaryOperator before = gauges.get(channel);
        gauges.put(channel, load -> before.applyAsDouble(load) + by);
        return this;
    }

    /** From now on a gauge ignores the load, and grows from its present reading by this much in this time. */
    Site grow(String channel, double by, double seconds) {
        double from = gauges.get(channel).applyAsDouble(load);
        long since = now;
        gauges.put(channel, load -> from + by * Math.min(1, (now - since) / 1e9 / seconds));
        return this;
    }

    Site noisy() {
        noise.putAll(Map.of("SG1", 0.4, "F1", 0.2, "F2", 0.2, "LVDT1", 0.003));
        return this;
    }

    String reasons() {
        return String.join(" ", state().reasons());
    }

    Site silence(int seconds) {
        for (int i = 0; i < seconds; i++) {
            now += Nanos.SECOND;
            apply(new Event.Tick(now));
        }
        return this;
    }

    /** Sends one channel on a stream of its own, through a change that may return null to lose the frame. */
    Site separate(String channel, UnaryOperator<Frame> change) {
        link = frame -> {
            apply(part(
                    frame,
                    "all",
                    frame.series().stream()
                            .filter(each -> !each.channel().equals(channel))
                            .toList()));
            Frame changed = change.apply(part(
                    frame,
                    channel,
                    frame.series().stream()
                            .filter(each -> each.channel().equals(channel))
                            .toList()));
            if (changed != null) {
                apply(changed);
            }
        };
        return this;
    }

    static Frame part(Frame frame, String stream, List<Frame.Series> series) {
        return new Frame(frame.arrivalNanos(), stream, frame.seq(), frame.origin(), frame.timesNanos(), series);
    }

    static Frame shifted(Frame frame, long seconds) {
        long[] times = frame.timesNanos().clone();
        for (int i = 0; i < times.length; i++) {
            times[i] += seconds * Nanos.SECOND;
        }
        return new Frame(frame.arrivalNanos(), frame.stream(), frame.seq(), frame.origin(), times, frame.series());
    }

    void apply(Event event) {
        Decision decision = monitor.apply(event);
        if (decision != null) {
            verdicts.add(decision.verdict());
        }
    }

    Site command(Command.Kind kind) {
        return command(kind, "");
    }

    Site command(Command.Kind kind, String channel) {
        return command(new Command(now, kind, "site engineer", "checked on site", channel));
    }

    Site amend(Double... steps) {
        return command(new Command(now, Command.Kind.AMEND_STEPS, "site engineer", "less", "", List.of(steps), 0, 0));
    }

    Site voidStretch(String channel, long from, long to) {
        return command(new Command(now, Command.Kind.VOID, "site engineer", "bumped", channel, List.of(), from, to));
    }

    Site command(Command command) {
        assertThat(monitor.refusal(command)).isEmpty();
        apply(command);
        return this;
    }

    State state() {
        return monitor.state();
    }

    Verdict verdict() {
        return monitor.verdict();
    }

    List<Verdict> stepVerdicts() {
        return state().steps().stream().map(Step::verdict).toList();
    }

    Step.Result latest() {
        List<Step> steps = state().steps();
        return steps.get(steps.size() - 1).sections().get(0);
    }

    /** Each as "name subject". */
    List<String> conditions() {
        return state().conditions().stream()
                .map(condition -> condition.name() + " " + condition.subject())
                .toList();
    }

    State.Criterion criterion(String name) {
        return state().criteria().stream()
                .filter(criterion -> criterion.name().startsWith(name))
                .findFirst()
                .orElseThrow();
    }

    State.Channel channel(String name) {
        return state().channels().stream()
                .filter(channel -> channel.name().equals(name))
                .findFirst()
                .orElseThrow();
    }
}
