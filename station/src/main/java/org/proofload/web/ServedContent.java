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

/**
 * The test that a server shows. The server closes none of these.
 *
 * @param recording the file to make downloads of; null for no downloads
 * @param influx null unless the test is being copied to InfluxDB
 * @param replay null for a live test
 * @param trainer null unless the station runs a simulator
 */
@Internal
public record ServedContent(
        Feed feed,
        HistoryView history,
        @Nullable Path recording,
        @Nullable Copier influx,
        @Nullable ReplayControls replay,
        @Nullable Trainer trainer) {

    public ServedContent(
            Feed feed,
            HistoryView history,
            @Nullable Path recording,
            @Nullable Copier influx,
            @Nullable ReplayControls replay) {
        this(feed, history, recording, influx, replay, null);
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
