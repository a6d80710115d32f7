package org.proofload.planning.target;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.proofload.plan.Loading;
import org.proofload.reliability.Beta;
import org.proofload.reliability.Goal;

/** Suggests round load steps that shorten towards the top, where the risk is. */
final class SuggestedSteps {
    private static final double[] SHARES = {0.4, 0.6, 0.75, 0.88, 1};
    private static final double RESERVE_STRIDE = 1.1;
    private static final int MOST_IN_RESERVE = 3;

    /**
     * The worst section's indices.
     *
     * @param betaOfStep null if no section's risk can be judged
     * @param reserve whether it is there only in case the indicator reads higher than expected
     */
    record Step(double load, Beta betaAfter, @Nullable Beta betaOfStep, boolean withinRiskLimit, boolean reserve) {}

    private final List<SectionForecast> sections;
    private final Goal goal;
    private final double serviceLoad;
    private final double tolerance;

    SuggestedSteps(List<SectionForecast> sections, Goal goal, double serviceLoad, double tolerance) {
        this.sections = sections;
        this.goal = goal;
        this.serviceLoad = serviceLoad;
        this.tolerance = tolerance;
    }

    /**
     * @param needed the load that is expected to prove every section
     * @param certain the load that proves them whatever their indicators read
     */
    List<Step> suggest(double needed, double certain) {
        if (needed == 0) {
            return List.of();
        }
        // A step is credited with what was measured, which may fall short of the plan.
        double top = needed * (1 + tolerance);
        BigDecimal grid = grid(top);
        List<Double> loads = new ArrayList<>();
        for (int i = SHARES.length - 1; i >= 0; i--) {
            double load = rounded(SHARES[i] * top, grid, loads.isEmpty() ? RoundingMode.UP : RoundingMode.HALF_UP);
            if (loads.isEmpty() || Loading.isAbove(loads.get(0), load, tolerance)) {
                loads.add(0, load);
            }
        }
        List<Step> steps = new ArrayList<>();
        double last = 0;
        for (double load : loads) {
            steps.add(step(last, load, false));
            last = load;
        }
        for (int n = 0; n < MOST_IN_RESERVE && last < certain && steps.stream().allMatch(Step::withinRiskLimit); n++) {
            double next = rounded(last * Math.max(RESERVE_STRIDE, 1 + 3 * tolerance), grid, RoundingMode.HALF_UP);
            Step step = step(last, next, true);
            if (step.betaOfStep() == null || !step.withinRiskLimit()) {
                break;
            }
            steps.add(step);
            last = next;
        }
        return steps;
    }

    private Step step(double from, double to, boolean reserve) {
        Comparator<Beta> lowest = Comparator.comparingDouble(Beta::value);
        Beta after = sections.parallelStream()
                .map(each -> each.after(to * each.section.effectPerLoad()))
                .min(lowest)
                .orElseThrow();
        Beta risk = sections.parallelStream()
                .map(each -> each.step(from * each.section.effectPerLoad(), to * each.section.effectPerLoad()))
                .filter(Objects::nonNull)
                .min(lowest)
                .orElse(null);
        return new Step(to, after, risk, risk == null || to <= serviceLoad || risk.value() >= goal.minBeta(), reserve);
    }

    /** 1, 2 or 5 times a power of ten, between 1 % and 2.5 % of the load. */
    private static BigDecimal grid(double load) {
        int power = (int) Math.floor(StrictMath.log10(load / 40));
        double digit = load / 40 / StrictMath.pow(10, power);
        return BigDecimal.valueOf(digit >= 5 ? 5 : digit >= 2 ? 2 : 1).scaleByPowerOfTen(power);
    }

    private static double rounded(double load, BigDecimal grid, RoundingMode mode) {
        return new BigDecimal(load).divide(grid, 0, mode).multiply(grid).doubleValue();
    }
}
