package org.proofload.plan;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** Finds what would keep a criterion from ever stopping a test. */
final class CriterionCautions {
    private static final double WIDEST_FRACTION = 0.5;
    private static final double WIDEST_STRAIN = 0.01;
    private static final double WIDEST_CRACK_METRES = 0.002;
    private static final double WIDEST_DEFLECTION_METRES = 0.5;
    private static final double TIMES_EXPECTED = 10;
    private static final Duration LONGEST_CONFIRM = Duration.ofSeconds(30);

    private CriterionCautions() {}

    static List<String> of(Criterion criterion, Channels channels, double lastStep) {
        Channel channel = channels.get(criterion.channels().get(0));
        List<String> found = new ArrayList<>();
        if (!criterion.relative()) {
            String cause = whyOutOfReach(criterion, channel, lastStep);
            if (!cause.isEmpty()) {
                found.add("'limit' is " + Words.quantity(criterion.limit(), channel.unit()) + ", " + cause
                        + ". Check its value and unit.");
            }
        } else if (criterion.limit() > WIDEST_FRACTION) {
            found.add("'limit' is " + Words.percent(criterion.limit())
                    + ", which a structure may not reach before it fails. Check it; 25 % is usual.");
        }
        if (criterion.ignoreBelow() > widest(criterion, channel) / 10) {
            found.add("'ignoreBelow' is " + Words.quantity(criterion.ignoreBelow(), channel.unit())
                    + ", so the residual may never be judged. Check its value and unit.");
        }
        if (criterion.confirm().compareTo(LONGEST_CONFIRM) > 0) {
            found.add("'confirm' is " + Words.duration(criterion.confirm().toMillis() / 1e3)
                    + ", for which the structure would stay beyond the limit before a STOP. Give a few seconds.");
        }
        return found;
    }

    private static String whyOutOfReach(Criterion criterion, Channel channel, double lastStep) {
        double limit = criterion.limit();
        // What creeps or stays is a small part of the reading.
        if (limit > widest(criterion, channel) / (criterion.kind().isDirect() ? 1 : 5)) {
            return "which a structure may not reach before it fails";
        }
        Channel.Range range = channel.range();
        if (range != null && limit > range.max() - range.min()) {
            return "more than the 'range' of " + channel.name() + " lets it read";
        }
        ExpectedResponse expected = channel.expected();
        if (expected != null && expected.lastLoad() >= lastStep) {
            double reading = Math.abs(expected.at(lastStep));
            if (reading > 0 && limit > TIMES_EXPECTED * reading) {
                return ModelCautions.times(limit / reading) + " what is 'expected' at the last step";
            }
        }
        return "";
    }

    /** The largest reading that could be meant, in the channel's unit. */
    private static double widest(Criterion criterion, Channel channel) {
        boolean ofCrack = channel.kind() == Channel.Kind.CRACK_WIDTH
                || criterion.kind() == Criterion.Kind.CRACK_WIDTH
                || criterion.kind() == Criterion.Kind.RESIDUAL_CRACK_WIDTH;
        double length = ofCrack ? WIDEST_CRACK_METRES : WIDEST_DEFLECTION_METRES;
        return (channel.kind() == Channel.Kind.STRAIN ? WIDEST_STRAIN : length)
                / channel.unit().inSi();
    }
}
