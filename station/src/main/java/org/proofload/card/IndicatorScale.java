package org.proofload.card;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.TreeSet;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.proofload.card.PocketCard.Box;
import org.proofload.card.PocketCard.CardStep;
import org.proofload.card.PocketCard.Expected;
import org.proofload.card.PocketCard.Order;
import org.proofload.plan.Section;

/**
 * Divides the readings of one indicator into boxes. It finds where the target is met, where the next step may be
 * taken and where the gauges are believed. Each of the three is narrowed by one printed digit before they are combined,
 * so that rounding a threshold either way permits nothing more.
 */
final class IndicatorScale {
    /** As many as fit across a page. */
    private static final int MOST_BOXES = 6;

    private static final int CELLS_FOR_BETA = 16;

    /** A doubt has no size from which to tell that its edge is near, so its search starts finer. */
    private static final int CELLS_FOR_DOUBT = 64;

    private record Band(StepOrders.Given given, double from, double to) {}

    private record Survey(StepOrders orders, Stretches meets, Stretches goesOn, Stretches trusted) {}

    final GaugeLines lines;
    final BelievedReadings believed;

    private final SectionMargins margins;
    private final Section.Indicator indicator;

    IndicatorScale(SectionMargins margins, GaugeLines lines, BelievedReadings believed) {
        this.margins = margins;
        this.lines = lines;
        this.believed = believed;
        indicator = Objects.requireNonNull(margins.section.indicator());
    }

    List<CardStep> divide(List<StepOrders> steps) {
        List<CardStep> divided = new ArrayList<>();
        double floor = 0;
        for (Survey survey : steps.parallelStream().map(this::survey).toList()) {
            // A lower reading would fail the step's check. Its box says so too, in case the crew skips the sum.
            floor *= believed.leastRise(survey.orders.step());
            List<Band> bands = fewer(bands(survey, floor));
            divided.add(printed(survey.orders.step(), bands));
            floor = bands.stream()
                    .filter(band -> band.given.order() != Order.STOP && band.given.order() != Order.HOLD)
                    .min(Comparator.comparing((Band band) -> !band.given.mayGoOn())
                            .thenComparing(Band::from))
                    .map(Band::from)
                    .orElse(floor);
        }
        return divided;
    }

    private CardStep printed(PlannedStep step, List<Band> bands) {
        List<Box> boxes = bands.stream()
                .map(band -> new Box(band.given.order(), band.given.mayGoOn(), lines.readings(band.from, band.to)))
                .filter(box -> box.readings().stream().anyMatch(Objects::nonNull))
                .toList();
        return new CardStep(
                step.index() + 1,
                step.load(),
                step.loads(),
                step.cycles(),
                step.hold(),
                step.next(),
                boxes,
                believed.leastSecantPercent(step),
                believed.leastGrowthPercent(step),
                hasOneGauge() ? List.of() : believed.expected(step));
    }

    private boolean hasOneGauge() {
        return indicator.weights().size() == 1;
    }

    private Survey survey(StepOrders orders) {
        PlannedStep step = orders.step();
        List<Expected> expected = hasOneGauge() ? believed.expected(step) : List.of();
        List<Double> earlier = BelievedReadings.earlierLoads(step);
        double least = believed.leastResponse();
        return new Survey(
                orders,
                where(reading -> orders.canMeetTarget() ? margins.toTarget(step, reading) : -1, CELLS_FOR_BETA),
                where(
                        reading -> !orders.canGoOn()
                                ? -1
                                : step.checksRiskOfNext() ? margins.toRiskLimit(step, reading) : 1,
                        CELLS_FOR_BETA),
                where(
                        reading -> reading > least
                                        && expected.stream().allMatch(band -> believed.isWithin(band, reading))
                                        && believed.isPlausible(step, earlier, reading)
                                ? 1
                                : -1,
                        CELLS_FOR_DOUBT));
    }

    private List<Band> bands(Survey survey, double floor) {
        StepOrders orders = survey.orders;
        double shut = believed.isOfCracks() ? believed.leastResponse() + lines.division() : 0;
        TreeSet<Double> ends = new TreeSet<>(List.of(0.0, shut, floor));
        Stream.of(survey.meets, survey.goesOn, survey.trusted)
                .flatMap(Stretches::ends)
                .forEach(ends::add);
        List<Band> bands = new ArrayList<>();
        for (double from : ends) {
            double to = Objects.requireNonNullElse(ends.higher(from), Double.POSITIVE_INFINITY);
            double middle = (from + to) / 2;
            boolean goesOn = survey.goesOn.contains(middle);
            StepOrders.Given given = orders.given(
                    survey.meets.contains(middle), goesOn, middle > floor && survey.trusted.contains(middle));
            bands.add(
                    new Band(middle < shut && given.order() != Order.STOP ? ifShut(orders, goesOn) : given, from, to));
        }
        return joined(bands);
    }

    /** With its cracks shut, the station judges a section by its prior or the lower bound, and may stop for that. */
    private StepOrders.Given ifShut(StepOrders orders, boolean goesOnByReading) {
        return orders.given(
                orders.canMeetTarget() && margins.meetsTargetUnread(orders.step()),
                goesOnByReading && margins.mayGoOnUnread(orders.step()),
                false);
    }

    private Stretches where(DoubleUnaryOperator margin, int cells) {
        TreeSet<Double> knots = new TreeSet<>();
        IntStream.rangeClosed(0, cells).forEach(i -> knots.add(lines.top * i / cells));
        indicator.ratio().corners().stream()
                .map(corner -> corner - indicator.offset())
                .filter(reading -> reading > 0 && reading < lines.top)
                .forEach(knots::add);
        return Stretches.where(margin, knots, lines.division()).narrowed(lines.division());
    }

    private static List<Band> joined(List<Band> bands) {
        List<Band> joined = new ArrayList<>();
        for (Band band : bands) {
            int last = joined.size() - 1;
            if (last >= 0 && joined.get(last).given.equals(band.given)) {
                joined.set(last, new Band(band.given, joined.get(last).from, band.to));
            } else {
                joined.add(band);
            }
        }
        return joined;
    }

    /** Where there are too many, the narrowest become STOP. */
    private static List<Band> fewer(List<Band> bands) {
        List<Band> left = bands;
        while (left.size() > MOST_BOXES) {
            Band narrowest = left.stream()
                    .filter(band -> band.given.order() != Order.STOP)
                    .min(Comparator.comparingDouble(band -> band.to - band.from))
                    .orElseThrow();
            left = joined(left.stream()
                    .map(band -> band.equals(narrowest) ? new Band(StepOrders.STOP, band.from, band.to) : band)
                    .toList());
        }
        return left;
    }
}
