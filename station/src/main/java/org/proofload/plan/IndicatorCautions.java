package org.proofload.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.proofload.plan.Section.Indicator;
import org.proofload.plan.Unit.Dimension;
import org.proofload.reliability.Ratio;
import org.proofload.reliability.RatioCurve;

/** Implausible values in a section's indicator and ratio curve. */
final class IndicatorCautions {
    /** Twice as many as a table may have points. */
    private static final int SAMPLES = 2000;

    private final Section section;
    private final Indicator indicator;
    private final RatioCurve curve;
    private final List<Channel> gauges;
    private final boolean isStrain;
    private final List<String> found = new ArrayList<>();

    private IndicatorCautions(Section section, Indicator indicator, Channels channels) {
        this.section = section;
        this.indicator = indicator;
        this.curve = indicator.ratio();
        this.gauges = indicator.weights().stream()
                .map(term -> channels.get(term.channel()))
                .toList();
        this.isStrain = indicator.unit().dimension() == Dimension.STRAIN;
    }

    static List<String> of(Section section, Channels channels) {
        Indicator indicator = section.indicator();
        if (indicator == null) {
            return List.of();
        }
        IndicatorCautions cautions = new IndicatorCautions(section, indicator, channels);
        cautions.checkUnit();
        cautions.checkGauges();
        cautions.checkShape();
        cautions.checkResistanceAtRest();
        if (section.prior() == null && cautions.gauges.stream().allMatch(gauge -> gauge.expected() == null)) {
            cautions.found.add("the indicator has neither 'expected' nor a 'prior', so a gauge that reads low from"
                    + " the start would pass for a strong structure. Add 'expected' to " + cautions.gaugeNames()
                    + ", or a 'prior' to the section.");
        }
        return cautions.found;
    }

    private String gaugeNames() {
        return gauges.size() > 4
                ? "its channels"
                : gauges.stream().map(Channel::name).collect(Collectors.joining(", "));
    }

    /** Steel yields near 2500 microstrain, and a crack of 10 mm is a break. */
    private void checkUnit() {
        double top = curve.top() * indicator.unit().inSi();
        boolean ofCracks = gauges.stream().allMatch(gauge -> gauge.kind() == Channel.Kind.CRACK_WIDTH);
        if (isStrain ? top > 0.01 || top < 20e-6 : ofCracks && (top > 0.01 || top < 10e-6)) {
            found.add("'ratio' ends at " + inUnit(curve.top()) + ", which is no likely "
                    + (isStrain ? "strain" : "crack width") + " near failure. Check the indicator's 'unit'.");
        }
    }

    private void checkGauges() {
        double largest = 0;
        for (int i = 0; i < gauges.size(); i++) {
            Channel gauge = gauges.get(i);
            double factor = indicator.weights().get(i).factor();
            largest = Math.max(largest, Math.abs(factor / gauge.unit().factorTo(indicator.unit())));
            ExpectedResponse expected = gauge.expected();
            if (expected != null && factor * expected.at(expected.lastLoad()) < 0) {
                found.add("'weights' and 'expected' give " + gauge.name()
                        + " opposite signs, so it would never raise the indicator. Correct one of the two.");
            }
            if (Math.abs(factor) * gauge.noise() > curve.top() / 20) {
                found.add("'noise' of " + gauge.name() + " is " + Words.quantity(gauge.noise(), gauge.unit())
                        + ", enough to hide a gauge that has come loose. Check its unit, or leave it out.");
            }
        }
        // A crack's weight is V·d/M, which is small far from the support.
        if (largest < (isStrain ? 0.3 : 0.1)) {
            found.add("the largest of 'weights' is " + Words.number(largest)
                    + ", so the indicator hardly rises. Leave any change of unit out of them: the station makes it.");
        }
    }

    private void checkShape() {
        // The means of a few specimens wander; a calculated curve does not.
        double allowedRise = curve.specimens() == 0 ? 1.01 : 1.1;
        double lowest = Double.POSITIVE_INFINITY;
        double risesAt = Double.NaN;
        double leastCov = Double.POSITIVE_INFINITY;
        double largestCov = 0;
        for (int i = 0; i <= SAMPLES; i++) {
            double at = Math.min(curve.top(), curve.bottom() + (curve.top() - curve.bottom()) * i / SAMPLES);
            Ratio ratio = curve.at(at);
            if (Double.isNaN(risesAt) && ratio.mean() > allowedRise * lowest) {
                risesAt = at;
            }
            lowest = Math.min(lowest, ratio.mean());
            leastCov = Math.min(leastCov, ratio.sd() / ratio.mean());
            largestCov = Math.max(largestCov, ratio.sd() / ratio.mean());
        }
        String remedy = " Give the resistance divided by the effect acting, which falls towards 1.";
        if (!Double.isNaN(risesAt)) {
            found.add("'ratio' rises at " + inUnit(risesAt) + ", so more distress would mean more reserve." + remedy);
        } else if (lowest > 0.95 * curve.at(curve.bottom()).mean()) {
            found.add("'ratio' is flat, so every step would show the same reserve." + remedy);
        }
        // A fitted sd tends to nothing where the mean reaches 1, so only half the usual floor applies.
        if (leastCov < ModelCautions.LEAST_COV / 2) {
            found.add(ModelCautions.scatter("ratio", leastCov));
        } else if (largestCov > ModelCautions.LARGEST_COV) {
            found.add(ModelCautions.scatter("ratio", largestCov));
        }
    }

    /** X(offset) · G is the resistance. Below its first point a strain's curve is taken on elastically, as 1/strain. */
    private void checkResistanceAtRest() {
        double offset = indicator.offset();
        double below = isStrain && offset > 0 ? Math.max(1, curve.bottom() / offset) : 1;
        double resistance = below * curve.at(offset).mean() * ModelCautions.permanent(section.model());
        double reserve = resistance / ModelCautions.inService(section.model());
        if (reserve > ModelCautions.LARGEST_RESERVE) {
            found.add("'offset' and 'ratio' imply a resistance of " + Words.quantity(resistance, section.unit()) + ", "
                    + ModelCautions.times(reserve) + " the loads in service. Check the values and units of both.");
        }
    }

    private String inUnit(double value) {
        return Words.quantity(value, indicator.unit());
    }
}
