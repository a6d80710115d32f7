/** One open test, which a process can open and close as often as it likes. */
@Internal
package org.proofload.session;

import org.proofload.Internal;
