package org.proofload.report.chapter;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.proofload.history.StepSnapshots;
import org.proofload.monitor.Command;
import org.proofload.monitor.Course;
import org.proofload.monitor.Frame;
import org.proofload.monitor.LogEntry;
import org.proofload.monitor.State;
import org.proofload.monitor.internal.log.CommandGiven;
import org.proofload.monitor.internal.log.LogEvent;
import org.proofload.monitor.internal.signal.ChannelId;
import org.proofload.plan.Channel;
import org.proofload.plan.CodeTest;
import org.proofload.plan.Plan;
import org.proofload.plan.Section;
import org.proofload.recording.Observation;
import org.proofload.recording.ObservationListener;

/** Gathers what a report shows while a recording is replayed. Its memory does not grow with the recording. */
public final class EvidenceCollector implements ObservationListener {
    static final int MOST_PLOTTED = 48;
    private static final int MOST_RESPONSES = 8;
    private static final int MOST_DISTURBANCES = 1000;
    private static final int SLICES = 1024;

    /** An amendment of the plan, and what it did to the steps. */
    record Amended(LogEntry entry, Plan before, Plan after, String effects) {}

    /** The one in force. */
    Plan plan;

    final List<Amended> amendments = new ArrayList<>();
    final BreakCuts breaks;
    boolean typedLoad;
    StepSnapshots shapes;
    final Logbook log = new Logbook();
    final ObservationList observations = new ObservationList();
    final Incidents incidents;
    ReadingCounts counts;
    CycleReadings cycles;
    /** The channels that the verdict rests on come first. */
    List<Channel> plotted = List.of();
    /** By the channel's name. */
    final Map<String, LoadResponseCurve> responses = new LinkedHashMap<>();

    private final List<ChannelStatistics> channelStatistics = new ArrayList<>();
    private final Map<String, ChannelStatistics> byName = new LinkedHashMap<>();
    private final List<Logbook.Voided> voided;
    /** The jumps that returned, as from someone in a laser's beam. */
    private final List<Logbook.Voided> disturbed = new ArrayList<>();

    private final Plan first;
    private Plan planBefore;
    private @Nullable LoadResponseCurve[] responseOf = new LoadResponseCurve[0];
    private long firstNanos = Long.MAX_VALUE;
    private long lastNanos;
    private double latestLoad;

    public EvidenceCollector(Plan plan) {
        this(plan, List.of(), List.of());
    }

    private EvidenceCollector(Plan plan, List<Course.Break> breaks, List<Logbook.Voided> voided) {
        this.voided = voided;
        incidents = new Incidents(plan.load());
        this.plan = plan;
        this.breaks = BreakCuts.of(breaks);
        first = plan;
        planBefore = plan;
        shapes = new StepSnapshots(plan);
        forgetReadings();
    }

    /**
     * Breaks, voided stretches and jumps that return are known only after their readings have gone by, and no readings are kept. For a test
     * that has any, this gives a collector for a second replay, which leaves them out.
     */
    public Optional<EvidenceCollector> forASecondReplay(State state) {
        List<Course.Break> all = state.course().breaks();
        List<Logbook.Voided> unsound =
                Stream.concat(log.voided().stream(), disturbed.stream()).toList();
        return all.isEmpty() && unsound.isEmpty()
                ? Optional.empty()
                : Optional.of(new EvidenceCollector(first, all, unsound));
    }

    /** The readings come again, as the amendment or the correction makes them. */
    @Override
    public boolean revising(Plan amended) {
        planBefore = plan;
        plan = amended;
        shapes = shapes.again(amended);
        incidents.loads.again(amended.load());
        forgetReadings();
        return true;
    }

    private void forgetReadings() {
        typedLoad = plan.channels().get(plan.load().cells().get(0).channel()).manual();
        latestLoad = Double.NaN;
        counts = new ReadingCounts(plan);
        cycles = new CycleReadings(plan, voided, log.zeroings);
        disturbed.clear();
        responses.clear();
        channelStatistics.clear();
        byName.clear();
        firstNanos = Long.MAX_VALUE;
        lastNanos = 0;
        List<Channel> channels = plan.channels().all();
        Set<String> watched = watched(plan);
        plotted = Stream.concat(watched.stream().map(plan.channels()::get), channels.stream())
                .distinct()
                .limit(MOST_PLOTTED)
                .toList();
        responseOf = new LoadResponseCurve[channels.size() + 1];
        for (Channel channel : deflections(watched)) {
            LoadResponseCurve response = new LoadResponseCurve(typedLoad, channel.manual());
            responses.put(channel.name(), response);
            responseOf[ChannelId.of(plan, channel).number()] = response;
        }
        for (Channel channel : channels) {
            int slices = plotted.contains(channel) ? SLICES : 2;
            ChannelStatistics statistics = new ChannelStatistics(
                    channel.name(), Phrases.unit(channel.unit()), slices, allowedPauseNanos(channel), breaks);
            if (first.channels().find(channel.name()).isEmpty()) {
                statistics.beginsWithItsFirstReading();
            }
            channelStatistics.add(statistics);
            byName.put(channel.name(), statistics);
        }
        long loadPause =
                allowedPauseNanos(plan.channels().get(plan.load().cells().get(0).channel()));
        channelStatistics.add(
                ChannelId.TOTAL_LOAD.number(),
                new ChannelStatistics("Total load", plan.load().unit().symbol(), SLICES, loadPause, breaks));
    }

