/** Makes the pocket card: a plan's verdicts on paper, never more permissive than the station's. */
@Internal
package org.proofload.card;

import org.proofload.Internal;
