package org.proofload.rehearsal;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.proofload.plan.Channel;
import org.proofload.plan.CodeTest;
import org.proofload.plan.Criterion;
import org.proofload.plan.ExpectedResponse;
import org.proofload.plan.Plan;
import org.proofload.plan.Section;
import org.proofload.plan.Unit;

/**
 * The zeroed reading of every channel of a plan on the first loading of a sound structure. In order of rank it comes
 * from the load's shares, the expected responses, the ratio curves, the limits, and what is usual for the kind.
 */
final class SoundResponse {
    /** Parts of a limit at the top load. An indicator's gauge stays just under the usual warning at 80 %. */
    private static final double USUAL_USE = 0.6;

    private static final double MOST_USE = 0.75;

    /** What a support or a reference gauge reads, as a part of what is usual for its kind. */
    private static final double REFERENCE_PART = 0.03;

    private static final double SOFTENING = 0.08;
    private static final int EVEN_LOADS = 10;

    private final Plan plan;
    private final double topLoad;
    private final double softening;
    private final List<Double> loads;
    private final SensorSums sums;
    private final DoubleSummaryStatistics positions;

    SoundResponse(Plan plan) {
        this.plan = plan;
        topLoad = plan.load().steps().get(plan.load().steps().size() - 1);
        softening = plan.criteria().stream()
                .filter(each -> each.kind() == Criterion.Kind.STIFFNESS_LOSS)
                .mapToDouble(each -> each.limit() / 3)
                .reduce(SOFTENING, Math::min);
        positions = plan.channels().all().stream()
                .map(Channel::position)
                .filter(Objects::nonNull)
                .mapToDouble(Double::doubleValue)
                .summaryStatistics();
        loads = loadsOf(plan, topLoad);
        sums = new SensorSums(plan.channels());
        startSensors();
        shareTheLoad();
        // Sensors first, so that a derived channel is made up by those of its sensors that expect nothing.
        List<Channel> sensorsFirst = plan.channels().all().stream()
                .sorted(Comparator.comparing(Channel::derived))
                .toList();
        sensorsFirst.forEach(this::expect);
        plan.sections().forEach(this::indicate);
        sensorsFirst.forEach(this::keepWithinLimits);
    }

    private static List<Double> loadsOf(Plan plan, double topLoad) {
        Set<Double> all = new TreeSet<>(plan.load().steps());
        IntStream.range(1, EVEN_LOADS).forEach(i -> all.add(topLoad * i / EVEN_LOADS));
        plan.channels().all().stream()
                .map(Channel::expected)
                .filter(Objects::nonNull)
                .flatMap(expected -> expected.points().stream())
                .limit(1000)
                .forEach(point -> all.add(point.load()));
        return List.copyOf(all);
    }

    /** Rising from above zero. */
    List<Double> loads() {
        return loads;
    }

    double topLoad() {
        return topLoad;
    }

    /** At each of the {@link #loads}, in the channel's unit. */
    double[] of(String channel) {
        return sums.of(channel);
    }

    double atTopLoad(String channel) {
        return of(channel)[loads.indexOf(topLoad)];
    }

    private void startSensors() {
        Set<String> references = new HashSet<>();
        for (Channel channel : plan.channels().all()) {
            channel.terms().stream()
                    .filter(term -> term.factor() * channel.terms().get(0).factor() < 0)
                    .forEach(term ->
                            references.addAll(sums.sensorsOf(term.channel()).keySet()));
        }
        for (Channel sensor : plan.channels().all()) {
            if (!sensor.derived()) {
                boolean still = sensor.kind() == Channel.Kind.TEMPERATURE;
                double part = references.contains(sensor.name()) ? REFERENCE_PART : 1;
                double top = part * Math.min(usual(sensor), USUAL_USE * roomInRange(sensor)) * shape(sensor);
                double[] readings =
                        sensor.kind() == Channel.Kind.LOAD ? along(load -> top * load / topLoad) : softly(top);
                sums.start(sensor.name(), still ? along(load -> 0) : readings, still ? 1e-4 : top);
            }
        }
    }

