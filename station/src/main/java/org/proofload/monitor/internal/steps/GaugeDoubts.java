package org.proofload.monitor.internal.steps;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.proofload.monitor.Trust;
import org.proofload.monitor.internal.criteria.Criteria;
import org.proofload.monitor.internal.loading.CompletedHold;
import org.proofload.monitor.internal.loading.LoadSchedule;
import org.proofload.monitor.internal.loading.LoadingStage;
import org.proofload.monitor.internal.log.EventLog;
import org.proofload.monitor.internal.log.Fault;
import org.proofload.monitor.internal.rules.GaugeRules;
import org.proofload.monitor.internal.signal.Rig;
import org.proofload.monitor.internal.signal.Signal;
import org.proofload.monitor.internal.signal.Slot;
import org.proofload.monitor.internal.state.Part;
import org.proofload.plan.Channel;
import org.proofload.plan.Plan;
import org.proofload.plan.Words;

/** Decides of each gauge in a live test whether it is believed. */
final class GaugeDoubts implements Part {
    private final Plan plan;
    private final Rig rig;
    private final LoadSchedule schedule;
    private final Criteria criteria;
    private final List<SectionIndicator> sections;
    private final ModelChecks model;
    private final Deflections deflections;
    private final List<GaugeResponse> responses;

    GaugeDoubts(
            Plan plan,
            Rig rig,
            LoadingStage loading,
            Criteria criteria,
            List<SectionIndicator> sections,
            ModelChecks model,
            EventLog log) {
        this.plan = plan;
        this.rig = rig;
        this.schedule = loading.schedule;
        this.criteria = criteria;
        this.sections = sections;
        this.model = model;
        deflections = new Deflections(plan, rig);
        responses = rig.signals().stream()
                .filter(signal -> signal.isWatched() && !signal.id.isTotalLoad())
                .map(signal -> new GaugeResponse(
                        signal,
                        new GaugeStakes(signal, plan, rig, schedule, criteria, sections, deflections),
                        plan,
                        rig,
                        loading,
                        log))
                .toList();
    }

    boolean isOfIndicator(Signal gauge) {
        return sections.stream().anyMatch(section -> section.uses(gauge));
    }

    /** Says whether a gauge has turned out to have been stuck at the latest step. */
    boolean review() {
        boolean stuck = false;
        deflections.beginRound();
        for (GaugeResponse response : responses) {
            response.review();
            stuck |= response.provedStuck();
        }
        deflections.endRound();
        return stuck;
    }

    /** A level has been held, which may show that a repair has worked. */
    void held(CompletedHold held) {
        for (GaugeResponse response : responses) {
            Slot window = response.gauge.trust.misbehaviour() == null
                    ? null
                    : PendingStep.latestWindow(response.gauge, held, rig.timing);
            if (window != null && !schedule.isSeating(held.level())) {
                response.checkRepair(response.pointOf(window, held.level()));
            }
        }
    }

    /** Takes a step's readings, doubts the gauges that deserve it, and notes those whose reading is no proof. */
    void examine(PendingStep pending, List<PendingStep> earlier) {
        Map<String, StepReadings.Reading> byChannel = new TreeMap<>();
        List<Boolean> stalled = new ArrayList<>();
        Map<GaugeResponse, ResponseEnvelope.Point> points = new LinkedHashMap<>();
        for (GaugeResponse response : responses) {
            Signal gauge = response.gauge;
            Slot window = gauge.needed()
                    ? pending.windows.get(gauge.id)
                    : PendingStep.latestWindow(gauge, pending.held, rig.timing);
            if (window != null && !gauge.dropped() && !gauge.isQuestioned()) {
                ResponseEnvelope.Point point = response.pointOf(window, pending.load);
                points.put(response, point);
                byChannel.put(gauge.name, response.read(point));
                boolean stalls = response.checkAtStep(point);
                if (response.canStall(pending.load)) {
                    stalled.add(stalls);
                }
            }
        }
        if (stalled.size() > 1 && !stalled.contains(false)) {
            firstCell()
                    .trust
                    .doubtTheLoad("No gauge followed the load up to "
                            + Words.quantity(pending.load, plan.load().unit()));
        }
        pending.readings = new StepReadings(pending.load, byChannel);
        points.keySet().forEach(response -> doubtIfStill(response, pending));
        for (int i = 0; i < sections.size(); i++) {
            examine(i, pending, trusted(i, earlier));
        }
        compareWithModel(pending);
        points.forEach((response, point) -> {
            if (response.gauge.trust.misbehaviour() == null) {
                response.trustedAt(point);
            } else if (response.gauge.trust.misbehaviour() != Fault.Kind.UNSEEN) {
                pending.tainted.add(response.gauge.id);
            }
        });
    }

