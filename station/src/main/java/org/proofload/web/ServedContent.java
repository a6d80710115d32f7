package org.proofload.web;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.proofload.Internal;
import org.proofload.history.HistoryView;
import org.proofload.history.ReplayControls;
import org.proofload.influx.Copier;
import org.proofload.influx.CopyStatus;
import org.proofload.station.Feed;
import org.proofload.station.Storage;

/**
 * The test that a server shows. The server closes none of these.
 *
 * @param recording the file to make downloads of; null for no downloads
 * @param influx null unless the test is being copied to InfluxDB
 * @param replay null for a live test
 * @param trainer null unless the station runs a simulator
 * @param confined whether the recording may be copied or moved only to the drives that the station offers
 */
@Internal
public record ServedContent(
        Feed feed,
        HistoryView history,
        @Nullable Path recording,
        @Nullable Copier influx,
        @Nullable ReplayControls replay,
        @Nullable Trainer trainer,
        boolean confined) {

    public ServedContent(
            Feed feed,
            HistoryView history,
            @Nullable Path recording,
            @Nullable Copier influx,
            @Nullable ReplayControls replay) {
        this(feed, history, recording, influx, replay, null, false);
    }

    /** The recording where it is now, as the operator may have moved it. */
    @Nullable
    Path recordingNow() {
        Storage storage = feed.storage();
        return recording == null || storage == null ? recording : storage.file();
    }

    @Nullable
    CopyStatus copyStatus() {
        return influx == null ? null : influx.status();
    }

    /** What is pushed to pages beside the state. */
    Map<String, Object> besideState() {
        Map<String, Object> extras = new HashMap<>();
        // Sent even when null, so that a replay that is wound back takes it away again.
        extras.put("seal", feed.finalSeal());
        extras.put("receipt", feed.latestReceipt());
        extras.put("observations", feed.observations().all().size());
        Storage storage = feed.storage();
        if (storage != null) {
            extras.put("storage", storage.status());
        }
        if (replay != null) {
            extras.put("replay", replay.playhead());
        } else if (influx != null) {
            extras.put("influx", influx.status());
        }
        if (trainer != null) {
            extras.put("trainer", true);
        }
        return extras;
    }
}
