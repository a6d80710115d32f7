/** Wires the monitor's stages together, and runs each event through them. */
@Internal
package org.proofload.monitor.internal;

import org.proofload.Internal;
