package org.proofload.recording;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.proofload.Internal;
import org.proofload.monitor.Event;
import org.proofload.monitor.Json;
import org.proofload.plan.InputException;
import org.proofload.plan.Plan;
import org.proofload.plan.TextFile;
import org.proofload.recording.FrameCodec.Layout;

/**
 * Reads a recording from its start, checking the hash chain on the way, and never changes it. It may be one that a
 * station is writing. Every method throws {@link DamageException} at the first entry that is not as it was written.
 */
public final class RecordingReader implements AutoCloseable {
    private static final int PAGE_ROWS = 512;
    private static final int PAGE_BYTES = 1 << 21;

    private final Path file;
    private final Connection connection;
    private final MessageDigest sha256 = Entry.digest();
    private final Deque<Entry> page = new ArrayDeque<>();
    private final Map<Integer, Layout> layouts = new HashMap<>();
    private Entry last = Entry.origin();
    private long end;
    private long headEntries;
    private byte[] headHash = {};
    private String planText = "";
    private List<Entry> unwritten = List.of();

    private RecordingReader(Path file, Connection connection) {
        this.file = file;
        this.connection = connection;
    }

    /** Throws InputException if the file is no recording. */
    public static RecordingReader open(Path file) {
        // The file is not opened here: closing it would release the locks of a station in this process.
        if (!Files.isRegularFile(file) || !Files.isReadable(file)) {
            throw TextFile.unreadable(
                    file, Files.exists(file) ? new IOException("no access") : new NoSuchFileException(""));
        }
        RecordingReader reader = null;
        try {
            reader = new RecordingReader(file, Database.connect(file, true));
            Database.checkFormat(reader.connection, file);
            reader.catchUp();
            reader.readPlan();
            return reader;
        } catch (SQLException | RuntimeException e) {
            if (reader != null) {
                reader.close();
            }
            if (e instanceof SQLException failure) {
                throw Database.isNoDatabase(failure) ? Database.notARecording(file) : unreadable(1, failure);
            }
            throw (RuntimeException) e;
        }
    }

    /** Gives the first events of a recording, of which the last may be in entries that have yet to reach the file. */
    static void replay(Path file, List<Entry> unwritten, long events, Consumer<Event> to) {
        try (RecordingReader reader = open(file)) {
            reader.unwritten = unwritten;
            for (long i = 0; i < events; i++) {
                to.accept(Objects.requireNonNull(
                        reader.nextEvent(), "the recording lacks events that the monitor has had"));
            }
        }
    }

    private void readPlan() {
        Entry first = nextEntry();
        if (first == null || !first.kind().equals(Entry.PLAN)) {
            throw new DamageException(1, "Entry 1, the plan, is missing.");
        }
        planText = first.text();
    }

    @Internal
    public Path file() {
        return file;
    }

    public String planText() {
        return planText;
    }

    /** The plan that the test began with. */
    public Plan plan() {
        return Plan.parse("the plan in " + file, planText);
    }

    /** The plan after its last amendment. The chain is not checked for this. */
    @Internal
    public Plan latestPlan() {
        String query =
                "SELECT json_extract(body, '$.plan') FROM entry WHERE kind = 'command' AND json_valid(body) AND json_extract(body, '$.kind') = 'AMEND_PLAN' ORDER BY id DESC LIMIT 1";
        try (PreparedStatement sql = connection.prepareStatement(query);
                ResultSet row = sql.executeQuery()) {
            return row.next() ? Plan.parse("the amended plan in " + file, String.valueOf(row.getString(1))) : plan();
        } catch (SQLException | InputException damaged) {
            // Reading the entries in order will name the damage.
            return plan();
        }
    }

    /**
     * Whether it holds a notice about this subject. The chain is not checked for this.
     *
     * @param detail null for any
     */
    @Internal
    public boolean hasNotice(String subject, @Nullable String detail) {
        String query =
                "SELECT 1 FROM entry WHERE kind = 'notice' AND json_valid(body) AND json_extract(body, '$.subject') = ?1"
                        + " AND (?2 IS NULL OR json_extract(body, '$.detail') = ?2) LIMIT 1";
        try (PreparedStatement sql = connection.prepareStatement(query)) {
            sql.setString(1, subject);
            sql.setString(2, detail);
            try (ResultSet row = sql.executeQuery()) {
                return row.next();
            }
        } catch (SQLException damaged) {
            // Reading the entries in order will name the damage.
            return false;
        }
    }

    /** Moves the end on to what has been committed by now. */
    public void catchUp() {
        String query = "SELECT (SELECT count(*) FROM head), (SELECT entries FROM head), (SELECT hash FROM head),"
                + " (SELECT max(id) FROM entry), (SELECT min(id) FROM entry)";
        try (PreparedStatement sql = connection.prepareStatement(query);
                ResultSet row = sql.executeQuery()) {
            row.next();
            headEntries = row.getLong(1) == 1 ? row.getLong(2) : -1;
            headHash = Objects.requireNonNullElse(row.getBytes(3), new byte[0]);
            end = row.getLong(4);
            if (end != 0 && row.getLong(5) < 1) {
                throw new DamageException(
                        row.getLong(5), "Entry " + row.getLong(5) + " has been put before the first.");
            }
        } catch (SQLException e) {
            throw unreadable(last.id() + 1, e);
        }
    }

