package org.proofload.plan;

import org.proofload.Internal;
import org.proofload.reliability.Distribution;

/**
 * A change in a straight line. In deterioration, the resistance loses {@code perYear} of its first value in each year
 * after the age {@code start}. In growth, the variable load is multiplied by {@code start} + {@code perYear} × age.
 */
@Internal
public record YearlyTrend(Distribution start, Distribution perYear) {
    public static final YearlyTrend NO_DETERIORATION =
            new YearlyTrend(Distribution.constant(0), Distribution.constant(0));
    public static final YearlyTrend NO_GROWTH = new YearlyTrend(Distribution.constant(1), Distribution.constant(0));

    /** The oldest that a structure may get. */
    public static final int LONGEST_YEARS = 300;

    public static YearlyTrend deterioration(YamlNode node) {
        YamlNode after = node.allow("afterYears", "perYear").get("afterYears");
        Distribution start = DistributionReader.read(after, null);
        if (start.mean() < 0 || start.mean() > LONGEST_YEARS) {
            throw after.error(
                    start.mean() < 0 ? "afterYears is negative" : "afterYears looks like a date",
                    "Count the years from 'built'");
        }
        return new YearlyTrend(start, rate(node.get("perYear"), 0));
    }

    /** Without a {@code start}, that is 1. */
    public static YearlyTrend growth(YamlNode node) {
        node.allow("start", "perYear");
        Distribution start = node.find("start")
                .map(given -> DistributionReader.read(given, null))
                .orElse(NO_GROWTH.start);
        if (!(start.mean() > 0)) {
            throw node.get("start")
                    .error("start has a mean of " + Words.number(start.mean()), "Give a mean above zero");
        }
        return new YearlyTrend(start, rate(node.get("perYear"), -0.1));
    }

    private static Distribution rate(YamlNode node, double least) {
        Distribution rate = !node.isMap() && node.suffix().equals("%")
                ? Distribution.constant(node.percent(100 * least, 10))
                : DistributionReader.read(node, null);
        if (rate.mean() < least || rate.mean() > 0.1) {
            throw node.error("perYear is out of range", "Give a fraction up to 0.1, such as 0.0025 for 0.25 % a year");
        }
        return rate;
    }
}
