package org.proofload.web;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.proofload.influx.CopyStatus;
import org.proofload.monitor.State;
import org.proofload.monitor.Step;
import org.proofload.monitor.Verdict;

/** The state in Prometheus's text format. A value that is not known is left out. */
final class Metrics {
    static final String TYPE = "text/plain; version=0.0.4; charset=utf-8";

    private final StringBuilder text = new StringBuilder();

    private Metrics() {}

    static String of(State state, int viewers, @Nullable CopyStatus influx) {
        Metrics out = new Metrics();
        out.each(
                "verdict",
                "1 for the present verdict",
                "verdict",
                List.of(Verdict.values()),
                Verdict::name,
                verdict -> verdict == state.verdict() ? 1 : 0);
        out.one("load", "The present load, in the plan's unit", state.load().value());
        out.one("steps", "Steps assessed", state.steps().size());
        out.one(
                "alarms_unacknowledged",
                "Alarms that nobody has acknowledged",
                state.alarms().stream()
                        .filter(alarm -> alarm.acknowledgedBy() == null)
                        .count());
        out.one("viewers", "Open dashboards", viewers);
        out.one("samples_total", "Channel values recorded", state.samples());
        State.Counts counts = state.counts();
        out.one("frames_total", "Frames taken in", counts.frames());
        out.one("malformed_total", "Messages that could not be read", counts.malformed());
        out.one("duplicates_total", "Frames that came twice", counts.duplicates());
        out.one("late_total", "Frames that came too late to use", counts.late());
        out.one("lost_frames", "Sequence numbers that have not come", counts.lostFrames());
        List<Step.Result> latest = state.steps().isEmpty()
                ? List.of()
                : state.steps().get(state.steps().size() - 1).sections();
        out.each(
                "beta",
                "The reliability index after the latest step",
                "section",
                latest,
                Step.Result::name,
                Step.Result::betaAfter);
        out.each(
                "criterion_utilisation",
                "Value divided by limit",
                "criterion",
                state.criteria(),
                State.Criterion::name,
                State.Criterion::utilisation);
        out.each(
                "channel_age_seconds",
                "Time since the latest sample",
                "channel",
                state.channels(),
                State.Channel::name,
                State.Channel::ageSeconds);
        if (influx != null) {
            out.one("influx_lag_seconds", "The age of the oldest entry not yet in InfluxDB", influx.lagSeconds());
            out.one("influx_up", "0 while nothing can be copied to InfluxDB", influx.fault() == null ? 1 : 0);
            out.one("influx_rejected_total", "Points that InfluxDB refused for good", influx.rejected());
        }
        return out.text.toString();
    }

    private void one(String name, String help, @Nullable Number value) {
        describe(name, help);
        sample(name, value);
    }

    private <T> void each(
            String name,
            String help,
            String label,
            List<T> items,
            Function<T, String> labelOf,
            Function<T, @Nullable Number> valueOf) {
        describe(name, help);
        for (T item : items) {
            String escaped = labelOf.apply(item)
                    .replace("\\", "\\\\")
                    .replace("\"", "\\\"")
                    .replace("\n", "\\n");
            sample(name + "{" + label + "=\"" + escaped + "\"}", valueOf.apply(item));
        }
    }

    private void describe(String name, String help) {
        text.append("# HELP proofload_" + name + " " + help + ".\n");
        text.append("# TYPE proofload_" + name + (name.endsWith("_total") ? " counter\n" : " gauge\n"));
    }

    private void sample(String series, @Nullable Number value) {
        if (value != null && Double.isFinite(value.doubleValue())) {
            text.append("proofload_" + series + " " + value + "\n");
        }
    }
}
