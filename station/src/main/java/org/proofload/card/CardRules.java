package org.proofload.card;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.proofload.card.PocketCard.Box;
import org.proofload.card.PocketCard.Order;
import org.proofload.card.PocketCard.Rule;
import org.proofload.card.PocketCard.Scale;
import org.proofload.plan.Channel;
import org.proofload.plan.CodeTest;
import org.proofload.plan.Criterion;
import org.proofload.plan.Loading;
import org.proofload.plan.Plan;
import org.proofload.plan.Section;
import org.proofload.plan.Words;

/** The paragraphs that tell the crew how to use the boxes. Only those that apply to the plan are printed. */
final class CardRules {
    private final Plan plan;
    private final Loading loading;
    private final List<Scale> scales;
    private final boolean hasGauges;

    CardRules(Plan plan, List<Scale> scales) {
        this.plan = plan;
        this.scales = scales;
        loading = plan.load();
        hasGauges = !scales.get(0).gauges().isEmpty();
    }

    List<Rule> all() {
        CodeTest code = plan.code();
        return List.of(
                        new Rule("Each step", eachStep()),
                        new Rule(
                                "All pages",
                                scales.size() < 2
                                        ? ""
                                        : "Read every section's page. If all say TARGET MET, the target is met. If not, 'no higher' on any page is STOP, and else the worst page decides: STOP, then HOLD, then CONTINUE."),
                        new Rule("STOP", stop()),
                        new Rule(
                                "Criteria",
                                plan.criteria().isEmpty()
                                        ? code == null ? "The plan has none." : ""
                                        : "STOP if: " + CriterionWords.of(plan)),
                        new Rule("Code", code == null ? "" : CriterionWords.of(plan, code)),
                        new Rule("Residuals", CriterionWords.residuals(plan)),
                        new Rule("HOLD", hold()),
                        new Rule(any(box -> box.order() == Order.TARGET_MET) ? "TARGET MET" : "PROVEN", proven()),
                        new Rule("Risk", unknownRisk()),
                        new Rule("Logger", new LoggerWords(plan).text()))
                .stream()
                .filter(rule -> !rule.text().isEmpty())
                .toList();
    }

    private boolean any(Predicate<Box> test) {
        return scales.stream()
                .flatMap(scale -> scale.steps().stream())
                .flatMap(step -> step.boxes().stream())
                .anyMatch(test);
    }

    private String eachStep() {
        return "Count all readings from the zero at the start. "
                + (loading.passes()
                        ? "Keep the load of each pass within the step's range"
                        : "Hold the load within the step's range for the whole time")
                + (hasGauges
                        ? ", then find the box of the largest reading so far. Between two boxes, take the worse. "
                        : ". ")
                + (loading.cycles().stream().anyMatch(count -> count > 1)
                        ? "Judge every cycle, and do them all before going higher. "
                        : "")
                + (loading.unloads() && !loading.passes()
                        ? "Unload to " + Words.quantity(loading.baseline(), loading.unit()) + " after each hold"
                                + rest() + ". "
                        : "")
                + "Skip no step, and write each one down, also while the station runs.";
    }

    /** The station allows no new cycle until the last one's residuals have been read. */
    private String rest() {
        CodeTest code = plan.code();
        boolean twinCycles = code != null && code.standard() == CodeTest.Standard.ACI_437_CYCLIC;
        return Stream.concat(
                        plan.criteria().stream()
                                .filter(each -> each.kind().isResidual())
                                .map(Criterion::period),
                        Stream.of(twinCycles ? loading.hold() : Duration.ZERO))
                .filter(wait -> !wait.isZero())
                .max(Comparator.naturalOrder())
                .map(wait -> ", and stay there for " + CriterionWords.time(wait))
                .orElse("");
    }

    private String stop() {
        return "Raise the load no further. STOP also "
                + (hasGauges ? "if a reading reaches the last box of the step that you are loading to, " : "")
                + "if a deflection grows while the load falls, and for any damage that you see or hear.";
    }

    private String hold() {
        return "Keep or lower the load. "
                + (hasGauges
                        ? "A low reading is a doubted gauge, never proof. Unless the box says STOP, HOLD also if the step's check fails, or "
                        : "HOLD ")
                + "if a gauge jumps or gives no reading, " + cells()
                + "or the load is outside its range. This card lifts no HOLD and no STOP.";
    }

    private String cells() {
        if (loading.cells().size() < 2) {
            return "";
        }
        boolean equal = loading.shares().stream().distinct().count() == 1;
        String shares = IntStream.range(0, loading.cells().size())
                .mapToObj(i -> loading.cells().get(i).channel() + " "
                        + Words.percent(loading.shares().get(i)))
                .collect(Collectors.joining(", ", "its share (", ")"));
        return "a load cell is over " + CriterionWords.percent(loading.agreement()) + " off "
                + (equal ? "an equal share" : shares) + ", ";
    }

    private String proven() {
        if (any(box -> box.order() == Order.TARGET_MET)) {
            Double contract = plan.contractLoad();
            return "It is PROVEN only once every cycle of that step is done, the load is off, and every criterion has been judged and met, residuals included."
                    + onwards(contract);
        }
        return any(box -> box.order() == Order.PROVEN)
                ? "It counts only if no step gave HOLD or STOP. Unload, and watch the gauges until the load is off."
                        + onwards(plan.contractLoad())
                : "No step of this plan can reach the target.";
    }

    private String onwards(@Nullable Double contract) {
        return contract == null
                ? ""
                : " Go on to the contract load of " + Words.quantity(contract, loading.unit())
                        + " only from a box that says 'may go on'.";
    }

    private String unknownRisk() {
        List<String> names = plan.sections().stream()
                .filter(section -> section.indicator() == null && section.prior() == null)
                .map(Section::name)
                .toList();
        if (plan.sections().isEmpty()) {
            return "The plan has no sections, so the risk of a step is not known. Only the criteria guard the structure.";
        }
        return names.isEmpty()
                ? ""
                : "The risk of a step is not known for " + String.join(", ", names) + ". Only the criteria guard it.";
    }

    /** What the boxes cannot show of an indicator with several gauges. */
    static List<Rule> ofGauges(Plan plan, Section.Indicator indicator, IndicatorScale scale) {
        if (indicator.weights().size() == 1) {
            return List.of();
        }
        List<String> weights = new ArrayList<>();
        Set<String> least = new LinkedHashSet<>();
        for (Channel.Term term : indicator.weights()) {
            Channel channel = plan.channels().get(term.channel());
            weights.add(channel.name() + " × " + CardWords.factor(term.factor()));
            double response = BelievedReadings.leastResponse(channel);
            least.add((scale.believed.onlyMustGrow()
                            ? CriterionWords.atMost(response)
                            : Words.atLeast(response * (1 - 1e-12)))
                    + " " + CardWords.unit(channel.unit().symbol()));
        }
        boolean weighted = scale.lines.printed().get(0).channels().isEmpty();
        return List.of(new Rule(
                "Gauges",
                (weighted ? "The largest weighted reading decides. " : "The gauge furthest to the right decides. ")
                        + "Weighted: " + String.join(", ", weights) + ". HOLD if a gauge "
                        + (scale.believed.onlyMustGrow()
                                ? "loses half its reading, or goes the wrong way by over " + String.join(" or ", least)
                                        + "."
                                : "goes the wrong way, reads " + String.join(" or ", least)
                                        + " or less, or is under a tenth of the largest when weighted.")));
    }
}
