package org.proofload.monitor.internal.verdict;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.proofload.monitor.Action;
import org.proofload.monitor.State;
import org.proofload.monitor.Step;
import org.proofload.monitor.Verdict;
import org.proofload.monitor.internal.loading.LoadSchedule;
import org.proofload.monitor.internal.rules.GaugeRules;
import org.proofload.monitor.internal.steps.Assessed;
import org.proofload.monitor.internal.steps.Finding;
import org.proofload.monitor.internal.steps.RiseRule;
import org.proofload.monitor.internal.steps.StepAssessor;
import org.proofload.plan.Channel;
import org.proofload.plan.Criterion;
import org.proofload.plan.Plan;
import org.proofload.plan.Section;
import org.proofload.plan.Words;

/** Assesses a test from one row of zeroed readings a step, by the rules of a live one as far as a table allows. */
public final class StepTable {
    private final Plan plan;
    private final StepAssessor assessor;
    private final StepWords words;
    private final StepJudge judge;
    private final LoadSchedule schedule;
    private final List<Step> steps = new ArrayList<>();
    private final List<String> stops = new ArrayList<>();
    private final double[] largest;
    private final RiseRule.@Nullable Reading[] before;
    private final @Nullable String[] suspicion;
    private double highest;
    private long samples;

    public StepTable(Plan plan) {
        this.plan = plan;
        this.assessor = new StepAssessor(plan);
        this.words = new StepWords(plan, assessor);
        this.judge = new StepJudge(plan, assessor, words);
        this.schedule = new LoadSchedule(plan);
        int sections = plan.sections().size();
        this.largest = new double[sections];
        this.before = new RiseRule.Reading[sections];
        this.suspicion = new String[sections];
    }

    /** Takes the next row: a held load above zero, and readings by channel name, of which NaN is missing. */
    public void add(double load, Map<String, Double> readings) {
        samples += 1 + readings.size();
        boolean higher = load > highest;
        boolean newStep = schedule.isNewStep(load);
        highest = Math.max(highest, load);
        schedule.held(load);
        List<String> doubts = new ArrayList<>();
        plan.criteria().forEach(criterion -> checkLimit(criterion, readings, doubts));
        List<Finding> findings = new ArrayList<>();
        for (int i = 0; i < largest.length; i++) {
            findings.add(find(i, higher && newStep, readings, doubts));
        }
        Step step = judge.judge(
                new Assessed(
                        steps.size(),
                        assessor.assess(highest, null, findings, schedule.nextAbove(highest)),
                        doubts,
                        false),
                stops);
        if (step.verdict() == Verdict.STOP && stops.isEmpty()) {
            stops.addAll(step.reasons());
        } else if (step.verdict() == Verdict.CONTINUE) {
            step = withOutlook(step);
        }
        schedule.advised(assessor.enough(step));
        steps.add(new Step(load, step.verdict(), step.sections(), null, step.nextLoad(), step.reasons()));
    }

    private Step withOutlook(Step step) {
        List<String> reasons = new ArrayList<>(step.reasons());
        Double next = step.nextLoad();
        if (next == null) {
            reasons.add("A table of steps cannot show that the acceptance criteria passed; import the logger's files.");
            return StepJudge.with(step, Verdict.HOLD, reasons);
        }
        reasons.addAll(words.riskNotes(step, next));
        return StepJudge.with(step, Verdict.CONTINUE, reasons);
    }

    private void checkLimit(Criterion criterion, Map<String, Double> readings, List<String> doubts) {
        if (!criterion.kind().isDirect()) {
            return;
        }
        Channel channel = plan.channels().get(criterion.channels().get(0));
        double value = Math.abs(reading(channel, readings));
        if (Double.isNaN(value)) {
            doubts.add(channel.name() + " has no valid reading, so " + criterion.name() + " cannot be checked.");
        } else if (value > criterion.limit() && stops.isEmpty()) {
            stops.add("Criterion " + criterion.name() + " reached " + Words.quantity(value, channel.unit())
                    + ", beyond its limit of " + Words.quantity(criterion.limit(), channel.unit()) + ".");
        }
    }

