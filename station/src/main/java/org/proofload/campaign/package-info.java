/** One structure that is tested in several load positions, and the one conclusion that their recordings give. */
@Internal
package org.proofload.campaign;

import org.proofload.Internal;
