package org.proofload.report;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.proofload.Internal;
import org.proofload.monitor.LogEntry;
import org.proofload.monitor.Nanos;
import org.proofload.monitor.Observer;
import org.proofload.monitor.State;
import org.proofload.monitor.Step;
import org.proofload.monitor.internal.Listener;
import org.proofload.monitor.internal.signal.ChannelId;
import org.proofload.plan.Channel;
import org.proofload.plan.Plan;
import org.proofload.plan.Section;
import org.proofload.recording.Verification;
import org.proofload.report.chapter.CycleReadings;
import org.proofload.report.chapter.Evidence;

/**
 * Tables of a recording as CSV in UTF-8. The recording may be one that a station is still writing. Each method replays
 * the whole test, tells {@code progress} the part done, and leaves the stream open. If the recording is damaged or
 * incomplete, it writes what is sound with a last column that says so, and then throws {@link UnverifiedException}.
 */
public final class Export {
    private static final Map<String, Function<Step.Result, @Nullable Double>> VALUES = values();

    private Export() {}

    private static Map<String, Function<Step.Result, @Nullable Double>> values() {
        Map<String, Function<Step.Result, @Nullable Double>> values = new LinkedHashMap<>();
        values.put("betaAfter", Step.Result::betaAfter);
        values.put("betaLowerBound", Step.Result::betaLowerBound);
        values.put("betaDuring", Step.Result::betaDuring);
        values.put("betaNext", Step.Result::betaNext);
        values.put("loadToTarget", Step.Result::loadToTarget);
        values.put("loadAtRiskLimit", Step.Result::loadAtRiskLimit);
        return values;
    }

    /** One row for each recorded value, raw and zeroed. */
    public static void readings(Path recording, OutputStream out, DoubleConsumer progress) throws IOException {
        IntactRecording.SoundPart part = IntactRecording.soundPart(recording);
        Csv.write(
                recording,
                part,
                out,
                csv -> IntactRecording.events(
                        recording, part.entries(), progress, new ReadingRows(recording, part.entries(), csv)));
    }

    /** One row for each step and section, as the crew saw them. */
    public static Verification steps(Path recording, OutputStream out, DoubleConsumer progress) throws IOException {
        IntactRecording.SoundPart part = IntactRecording.soundPart(recording);
        Plan[] plan = {IntactRecording.firstPlan(recording)};
        Listener inForce = new Listener() {
            @Override
            public boolean revising(Plan amended) {
                plan[0] = amended;
                return false;
            }
        };
        Verification verification = Verification.of(recording, null, inForce::asObserver, progress);
        State state = part.finding() != null && verification.state() != null
                ? verification.state()
                : IntactRecording.requireIntact(recording, verification);
        Csv.write(recording, part, out, csv -> steps(plan[0], state.steps(), csv));
        return verification;
    }

    private static void steps(Plan plan, List<Step> steps, Csv csv) {
        List<String> head =
                new ArrayList<>(List.of("step", "time", "load", "loadUnit", "nextLoad", "verdict", "reasons"));
        head.addAll(List.of("section", "basis", "effect", "effectUnit", "indicator", "indicatorUnit"));
        head.addAll(VALUES.keySet());
        VALUES.keySet().forEach(name -> head.add(name + "Error"));
        head.add("bounds");
        csv.writeRecord(head);
        for (int number = 1; number <= steps.size(); number++) {
            Step step = steps.get(number - 1);
            for (int i = 0; i < Math.max(1, step.sections().size()); i++) {
                List<String> row = new ArrayList<>(List.of(
                        String.valueOf(number),
                        Objects.toString(step.time(), ""),
                        Csv.number(step.load()),
                        plan.load().unit().symbol(),
                        Csv.number(step.nextLoad()),
                        step.verdict().name(),
                        Csv.text(String.join(" ", step.reasons()))));
                row.addAll(
                        step.sections().isEmpty()
                                ? Collections.nCopies(head.size() - row.size(), "")
                                : cells(plan.sections().get(i), step.sections().get(i)));
                csv.writeRecord(row);
            }
        }
    }