    private Finding find(int index, boolean newHeight, Map<String, Double> readings, List<String> doubts) {
        Section section = plan.sections().get(index);
        Section.Indicator indicator = section.indicator();
        if (indicator == null) {
            return new Finding(null, true);
        }
        double[] weighted = indicator.weights().stream()
                .mapToDouble(term -> term.factor() * reading(plan.channels().get(term.channel()), readings))
                .toArray();
        Arrays.stream(weighted)
                .filter(value -> value > largest[index])
                .forEach(value -> largest[index] = Math.max(largest[index], value));
        double value = largest[index] + indicator.offset();
        String name = "The indicator of " + section.name();
        if (value > indicator.ratio().top() && stops.isEmpty()) {
            stops.add(name + " reached " + Words.quantity(value, indicator.unit())
                    + ", beyond the top of its ratio curve, "
                    + Words.quantity(indicator.ratio().top(), indicator.unit()) + ".");
        }
        if (Arrays.stream(weighted).anyMatch(Double::isNaN)) {
            doubts.add(name + " lacks a valid reading for this step.");
            return new Finding(null, false);
        }
        if (newHeight) {
            checkRise(index, weighted, name);
        }
        String doubt = suspicion[index];
        if (doubt != null) {
            doubts.add(doubt);
        }
        return new Finding(value, doubt == null);
    }

    private void checkRise(int index, double[] weighted, String name) {
        double present = Arrays.stream(weighted).max().orElse(0);
        RiseRule.Reading now = new RiseRule.Reading(highest, present, 0, 1);
        boolean risen = RiseRule.hasRisen(before[index], now, 0);
        boolean reversed = Arrays.stream(weighted).anyMatch(each -> GaugeRules.isReversed(each, present, 0));
        if (suspicion[index] == null && (reversed || !risen)) {
            suspicion[index] = name + " did not rise with the load at "
                    + Words.quantity(highest, plan.load().unit()) + ": a gauge may be loose, frozen or reversed.";
        }
        before[index] = now;
    }

    private double reading(Channel channel, Map<String, Double> readings) {
        Double given = readings.get(channel.name());
        Channel.Range range = channel.range();
        if (given != null) {
            // A zeroed reading cannot be further from 0 than the sensor's range is wide.
            return range != null && Math.abs(given) > range.max() - range.min() ? Double.NaN : given;
        }
        double sum = channel.derived() ? 0 : Double.NaN;
        for (Channel.Term term : channel.terms()) {
            sum += term.factor() * reading(plan.channels().get(term.channel()), readings);
        }
        return sum;
    }

    /** The state after the last row, of which there is at least one. */
    public State state() {
        Step last = steps.get(steps.size() - 1);
        Double next = last.nextLoad();
        boolean goesOn = last.verdict() == Verdict.CONTINUE && next != null;
        Action.Kind otherwise = last.verdict() == Verdict.HOLD ? Action.Kind.CHECK : Action.Kind.DONE;
        Action action = goesOn && next != null
                ? new Action(
                        Action.Kind.LOAD,
                        next,
                        null,
                        "Load to " + Words.quantity(next, plan.load().unit()) + words.advice(last, next))
                : new Action(otherwise, null, null, "Do not raise the load");
        return new State(
                last.verdict(),
                last.reasons(),
                samples,
                List.copyOf(steps),
                plan.name(),
                State.Phase.FINISHED,
                Instant.EPOCH,
                null,
                action,
                new State.Load(
                        null,
                        plan.load().unit().symbol(),
                        highest,
                        highest,
                        schedule.cleared(goesOn),
                        schedule.planned(),
                        null),
                next == null ? null : assessor.outlook(last, next),
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                new State.Counts(0, 0, 0, 0, 0, 0, 0),
                0);
    }
}
