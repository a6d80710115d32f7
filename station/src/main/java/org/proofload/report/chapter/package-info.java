/** What a report says: its chapters, and the evidence they are made from. */
@Internal
package org.proofload.report.chapter;

import org.proofload.Internal;
