package org.proofload.reliability;

import org.proofload.Internal;

/** The random variables of a section, as docs/method.md defines them. */
@Internal
public enum BasicVariable {
    RATIO,
    PRIOR,
    RESISTANCE_MODEL,
    EFFECT_MODEL,
    PROOF_EFFECT_MODEL,
    PROOF_LOAD,
    DEAD_LOAD,
    SUPERIMPOSED_LOAD,
    TRAFFIC_BIAS,
    TRAFFIC
}
