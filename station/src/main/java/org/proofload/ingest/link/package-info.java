/** What MQTT and OPC UA connections share: retrying, queueing, passwords and certificates. */
@Internal
package org.proofload.ingest.link;

import org.proofload.Internal;
