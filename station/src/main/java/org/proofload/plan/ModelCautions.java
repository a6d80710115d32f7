package org.proofload.plan;

import java.util.ArrayList;
import java.util.List;
import org.proofload.reliability.Distribution;
import org.proofload.reliability.Prior;
import org.proofload.reliability.SectionModel;

/** Implausible values in a section's model and prior. Effects are compared with each other, so any unit will do. */
final class ModelCautions {
    /** Below this, a COV was left at zero, given as an sd, or given as 0.1 % for 0.1. */
    static final double LEAST_COV = 0.01;

    static final double LARGEST_COV = 0.6;

    /** De Beek's resistance is 2.1 times its loads in service. One with 5 times would need no test. */
    static final double LARGEST_RESERVE = 5;

    private static final double FULL_CORRELATION = 0.95;

    private final Section section;
    private final SectionModel model;
    private final List<String> found = new ArrayList<>();

    private ModelCautions(Section section) {
        this.section = section;
        this.model = section.model();
    }

    static List<String> of(Section section, Loading load) {
        ModelCautions cautions = new ModelCautions(section);
        cautions.checkTestLoad(load);
        cautions.checkDeadLoad();
        cautions.checkMeans();
        cautions.checkScatter();
        Prior prior = section.prior();
        if (prior != null) {
            cautions.checkPrior(prior);
        }
        return cautions.found;
    }

    /** The mean of C·Q. */
    static double traffic(SectionModel model) {
        return model.trafficBias().mean() * model.traffic().mean();
    }

    static double permanent(SectionModel model) {
        return model.deadLoad().mean() + model.superimposedLoad().mean();
    }

    static double inService(SectionModel model) {
        return permanent(model) + traffic(model);
    }

    /** About twice the traffic proves a bridge by the load alone. A code test adds a part of the permanent load. */
    private void checkTestLoad(Loading load) {
        double effect = load.steps().get(load.steps().size() - 1) * section.effectPerLoad();
        if (effect > 3 * traffic(model) + permanent(model) / 2 || effect < 0.3 * traffic(model)) {
            found.add("the last step's effect of " + inUnit(effect) + " is " + times(effect / traffic(model))
                    + " that of the " + (isBuilding() ? "live load" : "traffic")
                    + ", where 1 to 2.5 is usual. Check the values and units of 'effectPerLoad', '" + trafficKey()
                    + "' and 'steps'.");
        }
    }

    private void checkDeadLoad() {
        double dead = model.deadLoad().mean();
        if (dead < traffic(model) / 10 || dead > 15 * traffic(model)) {
            found.add("'deadLoad' is " + inUnit(dead) + ", against " + inUnit(traffic(model)) + " for '" + trafficKey()
                    + "'. Give the effect of the structure's own weight, and check the units of both.");
        }
        if (model.superimposedLoad().mean() > 15 * traffic(model)) {
            found.add("'superimposedLoad' is " + times(model.superimposedLoad().mean() / traffic(model)) + " '"
                    + trafficKey() + "'. Check the units of both.");
        }
    }

    /** Each range is narrower on the side that flatters. */
    private void checkMeans() {
        checkMean("resistanceModel", model.resistanceModel(), 0.5, 1.5);
        checkMean("proofEffectModel", model.proofEffectModel(), 0.5, 1.3);
        checkMean("effectModel", model.effectModel(), 0.75, 2);
        checkMean("trafficBias", model.trafficBias(), 0.75, 2);
    }

    private void checkMean(String key, Distribution factor, double least, double most) {
        if (factor.mean() < least || factor.mean() > most) {
            found.add("'" + key + "' has a mean of " + Words.number(factor.mean())
                    + ", but it is a factor near 1. Give the true value divided by the calculated one.");
        }
    }

    private void checkScatter() {
        // A prior may hold the error of its own equation, and a floor under its own kind of load needs no model.
        boolean indicated = section.indicator() != null;
        boolean modelled = indicated || !isBuilding();
        checkCov("resistanceModel", model.resistanceModel(), indicated);
        checkCov("effectModel", model.effectModel(), modelled);
        checkCov("proofEffectModel", model.proofEffectModel(), modelled);
        checkCov("trafficBias", model.trafficBias(), !isBuilding());
        checkCov(trafficKey(), model.traffic(), true);
        checkCov("deadLoad", model.deadLoad(), true);
        checkCov("superimposedLoad", model.superimposedLoad(), false);
        if ((modelled && model.proofLoadCov() < 0.001) || model.proofLoadCov() > 0.15) {
            found.add("'proofLoadCov' is " + Words.number(100 * model.proofLoadCov())
                    + " %. Give the accuracy of the measured load, like 0.02 or '2 %'.");
        }
        if (model.correlation() > FULL_CORRELATION && model.effectModel().sd() > 0) {
            found.add("'correlation' is " + Words.number(model.correlation())
                    + ", so the errors of the two load effects cancel. Lower it, unless the test load stands and acts"
                    + " just as the load in service does.");
        }
    }

    private void checkCov(String key, Distribution variable, boolean mustScatter) {
        if (variable.mean() == 0 || (variable.sd() == 0 && !mustScatter)) {
            return;
        }
        double cov = variable.sd() / variable.mean();
        if (cov < LEAST_COV || cov > LARGEST_COV) {
            found.add(scatter(key, cov));
        }
    }

    static String scatter(String key, double cov) {
        return "'" + key + "' has a COV of " + Words.number(100 * cov) + " %, "
                + (cov < LEAST_COV ? "as if it were known exactly" : "as if next to nothing were known of it")
                + ". Give 'cov' like 0.10 or '10 %', or 'sd' in the unit of the mean.";
    }

    private void checkPrior(Prior prior) {
        double resistance = prior.resistance().mean();
        if (resistance > LARGEST_RESERVE * inService(model) || resistance < permanent(model)) {
            found.add("'prior' gives a resistance of " + inUnit(resistance) + ", "
                    + times(resistance / inService(model))
                    + " the loads in service. Give the whole resistance, and check its unit and those of the loads.");
        }
        checkCov("prior", prior.resistance(), true);
    }

    private boolean isBuilding() {
        return section.referenceYears() != 1;
    }

    private String trafficKey() {
        return isBuilding() ? "liveLoad" : "traffic";
    }

    private String inUnit(double effect) {
        return Words.quantity(effect, section.unit());
    }

    static String times(double ratio) {
        return Words.number(ratio < 1 ? ratio : Math.rint(10 * ratio) / 10) + " times";
    }
}
