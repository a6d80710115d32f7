package org.proofload.rating;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What may drive over the bridge.
 *
 * @param vouched whether the station stands by these values
 * @param doubts why it does not
 * @param keepClosed whether the structure must be assessed before anything crosses it
 * @param notCovered parts and failure modes of which the rating says nothing
 * @param inputs the sections and the owner's vehicles as they were taken, in words
 * @param posting null if no vehicle is rated, or no section was loaded
 * @param recalled what the multiples rest on that was written from memory
 */
public record LoadRating(
        boolean vouched,
        List<String> doubts,
        boolean keepClosed,
        List<String> notCovered,
        int lanes,
        double dynamicAllowance,
        List<Credit> loads,
        List<String> inputs,
        @Nullable Posting posting,
        List<Multiple> multiples,
        List<String> recalled) {}
