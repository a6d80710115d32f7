/** Rehearses a plan: describes its rig to the simulator, and runs that beside a station which says that it is simulated. */
package org.proofload.rehearsal;
