/** The first stage: from raw samples to zeroed readings on one time line, and each channel's health. */
@Internal
package org.proofload.monitor.internal.signal;

import org.proofload.Internal;
