package org.proofload.monitor.internal.steps;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.proofload.monitor.State;
import org.proofload.monitor.internal.criteria.Limit;
import org.proofload.monitor.internal.criteria.LimitCheck;
import org.proofload.monitor.internal.log.EventLog;
import org.proofload.monitor.internal.signal.Rig;
import org.proofload.monitor.internal.signal.Signal;
import org.proofload.monitor.internal.state.Part;
import org.proofload.plan.Plan;
import org.proofload.plan.Section;

/** The indicators of all sections. */
public final class Indicators implements Part {
    private final List<SectionIndicator> sections;
    private final List<IndicatorGauge> gauges;

    Indicators(Plan plan, Rig rig, ModelChecks model, EventLog log, Function<Limit, LimitCheck> checker) {
        List<SectionIndicator> made = new ArrayList<>();
        List<IndicatorGauge> all = new ArrayList<>();
        for (Section section : plan.sections()) {
            SectionIndicator indicator = new SectionIndicator(section, all.size(), rig, plan, model, log, checker);
            made.add(indicator);
            all.addAll(indicator.gauges());
        }
        sections = List.copyOf(made);
        gauges = List.copyOf(all);
    }

    public List<SectionIndicator> sections() {
        return sections;
    }

    /** Each gauge against the top of its ratio curve. */
    public List<LimitCheck> checks() {
        return gauges.stream().map(gauge -> gauge.top).toList();
    }

    public void review() {
        for (IndicatorGauge gauge : gauges) {
            gauge.review();
        }
    }

    /** Call before the signals are dropped. */
    public void dropped(List<Signal> signals) {
        sections.forEach(section -> section.dropped(signals));
    }

    public void voidStretch(List<Signal> signals, long fromNanos, long toNanos) {
        gauges.stream()
                .filter(gauge -> signals.contains(gauge.signal))
                .forEach(gauge -> gauge.voidStretch(fromNanos, toNanos));
    }

    public List<State.Indicator> view() {
        List<State.Indicator> views = new ArrayList<>();
        for (SectionIndicator each : sections) {
            Section.Indicator indicator = each.section.indicator();
            if (indicator != null && each.hasIndicator()) {
                views.add(new State.Indicator(
                        each.section.name(),
                        indicator.unit().symbol(),
                        each.overall() + each.offset(),
                        indicator.ratio().top()));
            }
        }
        return views;
    }
}
