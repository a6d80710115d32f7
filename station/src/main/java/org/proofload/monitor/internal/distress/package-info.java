/** The watch on the structure itself: shedding, jumps, and what happens to the load. It needs no criterion. */
@Internal
package org.proofload.monitor.internal.distress;

import org.proofload.Internal;
