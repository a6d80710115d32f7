package org.proofload.monitor;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.proofload.plan.Criterion;
import org.proofload.plan.Plan;
import org.proofload.plan.Section;
import org.proofload.reliability.SectionReliability;
import org.proofload.sim.Rig;
import org.proofload.sim.Weakness;

/** The campaign's oracle: what the simulated bridge really did. It sees no reading, and uses none of the verdict rules. */
final class TrueState {
    private static final Plan PLAN = CampaignPlan.PLAIN;
    private static final Section SECTION = PLAN.sections().get(0);
    private static final SectionReliability RELIABILITY = new SectionReliability(SECTION.model());
    private static final int HOLD_SECONDS = 120;
    private static final int MEDIAN_EVERY_SECONDS = 5;

    /** Cracking and sun can keep a healthy gauge this far under the truth, and so under its limit. */
    private static final double BEYOND_LIMIT = 1.15;

    /** As a share of the sound deflection. A half is a loss of stiffness of 33 %, against a limit of 25 %. */
    private static final double GROSS_DAMAGE = 0.5;

    /** The same for runaway creep, which has by then been over its limit for over a minute. */
    private static final double GROSS_CREEP = 0.15;

    private final CampaignCase test;
    private final Rig rig;
    private final double[] loads = new double[HOLD_SECONDS];
    private final double[] strains = new double[HOLD_SECONDS];
    private int seconds;
    private double heldLoad;
    private double heldStrain;
    private double soundDeflection;
    private @Nullable Double failedAt;

    TrueState(CampaignCase test, Rig rig) {
        this.test = test;
        this.rig = rig;
    }

    /** To be called once a second. */
    void observe() {
        loads[seconds % HOLD_SECONDS] = rig.load();
        strains[seconds % HOLD_SECONDS] = rig.truth("SG1");
        seconds++;
        if (seconds % MEDIAN_EVERY_SECONDS == 0 && rig.load() > heldLoad / 2) {
            heldLoad = Math.max(heldLoad, median(loads));
            heldStrain = Math.max(heldStrain, median(strains));
        }
        soundDeflection = Math.max(soundDeflection, rig.truth("LVDT1") - rig.distress("LVDT1"));
        if (failedAt == null && rig.failedAt().isPresent() && hasFailed()) {
            failedAt = rig.seconds();
        }
    }

    private static double median(double[] values) {
        double[] sorted = values.clone();
        Arrays.sort(sorted);
        return sorted[sorted.length / 2];
    }

    /** A gradual weakness counts only once it is gross: steel that yields in the last kN of a ramp shows nothing. */
    private boolean hasFailed() {
        double gross = test.weakness() == Weakness.RUNAWAY_CREEP ? GROSS_CREEP : GROSS_DAMAGE;
        return test.losesLoad()
                || rig.distress("LVDT1") > gross * soundDeflection
                || PLAN.criteria().stream().anyMatch(this::isFarBeyond);
    }

    private boolean isFarBeyond(Criterion criterion) {
        String channel = criterion.channels().get(0);
        // In the field a crack may stay shut until the damage opens it.
        double value = criterion.kind() == Criterion.Kind.CRACK_WIDTH ? rig.distress(channel) : rig.truth(channel);
        return criterion.kind().isDirect() && value > BEYOND_LIMIT * criterion.limit();
    }

    /** The second at which the bridge failed; null if it has not. */
    @Nullable
    Double failedAt() {
        return failedAt;
    }

    /** The highest median of the true load over a hold's length. */
    double heldLoad() {
        return heldLoad;
    }

    /** How far the β of the true load and strain is under the target; negative if it is above. */
    double betaShortfall() {
        Section.Indicator indicator = Objects.requireNonNull(SECTION.indicator());
        double effect = heldLoad * SECTION.effectPerLoad();
        double value = heldStrain + indicator.offset();
        double beta = RELIABILITY.lowerBound(effect).value();
        if (effect > 0 && value <= indicator.ratio().top()) {
            beta = Math.max(
                    beta,
                    RELIABILITY.betaAfter(effect, indicator.ratio().at(value)).value());
        }
        return Objects.requireNonNull(PLAN.goal()).targetBeta() - beta;
    }
}