    private static long allowedPauseNanos(Channel channel) {
        // The time between typed values is no gap.
        return channel.manual()
                ? Long.MAX_VALUE
                : Objects.requireNonNullElse(channel.staleAfter(), Duration.ZERO)
                        .toNanos();
    }

    /** The channels that the verdict rests on, besides the load. */
    static Set<String> watched(Plan plan) {
        Set<String> names = new LinkedHashSet<>();
        CodeTest code = plan.code();
        if (code != null) {
            names.add(code.deflection());
        }
        plan.criteria().forEach(criterion -> names.addAll(criterion.channels()));
        for (Section section : plan.sections()) {
            Section.Indicator indicator = section.indicator();
            if (indicator != null) {
                indicator.weights().forEach(term -> names.add(term.channel()));
            }
        }
        return names;
    }

    /** A few gauges of one kind and unit: deflections or, without any, what the verdict rests on. */
    private List<Channel> deflections(Set<String> watched) {
        List<Channel> gauges = plotted.stream()
                .filter(channel -> channel.kind() == Channel.Kind.DISPLACEMENT || watched.contains(channel.name()))
                .sorted(Comparator.comparing(channel -> channel.kind() != Channel.Kind.DISPLACEMENT))
                .toList();
        return gauges.stream()
                .filter(channel -> channel.kind() == gauges.get(0).kind()
                        && channel.unit().equals(gauges.get(0).unit()))
                .limit(MOST_RESPONSES)
                .toList();
    }

    @Override
    public void received(Frame frame) {
        counts.received(frame);
        incidents.alive(frame.arrivalNanos());
    }

    @Override
    public void unused(ChannelId channel, Unused why) {
        counts.unused(channel, why);
    }

    @Override
    public void leftOut(ChannelId channel, long fromNanos, long toNanos) {
        String gauge = channel.channel(plan).name();
        incidents.returned(gauge, fromNanos);
        if (disturbed.size() < MOST_DISTURBANCES) {
            disturbed.add(new Logbook.Voided(gauge, fromNanos, toNanos));
        }
    }

    @Override
    public void reading(ChannelId channel, long timeNanos, double value) {
        shapes.reading(channel, timeNanos, value);
        counts.reading(channel, timeNanos, value);
        firstNanos = Math.min(firstNanos, timeNanos);
        lastNanos = Math.max(lastNanos, timeNanos);
        if (typedLoad && channel.isTotalLoad()) {
            if (Double.isFinite(latestLoad) && latestLoad != value) {
                load().add(timeNanos - 1, latestLoad);
            }
            latestLoad = value;
        }
        boolean afterGap = channelStatistics.get(channel.number()).add(timeNanos, value);
        if (Double.isNaN(value)) {
            return;
        }
        cycles.add(channel, timeNanos, value, afterGap);
        if (channel.isTotalLoad()) {
            incidents.loads.add(timeNanos, value);
            if (typedLoad) {
                // A typed load runs on the station's own clock.
                incidents.alive(timeNanos);
            }
            for (LoadResponseCurve response : responses.values()) {
                response.load(timeNanos, value, afterGap);
            }
        } else {
            LoadResponseCurve response = responseOf[channel.number()];
            if (response != null) {
                response.gauge(timeNanos, value, afterGap);
            }
        }
    }

    @Override
    public void logged(LogEntry entry, LogEvent event) {
        log.add(entry, event);
        incidents.add(
                entry, event, event instanceof LogEvent.VerdictChanged changed ? log.station.reasons(changed) : "");
        shapes.logged(entry);
        if (event instanceof CommandGiven given && given.command().kind() == Command.Kind.AMEND_PLAN) {
            amendments.add(new Amended(entry, planBefore, plan, given.details()));
        }
    }

    @Override
    public void observed(Observation observation, Path recording) {
        observations.add(observation, recording);
    }

    /** Call once, when the replay is over. */
    public void end() {
        for (ChannelId id : ChannelId.all(plan)) {
            if (channelStatistics.get(id.number()).end(lastNanos)) {
                cycles.endsInAGap(id, lastNanos);
            }
        }
        cycles.end(typedLoad);
        responses.values().forEach(LoadResponseCurve::end);
    }

    Plan firstPlan() {
        return first;
    }

    public CycleReadings cycles() {
        return cycles;
    }

    boolean hasReadings() {
        return firstNanos <= lastNanos;
    }

    long firstNanos() {
        return firstNanos;
    }

    long lastNanos() {
        return lastNanos;
    }

    ChannelStatistics load() {
        return channelStatistics.get(ChannelId.TOTAL_LOAD.number());
    }

    ChannelStatistics statistics(String channel) {
        return Objects.requireNonNull(byName.get(channel), channel);
    }

    /** The measured channels, without those that are worked out from them. */
    List<ChannelStatistics> sensors() {
        return plan.channels().all().stream()
                .filter(channel -> !channel.derived())
                .map(channel -> statistics(channel.name()))
                .toList();
    }
}
