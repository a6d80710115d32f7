/**
 * Stands in for field hardware. {@link org.proofload.sim.Rig} is the core and needs no socket or clock: it turns a
 * {@link org.proofload.sim.Bridge}, some {@link org.proofload.sim.Fault}s and a seed into messages. Loads are in kN,
 * strains in microstrain, lengths in mm and times in seconds.
 */
@NullMarked
package org.proofload.sim;

import org.jspecify.annotations.NullMarked;
