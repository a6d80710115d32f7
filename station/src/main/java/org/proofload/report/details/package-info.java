/** What the engineer adds to a report after the test: report.yaml, and the chapters made from it. */
@Internal
package org.proofload.report.details;

import org.proofload.Internal;
