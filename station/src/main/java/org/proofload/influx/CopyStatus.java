package org.proofload.influx;

import org.jspecify.annotations.Nullable;

/**
 * How the copy stands.
 *
 * @param lagSeconds the age of the oldest entry that waits to be copied; 0 if none does
 * @param fault why nothing is being copied now
 * @param rejected points that the server refused for good
 * @param rejection its words on the first of them
 */
public record CopyStatus(
        long lagSeconds,
        @Nullable String fault,
        long rejected,
        @Nullable String rejection) {}
