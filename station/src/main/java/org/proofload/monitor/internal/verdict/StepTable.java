package org.proofload.monitor.internal.verdict;

import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.proofload.monitor.Action;
import org.proofload.monitor.Course;
import org.proofload.monitor.State;
import org.proofload.monitor.Step;
import org.proofload.monitor.Trust;
import org.proofload.monitor.Verdict;
import org.proofload.monitor.internal.loading.LoadSchedule;
import org.proofload.monitor.internal.rules.DistressRules;
import org.proofload.monitor.internal.rules.LimitRules;
import org.proofload.monitor.internal.rules.LoadRules;
import org.proofload.monitor.internal.steps.Assessed;
import org.proofload.monitor.internal.steps.Assurance;
import org.proofload.monitor.internal.steps.Finding;
import org.proofload.monitor.internal.steps.IndicatorChecks;
import org.proofload.monitor.internal.steps.ModelChecks;
import org.proofload.monitor.internal.steps.Objection;
import org.proofload.monitor.internal.steps.StepAssessor;
import org.proofload.monitor.internal.steps.StepReadings;
import org.proofload.plan.Channel;
import org.proofload.plan.Loading;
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
    private final @Nullable String[] suspicion;

    /** For each section, the steps at which its indicator was trusted. */
    private final List<List<StepReadings>> trusted = new ArrayList<>();

    private final List<Trust.Comparison> comparisons = new ArrayList<>();
    private final ModelChecks model;
    private final Assurance assurance;
    private final TableCriteria criteria;
    private @Nullable StepReadings atTop;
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
        this.model = new ModelChecks(plan, assessor);
        this.assurance = new Assurance(plan, assessor);
        this.criteria = new TableCriteria(plan);
        plan.sections().forEach(section -> trusted.add(new ArrayList<>()));
        this.suspicion = new String[sections];
    }

    /** Takes the next row: a held load above zero, and readings by channel name, of which NaN is missing. */
    public void add(double load, Map<String, Double> readings) {
        samples += 1 + readings.size();
        boolean higher = load > highest;
        boolean newStep = higher && schedule.isNewStep(load);
        highest = Math.max(highest, load);
        schedule.held(load);
        StepReadings row = row(load, readings);
        List<String> doubts = new ArrayList<>();
        criteria.judge(row, load >= LimitRules.TOP_OF_CYCLE * highest && !schedule.isSeating(load), stops, doubts);
        checkShedding(row);
        checkCells(row, doubts);
        List<Trust.Comparison> compared = newStep ? model.comparisons(row) : List.of();
        comparisons.addAll(compared);
        List<Finding> findings = new ArrayList<>();
        for (int i = 0; i < largest.length; i++) {
            findings.add(find(i, newStep, row, compared, doubts));
        }
        // A seating load says nothing of the risk of the first step.
        boolean seating = schedule.isSeating(highest);
        Step step = judge.judge(
                new Assessed(
                        steps.size(),
                        assessor.assess(
                                highest,
                                null,
                                seating ? withoutIndicators(findings) : findings,
                                schedule.nextAbove(highest)),
                        doubts,
                        false),
                stops,
                criteria.unjudged());
        step = withRemarks(step, compared);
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

    private static List<Finding> withoutIndicators(List<Finding> findings) {
        return findings.stream()
                .map(finding -> finding.standing() == Finding.Standing.DOUBTED ? finding : Finding.NONE)
                .toList();
    }

    /** Adds what could not be judged, and the warnings. */
    private Step withRemarks(Step step, List<Trust.Comparison> compared) {
        Set<String> reasons = new LinkedHashSet<>(step.reasons());
        if (step.verdict() == Verdict.PROVEN) {
            assurance.firmness(step).stream()
                    .filter(each -> each.lowBy() != null)
                    .forEach(each -> reasons.add(each.text()));
        }
        if (step.verdict() != Verdict.STOP) {
            reasons.addAll(criteria.unjudged());
            compared.stream()
                    .filter(each -> !each.inside())
                    .forEach(each -> reasons.add(sentence(model.objection(each))));
        }
        return StepJudge.with(step, step.verdict(), List.copyOf(reasons));
    }

    private static String sentence(Objection objection) {
        return objection.channel() + " " + objection.what() + ".";
    }

    private StepReadings row(double load, Map<String, Double> readings) {
        Map<String, StepReadings.Reading> byChannel = new TreeMap<>();
        for (Channel channel : plan.channels().all()) {
            double value = reading(channel, readings);
            if (!Double.isNaN(value)) {
                byChannel.put(channel.name(), new StepReadings.Reading(value, value / load, channel.noise() / 2));
            }
        }
        return new StepReadings(load, byChannel);
    }

    /** A row with less load and more deflection than the highest one. The rows may be minutes apart. */
    private void checkShedding(StepReadings row) {
        StepReadings top = atTop;
        if (top == null || row.load() > (1 - DistressRules.FALL) * highest) {
            atTop = row;
            return;
        }
        for (Channel channel : plan.channels().all()) {
            StepReadings.Reading before = top.of(channel.name());
            StepReadings.Reading now = row.of(channel.name());
            double growth = before == null || now == null ? 0 : Math.abs(now.value()) - Math.abs(before.value());
            if (before != null
                    && now != null
                    && channel.kind() == Channel.Kind.DISPLACEMENT
                    && stops.isEmpty()
                    && growth
                            > Math.max(
                                    DistressRules.SLOW_GROWTH * Math.abs(before.value()),
                                    DistressRules.leastJump(channel))) {
                stops.add("The structure is shedding load: " + channel.name() + " grew by "
                        + Words.quantity(growth, channel.unit()) + " while the load fell to " + words.load(row.load())
                        + ".");
            }
        }
    }

    /** Where the table has every load cell, they must carry their shares. */
    private void checkCells(StepReadings row, List<String> doubts) {
        Loading loading = plan.load();
        List<String> implied = new ArrayList<>();
        boolean disagree = false;
        for (int i = 0; i < loading.cells().size(); i++) {
            Channel.Term cell = loading.cells().get(i);
            StepReadings.Reading reading = row.of(cell.channel());
            if (reading == null || plan.channels().get(cell.channel()).manual()) {
                return;
            }
            double load = cell.factor() * reading.value() / loading.shares().get(i);
            implied.add(cell.channel() + " implies " + words.load(load));
            disagree |= Math.abs(load - row.load()) > LoadRules.allowedDisagreement(row.load(), loading);
        }
        if (disagree) {
            doubts.add("The load cells disagree: " + String.join(", ", implied) + ".");
        }
    }

    private Finding find(
            int index, boolean newStep, StepReadings row, List<Trust.Comparison> compared, List<String> doubts) {
        Section section = plan.sections().get(index);
        Section.Indicator indicator = section.indicator();
        if (indicator == null) {
            return Finding.NONE;
        }
        IndicatorChecks checks = new IndicatorChecks(plan, indicator);
        largest[index] = Math.max(largest[index], checks.value(row));
        double value = largest[index] + indicator.offset();
        String name = "The indicator of " + section.name();
        if (value > indicator.ratio().top() && stops.isEmpty()) {
            stops.add(name + " reached " + Words.quantity(value, indicator.unit())
                    + ", beyond the top of its ratio curve, "
                    + Words.quantity(indicator.ratio().top(), indicator.unit()) + ".");
        }
        List<String> gauges =
                indicator.weights().stream().map(Channel.Term::channel).toList();
        if (gauges.stream().anyMatch(gauge -> row.of(gauge) == null)) {
            doubts.add(name + " lacks a valid reading for this step.");
            return new Finding(null, Finding.Standing.DOUBTED);
        }
        if (newStep && suspicion[index] == null) {
            suspicion[index] = Stream.of(
                            checks.misbehaviour(row, trusted.get(index)).stream(),
                            compared.stream()
                                    .filter(each -> !each.inside() && gauges.contains(each.channel()))
                                    .map(model::objection),
                            Stream.ofNullable(
                                    checks.isShut(row)
                                            ? null
                                            : model.implausible(index, value, row, trusted.get(index))))
                    .flatMap(objections -> objections)
                    .map(StepTable::sentence)
                    .findFirst()
                    .orElse(null);
            trusted.get(index).add(row);
        }
        String doubt = suspicion[index];
        if (doubt != null) {
            doubts.add(doubt);
            return new Finding(value, Finding.Standing.DOUBTED);
        }
        return new Finding(
                value,
                checks.isShut(atTop == null ? row : atTop) ? Finding.Standing.ASSUMED : Finding.Standing.MEASURED);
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
        boolean reached = last.verdict() != Verdict.STOP && assessor.reachesTarget(last);
        boolean goesOn = last.verdict() == Verdict.CONTINUE && next != null;
        Action.Kind otherwise = last.verdict() == Verdict.HOLD ? Action.Kind.CHECK : Action.Kind.DONE;
        Action action = goesOn && next != null
                ? new Action(
                        Action.Kind.LOAD,
                        next,
                        null,
                        "Load to " + Words.quantity(next, plan.load().unit()) + words.advice(last, next, null))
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
                0,
                assurance.trust(
                        steps,
                        highest,
                        reached ? last : null,
                        reached ? criteria.unjudged() : List.of(),
                        List.of(),
                        List.copyOf(comparisons)),
                new Course(assessor.targets(steps), null, List.of(), List.of(), List.of(), 0, false),
                false);
    }
}
