/** Helpers for the text, times, topics and offers of live sources. They open no connection. */
@Internal
package org.proofload.ingest.support;

import org.proofload.Internal;
