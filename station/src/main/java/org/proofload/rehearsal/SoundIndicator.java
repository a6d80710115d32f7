package org.proofload.rehearsal;

import java.util.List;
import org.proofload.plan.Plan;
import org.proofload.plan.Section;
import org.proofload.reliability.Goal;
import org.proofload.reliability.Ratio;
import org.proofload.reliability.RatioCurve;
import org.proofload.reliability.SectionReliability;

/**
 * What a section's indicator reads, less its offset, on a sound structure. The resistance that a reading implies is the
 * curve's mean ratio times the whole effect, and on a sound structure that is the same at every load.
 */
final class SoundIndicator {
    /** The highest reading tried, as a part of the way from the offset to the top of the curve. */
    private static final double HIGHEST = 0.9;

    private static final double NEXT_TRIAL = 0.85;
    private static final int TRIALS = 10;

    /** Keeps noise and creep from deciding the verdict. */
    private static final double BETA_MARGIN = 0.05;

    /** How far the response may fall under a straight line through the reading at the top load. */
    private static final double LEAST_PART_OF_LINE = 0.4;

    private final Section section;
    private final RatioCurve curve;
    private final double offset;
    private final List<Double> steps;
    private final double topLoad;
    private final double permanent;

    SoundIndicator(Plan plan, Section section, Section.Indicator indicator) {
        this.section = section;
        curve = indicator.ratio();
        offset = indicator.offset();
        steps = plan.load().steps();
        topLoad = steps.get(steps.size() - 1);
        permanent = section.model().deadLoad().mean()
                + section.model().superimposedLoad().mean();
    }

    /**
     * The reading at the top load. With a prior it is that of the prior's mean. Without one it is that of the weakest
     * section which the plan can prove, so that the rehearsal goes through as many steps as it can.
     *
     * @param most what the plan's limits allow
     */
    double atTopLoad(double most, Goal goal, double serviceLoad) {
        double room = curve.top() - offset;
        double highest = Math.min(most, HIGHEST * room);
        if (section.prior() != null) {
            double ratio = section.prior().resistance().mean() / effect(topLoad);
            return Math.min(highest, Math.max(0.1 * room, curve.whereMeanIs(ratio) - offset));
        }
        SectionReliability reliability = new SectionReliability(section.model());
        double trial = highest;
        for (int i = 0; i < TRIALS && trial > 0; i++, trial *= NEXT_TRIAL) {
            if (isProven(reliability, readings(steps, trial), goal, serviceLoad)) {
                return trial;
            }
        }
        return highest;
    }

    private boolean isProven(SectionReliability reliability, double[] readings, Goal goal, double serviceLoad) {
        for (int i = 0; i < readings.length; i++) {
            double effect = section.effectPerLoad() * steps.get(i);
            Ratio ratio = curve.at(offset + readings[i]);
            if (reliability.betaAfter(effect, ratio).value() >= goal.targetBeta() + BETA_MARGIN) {
                return true;
            }
            boolean riskChecked = i + 1 < readings.length && steps.get(i + 1) > serviceLoad;
            if (riskChecked
                    && reliability
                                    .betaNext(effect, ratio, section.effectPerLoad() * steps.get(i + 1))
                                    .value()
                            < goal.minBeta() + BETA_MARGIN) {
                return false;
            }
        }
        return false;
    }

    /** At rising loads. Concrete softens and never stiffens, so the reading for each unit of load never falls. */
    double[] readings(List<Double> loads, double atTopLoad) {
        double resistance = curve.at(offset + atTopLoad).mean() * effect(topLoad);
        double line = atTopLoad / topLoad;
        double secant = line;
        double[] readings = new double[loads.size()];
        for (int i = readings.length - 1; i >= 0; i--) {
            double load = loads.get(i);
            double ratio = resistance / effect(load);
            // Below its bottom the curve says nothing, and the response goes straight to the origin.
            if (load < topLoad && ratio <= curve.at(curve.bottom()).mean()) {
                secant = Math.min(
                        secant, Math.max(LEAST_PART_OF_LINE * line, (curve.whereMeanIs(ratio) - offset) / load));
            }
            readings[i] = secant * load;
        }
        return readings;
    }

    private double effect(double load) {
        return permanent + section.effectPerLoad() * load;
    }
}
