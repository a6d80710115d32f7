/** The second stage: holds, passes and unloadings of the load, and where they leave the schedule. */
@Internal
package org.proofload.monitor.internal.loading;

import org.proofload.Internal;
