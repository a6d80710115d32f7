package org.proofload.plan;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.proofload.reliability.Beta;
import org.proofload.reliability.Goal;
import org.proofload.reliability.RatioCurve;

/** Says in sentences what a plan will do. */
public final class PlanSummary {
    private PlanSummary() {}

    public static List<String> describe(Plan plan) {
        List<String> lines = new ArrayList<>();
        Goal goal = plan.goal();
        if (goal != null) {
            lines.add("Target: " + plan.sections().get(0).period() + " β ≥ " + Words.beta(goal.targetBeta())
                    + ". A step is allowed if its β ≥ "
                    + Words.beta(goal.minBeta()) + ", a risk of at most "
                    + Words.risk(new Beta(goal.minBeta(), 0, Beta.Bound.NONE).probability()) + ".");
        }
        if (!plan.targets().isEmpty()) {
            lines.add("Named targets: "
                    + plan.targets().stream()
                            .map(target -> target.name() + " (β ≥ " + Words.beta(target.beta()) + ")")
                            .collect(Collectors.joining(", "))
                    + ". The first decides the verdict.");
        }
        Double contract = plan.contractLoad();
        if (contract != null) {
            lines.add("Contract load: " + Words.quantity(contract, plan.load().unit())
                    + ". The test goes on to it once the target is reached, if the risk allows.");
        }
        if (plan.serviceLoad() > 0) {
            lines.add("Steps up to the service load of "
                    + Words.quantity(plan.serviceLoad(), plan.load().unit()) + " are not risk-checked.");
        }
        lines.add("Channels: "
                + plan.channels().all().stream()
                        .map(channel -> channel.name() + " (" + channel.kind().label() + ", " + channel.unit() + ")")
                        .collect(Collectors.joining(", "))
                + ".");
        for (Channel channel : plan.channels().all()) {
            ExpectedResponse expected = channel.expected();
            if (expected != null) {
                lines.add(expected(channel, expected, plan.load().unit()));
            }
        }
        plan.dic().forEach(line -> lines.add(line.summary()));
        List<String> typed = plan.channels().all().stream()
                .filter(Channel::manual)
                .map(Channel::name)
                .toList();
        boolean logged = plan.channels().all().stream().anyMatch(channel -> !channel.manual() && !channel.derived());
        if (!typed.isEmpty()) {
            lines.add("Typed in by hand: " + String.join(", ", typed) + (logged ? "." : ". No logger is needed."));
        }
        if (logged) {
            plan.sources().forEach(source -> lines.add(source.describe()));
        }
        lines.add(loading(plan.load()));
        CodeTest code = plan.code();
        if (code != null) {
            lines.add("Code test: " + code.standard().label() + " to "
                    + Words.quantity(code.testLoad(), plan.load().unit()) + ", judged on " + code.deflection() + ".");
        }
        plan.sections().forEach(section -> lines.add(section(section, plan.load())));
        plan.criteria().forEach(criterion -> lines.add(criterion(criterion, plan.channels())));
        plan.assumptions().forEach(assumption -> lines.add("Assumed: " + assumption));
        return lines;
    }

    /** What is allowed, but should be known before the test. Implausible values come first. */
    public static List<String> cautions(Plan plan) {
        List<String> cautions = new ArrayList<>(PlanCautions.of(plan));
        CodeTest code = plan.code();
        if (plan.criteria().isEmpty() && code == null) {
            cautions.add(
                    plan.sections().isEmpty()
                            ? "With no sections, criteria or code, PROVEN means only that the loads were carried."
                            : "The plan has no stop criteria, so between steps only the ratio curves are watched.");
        }
        for (Section section : plan.sections()) {
            section.cautions().forEach(caution -> cautions.add("Section " + section.name() + ": " + caution));
            if (section.prior() == null) {
                cautions.add("Section " + section.name() + " has no prior, so the risk of "
                        + (section.indicator() == null ? "its steps" : "the first step") + " is not known.");
            }
        }
        if (code != null) {
            cautions.add("The code's rules are second-hand; check them against the edition that applies.");
            if (code.sustain().compareTo(CodeTest.CODE_DAY) < 0
                    || code.recovery().compareTo(CodeTest.CODE_DAY) < 0) {
                cautions.add("The plan shortens the code's 24 hours, so the test departs from the code.");
            }
            if (code.retest() && code.standard() != CodeTest.Standard.CSA_A23_3) {
                cautions.add("The retest limits are unconfirmed.");
            }
        }
        return cautions;
    }

    private static String expected(Channel channel, ExpectedResponse expected, Unit loadUnit) {
        return "Expected of " + channel.name() + ": " + Words.quantity(expected.at(expected.lastLoad()), channel.unit())
                + " at " + Words.quantity(expected.lastLoad(), loadUnit) + ", where its model ends, within "
                + Words.percent(expected.within()) + ".";
    }

    private static String loading(Loading load) {
        String steps = IntStream.range(0, load.steps().size())
                .mapToObj(i -> Words.number(load.steps().get(i))
                        + (load.cycles().get(i) > 1 ? " (×" + load.cycles().get(i) + ")" : ""))
                .collect(Collectors.joining(", "));
        return "Load: " + load.cells().stream().map(Channel.Term::channel).collect(Collectors.joining(" + "))
                + ", in steps of " + steps + " " + load.unit() + ", each "
                + (load.passes()
                        ? "a vehicle pass credited by its peak"
                        : "held for " + words(load.hold()) + " within " + Words.percent(load.tolerance()))
                + (load.unloads() && !load.passes()
                        ? ", then unloaded to " + Words.quantity(load.baseline(), load.unit())
                        : "")
                + ".";
    }

    private static String section(Section section, Loading load) {
        String start = "Section " + section.name() + ": " + Words.quantity(section.effectPerLoad(), section.unit())
                + " per " + load.unit() + "; ";
        Section.Indicator indicator = section.indicator();
        if (indicator == null) {
            return start + "no indicator, so it uses " + (section.prior() == null ? "the lower bound." : "its prior.");
        }
        RatioCurve curve = indicator.ratio();
        return start + "indicator from "
                + indicator.weights().stream()
                        .map(term -> Words.number(term.factor()) + " × " + term.channel())
                        .collect(Collectors.joining(", "))
                + ", plus " + Words.quantity(indicator.offset(), indicator.unit()) + "; STOP above "
                + Words.quantity(curve.top(), indicator.unit()) + ", where its ratio curve ends ("
                + (curve.specimens() == 0 ? "normal" : "Student's t, " + curve.specimens() + " specimens") + ").";
    }

    private static String criterion(Criterion criterion, Channels channels) {
        String limit = criterion.relative()
                ? Words.percent(criterion.limit())
                : Words.quantity(
                        criterion.limit(),
                        channels.get(criterion.channels().get(0)).unit());
        String when = "";
        if (criterion.kind().isResidual()) {
            when = (criterion.relative() ? " of the peak, " : ", ") + words(criterion.period()) + " after unloading";
        } else if (criterion.kind() == Criterion.Kind.CREEP) {
            when = " in " + words(criterion.period()) + " at constant load";
        }
        return "Criterion " + criterion.name() + ": STOP above " + limit + when
                + (criterion.confirm().isZero() ? "" : ", confirmed for " + words(criterion.confirm()))
                + "; warning at " + Words.percent(criterion.warn()) + " of that"
                + (criterion.basis().isEmpty() ? "" : " (" + criterion.basis() + ")") + ".";
    }

    private static String words(Duration duration) {
        return Words.duration(duration.toNanos() / 1e9);
    }
}