    private static List<String> cells(Section section, Step.Result result) {
        Section.Indicator indicator = section.indicator();
        List<String> cells = new ArrayList<>(List.of(
                Csv.text(result.name()),
                result.basis().name(),
                Csv.number(result.effect()),
                section.unit().symbol(),
                Csv.number(result.indicator()),
                indicator == null ? "" : indicator.unit().symbol()));
        VALUES.values().forEach(value -> cells.add(Csv.number(value.apply(result))));
        VALUES.keySet().forEach(name -> cells.add(Csv.number(result.errors().get(name))));
        cells.add(String.join(
                " ",
                result.bounds().entrySet().stream()
                        .map(bound -> bound.getKey() + ":" + bound.getValue())
                        .toList()));
        return cells;
    }

    /** One row for each load cycle and channel, with its peak and its residual. */
    @Internal
    public static Verification cycles(Path recording, OutputStream out, DoubleConsumer progress) throws IOException {
        IntactRecording.SoundPart part = IntactRecording.soundPart(recording);
        Evidence evidence =
                Report.of(recording, Report.Options.DEFAULT, progress).evidence();
        if (part.finding() == null) {
            IntactRecording.requireIntact(recording, evidence.verification());
        }
        Csv.write(recording, part, out, csv -> cycles(evidence, csv));
        return evidence.verification();
    }

    private static void cycles(Evidence evidence, Csv csv) {
        Plan plan = evidence.plan();
        CycleReadings cycles = evidence.collected().cycles();
        csv.writeRecord(
                "cycle",
                "from",
                "unloaded",
                "peakLoad",
                "restLoad",
                "loadUnit",
                "channel",
                "peak",
                "residual",
                "unit",
                "restSeconds",
                "flag");
        List<CycleReadings.Result> all = cycles.all();
        for (CycleReadings.Result cycle : all) {
            CycleReadings.Swing load = cycle.of(ChannelId.TOTAL_LOAD);
            Long unloaded = cycle.unloadedNanos();
            boolean lastKept = cycles.isCut() && cycle.number() == all.size();
            for (Channel channel : plan.channels().all()) {
                boolean dropped = evidence.isDropped(channel.name());
                CycleReadings.Swing swing = dropped ? CycleReadings.Swing.NONE : cycle.of(ChannelId.of(plan, channel));
                csv.writeRecord(
                        String.valueOf(cycle.number()),
                        Nanos.instant(cycle.fromNanos()).toString(),
                        unloaded == null ? "" : Nanos.instant(unloaded).toString(),
                        Csv.number(load.peak()),
                        Csv.number(load.residual()),
                        plan.load().unit().symbol(),
                        Csv.text(channel.name()),
                        Csv.number(swing.peak()),
                        Csv.number(swing.residual()),
                        Csv.text(channel.unit().symbol()),
                        Double.isNaN(swing.residual()) ? "" : Csv.number(swing.restNanos() / 1e9),
                        dropped ? "dropped" : lastKept ? "more-cycles" : swing.incomplete() ? "gaps" : "");
            }
        }
    }

    /** The whole event log, with the verdicts that the crew saw. */
    public static Verification log(Path recording, OutputStream out, DoubleConsumer progress) throws IOException {
        List<Verification> found = new ArrayList<>();
        Csv.write(recording, IntactRecording.soundPart(recording), out, csv -> {
            csv.writeRecord("id", "time", "testTime", "kind", "text", "by", "reason");
            Observer rows = new Observer() {
                @Override
                public void logged(LogEntry entry) {
                    csv.writeRecord(
                            String.valueOf(entry.id()),
                            entry.time().toString(),
                            Objects.toString(entry.testTime(), ""),
                            entry.kind().name(),
                            Csv.text(entry.text()),
                            Csv.text(entry.by()),
                            Csv.text(entry.reason()));
                }
            };
            found.add(Verification.of(recording, null, plan -> rows, progress));
        });
        IntactRecording.requireIntact(recording, found.get(0));
        return found.get(0);
    }
}
