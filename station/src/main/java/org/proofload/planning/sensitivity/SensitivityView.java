package org.proofload.planning.sensitivity;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.proofload.chart.Chart;
import org.proofload.chart.Colour;
import org.proofload.monitor.Step.Basis;
import org.proofload.plan.Words;
import org.proofload.planning.Answer;
import org.proofload.planning.Figures;
import org.proofload.planning.TextTable;
import org.proofload.planning.sensitivity.Sensitivity.Change;
import org.proofload.planning.sensitivity.Sensitivity.Consequence;
import org.proofload.planning.sensitivity.Sensitivity.Importance;
import org.proofload.reliability.Beta;
import org.proofload.reliability.Estimate;

/** One section's sentences, table and plot, which are the same in a terminal, the workbench and the report. */
public record SensitivityView(Sensitivity whole, Sensitivity.OfSection section) {
    public static final String KEY = "One input is changed at a time, and two errors together can move β further."
            + " − is its lower end and + its higher. Share is a variable's importance factor."
            + " Load is the load that would just meet the target. β is rounded down, and loads up.";

    private static final int MOST_GOVERNING = 3;
    private static final int MOST_OTHERS = 8;
    private static final int ROW_PIXELS = 19;

    public static Answer answer(Sensitivity whole) {
        List<String> lines = new ArrayList<>(List.of(whole.name()));
        List<Chart> charts = new ArrayList<>();
        for (Sensitivity.OfSection section : whole.sections()) {
            SensitivityView view = new SensitivityView(whole, section);
            TextTable table = new TextTable(view.headings());
            section.changes().forEach(change -> table.add(view.cells(change)));
            lines.add("");
            lines.addAll(view.findings());
            lines.add("");
            lines.addAll(table.lines());
            lines.add(view.errors());
            charts.add(view.chart("What moves the β of " + section.name()));
        }
        lines.add("");
        lines.add(KEY);
        if (!whole.others().isEmpty()) {
            lines.add(others(whole));
        }
        return new Answer(whole, lines, charts, "", whole.cautions());
    }

    /** Names the sections that were not studied. */
    public static String others(Sensitivity whole) {
        int more = whole.others().size() - MOST_OTHERS;
        return whole.others().stream()
                .limit(MOST_OTHERS)
                .map(each -> each.name() + " (β " + Words.beta(each.beta()) + ")")
                .collect(Collectors.joining(
                        ", ",
                        "Not studied here: ",
                        more > 0 ? ", and " + more + " more with a β at least as high." : "."));
    }

    /** Where the section stands, what governs it, and which changes turn the answer. */
    public List<String> findings() {
        List<String> sentences = new ArrayList<>(List.of(standing()));
        if (!section.importance().isEmpty()) {
            sentences.add(section.importance().stream()
                    .filter(each -> each.share().value() >= 0.05)
                    .limit(MOST_GOVERNING)
                    .map(each -> each.name() + " (" + share(each) + ")")
                    .collect(Collectors.joining(", ", "Its β is governed by: ", ".")));
        }
        boolean met = section.unchanged().meetsTarget();
        List<String> turning = new ArrayList<>();
        for (Change change : section.changes()) {
            String name = change.name().replaceFirst("(.*), (.*)", "$2 of $1");
            if (change.lower().meetsTarget() != met) {
                turning.add(name + " −" + range(change));
            }
            if (change.higher().meetsTarget() != met) {
                turning.add(name + " +" + range(change));
            }
        }
        sentences.add(
                turning.isEmpty()
                        ? "No single change within these ranges " + (met ? "loses" : "reaches") + " the target."
                        : "The target is " + (met ? "lost" : "reached") + " by any one of: "
                                + String.join("; ", turning) + ".");
        return sentences;
    }

    private String standing() {
        Consequence now = section.unchanged();
        Estimate needed = now.neededLoad();
        String basis = switch (section.basis()) {
            case INDICATOR -> whole.recorded() ? "its indicator" : "its expected indicator";
            case PRIOR -> "its prior";
            default -> "the lower bound";
        };
        return "At " + Words.number(whole.load()) + " " + whole.loadUnit() + ", " + section.name() + " has the "
                + section.period() + " β " + Words.beta(beta()) + " by " + basis
                + (section.basis() == Basis.LOWER_BOUND
                        ? ""
                        : " (lower bound " + Figures.beta(section.betaLowerBound()) + ")")
                + ". That " + (now.meetsTarget() ? "meets" : "misses") + " the target of "
                + Words.beta(whole.targetBeta())
                + (needed == null
                        ? ", which no load reaches."
                        : needed.value() == 0
                                ? ", which needs no test."
                                : ", which needs " + Words.atLeast(needed.value()) + " " + whole.loadUnit() + ".");
    }

