/** MQTT: the station's own endpoint, its links to site brokers, and the verdict topic. */
@Internal
package org.proofload.ingest.mqtt;

import org.proofload.Internal;
