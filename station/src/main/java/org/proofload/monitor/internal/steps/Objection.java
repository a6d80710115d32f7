package org.proofload.monitor.internal.steps;

import org.proofload.monitor.internal.log.Fault;

/**
 * Why a gauge's reading at a step is no proof.
 *
 * @param what follows the channel's name in a sentence
 */
public record Objection(String channel, Fault.Kind kind, String what) {}