    /** The next item, or null at the end. */
    public @Nullable Item next() {
        for (Entry entry = nextEntry(); entry != null; entry = nextEntry()) {
            try {
                Item item = decode(entry);
                if (item != null) {
                    return item;
                }
            } catch (RuntimeException e) {
                throw new DamageException(entry.id(), describe(entry) + " cannot be decoded.");
            }
        }
        return null;
    }

    /** The next event, passing over other items, or null at the end. */
    public @Nullable Event nextEvent() {
        for (Item item = next(); item != null; item = next()) {
            if (item instanceof Item.Happened happened) {
                return happened.event();
            }
        }
        return null;
    }

    private @Nullable Item decode(Entry entry) {
        long id = entry.id();
        return switch (entry.kind()) {
            case Entry.FRAME -> new Item.Happened(id, FrameCodec.read(entry, layouts));
            case Entry.TICK -> new Item.Happened(id, new Event.Tick(entry.timeNanos()));
            case Entry.NOTICE -> new Item.Happened(id, EventJson.notice(entry));
            case Entry.COMMAND -> new Item.Happened(id, EventJson.command(entry));
            case Entry.VERDICT -> new Item.Decided(id, entry.timeNanos(), Json.read(entry.text()));
            case Entry.OPENED -> {
                JsonNode body = Json.read(entry.text());
                yield new Item.Opened(
                        id,
                        entry.timeNanos(),
                        body.required("program").asText(),
                        body.required("method").asInt(),
                        body.required("java").asText());
            }
            case Entry.LAYOUT -> {
                JsonNode body = Json.read(entry.text());
                layouts.put(
                        body.required("number").asInt(),
                        new Layout(
                                body.required("stream").asText(),
                                EventJson.list(body.required("channels"), JsonNode::asText)));
                yield null;
            }
            default -> throw new IllegalArgumentException("unknown kind");
        };
    }

    private @Nullable Entry nextEntry() {
        if (page.isEmpty() && last.id() < end) {
            readPage();
        }
        if (page.isEmpty()) {
            unwritten.stream().filter(waiting -> waiting.id() > last.id()).forEach(page::add);
        }
        Entry entry = page.poll();
        long id = last.id() + 1;
        if (entry == null) {
            checkHead();
            return null;
        }
        if (entry.id() != id) {
            throw new DamageException(id, "Entry " + id + " is missing.");
        }
        if (!Arrays.equals(
                entry.hash(),
                last.next(entry.kind(), entry.timeNanos(), entry.body(), sha256).hash())) {
            throw new DamageException(id, describe(entry) + " has been altered or moved: its hash does not match.");
        }
        last = entry;
        return entry;
    }

    private void checkHead() {
        long id = last.id();
        if (headEntries > id) {
            throw new DamageException(
                    id + 1, "Entry " + (id + 1) + " is missing: the head counts " + headEntries + ".");
        }
        if (headEntries != id || !Arrays.equals(headHash, last.hash())) {
            throw new DamageException(id, "The head table does not match the last entry, " + id + ".");
        }
    }

    /** Each page is a short transaction of its own, so that a slow reader never keeps a station's log from resetting. */
    private void readPage() {
        String query = "SELECT id, kind, time, body, hash FROM entry WHERE id > ? AND id <= ? ORDER BY id LIMIT ?";
        try (PreparedStatement sql = connection.prepareStatement(query)) {
            sql.setLong(1, last.id());
            sql.setLong(2, end);
            sql.setInt(3, PAGE_ROWS);
            try (ResultSet row = sql.executeQuery()) {
                for (long bytes = 0;
                        bytes < PAGE_BYTES && row.next();
                        bytes += page.getLast().body().length) {
                    page.add(new Entry(
                            row.getLong(1),
                            String.valueOf(row.getString(2)),
                            row.getLong(3),
                            Objects.requireNonNullElse(row.getBytes(4), new byte[0]),
                            Objects.requireNonNullElse(row.getBytes(5), new byte[0])));
                }
            }
        } catch (SQLException e) {
            if (page.isEmpty()) {
                throw unreadable(last.id() + 1, e);
            }
        }
    }

    private static String describe(Entry entry) {
        return "Entry " + entry.id() + " (" + entry.kind().replaceAll("[^a-z]", "?") + ")";
    }

    private static DamageException unreadable(long id, SQLException cause) {
        return new DamageException(id, "Entry " + id + " cannot be read: " + cause.getMessage() + ".");
    }

    /** The number of the last entry read. */
    public long position() {
        return last.id();
    }

    /** The number of entries up to the end. */
    public long entries() {
        return end;
    }

    /** The hash of the last entry read, which at the end is the seal. */
    public String hash() {
        return HexFormat.of().formatHex(last.hash());
    }

    Entry last() {
        return last;
    }

    @Override
    public void close() {
        try {
            connection.close();
        } catch (SQLException ignored) {
            // Nothing was written, so nothing is lost.
        }
    }
}
