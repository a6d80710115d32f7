package org.proofload.rating;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.proofload.monitor.Alarm;
import org.proofload.monitor.Condition;
import org.proofload.monitor.State;
import org.proofload.monitor.Step;
import org.proofload.monitor.Trust;
import org.proofload.monitor.Verdict;
import org.proofload.monitor.internal.log.Fault;
import org.proofload.plan.Channel;
import org.proofload.plan.Criterion;
import org.proofload.plan.Loading;
import org.proofload.rating.Credit.Outcome;

/** Decides which load a test may be credited with. Only a step counts, so never a peak or a hold that was cut short. */
final class CreditRules {
    private static final Set<String> AWAIT_INSPECTION = Arrays.stream(Fault.Kind.values())
            .filter(Fault.Kind::needsInspection)
            .map(Fault.Kind::label)
            .collect(Collectors.toSet());

    /** Residuals and the codes' criteria judge a load after it has gone, so they count against the last step. */
    private static final Set<String> JUDGED_AT_ONCE = Arrays.stream(Criterion.Kind.values())
            .filter(kind -> !kind.isResidual())
            .map(Criterion.Kind::label)
            .collect(Collectors.toSet());

    private final OwnerTerms.Test test;
    private final State state;
    private final Loading loading;
    private final List<Alarm> stops;
    private final Alarm.Stop cause;
    private final Outcome outcome;
    private final @Nullable Step step;

    CreditRules(OwnerTerms.Test test) {
        this.test = test;
        state = test.state();
        loading = test.plan().load();
        stops = state.alarms().stream()
                .filter(alarm -> alarm.active() && alarm.stop() != Alarm.Stop.NONE)
                .sorted(Comparator.comparing(Alarm::stop))
                .toList();
        cause = stops.isEmpty() ? Alarm.Stop.NONE : stops.get(0).stop();
        outcome = outcome();
        step = state.steps().stream()
                .filter(this::counts)
                .reduce((lower, higher) -> higher)
                .orElse(null);
    }

    OwnerTerms.Test test() {
        return test;
    }

    Credit credit() {
        return new Credit(
                test.name(), step == null ? 0 : step.load(), loading.unit().symbol(), outcome, why(), doubts());
    }

    /** The step whose β stands: the last, in a test without distress or doubt whose criteria were all judged. */
    @Nullable
    Step lastSoundStep() {
        boolean judged = state.verdict() == Verdict.PROVEN
                || state.criteria().stream().noneMatch(each -> each.status() == State.Status.WAITING);
        boolean last =
                step != null && step.equals(state.steps().get(state.steps().size() - 1));
        return last && judged && !outcome.isDistress() && doubts().isEmpty() ? step : null;
    }

    /** Whether the record has only one hold or pass at the credited load or above it. */
    boolean wasAppliedOnce() {
        return step != null
                && state.cycles().stream()
                                .filter(cycle -> !isAbove(step.load(), cycle.load()))
                                .count()
                        == 1;
    }

    /** Whether all of this test came after the end of the other. */
    boolean isAfter(CreditRules other) {
        Instant end = other.state.testTime();
        return end != null
                && !state.cycles().isEmpty()
                && state.cycles().get(0).from().isAfter(end);
    }

    boolean wasStoppedByAnOperator() {
        return cause == Alarm.Stop.OPERATOR;
    }

    private Outcome outcome() {
        if (state.verdict() == Verdict.PROVEN) {
            return state.trust().waived().isEmpty() && !isBelowThePlan() ? Outcome.COMPLETE : Outcome.SHORT;
        }
        if (state.verdict() != Verdict.STOP) {
            return Outcome.OPEN;
        }
        return switch (cause) {
            case DAMAGE, EARLIER -> Outcome.DAMAGE;
            case LIMIT, OPERATOR -> Outcome.DISTRESS;
            case PLAN, NONE -> Outcome.SHORT;
        };
    }

    /** Without a β the last step is the target, and a crew that lowers it may have seen something. */
    private boolean isBelowThePlan() {
        double last = loading.steps().get(loading.steps().size() - 1);
        return test.plan().sections().isEmpty() && isAbove(last, state.load().highest());
    }

    private boolean counts(Step each) {
        if (each.verdict() == Verdict.HOLD) {
            return false;
        }
        if (outcome.isDistress()) {
            return each.verdict() != Verdict.STOP && cameBeforeTheDistress(each);
        }
        // What is outstanding, such as a residual, is about the last step.
        return state.trust().outstanding().isEmpty()
                || !each.equals(state.steps().get(state.steps().size() - 1));
    }

    /** The load must have gone higher before the distress began. Otherwise the distress may be this step's own. */
    private boolean cameBeforeTheDistress(Step each) {
        Instant onset = stops.stream()
                .flatMap(alarm -> Stream.ofNullable(alarm.evidence()))
                .map(Alarm.Evidence::from)
                .min(Comparator.naturalOrder())
                .orElse(Instant.MAX);
        boolean judgedAfterwards = state.criteria().stream()
                .anyMatch(criterion ->
                        criterion.status() == State.Status.EXCEEDED && !JUDGED_AT_ONCE.contains(criterion.kind()));
        boolean heldHigher = false;
        for (State.Cycle cycle : state.cycles()) {
            boolean higher = isAbove(cycle.load(), each.load());
            if (!higher && !heldHigher && !cycle.to().isBefore(onset)) {
                return false;
            }
            heldHigher |= higher && cycle.from().isBefore(onset);
            if (higher && !heldHigher) {
                break;
            }
        }
        return heldHigher || (!judgedAfterwards && isAbove(state.load().peak(), each.load()));
    }

