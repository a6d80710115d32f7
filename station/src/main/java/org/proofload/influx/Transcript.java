package org.proofload.influx;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.proofload.monitor.Command;
import org.proofload.monitor.Frame;
import org.proofload.monitor.Nanos;
import org.proofload.monitor.SimulatedMark;
import org.proofload.monitor.State;
import org.proofload.monitor.internal.Listener;
import org.proofload.monitor.internal.signal.ChannelId;
import org.proofload.plan.Channel;
import org.proofload.plan.Channels;
import org.proofload.plan.Plan;
import org.proofload.recording.Item;
import org.proofload.recording.Receipt;
import org.proofload.recording.RecordedTest;

/**
 * Turns a recording's items into points, the same ones each time, so that sending them again only overwrites. Verdicts
 * and β are the recorded ones. A monitor runs beside it, as only that knows the zeros.
 */
final class Transcript {
    private static final List<String> VERDICT_CODES = List.of("STOP", "HOLD", "CONTINUE", "PROVEN");
    private static final List<String> RESULTS = List.of(
            "effect",
            "indicator",
            "betaAfter",
            "betaLowerBound",
            "betaDuring",
            "betaNext",
            "loadToTarget",
            "loadAtRiskLimit");

    private record Source(String channel, boolean retained) {}

    private final Consumer<String> out;
    private final RecordedTest test;
    private final List<ChannelPoints> zeroed = new ArrayList<>();
    private final Map<Source, ChannelPoints> raw = new HashMap<>();
    private final List<JsonNode> steps = new ArrayList<>();
    private String testTags;
    private boolean simulated;
    private Plan plan;
    private long decidedNanos = Long.MIN_VALUE;

    /** @param recording tells two tests of one plan apart */
    Transcript(Path file, Plan plan, String recording, Consumer<String> out) {
        this.plan = plan;
        this.out = out;
        testTags = LineProtocolPoint.tag("recording", recording) + LineProtocolPoint.tag("test", plan.name());
        beginReadings();
        test = new RecordedTest(file, plan, new Listener() {
            @Override
            public void reading(ChannelId channel, long timeNanos, double value) {
                if (Double.isFinite(value)) {
                    out.accept(zeroed.get(channel.number()).line(timeNanos, value));
                }
            }

            /** The recomputed readings have the series and times of the first ones, and so overwrite them. */
            @Override
            public boolean revising(Plan amended) {
                Transcript.this.plan = amended;
                beginReadings();
                return true;
            }
        });
    }

    private void beginReadings() {
        zeroed.clear();
        for (Channel channel : plan.channels().all()) {
            zeroed.add(new ChannelPoints("proofload_reading" + LineProtocolPoint.tag("channel", channel.name())
                    + LineProtocolPoint.tag("kind", channel.kind().label()) + testTags
                    + LineProtocolPoint.tag("unit", channel.unit().symbol())));
        }
        zeroed.add(
                ChannelId.TOTAL_LOAD.number(),
                new ChannelPoints("proofload_load" + testTags
                        + LineProtocolPoint.tag("unit", plan.load().unit().symbol())));
    }

    void take(Item item) {
        if (item instanceof Item.Decided decided) {
            // Several decisions may share a moment, and the last must stay the last.
            decidedNanos = Math.max(decided.timeNanos(), decidedNanos + 1);
            verdict(decided.decision());
            if (decided.decision().path("steps").isArray()) {
                steps(decided.decision().path("steps"));
            }
        } else if (item instanceof Item.Happened happened) {
            if (!simulated && SimulatedMark.is(happened.event())) {
                simulated = true;
                testTags += LineProtocolPoint.tag("simulated", "true");
                beginReadings();
                raw.clear();
            } else if (happened.event() instanceof Frame frame) {
                frame.series().forEach(series -> raw(frame, series));
            } else if (happened.event() instanceof Command entry && entry.kind() == Command.Kind.ENTER) {
                entry.values().forEach((name, value) -> {
                    Source source = new Source(
                            plan.channels().find(name).map(Channel::name).orElse(name), false);
                    out.accept(raw.computeIfAbsent(source, this::rawSeries).line(entry.arrivalNanos(), value));
                });
            }
            test.take(item);
        }
    }

