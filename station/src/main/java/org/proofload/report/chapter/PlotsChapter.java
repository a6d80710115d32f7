package org.proofload.report.chapter;

import static org.proofload.report.chapter.TimePlots.WIDTH;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.proofload.chart.Chart;
import org.proofload.chart.Colour;
import org.proofload.monitor.Nanos;
import org.proofload.monitor.Step;
import org.proofload.plan.Channel;
import org.proofload.plan.Plan;
import org.proofload.plan.Section;
import org.proofload.plan.Words;
import org.proofload.reliability.Ratio;
import org.proofload.reliability.RatioCurve;
import org.proofload.report.document.Document;

/** The course of the test in pictures. The criteria's own plots are in their chapter. */
final class PlotsChapter {
    private static final int HEIGHT = 270;
    private static final int LINES_IN_A_PLOT = 6;
    private static final int MOST_MARKS = 6;
    private static final int MOST_RESPONSES = 3;
    private static final int CURVE_POINTS = 200;

    private final Evidence evidence;
    private final Document document;
    private final EvidenceCollector collected;
    private final Plan plan;
    private final List<Step> steps;
    private final TimePlots timePlots;
    private final String loadUnit;

    PlotsChapter(Evidence evidence, Document document) {
        this.evidence = evidence;
        this.document = document;
        collected = evidence.collected();
        plan = evidence.plan();
        steps = evidence.state().steps();
        timePlots = new TimePlots(collected);
        loadUnit = plan.load().unit().symbol();
    }

    void write() {
        document.chapter("plots", "Plots");
        if (!collected.hasReadings()) {
            document.paragraph("The recording holds no zeroed readings to plot.");
        } else {
            loadAgainstTime();
            loadAgainstGauges();
        }
        for (int i = 0; i < plan.sections().size(); i++) {
            if (!steps.isEmpty()) {
                betaByStep(i);
            }
            Section.Indicator indicator = plan.sections().get(i).indicator();
            if (indicator != null) {
                ratioCurve(i, indicator);
            }
        }
        otherChannels();
    }

    private void loadAgainstTime() {
        Chart chart = timePlots.of("Load", List.of(collected.load()), HEIGHT);
        if (!steps.isEmpty()) {
            double[] times = steps.stream()
                    .map(Step::time)
                    .mapToDouble(time -> time == null ? Double.NaN : timePlots.at(Nanos.of(time)))
                    .toArray();
            chart.points("Step completed", Colour.BLACK, times, loads());
        }
        if (evidence.isIntact()) {
            collected.incidents.of(Incidents.Kind.STOP).stream()
                    .map(stop -> stop.entry.testTime())
                    .filter(Objects::nonNull)
                    .limit(MOST_MARKS)
                    .forEach(time -> chart.vertical("STOP", Colour.VERMILION, timePlots.at(Nanos.of(time))));
        }
        document.figure(
                "Load against time, from " + evidence.time(Nanos.instant(collected.firstNanos()))
                        + ". Every plot against time draws the lowest and highest reading of each short interval, so no"
                        + " peak is lost."
                        + (collected.typedLoad
                                ? " The load was typed in, and is drawn unchanged until the next entry."
                                : ""),
                chart);
    }

    private void loadAgainstGauges() {
        Set<String> watched = EvidenceCollector.watched(plan);
        List<String> names = collected.responses.keySet().stream()
                .filter(name -> collected.statistics(name).hasReadings() && !evidence.isDropped(name))
                .sorted(Comparator.<String, Boolean>comparing(name -> !watched.contains(name))
                        .thenComparingDouble(name -> -collected.statistics(name).size()))
                .limit(MOST_RESPONSES)
                .toList();
        if (names.isEmpty()) {
            return;
        }
        Channel first = plan.channels().get(names.get(0));
        String quantity = first.kind() == Channel.Kind.DISPLACEMENT ? "Deflection" : quantity(first);
        Chart chart = new Chart("")
                .size(WIDTH, 300)
                .x(quantity, Phrases.unit(first.unit()))
                .y("Load", loadUnit);
        for (int i = 0; i < names.size(); i++) {
            LoadResponseCurve response = Objects.requireNonNull(collected.responses.get(names.get(i)));
            chart.thinLine(
                    plan.channels().get(names.get(i)).title(),
                    Colour.series(i),
                    response.gaugeValues(),
                    response.loadValues());
            if (plan.channels().get(names.get(i)).manual()) {
                chart.points(
                        names.get(i) + " (typed)", Colour.series(i), response.gaugeValues(), response.loadValues());
            }
        }
        double[] across = TimePlots.ends(names.stream()
                .map(name -> collected.statistics(name).readings)
                .flatMapToDouble(readings -> DoubleStream.of(readings.getMin(), readings.getMax())));
        double[] up = TimePlots.ends(DoubleStream.of(
                collected.load().readings.getMin(), collected.load().readings.getMax()));
        chart.xRange(across[0], across[1]).yRange(up[0], up[1]);
        document.figure(
                "Load against " + quantity.toLowerCase(Locale.ROOT) + "."
                        + (collected.log.droppedNanos.isEmpty() ? "" : " Dropped gauges are left out."),
                chart);
    }

