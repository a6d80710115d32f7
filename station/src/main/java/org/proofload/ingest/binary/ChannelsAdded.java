package org.proofload.ingest.binary;

/** A growing file has values of a channel that had none when it was opened. Open it again to learn of that channel. */
public final class ChannelsAdded extends RuntimeException {
    private static final long serialVersionUID = 1L;

    ChannelsAdded() {
        super("the file has a new channel");
    }
}
