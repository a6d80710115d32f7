package org.proofload.report.chapter;

import static org.proofload.report.document.Block.Column.number;
import static org.proofload.report.document.Block.Column.text;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.proofload.chart.Chart;
import org.proofload.chart.Colour;
import org.proofload.monitor.State;
import org.proofload.plan.Channel;
import org.proofload.plan.Criterion;
import org.proofload.plan.Plan;
import org.proofload.plan.Words;
import org.proofload.report.document.Block.Row;
import org.proofload.report.document.Block.Tone;
import org.proofload.report.document.Document;

/** The stop and acceptance criteria: how near each came to its limit. */
final class CriteriaChapter {
    private final Evidence evidence;
    private final Document document;
    private final Plan plan;

    CriteriaChapter(Evidence evidence, Document document) {
        this.evidence = evidence;
        this.document = document;
        plan = evidence.plan();
    }

    void write() {
        document.chapter("criteria", "Criteria");
        List<State.Criterion> criteria = evidence.state().criteria();
        if (criteria.isEmpty()) {
            document.paragraph("The plan has no stop criteria.");
            return;
        }
        List<Row> rows = new ArrayList<>();
        for (int i = 0; i < criteria.size(); i++) {
            // The code's criteria follow the plan's own.
            rows.add(row(
                    criteria.get(i),
                    i < plan.criteria().size() ? terms(plan.criteria().get(i)) : ""));
        }
        document.table(
                "Criteria and the worst value of each",
                rows,
                text("Criterion"),
                number("Limit"),
                number("Worst"),
                number("Of limit"),
                text("Result"),
                text("Remarks"));
        if (!evidence.collected().log.voided().isEmpty()) {
            document.note(
                    "Where voiding lifted a STOP, the worst value is the highest within the limit. The plots show every reading.");
        }
        limitedChannels(plan).stream()
                .map(plan.channels()::get)
                .filter(evidence.collected().plotted::contains)
                .filter(channel ->
                        evidence.collected().statistics(channel.name()).hasReadings())
                .forEach(this::plot);
    }

    /** The channels whose readings have a limit of their own. */
    static List<String> limitedChannels(Plan plan) {
        return plan.criteria().stream()
                .filter(criterion -> criterion.kind().isDirect())
                .map(criterion -> criterion.channels().get(0))
                .distinct()
                .toList();
    }

    static String summary(State state, boolean voided) {
        String exceeded = listed("Exceeded", state, CriterionResult.EXCEEDED, CriterionResult.UNCONFIRMED);
        String nearest = state.criteria().stream()
                .filter(criterion -> criterion.worst() != null
                        && CriterionResult.of(criterion, state).isJudged())
                .max(Comparator.comparing(criterion -> Objects.requireNonNull(criterion.worst())))
                .map(criterion -> "None exceeded" + (voided ? " outside what was voided" : "") + "; "
                        + Phrases.brief(criterion.name(), 60) + " came nearest, at "
                        + Words.percent(Objects.requireNonNull(criterion.worst())) + " of its limit.")
                .orElse("");
        return Stream.of(
                        exceeded.isEmpty() ? nearest : exceeded,
                        listed("Not judged", state, CriterionResult.NOT_JUDGED),
                        listed("On a gauge in doubt", state, CriterionResult.DOUBTED),
                        listed("Waived", state, CriterionResult.WAIVED))
                .filter(sentence -> !sentence.isEmpty())
                .collect(Collectors.joining(" "));
    }

    private static String listed(String label, State state, CriterionResult... results) {
        List<String> names = state.criteria().stream()
                .filter(criterion -> List.of(results).contains(CriterionResult.of(criterion, state)))
                .map(criterion -> Phrases.brief(criterion.name(), 60))
                .toList();
        return names.isEmpty() ? "" : label + ": " + Phrases.some(names, 3, ", ") + ".";
    }

    private Row row(State.Criterion criterion, String terms) {
        CriterionResult result = CriterionResult.of(criterion, evidence.state());
        boolean unfounded = !result.isJudged() && criterion.channels().stream().anyMatch(evidence::isDropped);
        Double worst = unfounded ? null : criterion.worst();
        Tone tone = switch (result) {
            case EXCEEDED -> Tone.BAD;
            case MET -> Tone.PLAIN;
            default -> Tone.CAUTION;
        };
        return Row.of(
                tone,
                Phrases.capital(criterion.name()),
                Words.number(criterion.limit()) + " " + Phrases.unit(criterion.unit()),
                worst == null ? "" : Words.number(worst * criterion.limit()) + " " + Phrases.unit(criterion.unit()),
                worst == null ? "" : Words.percent(worst),
                evidence.isIntact() ? result.words : "withheld",
                Stream.of("On " + String.join(", ", criterion.channels()) + terms, criterion.note())
                        .filter(remark -> !remark.isEmpty())
                        .map(remark -> Phrases.capital(remark) + ".")
                        .collect(Collectors.joining(" ")));
    }

    private static String terms(Criterion criterion) {
        String period = Words.duration(criterion.period().toNanos() / 1e9);
        return (criterion.kind().isResidual() ? ", " + period + " after unloading" : "")
                + (criterion.kind() == Criterion.Kind.CREEP ? ", over " + period + " at constant load" : "")
                + (criterion.confirm().isZero()
                        ? ""
                        : ", confirmed for "
                                + Words.duration(criterion.confirm().toNanos() / 1e9))
                + (criterion.basis().isEmpty() ? "" : " (" + criterion.basis() + ")");
    }

    private void plot(Channel channel) {
        ChannelStatistics statistics = evidence.collected().statistics(channel.name());
        double[] limits = plan.criteria().stream()
                .filter(criterion ->
                        criterion.kind().isDirect() && criterion.channels().contains(channel.name()))
                .mapToDouble(Criterion::limit)
                .flatMap(limit -> onTheSidesReached(limit, statistics))
                .toArray();
        Chart chart = new TimePlots(evidence.collected())
                .of(PlotsChapter.quantity(channel), List.of(statistics), 235, limits);
        for (double limit : limits) {
            chart.horizontal("Limit " + Words.number(limit) + " " + statistics.unit, Colour.VERMILION, limit);
        }
        document.figure(channel.title() + " against its limit.", chart);
    }

    /** A limit holds for either sign. */
    private static DoubleStream onTheSidesReached(double limit, ChannelStatistics statistics) {
        double up = statistics.readings.getMax();
        double down = -statistics.readings.getMin();
        return Math.min(up, down) > limit / 2
                ? DoubleStream.of(limit, -limit)
                : DoubleStream.of(up >= down ? limit : -limit);
    }
}
