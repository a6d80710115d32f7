/** Edits a job's plan, and starts one from a template. */
@Internal
package org.proofload.workbench.plan;

import org.proofload.Internal;
