package org.proofload.card;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleConsumer;
import org.proofload.card.PocketCard.Box;
import org.proofload.card.PocketCard.CardStep;
import org.proofload.card.PocketCard.Rule;
import org.proofload.card.PocketCard.Scale;
import org.proofload.monitor.internal.steps.ModelChecks;
import org.proofload.monitor.internal.steps.StepAssessor;
import org.proofload.plan.InputException;
import org.proofload.plan.Plan;
import org.proofload.plan.Section;
import org.proofload.plan.Words;
import org.proofload.reliability.Goal;

/** Works out the card of a plan. */
public final class CardMaker {
    /** Sections with an indicator × steps: as many as take a few seconds. */
    static final int MOST_DIVIDED_STEPS = 80;

    private final Plan plan;
    private final List<PlannedStep> steps;
    private final List<SectionMargins> sections;

    private CardMaker(Plan plan) {
        this.plan = plan;
        steps = PlannedStep.of(plan);
        sections = plan.sections().stream()
                .map(section -> new SectionMargins(section, Objects.requireNonNull(plan.goal())))
                .toList();
    }

    /** The remarks are printed before the card's own rules. */
    public static PocketCard of(Plan plan, List<Rule> remarks, DoubleConsumer progress) {
        return new CardMaker(plan).card(remarks, progress);
    }

    private PocketCard card(List<Rule> remarks, DoubleConsumer progress) {
        List<SectionMargins> read = sections.stream()
                .filter(each -> each.section.indicator() != null)
                .toList();
        List<SectionMargins> unread = sections.stream()
                .filter(each -> each.section.indicator() == null)
                .toList();
        if (read.size() * steps.size() > MOST_DIVIDED_STEPS) {
            throw new InputException("The plan has " + steps.size() + " steps for each of " + read.size()
                    + " indicators, and a card holds at most " + MOST_DIVIDED_STEPS
                    + " in all. No crew could follow more"
                    + " on paper. Split the test into the positions of a campaign, or take a second laptop.");
        }
        sections.forEach(this::requireStart);
        List<StepOrders> orders = steps.parallelStream()
                .map(step -> StepOrders.of(step, unread, read.size()))
                .toList();
        ModelChecks model = new ModelChecks(plan, new StepAssessor(plan));
        List<Scale> scales = new ArrayList<>();
        for (SectionMargins margins : read) {
            scales.add(scale(margins, orders, model));
            progress.accept((double) scales.size() / read.size());
        }
        if (read.isEmpty()) {
            scales.add(new Scale(
                    null,
                    List.of(),
                    orders.stream().map(CardMaker::withoutGauges).toList(),
                    List.of()));
        }
        List<Rule> rules = new ArrayList<>(remarks);
        rules.addAll(new CardRules(plan, scales).all());
        Goal goal = plan.goal();
        return new PocketCard(
                plan.name(),
                plan.load().unit().symbol(),
                goal == null ? null : goal.targetBeta(),
                goal == null ? null : goal.minBeta(),
                sections.stream()
                        .mapToDouble(SectionMargins::largestError)
                        .max()
                        .orElse(0),
                scales,
                rules);
    }

    /** A card would invite the crew to start a test that the station stops before any load. */
    private void requireStart(SectionMargins margins) {
        double first = steps.get(0).load();
        if (first > plan.serviceLoad() && !margins.mayGoUnread(0, first)) {
            throw new InputException("By the prior of " + margins.section.name() + ", the first step of "
                    + Words.quantity(first, plan.load().unit())
                    + " is over the risk limit, so the test cannot start. Plan a smaller first step.");
        }
        Section.Indicator indicator = margins.section.indicator();
        if (indicator != null && indicator.offset() >= indicator.ratio().top()) {
            throw new InputException(
                    "The indicator of " + margins.section.name()
                            + " is at the top of its ratio curve before any load, so the test cannot start. Check its offset and any residuals.");
        }
    }

    private Scale scale(SectionMargins margins, List<StepOrders> orders, ModelChecks model) {
        Section.Indicator indicator = Objects.requireNonNull(margins.section.indicator());
        IndicatorScale scale = new IndicatorScale(
                margins, new GaugeLines(plan, indicator), new BelievedReadings(plan, sections.indexOf(margins), model));
        return new Scale(
                margins.section.name(),
                scale.lines.printed(),
                scale.divide(orders),
                CardRules.ofGauges(plan, indicator, scale));
    }

    private static CardStep withoutGauges(StepOrders orders) {
        PlannedStep step = orders.step();
        StepOrders.Given given = orders.given(orders.canMeetTarget(), orders.canGoOn(), true);
        return new CardStep(
                step.index() + 1,
                step.load(),
                step.loads(),
                step.cycles(),
                step.hold(),
                step.next(),
                List.of(new Box(given.order(), given.mayGoOn(), List.of())),
                null,
                null,
                List.of());
    }
}
