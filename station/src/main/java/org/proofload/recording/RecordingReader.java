package org.proofload.recording;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.proofload.Internal;
import org.proofload.monitor.Decision;
import org.proofload.monitor.Event;
import org.proofload.plan.InputException;
import org.proofload.plan.Plan;
import org.proofload.plan.TextFile;
import org.proofload.recording.FrameCodec.Layout;

/**
 * Reads a recording from its start, checking the hash chain on the way, and never changes it. It may be one that a
 * station is writing. Every method throws {@link DamageException} at the first entry that is not as it was written.
 */
public final class RecordingReader implements AutoCloseable {

    private final Path file;
    private final EntryRows rows;
    private final EntryLookups lookups;
    private final MessageDigest sha256 = Entry.digest();
    private final Deque<Entry> page = new ArrayDeque<>();
    private final EntryDecoder decoder = new EntryDecoder();
    private Entry last = Entry.origin();
    private Entry beforeLast = last;
    private EntryRows.Extent extent;
    private @Nullable Shortfall shortfall;
    private String firstHash = "";
    private long limit = Long.MAX_VALUE;
    private String planText = "";
    private boolean uncorrectedPresets;
    private List<Entry> unwritten = List.of();

    private RecordingReader(Path file, EntryRows rows) {
        this.file = file;
        this.rows = rows;
        lookups = new EntryLookups(rows);
        extent = rows.extent();
    }

    /** Throws InputException if the file is no recording, or cannot be opened. */
    public static RecordingReader open(Path file) {
        // The file is not opened here: closing it would release the locks of a station in this process.
        if (!Files.isRegularFile(file) || !Files.isReadable(file)) {
            throw TextFile.unreadable(
                    file, Files.exists(file) ? new IOException("no access") : new NoSuchFileException(""));
        }
        SideNote.Content note = SideNote.read(file);
        boolean lacksItsLog = Database.lacksItsLog(file);
        EntryRows rows = new EntryRows(file);
        try {
            RecordingReader reader = new RecordingReader(file, rows);
            reader.checkStart();
            reader.readPlan();
            if (!reader.isFinished()) {
                reader.shortfall = Shortfall.of(
                        note != null && reader.firstHash.equals(note.recording()) ? note : null,
                        reader.standing(),
                        lacksItsLog,
                        reader.entries());
            }
            return reader;
        } catch (RuntimeException e) {
            rows.close();
            throw e;
        }
    }

    /** A file of format 1 does not say. It was closed if it needs no log. */
    Standing standing() {
        return rows.format() == 1 ? Standing.OPEN : Standing.of(rows.text("SELECT word FROM standing"));
    }

    /** Whether the last event finishes the test. The chain is not checked for this. */
    @Internal
    public boolean isFinished() {
        return lookups.endsWithFinish(entries());
    }

    /** Why the file may not reach the end of its test; null if it does. */
    @Internal
    public @Nullable Shortfall shortfall() {
        return shortfall;
    }

    /** The last verdict that is written in the file. The chain is not checked for this. */
    @Internal
    public @Nullable Decision latestDecision() {
        return lookups.latestDecision();
    }

    @Internal
    public CheckpointTables checkpoints() {
        return CheckpointTables.of(rows);
    }

    /** Whether SQLite has found fault with the file so far. */
    @Internal
    public boolean isDamagedAsAFile() {
        return rows.isDamaged();
    }

    EntryRows rows() {
        return rows;
    }

    Map<Integer, Layout> layouts() {
        return decoder.layouts;
    }

    String firstHash() {
        return firstHash;
    }

    /** Goes on after this entry, which is taken as it stands. */
    void skipTo(long id, Map<Integer, Layout> layoutsThen) {
        List<Entry> found = rows.after(id - 1, id);
        if (found.isEmpty() || found.get(0).id() != id) {
            throw new DamageException(id, "Entry " + id + " is missing.");
        }
        last = found.get(0);
        page.clear();
        decoder.layouts.clear();
        decoder.layouts.putAll(layoutsThen);
    }

    /** Goes back to the first entry after the plan. */
    @Internal
    public void rewind() {
        skipTo(1, Map.of());
    }

