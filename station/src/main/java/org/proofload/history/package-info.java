/** A test's traces, step snapshots and log, as the dashboard shows them both live and in a replay. */
@Internal
package org.proofload.history;

import org.proofload.Internal;