    boolean isFinished() {
        return test.monitor().phase() == State.Phase.FINISHED;
    }

    /** The hash is a tag, so that the receipts of a rewritten recording never overwrite the first ones. */
    void receipt(Receipt receipt) {
        out.accept(new LineProtocolPoint("proofload_receipt" + LineProtocolPoint.tag("hash", receipt.hash())
                        + LineProtocolPoint.tag("occasion", receipt.occasion().name()) + testTags)
                .number("entry", (double) receipt.entry())
                .number("steps", (double) receipt.steps())
                .at(Nanos.of(receipt.time())));
    }

    private void raw(Frame frame, Frame.Series series) {
        Source source = new Source(series.channel(), frame.origin() == Frame.Origin.RETAINED);
        // A logger may send any number of names that the plan lacks.
        ChannelPoints points = raw.containsKey(source) || raw.size() < 4 * Channels.MOST
                ? raw.computeIfAbsent(source, this::rawSeries)
                : rawSeries(source);
        for (int i = 0; i < series.values().length; i++) {
            if (Double.isFinite(series.values()[i])) {
                out.accept(points.line(frame.timesNanos()[i], series.values()[i]));
            }
        }
    }

    private ChannelPoints rawSeries(Source source) {
        // A calibration turns into the plan's unit from one that the plan does not name.
        String unit = plan.channels()
                .find(source.channel())
                .filter(channel -> channel.calibration().gain() == 1)
                .map(channel -> channel.unit().symbol())
                .orElse("");
        return new ChannelPoints("proofload_raw" + LineProtocolPoint.tag("channel", source.channel()) + testTags
                + LineProtocolPoint.tag("retained", source.retained() ? "true" : "")
                + LineProtocolPoint.tag("unit", unit));
    }

    private void verdict(JsonNode decision) {
        List<String> reasons = new ArrayList<>();
        decision.path("reasons").forEach(reason -> reasons.add(reason.asText()));
        out.accept(withVerdict(new LineProtocolPoint("proofload_verdict" + testTags), decision)
                .text("action", decision.path("action").asText())
                .text("reasons", String.join(" ", reasons))
                .at(decidedNanos));
    }

    /** A step that is judged anew gets a new point: an overwrite would keep a β that has been withdrawn. */
    private void steps(JsonNode all) {
        for (int i = 0; i < Math.max(all.size(), steps.size()); i++) {
            String tags = testTags + LineProtocolPoint.tag("step", String.valueOf(i + 1));
            JsonNode step = all.path(i);
            if (i >= all.size()) {
                step(tags, steps.get(i), true);
            } else if (i >= steps.size() || !step.equals(steps.get(i))) {
                step(tags, step, false);
            }
        }
        steps.clear();
        all.forEach(steps::add);
    }

    private void step(String tags, JsonNode step, boolean withdrawn) {
        LineProtocolPoint summary = new LineProtocolPoint("proofload_step" + tags
                        + LineProtocolPoint.tag("unit", plan.load().unit().symbol()))
                .number("load", step.path("load").asDouble());
        out.accept((withdrawn ? summary.text("verdict", "WITHDRAWN") : withVerdict(summary, step)).at(decidedNanos));
        for (JsonNode section : step.path("sections")) {
            LineProtocolPoint line = new LineProtocolPoint("proofload_section" + tags
                            + LineProtocolPoint.tag(
                                    "section", section.path("name").asText()))
                    .number("load", step.path("load").asDouble())
                    .text(
                            "basis",
                            withdrawn ? "WITHDRAWN" : section.path("basis").asText());
            for (String name : withdrawn ? List.<String>of() : RESULTS) {
                line.number(
                        name, section.path(name).isNumber() ? section.path(name).asDouble() : null);
            }
            out.accept(line.at(decidedNanos));
        }
    }

    /** The code is for stores that keep no text. */
    private static LineProtocolPoint withVerdict(LineProtocolPoint line, JsonNode judged) {
        String verdict = judged.path("verdict").asText();
        return line.text("verdict", verdict).number("code", (double) VERDICT_CODES.indexOf(verdict));
    }
}
