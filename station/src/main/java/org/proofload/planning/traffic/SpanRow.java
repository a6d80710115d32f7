package org.proofload.planning.traffic;

import org.proofload.Internal;

/** A row of an owner's table: the annual Gumbel maximum of one lane's effect on a simple span. */
@Internal
public record SpanRow(double spanMetres, double mean, double cov) {}