    /** Checks the chain from here to the end, and decodes nothing. */
    @Internal
    public void checkToEnd() {
        while (nextEntry() != null) {
            // Reading an entry checks its hash.
        }
    }

    /** Reads nothing beyond this entry, so that damage there is not met. */
    @Internal
    public void endAt(long id) {
        limit = id;
    }

    /** Lets go of the file until more is read. */
    @Internal
    public void release() {
        rows.release();
    }

    /** Gives the first events of a recording, of which the last may be in entries that have yet to reach the file. */
    static void replay(Path file, List<Entry> unwritten, long events, Consumer<Event> to) {
        try (RecordingReader reader = open(file)) {
            reader.unwritten = unwritten;
            // An amendment reads the test again on the monitor's thread, which photos must not hold up.
            reader.rows.leaveOutPhotos();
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
        firstHash = hash();
        uncorrectedPresets = Versions.hasUncorrectedPresets(EntryDecoder.firstMethod(rows.after(1, 2)));
    }

    @Internal
    public Path file() {
        return file;
    }

    public String planText() {
        return planText;
    }

    boolean hasUncorrectedPresets() {
        return uncorrectedPresets;
    }

    /** The plan that the test began with, as the station read it then. */
    public Plan plan() {
        return Plan.recorded("the plan in " + file, planText, uncorrectedPresets);
    }

    /** The plan after its last amendment. The chain is not checked for this. */
    @Internal
    public Plan latestPlan() {
        String text = lookups.latestAmendedPlan();
        try {
            return text == null ? plan() : Plan.recorded("the amended plan in " + file, text, uncorrectedPresets);
        } catch (InputException damaged) {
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
        return lookups.hasNotice(subject, detail);
    }

    /** Moves the end on to what has been committed by now. */
    public void catchUp() {
        extent = rows.extent();
        checkStart();
    }

    private void checkStart() {
        if (extent.last() != 0 && extent.first() < 1) {
            throw new DamageException(extent.first(), "Entry " + extent.first() + " has been put before the first.");
        }
    }

    /** The next item, or null at the end. */
    public @Nullable Item next() {
        for (Entry entry = nextEntry(); entry != null; entry = nextEntry()) {
            Item item = decoder.item(entry);
            if (item != null) {
                return item;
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

    @Nullable
    Entry nextEntry() {
        if (last.id() >= limit) {
            return null;
        }
        if (page.isEmpty() && last.id() < entries()) {
            page.addAll(rows.after(last.id(), entries()));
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
        if (!rows.isLeftOut(entry)
                && !rows.isLeftOut(last)
                && !Arrays.equals(
                        entry.hash(),
                        last.next(entry.kind(), entry.timeNanos(), entry.body(), sha256)
                                .hash())) {
            throw new DamageException(id, entry.describe() + " has been altered or moved: its hash does not match.");
        }
        beforeLast = last;
        last = entry;
        return entry;
    }

    private void checkHead() {
        long id = last.id();
        if (rows.isDamaged()) {
            throw new DamageException(
                    id + 1,
                    (id < entries() ? "Entry " + (id + 1) + " of " + entries() : "What follows entry " + id)
                            + " cannot be read, as the file is cut short or damaged.");
        }
        if (extent.counted() > id) {
            throw new DamageException(
                    id + 1, "Entry " + (id + 1) + " is missing: the head counts " + extent.counted() + ".");
        }
        if (extent.counted() != id || !Arrays.equals(extent.hash(), last.hash())) {
            throw new DamageException(id, "The head table does not match the last entry, " + id + ".");
        }
    }

    /** The number of the last entry read. */
    public long position() {
        return last.id();
    }

    /** The number of entries up to the end. */
    public long entries() {
        return extent.last();
    }

    /** The hash of the last entry read, which at the end is the seal. */
    public String hash() {
        return HexFormat.of().formatHex(last.hash());
    }

    Entry last() {
        return last;
    }

    Entry beforeLast() {
        return beforeLast;
    }

    @Override
    public void close() {
        rows.close();
    }
}
