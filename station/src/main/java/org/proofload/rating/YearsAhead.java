package org.proofload.rating;

import java.util.List;

/**
 * The annual β from the test on, each given that the years before it were survived.
 *
 * @param assumptions the deterioration and growth, in words
 * @param system whether the sections' probabilities of failure are added up, instead of the lowest β counting
 */
public record YearsAhead(String assumptions, boolean system, List<Year> years) {
    /**
     * One year.
     *
     * @param error the numerical error of β
     * @param governing the section with the lowest β
     */
    public record Year(int year, double beta, double error, String governing) {}
}