    /** What such a sensor reads at the top load if the plan gives no hint. */
    private double usual(Channel sensor) {
        Unit unit = sensor.unit();
        Unit loadUnit = plan.load().unit();
        return switch (sensor.kind()) {
            case STRAIN -> Unit.of("microstrain").convert(300, unit);
            case DISPLACEMENT -> Unit.of("mm").convert(6, unit);
            case CRACK_WIDTH -> Unit.of("mm").convert(0.1, unit);
            case LOAD -> unit.dimension() == loadUnit.dimension() ? loadUnit.convert(topLoad, unit) : 100;
            case TEMPERATURE, OTHER -> 1;
        };
    }

    private static double roomInRange(Channel sensor) {
        Channel.Range range = sensor.range();
        return range == null ? Double.POSITIVE_INFINITY : (range.max() - range.min()) / 2;
    }

    /** Half a sine over the sensors' positions, so that a profile looks like that of a span. */
    private double shape(Channel channel) {
        double length = positions.getMax() - positions.getMin();
        return channel.position() == null || !(length > 0) || channel.kind() == Channel.Kind.LOAD
                ? 1
                : Math.sin(Math.PI * (0.15 + 0.7 * (channel.position() - positions.getMin()) / length));
    }

    private void shareTheLoad() {
        List<Channel.Term> cells = plan.load().cells();
        for (int i = 0; i < cells.size(); i++) {
            double perLoad = plan.load().shares().get(i) / cells.get(i).factor();
            sums.wish(cells.get(i).channel(), along(load -> perLoad * load));
        }
    }

    /** Beyond the model's last point the reading keeps its proportion to the load. */
    private void expect(Channel channel) {
        ExpectedResponse expected = channel.expected();
        if (expected != null) {
            double last = expected.lastLoad();
            sums.wish(
                    channel.name(), along(load -> load <= last ? expected.at(load) : expected.at(last) * load / last));
        }
    }

    /** The gauge of the largest weight sets the indicator. The others read less, the further they are from it. */
    private void indicate(Section section) {
        Section.Indicator indicator = section.indicator();
        if (indicator == null || plan.goal() == null) {
            return;
        }
        List<Channel.Term> gauges = indicator.weights();
        Channel.Term leading = gauges.stream()
                .max(Comparator.comparingDouble(term -> Math.abs(term.factor() * usual(channel(term)))))
                .orElseThrow();
        double most = gauges.stream()
                .mapToDouble(term -> MOST_USE * limitOf(channel(term)) * Math.abs(term.factor()))
                .min()
                .orElseThrow();
        SoundIndicator sound = new SoundIndicator(plan, section, indicator);
        double[] readings = sound.readings(loads, sound.atTopLoad(most, plan.goal(), plan.serviceLoad()));
        for (Channel.Term gauge : gauges) {
            double part = 1 - 0.5 * Math.abs(gauges.indexOf(gauge) - gauges.indexOf(leading)) / gauges.size();
            double[] own = readings.clone();
            for (int i = 0; i < own.length; i++) {
                own[i] *= part / gauge.factor();
            }
            sums.wish(gauge.channel(), own);
        }
    }

    private Channel channel(Channel.Term term) {
        return plan.channels().get(term.channel());
    }

    private void keepWithinLimits(Channel channel) {
        double limit = limitOf(channel);
        if (Double.isFinite(limit)) {
            double top = USUAL_USE * Math.min(limit, roomInRange(channel)) * shape(channel);
            sums.wish(channel.name(), softly(Math.copySign(top, atTopLoad(channel.name()))));
        }
    }

    /** The lowest limit on the size of a channel's reading; infinite if it has none. */
    private double limitOf(Channel channel) {
        double limit = plan.criteria().stream()
                .filter(each -> each.kind().isDirect() && each.channels().contains(channel.name()))
                .mapToDouble(Criterion::limit)
                .reduce(Double.POSITIVE_INFINITY, Math::min);
        CodeTest code = plan.code();
        boolean spanned = code != null && code.deflection().equals(channel.name()) && code.span() > 0;
        // A third of what ACI 437.2 allows.
        return code != null && spanned ? Math.min(limit, code.span() / 540) : limit;
    }

    private double[] softly(double atTopLoad) {
        return along(load -> atTopLoad * load / topLoad * (1 - softening * (1 - load / topLoad)));
    }

    private double[] along(DoubleUnaryOperator reading) {
        return loads.stream().mapToDouble(reading::applyAsDouble).toArray();
    }
}