    private void betaByStep(int section) {
        double target = Objects.requireNonNull(plan.goal()).targetBeta();
        Chart chart = new Chart("")
                .size(WIDTH, HEIGHT)
                .x("Load of the step", loadUnit)
                .y(Phrases.capital(evidence.period()) + " β", "")
                .horizontal("Target " + Words.beta(target), Colour.GREEN, target);
        double[] bounds = results(section, Step.Result::betaLowerBound);
        chart.dashedLine("β lower bound", Colour.GREY, loads(), bounds).points("", Colour.GREY, loads(), bounds);
        double[] betas = results(section, Step.Result::betaAfter);
        chart.line("β after", Colour.BLUE, loads(), betas).points("", Colour.BLUE, loads(), betas);
        // The lower bound of an early step is far below zero, and would flatten what matters.
        double[] up = TimePlots.ends(DoubleStream.concat(
                DoubleStream.of(bounds).map(bound -> Math.max(0, bound)),
                DoubleStream.concat(DoubleStream.of(betas), DoubleStream.of(target))));
        chart.xRange(0, 1.05 * steps.get(steps.size() - 1).load()).yRange(up[0], up[1]);
        document.figure(
                "Reliability of " + plan.sections().get(section).name()
                        + " after each step. A lower bound below 0 may lie outside the plot.",
                chart);
    }

    private void ratioCurve(int section, Section.Indicator indicator) {
        RatioCurve curve = indicator.ratio();
        double[] reached = results(section, result -> TrustPhrases.isGuess(result) ? null : result.indicator());
        double from = DoubleStream.of(reached).filter(Double::isFinite).reduce(curve.bottom(), Math::min);
        double[] at = IntStream.rangeClosed(0, CURVE_POINTS)
                .mapToDouble(i -> Math.min(curve.top(), from + (curve.top() - from) * i / CURVE_POINTS))
                .toArray();
        List<Ratio> ratios = DoubleStream.of(at).mapToObj(curve::at).toList();
        Chart chart = new Chart("")
                .size(WIDTH, HEIGHT)
                .x("Indicator", Phrases.unit(indicator.unit()))
                .y("Resistance ÷ load effect, X", "")
                .band(
                        "± one standard deviation",
                        Colour.BLUE,
                        at,
                        ratios.stream()
                                .mapToDouble(ratio -> ratio.mean() - ratio.sd())
                                .toArray(),
                        ratios.stream()
                                .mapToDouble(ratio -> ratio.mean() + ratio.sd())
                                .toArray())
                .line(
                        "Mean",
                        Colour.BLUE,
                        at,
                        ratios.stream().mapToDouble(Ratio::mean).toArray())
                .yRange(0, Double.NaN)
                .vertical("End of the curve", Colour.VERMILION, curve.top());
        double[] means = results(
                section,
                result -> result.basis() == Step.Basis.INDICATOR
                        ? curve.at(Objects.requireNonNull(result.indicator())).mean()
                        : null);
        for (int i = Math.max(0, steps.size() - MOST_MARKS); i < steps.size(); i++) {
            if (Double.isFinite(reached[i])) {
                String label = Words.quantity(steps.get(i).load(), plan.load().unit());
                chart.vertical(label + (Double.isNaN(means[i]) ? ", not used" : ""), Colour.GREY, reached[i]);
            }
        }
        chart.points("Step", Colour.BLACK, reached, means);
        document.figure(
                "The ratio curve of " + plan.sections().get(section).name() + ", and the structure's path along it.",
                chart);
    }

    private void otherChannels() {
        Map<List<Object>, List<Channel>> alike = new LinkedHashMap<>();
        List<String> shown = CriteriaChapter.limitedChannels(plan);
        for (Channel channel : collected.plotted) {
            boolean typedLoad = channel.manual() && channel.kind() == Channel.Kind.LOAD;
            if (!shown.contains(channel.name())
                    && !typedLoad
                    && collected.statistics(channel.name()).hasReadings()) {
                alike.computeIfAbsent(List.of(channel.kind(), channel.unit()), kind -> new ArrayList<>())
                        .add(channel);
            }
        }
        for (List<Channel> channels : alike.values()) {
            for (int from = 0; from < channels.size(); from += LINES_IN_A_PLOT) {
                List<String> names = channels.subList(from, Math.min(channels.size(), from + LINES_IN_A_PLOT)).stream()
                        .map(Channel::name)
                        .toList();
                document.figure(
                        String.join(", ", names) + " against time.",
                        timePlots.of(
                                quantity(channels.get(0)),
                                names.stream().map(collected::statistics).toList(),
                                235));
            }
        }
        int left = plan.channels().all().size() - collected.plotted.size();
        if (left > 0) {
            document.note("Not plotted: " + Phrases.count(left, "more channel") + ", whose extremes are in "
                    + Document.ref("sensors") + ".");
        }
    }

    static String quantity(Channel channel) {
        return channel.kind() == Channel.Kind.OTHER ? "Reading" : Phrases.label(channel.kind());
    }

    private double[] loads() {
        return steps.stream().mapToDouble(Step::load).toArray();
    }

    private double[] results(int section, Function<Step.Result, @Nullable Double> value) {
        return steps.stream()
                .mapToDouble(step ->
                        Objects.requireNonNullElse(value.apply(step.sections().get(section)), Double.NaN))
                .toArray();
    }
}
