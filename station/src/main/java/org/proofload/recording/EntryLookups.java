package org.proofload.recording;

import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import org.jspecify.annotations.Nullable;
import org.proofload.monitor.Decision;
import org.proofload.monitor.Json;

/** Finds single entries of a recording by a query, without reading what comes before them. The chain is not checked. */
record EntryLookups(EntryRows rows) {
    boolean endsWithFinish(long lastEntry) {
        return "FINISH"
                .equals(rows.text(
                        "SELECT iif(kind = 'command' AND json_valid(body), json_extract(body, '$.kind'), '') FROM entry WHERE id <= "
                                + lastEntry + " AND kind NOT IN ('verdict', 'opened') ORDER BY id DESC LIMIT 1"));
    }

    @Nullable
    Decision latestDecision() {
        String body = rows.text(
                "SELECT body FROM entry WHERE kind = 'verdict' AND json_valid(body) ORDER BY id DESC LIMIT 1");
        return body == null ? null : RecordedTest.read(new Item.Decided(0, 0, Json.read(body)));
    }

    /** Null if the plan was never amended. */
    @Nullable
    String latestAmendedPlan() {
        return rows.text("SELECT json_extract(body, '$.plan') FROM entry WHERE kind = 'command' AND json_valid(body)"
                + " AND json_extract(body, '$.kind') = 'AMEND_PLAN' ORDER BY id DESC LIMIT 1");
    }

    boolean hasNotice(String subject, @Nullable String detail) {
        String query =
                "SELECT 1 FROM entry WHERE kind = 'notice' AND json_valid(body) AND json_extract(body, '$.subject') = ?1"
                        + " AND (?2 IS NULL OR json_extract(body, '$.detail') = ?2) LIMIT 1";
        try {
            return rows.query(connection -> {
                try (PreparedStatement sql = connection.prepareStatement(query)) {
                    sql.setString(1, subject);
                    sql.setString(2, detail);
                    try (ResultSet row = sql.executeQuery()) {
                        return row.next();
                    }
                }
            });
        } catch (SQLException damaged) {
            // Reading the entries in order will name the damage.
            return false;
        }
    }
}
