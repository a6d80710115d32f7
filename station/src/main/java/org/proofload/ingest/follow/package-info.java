/** Follows the files that a logger is writing, and keeps its place in them in the recording. */
@Internal
package org.proofload.ingest.follow;

import org.proofload.Internal;
