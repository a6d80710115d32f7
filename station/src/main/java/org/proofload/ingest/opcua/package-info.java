/** OPC UA: subscribing to a server's variables, and browsing for them. */
@Internal
package org.proofload.ingest.opcua;

import org.proofload.Internal;
