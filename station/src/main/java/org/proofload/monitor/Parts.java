package org.proofload.monitor;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.proofload.plan.Plan;

/** The monitor's working parts, wired together for one plan. */
final class Parts {
    final Rig rig;
    final Journal journal;
    final Latch latch;
    final Conditions conditions = new Conditions();
    final Reception reception;
    final Protocol protocol;
    final LoadPath path;
    final Criteria criteria;
    final List<SectionTrack> sections = new ArrayList<>();
    final Assessor assessor;
    State.Phase phase = State.Phase.SETUP;

    Parts(Plan plan, Observer observer) {
        rig = new Rig(plan, observer);
        journal = new Journal(observer, rig.timekeeper().clock::seenNanos);
        latch = new Latch(journal);
        reception = new Reception(rig, conditions, journal);
        Protocol planned = new Protocol(plan);
        protocol = planned;
        path = new LoadPath(rig, plan.load(), protocol);
        criteria = new Criteria(plan, rig, path, () -> planned.next() == null, journal, latch);
        rig.findNeeded();
        // What only an indicator needs is needed once a step, and not from moment to moment.
        rig.sensors().stream().filter(sensor -> !rig.isNeeded(sensor)).forEach(reception::allowLag);
        for (var section : plan.sections()) {
            sections.add(new SectionTrack(section, rig, plan.load(), journal, latch));
        }
        rig.findNeeded();
        assessor = new Assessor(plan);
    }

    /** A criterion or an indicator that is beyond its limit, but has yet to be confirmed there. */
    @Nullable
    Meter confirming() {
        for (SectionTrack section : sections) {
            for (IndicatorGauge gauge : section.gauges()) {
                if (gauge.top.status() == State.Status.CONFIRMING) {
                    return gauge.top;
                }
            }
        }
        return criteria.confirming();
    }
}
