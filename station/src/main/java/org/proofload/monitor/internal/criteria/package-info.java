/** The third stage: the plan's limits and a code test's acceptance criteria. */
@Internal
package org.proofload.monitor.internal.criteria;

import org.proofload.Internal;
