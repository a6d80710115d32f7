package org.proofload.report.chapter;

import static org.proofload.report.chapter.TimePlots.WIDTH;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.proofload.chart.Chart;
import org.proofload.chart.Colour;
import org.proofload.monitor.internal.signal.ChannelId;
import org.proofload.plan.Channel;
import org.proofload.plan.Deck;
import org.proofload.plan.Loading;
import org.proofload.plan.Plan;
import org.proofload.plan.Profile;
import org.proofload.plan.Unit;
import org.proofload.report.chapter.CycleReadings.Result;
import org.proofload.report.document.Document;

/** The readings along each profile: at the steps, at their largest, and what was left in the end. */
final class ProfileFigures {
    private static final int MOST_PROFILES = 32;
    private static final int MOST_NAMED = 12;
    private static final int MOST_SHAPES = 6;

    private record Shape(double load, ToDoubleFunction<Channel> reading) {}

    private final Evidence evidence;
    private final Plan plan;
    private final List<Result> cycles;

    ProfileFigures(Evidence evidence) {
        this.evidence = evidence;
        plan = evidence.plan();
        cycles = evidence.collected().cycles.all();
    }

    void write(Document document) {
        List<Profile> profiles = Profile.of(plan).stream()
                .filter(profile -> profile.unit() != null)
                .filter(profile -> profile.channels().stream().anyMatch(this::isDrawn))
                .toList();
        if (cycles.isEmpty() || profiles.isEmpty()) {
            return;
        }
        document.heading("Profiles");
        profiles.stream().limit(MOST_PROFILES).forEach(profile -> profile(profile, document));
        document.note((plan.load().passes()
                        ? "Each load shows the gauges' peaks in the first pass of that weight, which need not be of one moment."
                        : "Each load shows the readings as its step was completed.")
                + " Of more than six, the first and the latest five are drawn. The largest readings, which need not be of one moment,"
                + " are drawn if they differ from the last step's by over 3 %. Straight lines join the gauges; nothing was measured between them."
                + (profiles.size() > MOST_PROFILES
                        ? " Not plotted: " + Phrases.count(profiles.size() - MOST_PROFILES, "more profile") + "."
                        : ""));
    }

    private boolean isDrawn(Channel channel) {
        return evidence.collected().statistics(channel.name()).hasReadings() && !evidence.isDropped(channel.name());
    }

    /** A pass is a step only once the vehicle is off again, so its shape is that of its peaks. */
    private List<Shape> shapes() {
        if (!plan.load().passes()) {
            return evidence.collected().shapes.all().stream()
                    .map(shape ->
                            new Shape(shape.load(), gauge -> shape.values().getOrDefault(gauge.name(), Float.NaN)))
                    .toList();
        }
        List<Shape> shapes = new ArrayList<>();
        for (Result pass : cycles) {
            double load = pass.of(ChannelId.TOTAL_LOAD).peak();
            if (shapes.isEmpty()
                    || Loading.isAbove(
                            load,
                            shapes.get(shapes.size() - 1).load,
                            plan.load().tolerance())) {
                shapes.add(new Shape(
                        load, gauge -> pass.of(ChannelId.of(plan, gauge)).peak()));
            }
            if (shapes.size() > MOST_SHAPES) {
                shapes.remove(1);
            }
        }
        return shapes;
    }

