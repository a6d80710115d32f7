package org.proofload.card;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.proofload.card.PocketCard.Expected;
import org.proofload.card.PocketCard.Span;
import org.proofload.monitor.internal.rules.GaugeRules;
import org.proofload.monitor.internal.rules.ModelRules;
import org.proofload.monitor.internal.steps.ModelChecks;
import org.proofload.monitor.internal.steps.StepAssessor;
import org.proofload.monitor.internal.steps.StepReadings;
import org.proofload.plan.Channel;
import org.proofload.plan.ExpectedResponse;
import org.proofload.plan.Plan;
import org.proofload.plan.Section;
import org.proofload.plan.Words;
import org.proofload.reliability.RatioCurve;

/**
 * The readings of one indicator that the station cannot doubt. Its doubts depend on the earlier steps, which a card
 * does not know. So the crew gets one check against those steps, and a reading must pass the station's own rules after
 * the worst earlier readings that this check lets through.
 */
final class BelievedReadings {
    /** Under this part of an earlier reading ÷ load, a gauge may count as stiffening, whatever the deflection does. */
    private static final int LEAST_SECANT_PERCENT = 97;

    /** One per cent more than the check lets through, so that no doubt hides between two readings that are tried. */
    private static final double HIGHEST_EARLIER_SECANT = 100.0 / (LEAST_SECANT_PERCENT - 1);

    private final Plan plan;
    private final int index;
    private final Section.Indicator indicator;
    private final ModelChecks model;

    /** The weighted readings after which the mean of the ratio curve rises. Most curves have none. */
    private final List<Double> dips;

    BelievedReadings(Plan plan, int sectionIndex, ModelChecks model) {
        this.plan = plan;
        this.index = sectionIndex;
        this.model = model;
        indicator = Objects.requireNonNull(plan.sections().get(sectionIndex).indicator());
        RatioCurve curve = indicator.ratio();
        List<Double> corners = curve.corners();
        dips = IntStream.range(0, corners.size() - 1)
                .filter(i -> curve.at(corners.get(i)).mean()
                        < curve.at(corners.get(i + 1)).mean())
                .mapToObj(i -> Math.max(0, corners.get(i) - indicator.offset()))
                .toList();
    }

    /** What a sound gauge may read with no response at all, in its own unit. */
    static double leastResponse(Channel channel) {
        return GaugeRules.realChange(channel.noise() / 2, GaugeRules.leastChange(channel));
    }

    /** Up to this weighted reading, the gauges may be dead or the cracks shut. */
    double leastResponse() {
        return indicator.weights().stream()
                .mapToDouble(term ->
                        Math.abs(term.factor()) * leastResponse(plan.channels().get(term.channel())))
                .max()
                .orElse(0);
    }

    boolean isOfCracks() {
        return indicator.weights().stream()
                .allMatch(term -> plan.channels().get(term.channel()).kind() == Channel.Kind.CRACK_WIDTH);
    }

    /** Cracks need not follow the load, unless the station holds their implied resistance to a calculated curve. */
    boolean onlyMustGrow() {
        RatioCurve curve = indicator.ratio();
        return isOfCracks()
                && (curve.specimens() > 0
                        || ModelRules.isFlat(
                                curve.at(curve.bottom()).mean(),
                                curve.at(curve.top()).mean()));
    }

    /** A small step needs more than the usual part, or a gauge that has stalled would pass. */
    @Nullable
    Integer leastSecantPercent(PlannedStep step) {
        if (step.index() == 0 || onlyMustGrow()) {
            return null;
        }
        double before = step.earlier().get(step.index() - 1).most() / step.least();
        double unstalled = before + GaugeRules.LEAST_PART_OF_SECANT * (1 - before);
        return Math.max(LEAST_SECANT_PERCENT, (int) Math.ceil(100 * unstalled));
    }

    @Nullable
    Integer leastGrowthPercent(PlannedStep step) {
        if (step.index() == 0 || !onlyMustGrow()) {
            return null;
        }
        double rise = step.most() / step.earlier().get(step.index() - 1).least() - 1;
        return (int) Math.ceil(100 * GaugeRules.LEAST_PART_OF_SECANT * rise);
    }

