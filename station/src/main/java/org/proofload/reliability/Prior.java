package org.proofload.reliability;

/**
 * What is believed of a section's total resistance R before the test.
 *
 * @param yearsSurvived years of traffic that the section is known to have carried; 0 to claim none
 */
public record Prior(Distribution resistance, double yearsSurvived) {
    public Prior {
        Require.positive(resistance.mean(), "the mean of the resistance");
        Require.notNegative(yearsSurvived, "the number of years survived");
    }
}