    /** The readings of the earlier steps at which a section's indicator was proof. */
    static List<StepReadings> trusted(int section, List<PendingStep> earlier) {
        return earlier.stream()
                .filter(step -> step.wasProof.contains(section))
                .map(step -> step.readings)
                .toList();
    }

    private void examine(int index, PendingStep pending, List<StepReadings> trusted) {
        SectionIndicator section = sections.get(index);
        IndicatorChecks checks = section.checks;
        if (checks == null
                || !section.hasIndicator()
                || section.gauges().stream()
                        .anyMatch(gauge -> gauge.signal.needed() && pending.readings.of(gauge.signal.name) == null)) {
            return;
        }
        section.noteWhatMatters(pending.readings);
        for (Objection objection : checks.misbehaviour(pending.readings, trusted)) {
            GaugeResponse response = response(objection.channel());
            response.gauge.trust.misbehaves(
                    response.gauge.likeliest(objection.kind()), objection.what(), pending.held.toNanos());
        }
        if (!checks.isShut(pending.readings)
                && section.gauges().stream().noneMatch(gauge -> gauge.signal.trust.misbehaviour() != null)) {
            Objection objection =
                    model.implausible(index, section.at(pending) + section.offset(), pending.readings, trusted);
            if (objection != null) {
                rig.signal(objection.channel()).trust.isUnexpected(objection.what());
            }
        }
    }

    private void compareWithModel(PendingStep pending) {
        pending.comparisons = model.comparisons(pending.readings);
        for (Trust.Comparison comparison : pending.comparisons) {
            Signal gauge = rig.signal(comparison.channel());
            gauge.trust.endWarning(Fault.Kind.UNEXPECTED);
            if (comparison.inside() || gauge.trust.misbehaviour() != null || gauge.trust.isChecked()) {
                continue;
            }
            String what = model.objection(comparison).what();
            if (isOfIndicator(gauge)) {
                gauge.trust.isUnexpected(what);
            } else if (Math.abs(comparison.measured())
                            < GaugeRules.LEAST_PART_OF_SECANT * Math.abs(comparison.expected())
                    && gauge.id.channel(plan).kind() != Channel.Kind.CRACK_WIDTH
                    && criteria.couldMatter(gauge, Math.abs(comparison.expected()))) {
                gauge.trust.misbehaves(Fault.Kind.LOOSE, what, pending.held.toNanos());
            } else {
                gauge.trust.warn(Fault.Kind.UNEXPECTED, what);
            }
        }
    }

    /** A frozen gauge, or a criterion's gauge that ignores the load. */
    private void doubtIfStill(GaugeResponse response, PendingStep pending) {
        Signal gauge = response.gauge;
        String load = Words.quantity(pending.load, plan.load().unit());
        gauge.trust.unresponsive(!response.hasResponded()
                && response.channel.kind() != Channel.Kind.CRACK_WIDTH
                && !gauge.trust.isChecked());
        if (gauge.needed()
                && gauge.parts().stream().anyMatch(part -> part.sensor().isFrozen())) {
            gauge.trust.misbehaves(Fault.Kind.FROZEN, "was frozen at " + load, pending.held.toNanos());
        } else if (criteria.gauges().contains(gauge)
                && response.channel.kind() != Channel.Kind.CRACK_WIDTH
                && !response.hasResponded()) {
            // A gauge on a support rightly stays still. But the structure must have moved somewhere.
            if (responses.stream()
                    .anyMatch(other -> other.channel.kind() == response.channel.kind() && other.hasResponded())) {
                gauge.trust.warn(Fault.Kind.WEAK_RESPONSE, "did not respond to " + load);
            } else {
                gauge.trust.misbehaves(
                        gauge.likeliest(Fault.Kind.LOOSE), "did not respond to " + load, pending.held.toNanos());
            }
        }
    }

    private GaugeResponse response(String channel) {
        return responses.stream()
                .filter(response -> response.gauge.name.equals(channel))
                .findFirst()
                .orElseThrow();
    }

    /** Two gauges that both read less than the model gives point at the load cells, on which every proof rests. */
    List<String> againstTheLoadCells(PendingStep step) {
        if (firstCell().trust.isDoubted()) {
            return List.of(
                    "The load is in doubt. Check the load cells by other means, and record that independent check.");
        }
        List<String> low = step.comparisons.stream()
                .filter(each -> !each.inside() && Math.abs(each.measured()) < Math.abs(each.expected()))
                .map(Trust.Comparison::channel)
                .toList();
        boolean unchecked = low.stream().map(rig::signal).noneMatch(gauge -> gauge.trust.isChecked());
        return low.size() > 1 && low.size() == step.comparisons.size() && unchecked
                ? List.of(
                        String.join(" and ", low)
                                + " all read less than expected, so the load cells may read high. Check them by other means, and record that independent check.")
                : List.of();
    }

    private Signal firstCell() {
        return rig.load.parts().get(0).sensor().signal;
    }
}
