/** The last stage: the verdict table, the STOP latch and the operator's commands. */
@Internal
package org.proofload.monitor.internal.verdict;

import org.proofload.Internal;
