package org.proofload.report.chapter;

import static org.proofload.report.document.Block.Column.number;
import static org.proofload.report.document.Block.Column.text;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.proofload.plan.CodeTest;
import org.proofload.plan.Loading;
import org.proofload.plan.Plan;
import org.proofload.plan.PlanSummary;
import org.proofload.plan.Section;
import org.proofload.plan.ValueSources;
import org.proofload.plan.Words;
import org.proofload.reliability.Beta;
import org.proofload.reliability.Distribution;
import org.proofload.reliability.Goal;
import org.proofload.reliability.Prior;
import org.proofload.reliability.RatioCurve;
import org.proofload.reliability.SectionModel;
import org.proofload.report.document.Block.Fact;
import org.proofload.report.document.Block.Row;
import org.proofload.report.document.Document;

/** What the test set out to show, and what it takes for granted. */
final class ModelChapter {
    private final Evidence evidence;
    private final Document document;
    private final Plan plan;

    ModelChapter(Evidence evidence, Document document) {
        this.evidence = evidence;
        this.document = document;
        plan = evidence.plan();
    }

    void write() {
        document.chapter("model", "Model and assumptions");
        document.facts(protocol());
        List<Fact> remarks = new ArrayList<>();
        plan.assumptions().forEach(assumption -> remarks.add(new Fact("Assumed", assumption)));
        PlanSummary.cautions(plan).forEach(caution -> remarks.add(new Fact("Caution", caution)));
        if (!remarks.isEmpty()) {
            document.heading("Assumptions and cautions");
            document.facts(remarks);
        }
        if (!plan.sections().isEmpty()) {
            method();
        }
        plan.sections().forEach(this::section);
        sources();
    }

    private void sources() {
        List<Fact> sources = ValueSources.of(plan).stream()
                .map(stated -> new Fact(
                        stated.section().isEmpty()
                                ? Phrases.capital(stated.value())
                                : stated.section() + ": " + stated.value(),
                        stated.source()))
                .toList();
        if (!sources.isEmpty()) {
            document.heading("Where the values come from");
            document.facts(sources);
        }
    }

    private void method() {
        document.heading("Method");
        document.paragraph(
                "The reliability index β stands for the probability that the resistance R is less than the load effect in service,"
                        + " θE·(G + C·Q), given that the latest step was survived. Each step is assessed afresh. The lower bound takes"
                        + " the resistance to be just what was carried.");
        if (plan.sections().stream().anyMatch(section -> section.indicator() != null)) {
            document.paragraph(
                    "A measured indicator, such as a strain or a crack width, gives the ratio X of the resistance to the"
                            + " load effect then acting, so that R is θR·X·(θE·G + θP·P).");
        }
        if (plan.sections().stream().anyMatch(section -> section.prior() != null)) {
            document.paragraph(
                    "Without an indicator, R follows the prior that the plan states, less the values that the"
                            + " load carried has ruled out.");
        }
        document.note("After R. de Vries, Structural reliability updating through proof load testing, TU Delft, 2026.");
    }

    private List<Fact> protocol() {
        List<Fact> facts = new ArrayList<>();
        Loading load = plan.load();
        Goal goal = plan.goal();
        if (goal != null) {
            facts.add(new Fact(
                    "Target", Phrases.capital(evidence.period()) + " β ≥ " + Words.beta(goal.targetBeta()) + "."));
            facts.add(new Fact(
                    "Risk of a step",
                    "A step is allowed if its β ≥ " + Words.beta(goal.minBeta())
                            + ", a probability of failure of at most "
                            + Words.risk(new Beta(goal.minBeta(), 0, Beta.Bound.NONE).probability()) + "."
                            + (plan.serviceLoad() > 0
                                    ? " Steps up to the service load of " + load(plan.serviceLoad())
                                            + " are not checked."
                                    : "")));
        }
        CodeTest code = plan.code();
        if (code != null) {
            facts.add(new Fact(
                    "Code test",
                    code.standard().label() + (code.retest() ? ", as a retest" : "") + ", to " + load(code.testLoad())
                            + ", judged on " + code.deflection() + ". The residual is read "
                            + Words.duration((double) code.recovery().toSeconds()) + " after unloading."));
        }
        String steps = IntStream.range(0, load.steps().size())
                .mapToObj(i -> Words.number(load.steps().get(i))
                        + (load.cycles().get(i) > 1 ? " (×" + load.cycles().get(i) + ")" : ""))
                .collect(Collectors.joining(", "));
        facts.add(new Fact(
                "Planned steps",
                steps + " " + load.unit() + ", measured as " + SensorsChapter.sum(load.cells()) + "."));
        facts.add(new Fact(
                "A step",
                load.passes()
                        ? "A vehicle pass, credited with its measured peak."
                        : "The load held within " + Words.percent(load.tolerance()) + " for "
                                + Words.duration(load.hold().toNanos() / 1e9) + ", credited with its measured median."
                                + (load.unloads() ? " The load then returns to " + load(load.baseline()) + "." : "")));
        return facts;
    }