    private void profile(Profile profile, Document document) {
        List<Integer> kept = IntStream.range(0, profile.channels().size())
                .filter(i -> isDrawn(profile.channels().get(i)))
                .boxed()
                .toList();
        List<Channel> gauges = kept.stream().map(profile.channels()::get).toList();
        double[] places = kept.stream().mapToDouble(profile.places()::get).toArray();
        boolean deflection = profile.kind() == Channel.Kind.DISPLACEMENT;
        String quantity = deflection ? "Deflection" : PlotsChapter.quantity(gauges.get(0));
        Unit length = Objects.requireNonNull(profile.unit());
        Chart chart = new Chart("")
                .size(WIDTH, 270)
                .x(profile.across() ? "Across" : "Position", length.symbol())
                .y(quantity, Phrases.unit(gauges.get(0).unit()));
        DoubleStream.Builder drawn = DoubleStream.builder().add(0);
        int series = 0;
        double[] top = new double[places.length];
        for (Shape shape : shapes()) {
            double[] then = values(gauges, shape.reading, drawn);
            top = then;
            Colour colour = Colour.series(series++);
            chart.line(evidence.load(shape.load), colour, places, then).points("", colour, places, then);
        }
        double[] largest = values(gauges, this::largest, drawn);
        if (differs(largest, top)) {
            chart.dashedLine("Largest reading", Colour.BLACK, places, largest);
        }
        Result last = cycles.get(cycles.size() - 1);
        double[] left =
                values(gauges, gauge -> last.of(ChannelId.of(plan, gauge)).residual(), drawn);
        if (DoubleStream.of(left).anyMatch(Double::isFinite)) {
            chart.dashedLine("Last residual", Colour.GREY, places, left).points("", Colour.GREY, places, left);
        }
        supports(profile, gauges).forEach(at -> chart.vertical("Support", Colour.GREY, at / length.inSi()));
        double[] up = TimePlots.ends(drawn.build());
        chart.yRange(up[0], up[1]);
        // A deflection is drawn sagging, whichever sign the gauges give it.
        if (deflection && ofLargestSize(DoubleStream.of(largest)) > 0) {
            chart.yDownwards();
        }
        document.figure(
                quantity + " profile" + (profile.name().isEmpty() ? "" : ", " + profile.name()) + ": from the left, "
                        + Phrases.some(gauges.stream().map(Channel::title).toList(), MOST_NAMED, "; ") + "."
                        + (gauges.size() < profile.channels().size()
                                ? " Gauges that were dropped or gave no reading are left out."
                                : ""),
                chart);
    }

    /** Where a profile that runs straight along or across the deck meets a wall or a row of bearings, in metres. */
    private DoubleStream supports(Profile profile, List<Channel> gauges) {
        List<Double> offsets = gauges.stream()
                .map(gauge -> profile.across() ? gauge.position() : gauge.across())
                .distinct()
                .toList();
        Double offset = offsets.size() == 1 ? offsets.get(0) : null;
        if (offset == null) {
            return DoubleStream.empty();
        }
        ToDoubleFunction<Deck.Point> along = profile.across() ? Deck.Point::y : Deck.Point::x;
        ToDoubleFunction<Deck.Point> aside = profile.across() ? Deck.Point::x : Deck.Point::y;
        return Objects.requireNonNullElse(plan.deck(), Deck.BARE).supports().stream()
                .mapToDouble(support -> {
                    double start = aside.applyAsDouble(support.from());
                    double part = (offset - start) / (aside.applyAsDouble(support.to()) - start);
                    return part >= 0 && part <= 1
                            ? (1 - part) * along.applyAsDouble(support.from())
                                    + part * along.applyAsDouble(support.to())
                            : Double.NaN;
                })
                .filter(Double::isFinite);
    }

    /** A line that would only cover another is left out. */
    private static boolean differs(double[] largest, double[] top) {
        double slack = 0.03 * Math.abs(ofLargestSize(DoubleStream.of(largest)));
        return IntStream.range(0, top.length).anyMatch(i -> !(Math.abs(largest[i] - top[i]) <= slack));
    }

    private double largest(Channel gauge) {
        ChannelId id = ChannelId.of(plan, gauge);
        return ofLargestSize(cycles.stream().mapToDouble(cycle -> cycle.of(id).peak()));
    }

    private static double ofLargestSize(DoubleStream values) {
        return values.filter(Double::isFinite)
                .boxed()
                .max(Comparator.comparing(Math::abs))
                .orElse(Double.NaN);
    }

    private static double[] values(List<Channel> gauges, ToDoubleFunction<Channel> value, DoubleStream.Builder drawn) {
        double[] values = gauges.stream().mapToDouble(value).toArray();
        DoubleStream.of(values).forEach(drawn);
        return values;
    }
}
