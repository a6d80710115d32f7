package org.proofload.monitor.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.proofload.monitor.internal.rules.DistressRules;
import org.proofload.plan.Channel;
import org.proofload.plan.Criterion;
import org.proofload.plan.Loading;
import org.proofload.plan.Plan;
import org.proofload.plan.Section;
import org.proofload.reliability.Goal;

/** The ways in which one plan asks less of a structure than another, whatever has been measured so far. */
final class Loosening {
    private Loosening() {}

    static List<String> between(Plan was, Plan now) {
        List<String> found = new ArrayList<>();
        for (Criterion before : was.criteria()) {
            if (now.criteria().stream().noneMatch(after -> isAsStrict(after, before))) {
                found.add("The criterion " + before.name() + " is loosened or removed.");
            }
        }
        Goal goal = was.goal();
        Goal newGoal = now.goal();
        if (goal != null && (newGoal == null || newGoal.targetBeta() < goal.targetBeta())) {
            found.add("The target is lowered.");
        }
        if ((goal != null && newGoal != null && newGoal.minBeta() < goal.minBeta())
                || now.serviceLoad() > was.serviceLoad()) {
            found.add("More risk is allowed in a step.");
        }
        for (Section section : was.sections()) {
            if (now.sections().stream().noneMatch(section::equals)) {
                found.add("The model of " + section.name() + " is changed or removed.");
            }
        }
        if (was.code() != null && !was.code().equals(now.code())) {
            found.add("The code test is changed or removed.");
        }
        if (asksLess(now.load(), was.load())) {
            found.add("The loading is changed: its steps, hold, cycles or tolerances.");
        }
        for (Channel before : was.channels().all()) {
            Channel after = now.channels().find(before.name()).orElse(null);
            if (after == null ? DistressRules.showsDistress(before) : flatters(after, before)) {
                found.add(before.name()
                        + (after == null ? " is no longer watched." : " is read or checked more favourably."));
            }
        }
        return found;
    }

    private static boolean isAsStrict(Criterion after, Criterion before) {
        return after.kind() == before.kind()
                && after.channels().equals(before.channels())
                && after.relative() == before.relative()
                && after.limit() <= before.limit()
                && after.confirm().compareTo(before.confirm()) <= 0
                && after.ignoreBelow() <= before.ignoreBelow()
                && after.period().equals(before.period())
                && after.settle().equals(before.settle());
    }

    private static boolean asksLess(Loading after, Loading before) {
        return after.hold().compareTo(before.hold()) < 0
                || after.tolerance() > before.tolerance()
                || after.agreement() > before.agreement()
                || !after.steps().equals(before.steps())
                || !after.cycles().equals(before.cycles())
                || !after.cells().equals(before.cells())
                || !after.shares().equals(before.shares());
    }

    /** A higher load and a lower response both make a structure look stronger. */
    private static boolean flatters(Channel after, Channel before) {
        double gain = Math.abs(after.calibration().gain() / before.calibration().gain());
        return (before.kind() == Channel.Kind.LOAD
                        ? gain > 1
                                || after.calibration().offset()
                                        != before.calibration().offset()
                        : gain < 1)
                || after.noise() > before.noise()
                || after.kind() != before.kind()
                || !after.terms().equals(before.terms())
                || !Objects.equals(after.range(), before.range())
                || (before.expected() != null && !before.expected().equals(after.expected()));
    }
}
