/** Every threshold of the monitor, once, with its formula and its reason. */
@Internal
package org.proofload.monitor.internal.rules;

import org.proofload.Internal;
