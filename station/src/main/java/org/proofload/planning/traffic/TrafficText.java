package org.proofload.planning.traffic;

import java.util.ArrayList;
import java.util.List;
import org.proofload.plan.Words;
import org.proofload.planning.Figures;
import org.proofload.planning.TextTable;
import org.proofload.planning.traffic.TrafficTool.Result;
import org.proofload.planning.traffic.TrafficTool.Traffic;

/** The traffic tool's answer in words, and as a block for a plan. */
final class TrafficText {
    private TrafficText() {}

    static List<String> lines(Result result) {
        TextTable table = new TextTable("Effect of", result.unit());
        List<String> lines = new ArrayList<>(List.of(result.name()));
        Traffic traffic = result.traffic();
        if (traffic != null) {
            table.add("annual maximum traffic, mean", Figures.estimate(traffic.mean()));
            table.add("characteristic traffic (0.999)", Figures.estimate(traffic.characteristic()));
        }
        if (result.lm1() != null) {
            table.add("Eurocode LM1, first lane", Figures.number(result.lm1()));
            table.add("HL-93, without dynamic allowance", Figures.number(result.hl93()));
            table.add("1 kN/m on all spans", Figures.number(result.effectOfUniformLoad()));
        }
        if (result.effectPerLoad() != null) {
            table.add("1 " + result.loadUnit() + " of test load", Figures.number(result.effectPerLoad()));
        }
        lines.addAll(table.lines());
        if (traffic != null && traffic.basis() != null) {
            lines.add("The annual maximum is Gumbel with a COV of " + Figures.estimate(traffic.cov()) + "."
                    + (traffic.characteristic().error() == 0 ? "" : " The ± comes of interpolating in the table."));
            lines.add("Source: " + traffic.basis());
        } else if (traffic != null) {
            lines.add(
                    "The annual maximum is Gumbel with a COV of " + Figures.estimate(traffic.cov()) + ", fitted to the "
                            + traffic.fitted() + " largest of " + traffic.blocks() + " maxima per " + traffic.period()
                            + (result.vehicles() == null ? "." : ", from " + result.vehicles() + " vehicles."));
            lines.add("The ± is statistical: it comes of the record's length.");
        }
        if (!result.proofEffects().isEmpty()) {
            lines.addAll(StaticProof.lines(result.proofEffects(), result.unit(), result.loadUnit()));
        }
        return lines;
    }

    static String block(Result result) {
        Traffic traffic = result.traffic();
        if (traffic == null && result.effectPerLoad() == null) {
            return "";
        }
        return "unit: " + result.unit() + "\n"
                + (result.effectPerLoad() == null
                        ? ""
                        : "effectPerLoad: " + Figures.number(result.effectPerLoad()) + "   # per " + result.loadUnit()
                                + "\n")
                + (traffic == null
                        ? ""
                        : "model:\n  traffic: {distribution: gumbel, mean: "
                                + Words.number(traffic.mean().value()) + ", cov: "
                                + Words.number(traffic.cov().value()) + "}\n")
                + (traffic == null || traffic.basis() == null
                        ? ""
                        : "basis:\n  traffic: " + quoted(traffic.basis()) + "\n");
    }

    /** It may hold the user's own words. */
    private static String quoted(String text) {
        return "'" + text.replaceAll("[\\p{C}\\p{Zl}\\p{Zp}]+", " ").replace("'", "''") + "'";
    }
}
