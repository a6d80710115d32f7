/** Reads the files that loggers write in their own formats, as named channels of values. It knows nothing of plans. */
@Internal
package org.proofload.ingest.binary;

import org.proofload.Internal;
