/** The event log, the alarms and the faults, as types. Words are made from them last. */
@Internal
package org.proofload.monitor.internal.log;

import org.proofload.Internal;