    /** Twice the tolerance, as a peak within a hold may lie one tolerance above its level. */
    private boolean isAbove(double load, double level) {
        return Loading.isAbove(load, level, 2 * loading.tolerance());
    }

    private String why() {
        String counted = step == null
                ? " No step counts."
                : outcome.isDistress() ? " The last step before that counts." : " Its highest trusted step counts.";
        return switch (outcome) {
            case COMPLETE -> "The test was PROVEN. Its highest step counts.";
            case SHORT -> shortfall() + counted;
            case DISTRESS, DAMAGE ->
                "The test was stopped: " + sentence(stops.get(0).text()) + counted;
            case OPEN -> "The test has not ended." + counted;
        };
    }

    private String shortfall() {
        if (state.verdict() != Verdict.PROVEN) {
            return "The test ended short of its goal, with no sign of distress.";
        }
        return state.trust().waived().isEmpty()
                ? "The test was PROVEN, but below the plan's last step."
                : "The test was PROVEN, but a criterion was waived.";
    }

    private List<String> doubts() {
        List<String> doubts = new ArrayList<>();
        if (outcome == Outcome.DAMAGE) {
            doubts.add(
                    cause == Alarm.Stop.DAMAGE
                            ? "The structure shed load, gave way or was damaged, so it may no longer carry what it did."
                            : "The test ended on a STOP from before an amendment or an upgrade, which may have been damage.");
        } else if (outcome == Outcome.OPEN) {
            doubts.add("The test has not come to a result. Finish it first.");
        } else if (step == null) {
            doubts.add(
                    outcome == Outcome.DISTRESS
                            ? "The test was stopped before any step could count."
                            : "No step was completed and trusted.");
        }
        if (!test.confirmed()) {
            doubts.add("The present method does not confirm the recorded result.");
        }
        // PROVEN is given only once none of these stands, and later the sensors may be taken down.
        if (state.verdict() != Verdict.PROVEN) {
            doubtsOfTheSensors(doubts);
        }
        return doubts;
    }

    private void doubtsOfTheSensors(List<String> doubts) {
        if (outcome != Outcome.DAMAGE) {
            state.conditions().stream()
                    .filter(condition -> AWAIT_INSPECTION.contains(condition.name()))
                    .map(Condition::text)
                    .findFirst()
                    .or(() -> test.uninspected() ? Optional.of("A gauge jumped, and was set aside.") : Optional.empty())
                    .ifPresent(why -> doubts.add("An inspection was called for, and none is recorded: " + why));
        }
        if (channels(Channel.Kind.LOAD).anyMatch(cell -> cell.health().isImpaired() && cell.needed())
                || subjectsOf(Fault.Kind.LOAD_CELLS_DISAGREE).findAny().isPresent()
                || allGaugesReadLow()
                || awaitsAnIndependentCheck()) {
            doubts.add("The load cells are in doubt, so the load may have been less than they read.");
        }
        // Deflections can stand in for each other, but each crack gauge watches a place of its own.
        List<State.Channel> deflections = channels(Channel.Kind.DISPLACEMENT).toList();
        boolean blind = (!deflections.isEmpty()
                        && deflections.stream().allMatch(gauge -> gauge.health().isImpaired()))
                || channels(Channel.Kind.CRACK_WIDTH)
                        .anyMatch(gauge -> gauge.health().isImpaired());
        if (blind && outcome != Outcome.DAMAGE) {
            doubts.add("A gauge that watches for damage was dropped or is in doubt, so damage may have gone unseen.");
        }
    }

    /** A response that is not the model's may come from the gauge or from the load, and only that check tells which. */
    private boolean awaitsAnIndependentCheck() {
        return state.conditions().stream()
                .anyMatch(condition -> condition.name().equals(Fault.Kind.UNEXPECTED.label())
                        && (condition.blocking() || condition.subject().equals("load")));
    }

    private boolean allGaugesReadLow() {
        List<String> unexpected = subjectsOf(Fault.Kind.UNEXPECTED).toList();
        List<Trust.Comparison> compared = state.trust().comparisons().stream()
                .filter(each -> step != null && each.load() == step.load())
                .toList();
        return compared.size() > 1
                && compared.stream()
                        .allMatch(each -> unexpected.contains(each.channel())
                                && Math.abs(each.measured()) < Math.abs(each.expected()));
    }

    private Stream<String> subjectsOf(Fault.Kind kind) {
        return state.conditions().stream()
                .filter(condition -> condition.name().equals(kind.label()))
                .map(Condition::subject);
    }

    private Stream<State.Channel> channels(Channel.Kind kind) {
        return state.channels().stream().filter(channel -> channel.kind().equals(kind.label()));
    }

    /** What an owner should know of the load, though it counts. */
    List<String> cautions() {
        List<String> cautions = new ArrayList<>();
        if (subjectsOf(Fault.Kind.VOUCHED).anyMatch("load"::equals)) {
            cautions.add("The load cells disagreed and were vouched for, so the lowest load that they imply counts.");
        }
        if (test.plan().criteria().isEmpty() && test.plan().code() == null) {
            cautions.add("The plan has no stop criteria, so slight distress may have gone unseen.");
        }
        if (loading.cells().stream()
                .anyMatch(cell -> test.plan().channels().get(cell.channel()).manual())) {
            cautions.add("The load was typed in. The rating is no better than the weighing behind it.");
        }
        return cautions;
    }

    private static String sentence(String text) {
        return text.endsWith(".") ? text : text + ".";
    }
}
