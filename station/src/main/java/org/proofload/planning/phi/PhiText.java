package org.proofload.planning.phi;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.proofload.plan.Words;
import org.proofload.planning.Figures;
import org.proofload.planning.TextTable;
import org.proofload.planning.phi.PhiTool.Converted;
import org.proofload.planning.phi.PhiTool.Result;
import org.proofload.planning.phi.PhiTool.Strength;

/** A calibration of φ in words and one table. */
final class PhiText {
    private PhiText() {}

    static List<String> lines(Result result, Procedure procedure) {
        List<String> lines = new ArrayList<>();
        lines.add(result.name() + ", by the procedure of " + procedure.source);
        lines.add("φ = " + phi(result.phi())
                + (result.resistance().simulations() == null ? "" : " ± " + Figures.error(result.phiError()))
                + " meets the target of β = " + Words.beta(result.target()) + ", with "
                + result.loadFactors().formula() + ".");
        Converted converted = result.converted();
        if (converted != null) {
            lines.add("With " + converted.loadFactors().formula() + " the same members need φ = " + phi(converted.phi())
                    + ", which is " + Figures.fixed(converted.adjustment(), 3) + " times as much.");
        }
        if (result.codePhi() != null) {
            lines.add("The preset is designed with φ = " + trial(result.codePhi())
                    + ". A code's φ is a judgement, and need not be the root.");
        }
        lines.addAll(table(result, procedure));
        lines.add("The columns from " + Words.number(result.deadShares().get(0))
                + " on give β for each share of dead load, D ÷ (D + L)."
                + (procedure == Procedure.MACGREGOR
                        ? " They do not separate resistance and load; the separated β is a good guide only near the root."
                        : ""));
        lines.add(resistance(result.resistance()) + " The dead load has " + pair(result.deadLoad())
                + ", and the live load " + pair(result.liveLoad()) + ".");
        lines.add(
                result.resistance().simulations() == null
                        ? "Nothing is sampled, so every digit is exact. β and φ are rounded down."
                        : "The ± is two standard errors of the simulation. β and φ are rounded down.");
        return lines;
    }

    private static List<String> table(Result result, Procedure procedure) {
        TextTable table = new TextTable(Stream.concat(
                        Stream.of("φ", indexName(procedure)),
                        result.deadShares().stream().map(Words::number))
                .toList());
        boolean exact = result.resistance().simulations() == null;
        result.trials()
                .forEach(trial -> table.add(Stream.concat(
                                Stream.of(
                                        trial(trial.phi()),
                                        exact ? Figures.beta(trial.beta()) : Figures.betaWithError(trial.beta())),
                                trial.byDeadShare().stream().map(Figures::beta))
                        .toList()));
        return table.lines();
    }

    static String indexName(Procedure procedure) {
        return switch (procedure) {
            case MACGREGOR -> "separated β";
            case NOWAK_SZERSZEN -> "mean β";
            case AGUILAR -> "lowest β";
        };
    }

    private static String resistance(Strength strength) {
        String statistics = "a bias of " + Figures.estimate(strength.bias()) + " and a COV of "
                + Figures.estimate(strength.cov()) + ".";
        if (strength.simulations() == null) {
            return "The resistance has " + statistics;
        }
        String simulated = String.format(Locale.ROOT, "%,d simulated resistances", strength.simulations());
        return strength.tail() == null
                ? "The " + simulated + " have " + statistics
                : "The normal fitted to the lowest " + Words.percent(strength.tail()) + " of " + simulated + " has "
                        + statistics;
    }

    private static String pair(BiasAndCov load) {
        return Words.number(load.bias()) + " and " + Words.number(load.cov());
    }

    /** Rounded down, which is the safe side. */
    static String phi(double phi) {
        return Double.isNaN(phi) ? "no root" : Figures.fixed(Math.floor(1000 * phi + 1e-6) / 1000, 3);
    }

    static String trial(double phi) {
        return Math.abs(100 * phi - Math.rint(100 * phi)) < 1e-9 ? Figures.fixed(phi, 2) : Words.number(phi);
    }
}
