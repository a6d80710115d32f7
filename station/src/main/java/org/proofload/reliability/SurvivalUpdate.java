package org.proofload.reliability;

import org.jspecify.annotations.Nullable;

/** What is known of a section's resistance once it has carried a proof load effect. */
interface SurvivalUpdate {
    /** The risk that the step ran; null if there was no step. */
    @Nullable
    Beta during();

    /** The annual index if this effect, no less than the one carried, is survived; null if the model rules that out. */
    @Nullable
    Beta ifSurvived(double effect);

    /** The risk of going on to an effect above the one carried. */
    Beta next(double effect);

    /** {@link #ifSurvived}, or an approximation of it that is much quicker, to start a search from. */
    default @Nullable Beta roughlyIfSurvived(double effect) {
        return ifSurvived(effect);
    }
}
