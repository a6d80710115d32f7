package org.proofload.report.chapter;

import static org.proofload.report.document.Block.Column.number;
import static org.proofload.report.document.Block.Column.text;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.proofload.monitor.State;
import org.proofload.plan.Words;
import org.proofload.report.document.Block.Column;
import org.proofload.report.document.Block.Fact;
import org.proofload.report.document.Block.Row;
import org.proofload.report.document.Block.Tone;
import org.proofload.report.document.Document;

/** The outcome under a changed plan, beside the recorded one. */
final class ReassessmentChapter {
    private final ReassessmentFindings reassessment;
    private final Document document;

    ReassessmentChapter(ReassessmentFindings reassessment, Document document) {
        this.reassessment = reassessment;
        this.document = document;
    }

    void write() {
        document.newPage();
        document.chapter("reassessment", "Re-assessment");
        document.paragraph("The recorded raw readings and commands were replayed under the changed plan of "
                + Document.ref("changed-plan") + "."
                + " The seal does not cover that plan, and the crew did not act on it. The other chapters give the test"
                + " as it was recorded.");
        List<Fact> facts = new ArrayList<>();
        facts.add(outcome("As recorded", reassessment.original()));
        facts.add(outcome("Re-assessed", reassessment.reassessed()));
        reassessment.cautions().forEach(caution -> facts.add(new Fact("Caution", caution)));
        document.facts(facts);
        document.table(
                "What changed in the plan",
                reassessment.changes().stream()
                        .map(cells -> new Row(Tone.PLAIN, cells))
                        .toList(),
                text("Value"),
                text("As recorded"),
                text("Changed to"));
        List<List<String>> table = reassessment.steps();
        document.table(
                "Steps, as recorded → re-assessed; a single value has not changed",
                table.stream()
                        .skip(1)
                        .map(cells ->
                                new Row(cells.get(cells.size() - 1).contains("→") ? Tone.CAUTION : Tone.PLAIN, cells))
                        .toList(),
                table.get(0).stream()
                        .map(title -> List.of("Section", "Verdict").contains(title) ? text(title) : number(title))
                        .toArray(Column[]::new));
        criteria();
    }

    private static Fact outcome(String label, State state) {
        return new Fact(
                label, state.verdict() + ". " + String.join(" ", state.reasons()), Phrases.tone(state.verdict()));
    }

    private void criteria() {
        document.table(
                "Criteria: the worst value as a part of the limit",
                Stream.of(reassessment.original(), reassessment.reassessed())
                        .flatMap(state -> state.criteria().stream())
                        .map(State.Criterion::name)
                        .distinct()
                        .map(name -> Row.of(
                                Phrases.capital(name),
                                worst(reassessment.original(), name),
                                worst(reassessment.reassessed(), name)))
                        .toList(),
                text("Criterion"),
                number("As recorded"),
                number("Re-assessed"));
    }

    private static String worst(State state, String name) {
        return state.criteria().stream()
                .filter(criterion -> criterion.name().equals(name))
                .flatMap(criterion -> Stream.ofNullable(criterion.worst()))
                .map(Words::percent)
                .findFirst()
                .orElse("");
    }
}
