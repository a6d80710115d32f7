/** Keeps a recorded test moment by moment, and plays it back in the place of a station. */
@Internal
package org.proofload.replay.internal;

import org.proofload.Internal;
