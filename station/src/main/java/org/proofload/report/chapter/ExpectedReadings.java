package org.proofload.report.chapter;

import static org.proofload.report.document.Block.Column.number;
import static org.proofload.report.document.Block.Column.text;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.proofload.chart.Chart;
import org.proofload.chart.Colour;
import org.proofload.monitor.Trust.Comparison;
import org.proofload.plan.Channels;
import org.proofload.plan.Words;
import org.proofload.report.document.Block.Row;
import org.proofload.report.document.Block.Tone;
import org.proofload.report.document.Document;

/** Each step's readings against the engineer's model. */
final class ExpectedReadings {
    private static final int MOST_PLOTS = 6;
    private static final int MOST_ROWS = 400;

    private final List<Comparison> all;
    private final Channels channels;
    private final String loadUnit;

    ExpectedReadings(Evidence evidence) {
        all = evidence.state().trust().comparisons();
        channels = evidence.plan().channels();
        loadUnit = evidence.plan().load().unit().symbol();
    }

    /** The channels that left their band at any step. */
    List<String> outside() {
        return all.stream()
                .filter(each -> !each.inside())
                .map(Comparison::channel)
                .distinct()
                .toList();
    }

    void write(Document document) {
        if (all.isEmpty()) {
            if (channels.all().stream().allMatch(channel -> channel.expected() == null)) {
                document.note("The plan gives no expected readings, so the response is not compared with a model.");
            }
            return;
        }
        document.heading("Measured against expected");
        List<String> outside = outside();
        Map<String, List<Comparison>> byChannel = all.stream()
                .sorted(Comparator.comparing(each -> !outside.contains(each.channel())))
                .collect(Collectors.groupingBy(Comparison::channel, LinkedHashMap::new, Collectors.toList()));
        document.table(
                "The readings at each step, against the engineer's model",
                byChannel.values().stream()
                        .flatMap(List::stream)
                        .limit(MOST_ROWS)
                        .map(ExpectedReadings::row)
                        .toList(),
                text("Channel"),
                number("Load (" + loadUnit + ")"),
                number("Measured"),
                number("Expected"),
                number("Difference"),
                number("Band"),
                text("Result"));
        document.note("The expected readings and their bands are the plan's. A reading that misses the band by no more"
                + " than its gauge's scatter counts as inside."
                + (all.size() > MOST_ROWS ? " " + (all.size() - MOST_ROWS) + " more rows are left out." : ""));
        byChannel.values().stream()
                .limit(MOST_PLOTS)
                .forEach(steps -> document.figure(
                        channels.get(steps.get(0).channel()).title() + " against its expected reading.", chart(steps)));
    }

    private static Row row(Comparison each) {
        String unit = " " + Phrases.unit(each.unit());
        long percent = Math.round(100 * (each.measured() / each.expected() - 1));
        return Row.of(
                each.inside() ? Tone.PLAIN : Tone.CAUTION,
                each.channel(),
                Words.number(each.load()),
                Words.number(each.measured()) + unit,
                Words.number(each.expected()) + unit,
                each.expected() == 0 ? "" : (percent > 0 ? "+" : "") + percent + " %",
                "± " + Words.number(100 * each.within()) + " %",
                each.inside() ? "Inside" : "Outside");
    }

    private Chart chart(List<Comparison> steps) {
        double[] loads = fromOrigin(steps, Comparison::load);
        return new Chart("")
                .size(TimePlots.WIDTH, 220)
                .x("Load", loadUnit)
                .y(steps.get(0).channel(), Phrases.unit(steps.get(0).unit()))
                .band(
                        "Band",
                        Colour.GREY,
                        loads,
                        fromOrigin(steps, each -> each.expected() - each.within() * Math.abs(each.expected())),
                        fromOrigin(steps, each -> each.expected() + each.within() * Math.abs(each.expected())))
                .dashedLine("Expected", Colour.BLACK, loads, fromOrigin(steps, Comparison::expected))
                .points(
                        "Measured",
                        Colour.BLUE,
                        steps.stream().mapToDouble(Comparison::load).toArray(),
                        steps.stream().mapToDouble(Comparison::measured).toArray());
    }

    private static double[] fromOrigin(List<Comparison> steps, ToDoubleFunction<Comparison> value) {
        return DoubleStream.concat(DoubleStream.of(0), steps.stream().mapToDouble(value))
                .toArray();
    }
}
