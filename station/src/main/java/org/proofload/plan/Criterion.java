package org.proofload.plan;

import java.time.Duration;
import java.util.List;
import java.util.Locale;

/**
 * A stop criterion.
 *
 * @param channels one, except for a deflection profile
 * @param limit in the channel's unit or, if {@code relative}, a fraction
 * @param warn the utilisation at which the crew is warned
 * @param confirm how long the limit must be exceeded before the test stops
 * @param period for a residual, the wait after unloading; for creep, the time over which the growth is limited
 * @param settle for creep, the time at constant load before it is judged
 * @param ignoreBelow for a residual, the peak below which it is not judged, in the channel's unit
 * @param basis where the limit comes from, for the report; empty if the plan just states it
 */
public record Criterion(
        String name,
        Kind kind,
        List<String> channels,
        double limit,
        boolean relative,
        double warn,
        Duration confirm,
        Duration period,
        Duration settle,
        double ignoreBelow,
        String basis) {

    /** What is limited. */
    public enum Kind {
        STRAIN,
        DEFLECTION,
        CRACK_WIDTH,
        RESIDUAL_DEFLECTION,
        RESIDUAL_CRACK_WIDTH,
        STIFFNESS_LOSS,
        CREEP,
        DEFLECTION_PROFILE;

        public String label() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }

        public boolean isResidual() {
            return this == RESIDUAL_DEFLECTION || this == RESIDUAL_CRACK_WIDTH;
        }

        /** Whether the limit is on the reading itself. */
        public boolean isDirect() {
            return this == STRAIN || this == DEFLECTION || this == CRACK_WIDTH;
        }
    }
}
