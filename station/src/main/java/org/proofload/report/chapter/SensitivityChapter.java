package org.proofload.report.chapter;

import java.util.List;
import java.util.stream.IntStream;
import org.proofload.planning.sensitivity.Sensitivity;
import org.proofload.planning.sensitivity.SensitivityRequest;
import org.proofload.planning.sensitivity.SensitivityTool;
import org.proofload.planning.sensitivity.SensitivityView;
import org.proofload.report.document.Block.Column;
import org.proofload.report.document.Block.Row;
import org.proofload.report.document.Block.Tone;
import org.proofload.report.document.Document;

/** How the β of the last step moves with the plan's inputs. It needs a β that the recording vouches for. */
final class SensitivityChapter {
    /** Each takes a page. */
    private static final int MOST_SECTIONS = 3;

    private final Evidence evidence;
    private final Document document;

    SensitivityChapter(Evidence evidence, Document document) {
        this.evidence = evidence;
        this.document = document;
    }

    void write() {
        if (!evidence.isIntact()
                || evidence.plan().sections().isEmpty()
                || evidence.state().steps().isEmpty()) {
            return;
        }
        Sensitivity whole = new SensitivityTool(evidence.plan(), SensitivityRequest.USUAL, MOST_SECTIONS, done -> {})
                .ofTest(evidence.state());
        document.chapter("sensitivity", "How firm the result is");
        document.paragraph(
                "β rests on the plan's inputs. Here the last step is worked out again with each of them changed in turn."
                        + " The ranges are the program's usual ones, and not the engineer's estimate of how wrong an input may be. "
                        + (evidence.isJudgedOtherwiseNow()
                                ? "These figures take the step as it was recorded, and the present method judges the test otherwise. "
                                : "")
                        + String.join(" ", whole.cautions()));
        for (Sensitivity.OfSection section : whole.sections()) {
            section(new SensitivityView(whole, section));
        }
        if (!whole.others().isEmpty()) {
            document.paragraph(SensitivityView.others(whole)
                    + " The command 'proofload plan sensitivity' studies any section of a recording.");
        }
    }

    private void section(SensitivityView view) {
        String name = view.section().name();
        if (view.whole().sections().size() > 1) {
            document.heading(name);
        }
        document.paragraph(String.join(" ", view.findings()));
        boolean met = view.section().unchanged().meetsTarget();
        List<String> headings = view.headings();
        document.table(
                "β and the needed load of " + name + ", with one input changed",
                view.section().changes().stream()
                        .map(change -> new Row(
                                met && !view.turn(change).isEmpty() ? Tone.CAUTION : Tone.PLAIN, view.cells(change)))
                        .toList(),
                IntStream.range(0, headings.size())
                        .mapToObj(i -> new Column(headings.get(i), i > 0 && i < headings.size() - 1))
                        .toArray(Column[]::new));
        document.note(SensitivityView.KEY + " " + view.errors());
        document.figure("β of " + name + " at both ends of each input's range", view.chart(""));
    }
}
