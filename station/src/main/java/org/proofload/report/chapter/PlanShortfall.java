package org.proofload.report.chapter;

import static org.proofload.report.chapter.Phrases.some;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.proofload.monitor.Nanos;
import org.proofload.monitor.State;
import org.proofload.monitor.Verdict;
import org.proofload.monitor.internal.loading.LoadSchedule;
import org.proofload.monitor.internal.rules.Bounds;
import org.proofload.plan.Loading;
import org.proofload.plan.Words;
import org.proofload.report.document.Block.Tone;

/** The planned steps and cycles that were not done. */
final class PlanShortfall {
    private static final int MOST_NAMED = 6;

    private final Evidence evidence;
    private final State state;
    private final Loading loading;
    private final List<Double> planned;

    PlanShortfall(Evidence evidence) {
        this.evidence = evidence;
        state = evidence.state();
        loading = evidence.plan().load();
        planned = state.load().planned();
    }

    Optional<Qualification> qualification() {
        LoadSchedule schedule = new LoadSchedule(evidence.plan());
        schedule.amend(planned);
        List<String> cutShort = new ArrayList<>();
        List<Double> notReached = new ArrayList<>();
        for (int i = 0; i < planned.size(); i++) {
            double level = planned.get(i);
            // A step that only tops up the one before it is applied once.
            int wanted = i > 0 && reaches(planned.get(i - 1), level) ? 1 : schedule.cyclesAt(level);
            long done = cyclesAt(i);
            if (!reaches(state.load().highest(), level)) {
                notReached.add(level);
            } else if (done < wanted && state.cycles().size() < Bounds.CYCLES) {
                cutShort.add(done + " of " + wanted + " at " + evidence.load(level));
            }
        }
        double top = planned.isEmpty() ? 0 : planned.get(planned.size() - 1);
        List<Double> struck = evidence.collected().firstPlan().load().steps().stream()
                .filter(level -> !reaches(Math.max(top, state.load().highest()), level))
                .toList();
        boolean proven = evidence.isIntact() && state.verdict() == Verdict.PROVEN;
        boolean needless = proven && cutShort.isEmpty() && struck.isEmpty();
        List<String> lines = new ArrayList<>();
        if (!cutShort.isEmpty()) {
            lines.add(
                    (loading.passes() ? "Passes" : "Cycles") + " completed: " + some(cutShort, MOST_NAMED, ", ") + ".");
        }
        if (!notReached.isEmpty()) {
            lines.add("Planned and not " + (loading.passes() ? "driven across: " : "held: ") + loads(notReached) + "."
                    + (proven ? " The proof did not need " + (notReached.size() == 1 ? "it." : "them.") : ""));
        }
        if (!struck.isEmpty()) {
            lines.add("Taken out of the plan during the test: " + loads(struck) + ".");
        }
        return lines.isEmpty()
                ? Optional.empty()
                : Optional.of(new Qualification(
                        needless ? "Steps not needed" : cutShort.isEmpty() ? "Steps not done" : "Cycles not done",
                        lines.get(0),
                        String.join(" ", lines),
                        needless ? Tone.PLAIN : Tone.CAUTION));
    }

    private boolean reaches(double held, double level) {
        return !Loading.isAbove(level, held, loading.tolerance());
    }

    /** Holds at a level count as cycles only if the load came off between them. */
    private long cyclesAt(int index) {
        double level = planned.get(index);
        double next = planned.stream()
                .filter(higher -> !reaches(level, higher))
                .findFirst()
                .orElse(Double.POSITIVE_INFINITY);
        return state.cycles().stream()
                .filter(hold -> reaches(hold.load(), level) && !reaches(hold.load(), next))
                .map(hold -> evidence.collected().cycles.numberAt(Nanos.of(hold.to())))
                .distinct()
                .count();
    }

    private String loads(List<Double> levels) {
        return levels.size() > MOST_NAMED
                ? levels.size() + " steps from " + evidence.load(levels.get(0)) + " up"
                : String.join(", ", levels.stream().map(Words::number).toList()) + " " + loading.unit();
    }
}