    /** The least factor on the reading of the step before that can pass this step's check. */
    double leastRise(PlannedStep step) {
        Integer secant = leastSecantPercent(step);
        return secant == null
                ? 1 + Objects.requireNonNullElse(leastGrowthPercent(step), 0) / 100.0
                : secant
                        / 100.0
                        * step.least()
                        / step.earlier().get(step.index() - 1).most();
    }

    /** The readings that are within a gauge's expected band at every load of the step. */
    List<Expected> expected(PlannedStep step) {
        List<Expected> all = new ArrayList<>();
        for (Channel.Term term : indicator.weights()) {
            ExpectedResponse response = plan.channels().get(term.channel()).expected();
            if (response == null) {
                continue;
            }
            double[] values = DoubleStream.concat(
                            DoubleStream.of(step.least(), step.most()),
                            response.points().stream().mapToDouble(ExpectedResponse.Point::load))
                    .filter(load -> load >= step.least() && load <= step.most())
                    .map(load -> model.expected(response, load))
                    .filter(value -> !Double.isNaN(value))
                    .toArray();
            if (values.length > 0) {
                double from = DoubleStream.of(values)
                        .map(value -> value - response.within() * Math.abs(value))
                        .max()
                        .orElse(0);
                double to = DoubleStream.of(values)
                        .map(value -> value + response.within() * Math.abs(value))
                        .min()
                        .orElse(0);
                all.add(new Expected(
                        term.channel(),
                        new Span(new BigDecimal(Words.atLeast(from)), new BigDecimal(Words.atMost(to)))));
            }
        }
        return all;
    }

    /** @param reading weighted, without the offset */
    boolean isWithin(Expected expected, double reading) {
        double own = reading / indicator.weights().get(0).factor();
        Span band = expected.readings();
        return own >= band.from().doubleValue()
                && own <= Objects.requireNonNull(band.to()).doubleValue();
    }

    /** Whether the resistance that a weighted reading implies is in doubt at no load of the step. */
    boolean isPlausible(PlannedStep step, List<Double> earlierLoads, double reading) {
        double value = Math.min(indicator.ratio().top(), reading + indicator.offset());
        return step.ends().stream()
                .allMatch(load -> worstHistories(earlierLoads, load, reading).stream()
                        .allMatch(
                                earlier -> model.implausible(index, value, readings(load, reading), earlier) == null));
    }

    /** The implied resistance climbs most from the lowest earlier ratio: at the highest readings, or in a dip below them. */
    private List<List<StepReadings>> worstHistories(List<Double> earlierLoads, double load, double reading) {
        double secant = HIGHEST_EARLIER_SECANT * reading / load;
        List<List<StepReadings>> histories = new ArrayList<>();
        // The last step sets the line to the reference load. Of the others, only the weakest that is compared matters.
        Stream<Double> weakest = earlierLoads.stream()
                .filter(then -> ModelRules.isComparable(then, load))
                .min(Comparator.comparingDouble(then -> impliedResistance(then, Math.min(reading, secant * then))))
                .stream();
        Stream.concat(weakest, Stream.of(earlierLoads.get(earlierLoads.size() - 1)))
                .distinct()
                .forEach(then -> histories.add(List.of(readings(then, secant * then))));
        for (double dip : dips) {
            Stream.concat(Stream.of(ModelRules.REFERENCE_LOAD * load), earlierLoads.stream())
                    .filter(then -> dip <= secant * then)
                    .forEach(then -> histories.add(List.of(readings(then, dip))));
        }
        return histories;
    }

    private double impliedResistance(double load, double reading) {
        double value = Math.min(indicator.ratio().top(), reading + indicator.offset());
        return StepAssessor.impliedResistance(plan.sections().get(index), load, value);
    }

    /** A first step has none, so half its load stands in, to give it the same allowance as the others. */
    static List<Double> earlierLoads(PlannedStep step) {
        return step.index() == 0
                ? List.of(step.least() / 2)
                : step.earlier().stream().flatMap(each -> each.ends().stream()).toList();
    }

    private StepReadings readings(double load, double weighted) {
        Channel.Term lead = indicator.weights().get(0);
        double value = weighted / lead.factor();
        return new StepReadings(load, Map.of(lead.channel(), new StepReadings.Reading(value, value / load, 0)));
    }
}
