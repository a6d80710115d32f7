package org.proofload.monitor.internal.verdict;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.proofload.monitor.Step;
import org.proofload.monitor.Verdict;
import org.proofload.monitor.internal.criteria.Criteria;
import org.proofload.monitor.internal.criteria.LimitCheck;
import org.proofload.monitor.internal.loading.LoadSchedule;
import org.proofload.monitor.internal.log.AlarmKey;
import org.proofload.monitor.internal.log.Alarms;
import org.proofload.monitor.internal.state.Part;
import org.proofload.monitor.internal.steps.LiveRisk;
import org.proofload.monitor.internal.steps.StepStage;
import org.proofload.plan.CodeTest;
import org.proofload.plan.Plan;

/** Works out whether the test has come to its end: with a proof, or with a plan that cannot go on. */
final class Conclusion implements Part {
    private final Plan plan;
    private final LoadSchedule schedule;
    private final Criteria criteria;
    private final StepStage stage;
    private final StepJudge judge;
    private final StepWords words;
    private final StepVerdicts steps;
    private final ProofConditions conditions;
    private final Latch latch;
    private final Alarms alarms;
    private @Nullable Step riskChecked;
    private boolean meets;
    private boolean reached;
    private boolean proven;

    Conclusion(
            Plan plan,
            LoadSchedule schedule,
            Criteria criteria,
            StepStage stage,
            StepJudge judge,
            StepWords words,
            StepVerdicts steps,
            ProofConditions conditions,
            Latch latch,
            Alarms alarms) {
        this.alarms = alarms;
        this.plan = plan;
        this.schedule = schedule;
        this.criteria = criteria;
        this.stage = stage;
        this.judge = judge;
        this.words = words;
        this.steps = steps;
        this.conditions = conditions;
        this.latch = latch;
    }

    /** Latches the STOP that a running test has come to, or finds that it is proven. */
    void update(boolean blocked) {
        Step step = steps.trusted();
        boolean byBeta = plan.code() == null && !plan.sections().isEmpty();
        meets = step != null && byBeta && stage.assessor.reachesTarget(step);
        if (step != null && !latch.isStopped() && schedule.repeat() == null) {
            if (!meets) {
                checkRisk(step);
            } else if (schedule.goingOnTo() != null) {
                checkRiskOfGoingOn(step);
            }
        }
        reached = step != null
                && !latch.isStopped()
                && (byBeta ? meets && schedule.goingOnTo() == null : schedule.next() == null);
        if (step != null && reached && !byBeta && !blocked && !criteria.awaitsUnloading() && !conditions.isTooEarly()) {
            stop(shortfall(step));
            reached = !latch.isStopped();
        }
        // A fault keeps a proof from being given, but unplugging the sensors afterwards does not take it back.
        proven = reached && conditions.outstanding().isEmpty() && (proven || !(blocked || conditions.isTooEarly()));
        if (step != null && proven) {
            steps.conclude(Verdict.PROVEN, () -> proof(step));
        } else if (step != null && step.verdict() == Verdict.HOLD && latch.isStopped()) {
            steps.conclude(Verdict.STOP, latch::reasons);
        }
        schedule.ended(reached || latch.isStopped());
    }

    private void checkRisk(Step step) {
        if (!step.equals(riskChecked)) {
            riskChecked = step;
            stop(judge.planStop(step));
        }
        LiveRisk.Ahead ahead = stage.liveRisk.ahead();
        if (ahead != null && judge.isTooRisky(ahead.nextLoad(), ahead.beta())) {
            latch.stop(AlarmKey.PLAN_STOP, words.tooRisky(ahead));
        }
    }

    /** A proof is not lost because more load would be too risky. The loading just ends there. */
    private void checkRiskOfGoingOn(Step step) {
        LiveRisk.Ahead ahead = stage.liveRisk.ahead();
        String tooRisky = ahead != null && judge.isTooRisky(ahead.nextLoad(), ahead.beta())
                ? words.tooRisky(ahead)
                : judge.planStop(step);
        if (tooRisky != null) {
            schedule.goOnTo(null);
            alarms.raise(AlarmKey.GO_ON_REFUSED, "The loading ends at the target. " + tooRisky);
            alarms.end(AlarmKey.GO_ON_REFUSED);
        }
    }

    /** Whether the latest step's β meets the target, even if the loading goes on. */
    boolean meetsTheTarget() {
        return meets;
    }

    /** Whether the loading has done what it was for: β meets the target or, without sections, the steps are done. */
    boolean isReached() {
        return reached;
    }

    boolean isProven() {
        return proven;
    }

    List<String> outstanding() {
        return reached && !proven ? conditions.outstanding() : List.of();
    }

    private @Nullable String shortfall(Step step) {
        CodeTest code = plan.code();
        if (step.load() == 0 || (code != null && !schedule.isReached(code.testLoad()))) {
            return "The steps have ended below the test load.";
        }
        LimitCheck unjudged = proven ? null : criteria.unjudged();
        return unjudged == null ? null : unjudged.title() + " could not be judged, so the test proves nothing.";
    }

    private void stop(@Nullable String reason) {
        if (reason != null) {
            latch.stop(AlarmKey.PLAN_STOP, reason);
            steps.conclude(Verdict.STOP, () -> List.of(reason));
        }
    }

    /** The steps or the readings have been changed by hand, so what followed from them is open again. */
    void reopen() {
        latch.lift(AlarmKey.PLAN_STOP);
        riskChecked = null;
    }

    /** A gauge has been dropped, so a proof must be earned anew. */
    void withdrawProof() {
        proven = false;
    }

    List<String> proof(Step step) {
        List<String> reasons = new ArrayList<>(List.of(words.standing(step)));
        CodeTest code = plan.code();
        if (code != null) {
            reasons.add("The acceptance criteria of " + code.standard().label() + " have passed.");
        } else if (plan.sections().isEmpty()) {
            reasons.add(
                    plan.criteria().isEmpty()
                            ? "The steps are done. The plan has no criteria, so that is all that is shown."
                            : "The steps are done, and no criterion was exceeded.");
        }
        stage.assurance.firmness(step).stream()
                .filter(each -> each.lowBy() != null)
                .min(Comparator.comparing(each -> Objects.requireNonNull(each.lowBy())))
                .ifPresent(weakest -> reasons.add(weakest.text()));
        waived().forEach(name -> reasons.add("An operator waived the criterion " + name + "."));
        return reasons;
    }

    List<String> waived() {
        return criteria.waivable().stream()
                .filter(LimitCheck::isWaived)
                .map(check -> check.spec().name())
                .toList();
    }
}
