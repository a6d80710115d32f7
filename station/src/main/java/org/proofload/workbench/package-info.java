/** The page on which a whole job is done, from its plan to its report, within one folder of jobs. */
@Internal
package org.proofload.workbench;

import org.proofload.Internal;
