/** Saves and restores the state of the monitor's parts. */
@Internal
package org.proofload.monitor.internal.state;

import org.proofload.Internal;
