package org.proofload.rating;

import org.jspecify.annotations.Nullable;

/**
 * A target that a plan names.
 *
 * @param status how sure it is that the β stands for the named level; empty where there is no doubt
 * @param holdsUntil the last year in which β meets it; null if it is not reached, or the years are not known
 * @param orLonger whether that is only the last year that was looked at
 */
public record Level(
        String name,
        double beta,
        boolean reached,
        String status,
        @Nullable Integer holdsUntil,
        boolean orLonger) {
    /** The name of a target that a campaign sets for one position's test. It is no level of the structure. */
    public static final String POSITION_SHARE = "this position's share";
}