    private void section(Section section) {
        document.heading("Section " + section.name());
        List<Fact> facts = new ArrayList<>();
        facts.add(new Fact(
                "Load effect",
                Words.quantity(section.effectPerLoad(), section.unit()) + " per "
                        + plan.load().unit() + " of test load."));
        Section.Indicator indicator = section.indicator();
        Prior prior = section.prior();
        if (indicator == null) {
            facts.add(new Fact(
                    "Indicator", "None, so β rests on " + (prior == null ? "the lower bound." : "the prior.")));
        } else {
            RatioCurve curve = indicator.ratio();
            facts.add(new Fact(
                    "Indicator",
                    "The largest value so far of "
                            + indicator.weights().stream()
                                    .map(SensorsChapter::term)
                                    .collect(Collectors.joining(", "))
                            + (indicator.offset() == 0
                                    ? "."
                                    : ", plus " + Words.quantity(indicator.offset(), indicator.unit())
                                            + " for the permanent load.")));
            facts.add(new Fact(
                    "Ratio curve",
                    "From " + Words.number(curve.bottom()) + " to " + Words.quantity(curve.top(), indicator.unit())
                            + ", never extrapolated; "
                            + (curve.specimens() == 0
                                    ? "X is normal"
                                    : "X is Student's t, from " + curve.specimens() + " specimens")
                            + ". It is plotted in " + Document.ref("plots") + "."));
        }
        if (prior != null && prior.yearsSurvived() > 0) {
            facts.add(new Fact("Service so far", Words.number(prior.yearsSurvived()) + " years of loading survived."));
        }
        document.facts(facts);

        SectionModel model = section.model();
        String unit = section.unit().symbol();
        List<Row> rows = new ArrayList<>(List.of(
                variable("θR", "Error of the resistance", model.resistanceModel(), ""),
                variable("θE", "Error of the load effect in service", model.effectModel(), ""),
                variable("θP", "Error of the proof load effect", model.proofEffectModel(), ""),
                variable("G", "Dead load effect", model.deadLoad(), unit),
                variable("G", "Superimposed dead load effect", model.superimposedLoad(), unit),
                variable("C", "Time-invariant factor on the variable load", model.trafficBias(), ""),
                variable("Q", "Variable load effect, " + evidence.period() + " maximum", model.traffic(), unit),
                Row.of("P", "Proof load effect", "Normal", "as measured", unit, Words.number(model.proofLoadCov()))));
        if (prior != null) {
            rows.add(variable("R", "Resistance before the test (prior)", prior.resistance(), unit));
        }
        document.table(
                "Random variables of " + section.name(),
                rows,
                text("Symbol"),
                text("Variable"),
                text("Distribution"),
                number("Mean"),
                text("Unit"),
                number("COV"));
        document.note("COV is the coefficient of variation. The correlation between θE and θP is "
                + Words.number(model.correlation()) + ".");
    }

    private static Row variable(String symbol, String meaning, Distribution variable, String unit) {
        return Row.of(
                symbol,
                meaning,
                Phrases.capital(variable.family()),
                Words.number(variable.mean()),
                unit,
                variable.mean() == 0 ? "" : Words.number(variable.sd() / Math.abs(variable.mean())));
    }

    private String load(double load) {
        return Words.quantity(load, plan.load().unit());
    }
}
