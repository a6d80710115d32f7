/** Finds which inputs govern a section's β, and how β and the needed load move when each of them is changed. */
@Internal
package org.proofload.planning.sensitivity;

import org.proofload.Internal;
