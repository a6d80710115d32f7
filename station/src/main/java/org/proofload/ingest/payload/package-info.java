/** Turns the bytes of a message into frames of the plan's channels, for each format. */
@Internal
package org.proofload.ingest.payload;

import org.proofload.Internal;
