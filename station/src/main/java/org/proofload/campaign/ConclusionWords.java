package org.proofload.campaign;

import java.util.ArrayList;
import java.util.List;
import org.proofload.campaign.StructureConclusion.PositionResult;
import org.proofload.campaign.StructureConclusion.SectionResult;
import org.proofload.plan.Words;
import org.proofload.planning.Figures;
import org.proofload.rating.OwnerTerms;
import org.proofload.reliability.Beta;

/** A conclusion in words, for the terminal and the report. */
public final class ConclusionWords {
    private ConclusionWords() {}

    /** Rounded down; empty if there is none. */
    public static String beta(SectionResult section) {
        Beta beta = section.index();
        return beta == null ? "" : Words.beta(beta).replace("= ", "");
    }

    public static String load(SectionResult section) {
        Double load = section.load();
        return load == null ? "" : Words.number(load) + " " + section.loadUnit();
    }

    public static String ground(SectionResult section) {
        Double factor = section.transferFactor();
        return section.basis() == StructureConclusion.Ground.TRANSFER && factor != null
                ? "the load divided by a transfer factor of " + Figures.fixed(factor, 3)
                : section.basis().words() + (section.counted() ? "" : "; counted with those alike");
    }

    public static List<String> lines(StructureConclusion conclusion) {
        List<String> lines = new ArrayList<>(List.of(conclusion.name(), "", conclusion.headline()));
        conclusion.reasons().forEach(reason -> lines.add("  " + reason));
        if (!conclusion.notTested().isEmpty()) {
            lines.add("  Not tested, and not covered: " + String.join("; ", conclusion.notTested()) + ".");
        }
        if (!conclusion.sections().isEmpty()) {
            lines.add("");
            conclusion.sections().forEach(section -> lines.add(line(section)));
        }
        lines.add("");
        for (PositionResult position : conclusion.positions()) {
            lines.add(position.name() + ": " + position.result().words());
            position.recordings()
                    .forEach(test ->
                            lines.add("  " + test.file() + (test.seal() == null ? "" : ", seal " + test.seal())));
        }
        OwnerTerms owner = conclusion.owner();
        if (owner != null && !owner.lines().isEmpty()) {
            lines.add("");
            lines.addAll(owner.lines());
        }
        if (!conclusion.cautions().isEmpty()) {
            lines.add("");
            conclusion.cautions().forEach(caution -> lines.add("Caution: " + caution.text()));
        }
        return lines;
    }

    private static String line(SectionResult section) {
        return section.name() + ": " + (section.beta() == null ? "no β" : "β " + beta(section))
                + (section.load() == null ? "" : " after " + load(section))
                + (section.position() == null ? "" : " in " + section.position()) + ". It rests on " + ground(section)
                + ".";
    }
}
