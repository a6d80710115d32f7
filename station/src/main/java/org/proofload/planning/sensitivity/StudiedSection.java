package org.proofload.planning.sensitivity;

import java.util.NavigableMap;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.proofload.monitor.Step.Basis;
import org.proofload.plan.Section;
import org.proofload.planning.target.ExpectedIndicator;
import org.proofload.reliability.Beta;
import org.proofload.reliability.Ratio;
import org.proofload.reliability.SectionReliability;

/**
 * A section with what its β rests on, at any load.
 *
 * @param readings the indicator by the plan's load effect; null if it is not used, or is foreseen from the prior
 */
record StudiedSection(
        Section section, Basis basis, @Nullable NavigableMap<Double, Double> readings) {

    boolean foreseesFromPrior() {
        return basis == Basis.INDICATOR && readings == null;
    }

    /**
     * β once a load has been survived; null where the indicator is beyond the top of its curve. Above the last known
     * reading, survival alone counts, as in the station's {@code loadToTarget}.
     */
    @Nullable
    Beta beta(SectionInputs inputs, SectionReliability engine, double load) {
        double effect = load * inputs.effectPerLoad();
        if (basis != Basis.INDICATOR) {
            return basis == Basis.PRIOR ? engine.betaAfter(inputs.requirePrior(), effect) : engine.lowerBound(effect);
        }
        Ratio ratio = ratio(inputs, load);
        return ratio == null ? null : engine.betaIfSurvived(lastRead(load) * inputs.effectPerLoad(), ratio, effect);
    }

    @Nullable
    Ratio ratio(SectionInputs inputs, double load) {
        Double value = indicator(inputs, load);
        return value == null ? null : inputs.adjusted(gauge().ratio().at(value));
    }

    /** With its offset. The readings go with the load, so another effect per load does not change them. */
    @Nullable
    Double indicator(SectionInputs inputs, double load) {
        if (basis != Basis.INDICATOR) {
            return null;
        }
        Section.Indicator gauge = gauge();
        double permanent = section.model().deadLoad().mean()
                + section.model().superimposedLoad().mean();
        ExpectedIndicator expected = readings == null
                ? ExpectedIndicator.ofResistance(
                        inputs.requirePrior().resistance().mean(), permanent, gauge.ratio())
                : ExpectedIndicator.interpolated(readings, gauge.ratio());
        Double read = expected.at(lastRead(load) * section.effectPerLoad());
        if (read == null || inputs.readings() == 1) {
            return read;
        }
        double value = gauge.offset() + inputs.readings() * (read - gauge.offset());
        return value > gauge.ratio().top() ? null : value;
    }

    /** The highest load up to this one at which a reading is known. */
    double lastRead(double load) {
        return readings == null || load * section.effectPerLoad() <= readings.lastKey() * (1 + 1e-13)
                ? load
                : readings.lastKey() / section.effectPerLoad();
    }

    private Section.Indicator gauge() {
        return Objects.requireNonNull(section.indicator());
    }
}
