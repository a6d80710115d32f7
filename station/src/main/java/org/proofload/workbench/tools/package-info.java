/** Runs the planning tools on a job, and turns their answers into edits of its plan. */
@Internal
package org.proofload.workbench.tools;

import org.proofload.Internal;