    private Beta beta() {
        return Objects.requireNonNull(section.unchanged().beta());
    }

    public List<String> headings() {
        String unit = " (" + whole.loadUnit() + ")";
        return List.of("Input", "Value", "Range", "Share", "β −", "β +", "Load −" + unit, "Load +" + unit, "Target");
    }

    public List<String> cells(Change change) {
        return List.of(
                change.name(),
                (Words.number(change.value()) + " " + change.unit().replace("microstrain", "µε")).strip(),
                "±" + range(change),
                section.importance().stream()
                        .filter(each ->
                                change.input().replaceFirst("\\.mean$", "").equals(each.variable()))
                        .map(SensitivityView::share)
                        .collect(Collectors.joining()),
                betaCell(change.lower()),
                betaCell(change.higher()),
                loadCell(change.lower()),
                loadCell(change.higher()),
                turn(change));
    }

    /** Such as "lost at +"; empty if neither end changes the answer. */
    public String turn(Change change) {
        boolean met = section.unchanged().meetsTarget();
        boolean lower = change.lower().meetsTarget() != met;
        boolean higher = change.higher().meetsTarget() != met;
        return lower || higher ? (met ? "lost at " : "met at ") + (lower && higher ? "both" : lower ? "−" : "+") : "";
    }

    private static String range(Change change) {
        return change.input().equals(InputRanges.CORRELATION)
                ? Words.number(change.range())
                : Words.percent(change.range());
    }

    private static String share(Importance importance) {
        return Math.round(100 * importance.share().value()) + " %";
    }

    private static String betaCell(Consequence end) {
        return end.beta() == null ? "off curve" : Figures.beta(end.beta());
    }

    private static String loadCell(Consequence end) {
        return end.neededLoad() == null
                ? "none"
                : Words.atLeast(end.neededLoad().value());
    }

    public String errors() {
        List<Consequence> all = Stream.concat(
                        Stream.of(section.unchanged()),
                        section.changes().stream().flatMap(change -> Stream.of(change.lower(), change.higher())))
                .toList();
        double ofBeta = all.stream()
                .flatMap(each -> Stream.ofNullable(each.beta()))
                .mapToDouble(Beta::error)
                .max()
                .orElse(0);
        double ofLoad = all.stream()
                .flatMap(each -> Stream.ofNullable(each.neededLoad()))
                .mapToDouble(Estimate::error)
                .max()
                .orElse(0);
        double ofShare = section.importance().stream()
                .mapToDouble(each -> each.share().error())
                .max()
                .orElse(0);
        return "The numerical error is at most " + Figures.error(Math.max(0.001, ofBeta)) + " in β"
                + (ofLoad == 0 ? "" : ", " + Figures.error(ofLoad) + " " + whole.loadUnit() + " in a load")
                + (ofShare == 0 ? "" : ", " + Figures.error(100 * ofShare) + " points in a share") + ".";
    }

    /** A bar from the section's β to that at each end of each range. */
    public Chart chart(String title) {
        List<Change> changes = section.changes();
        return new Chart(title)
                .size(760, 120 + ROW_PIXELS * changes.size())
                .x("β at " + Words.number(whole.load()) + " " + whole.loadUnit(), "")
                .rows(changes.stream()
                        .map(change -> change.name() + " ±" + range(change)
                                + (change.lower().beta() == null
                                                || change.higher().beta() == null
                                        ? " (off curve)"
                                        : ""))
                        .toList())
                .spans("input lower", Colour.SKY, beta().value(), ends(Change::lower), places(-0.19), 0.38)
                .spans("input higher", Colour.BLACK, beta().value(), ends(Change::higher), places(0.19), 0.38)
                .vertical("target", Colour.VERMILION, whole.targetBeta());
    }

    private double[] ends(Function<Change, Consequence> end) {
        return Figures.column(section.changes(), change -> {
            Beta there = end.apply(change).beta();
            return there == null ? Double.NaN : there.value();
        });
    }

    private double[] places(double offset) {
        int count = section.changes().size();
        return Figures.spread(offset, offset + count - 1, count);
    }
}
