/** The fourth stage: indicators, whether they can be trusted, and each step's reliability. */
@Internal
package org.proofload.monitor.internal.steps;

import org.proofload.Internal;
