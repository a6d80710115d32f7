package org.proofload.session;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * What a session does about its recording besides writing it.
 *
 * @param mirror the folder for a running second copy; null for none
 * @param confined whether the page may copy or move the recording only to the drives that the station offers
 */
public record Safekeeping(@Nullable Path mirror, boolean confined, Watcher watcher) {
    public static final Safekeeping PLAIN = new Safekeeping(null, false, new Watcher() {});

    /** Follows a start that has to read a long recording. Called on the thread that opens the session. */
    public interface Watcher {
        /** The dashboard is up, and shows the progress. */
        default void slow(String operatorLink) {}

        /** The part that has been read, from 0 to 1. */
        default void progress(double done) {}
    }
}
