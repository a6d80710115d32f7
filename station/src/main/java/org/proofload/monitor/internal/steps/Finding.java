package org.proofload.monitor.internal.steps;

import org.jspecify.annotations.Nullable;

/**
 * What is known of one section at a step.
 *
 * @param indicator offset included; null if the section has none, or none that was read
 */
public record Finding(@Nullable Double indicator, boolean trusted) {}
