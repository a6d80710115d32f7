package org.proofload.monitor.internal.steps;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.proofload.monitor.internal.signal.Rig;
import org.proofload.monitor.internal.signal.Signal;
import org.proofload.monitor.internal.state.Part;
import org.proofload.plan.Channel;
import org.proofload.plan.Plan;

/** Finds the largest deflection beside a gauge. Every gauge asks for it, so in one round it is looked for only once. */
final class Deflections implements Part {
    private final List<Signal> all;
    private transient boolean inRound;
    private transient boolean found;
    private transient @Nullable Signal largestOfRound;

    Deflections(Plan plan, Rig rig) {
        all = rig.signals().stream()
                .filter(signal ->
                        !signal.id.isTotalLoad() && signal.id.channel(plan).kind() == Channel.Kind.DISPLACEMENT)
                .toList();
    }

    /** Until the round ends, no signal takes a reading, begins or ends a jump, or is dropped. */
    void beginRound() {
        inRound = true;
        found = false;
    }

    void endRound() {
        inRound = false;
    }

    /** Of those that share no sensor with the gauge; null if none of them has moved. */
    @Nullable
    Signal largestBeside(Signal gauge, boolean evenInAJump) {
        if (inRound && !evenInAJump) {
            largestOfRound = found ? largestOfRound : largest(null, false);
            found = true;
            if (largestOfRound == null || !largestOfRound.sharesASensorWith(gauge)) {
                return largestOfRound;
            }
        }
        return largest(gauge, evenInAJump);
    }

    private @Nullable Signal largest(@Nullable Signal apartFrom, boolean evenInAJump) {
        Signal largest = null;
        double size = 0;
        for (Signal each : all) {
            if (Math.abs(each.value()) * each.unit.inSi() > size
                    && (evenInAJump || !each.isQuestioned())
                    && !each.dropped()
                    && (apartFrom == null || !each.sharesASensorWith(apartFrom))) {
                largest = each;
                size = Math.abs(each.value()) * each.unit.inSi();
            }
        }
        return largest;
    }
}
