package org.proofload.recording;

import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.proofload.Internal;
import org.proofload.history.HistoryCutter;
import org.proofload.monitor.Decision;
import org.proofload.monitor.Event;
import org.proofload.monitor.Frame;
import org.proofload.monitor.State;
import org.proofload.monitor.internal.AmendableMonitor;
import org.proofload.monitor.internal.Listener;
import org.proofload.monitor.internal.state.SavedState;
import org.proofload.plan.Plan;
import org.proofload.recording.Checkpoint.Place;
import org.proofload.recording.FrameCodec.Layout;

/** A recorded test that can be cut into checkpoints, and can go on from one. For one thread. */
@Internal
public final class CheckpointedTest {
    /** About how many readings of each channel lie between two checkpoints. Judging them takes a fraction of a second. */
    public static final int SPACING = 20_000;

    /** What any event costs beside its readings, in readings: one for each channel, and this. */
    private static final int EVENT_WORK = 20;

    private final RecordedTest test;
    private final HistoryCutter cutter;
    private final WithheldVerdict withheld = new WithheldVerdict();
    private long since;
    private long latestNanos = Long.MIN_VALUE;
    private long work;
    private int eventWork;

    /** @param known the plan whose channel ids the listener uses */
    public CheckpointedTest(Plan first, Plan known, Listener listener, AmendableMonitor.Past past) {
        this(first, known, listener, past, true);
    }

    /** @param toBeCut false spares the work of collecting its history */
    CheckpointedTest(Plan first, Plan known, Listener listener, AmendableMonitor.Past past, boolean toBeCut) {
        cutter = new HistoryCutter(first);
        test = new RecordedTest(new AmendableMonitor(first, known, listener, toBeCut ? cutter : Listener.NONE, past));
    }

    /**
     * Goes on from a checkpoint, and moves the reader there. Call it on a new test, whose listener needs no past or is
     * given it by the returned parts. Throws IllegalArgumentException if the checkpoint is damaged.
     *
     * @return what {@link LiveHistory#restore} takes
     */
    public List<byte[]> restore(CheckpointTables tables, Place place, RecordingReader reader) {
        Checkpoint.Saved saved = tables.saved(place);
        SavedState.restore(withheld, saved.test().get(0));
        test.restore(saved.test().subList(1, saved.test().size()));
        cutter.restore(test.plan(), saved.history());
        reader.skipTo(place.entry(), saved.layouts());
        since = place.entry();
        latestNanos = place.timeNanos();
        return saved.history();
    }

    /** Returns the change of advice that the present method makes of the item, if any. */
    public @Nullable Decision take(Item item) {
        return item instanceof Item.Happened happened ? apply(happened.event()) : test.take(item);
    }

    public @Nullable Decision apply(Event event) {
        latestNanos = Math.max(latestNanos, event.arrivalNanos());
        eventWork = EVENT_WORK + test.plan().channels().all().size();
        work += eventWork + (event instanceof Frame frame ? frame.samples() : 0);
        withheld.take(event);
        return test.amendable().apply(event);
    }

    /** After an amendment one is due at once, since going over it means reading the whole test again. */
    public boolean isDue(int spacing) {
        return work > 0 && (work >= (long) spacing * eventWork || (since > 0 && cutter.isAfresh()));
    }

    /** A checkpoint after the last entry that was read, which this test has taken. */
    public Checkpoint cut(RecordingReader reader) {
        return cut(reader.last(), Map.copyOf(reader.layouts()));
    }

    Checkpoint cut(Entry last, Map<Integer, Layout> layouts) {
        Place place = new Place(last.id(), since, latestNanos, HexFormat.of().formatHex(last.hash()));
        byte[] shown = SavedState.save(withheld);
        Supplier<List<byte[]>> rest = test.save();
        List<byte[]> history = cutter.save();
        since = last.id();
        work = 0;
        return new Checkpoint(
                place,
                () -> new Checkpoint.Saved(
                        Stream.concat(Stream.of(shown), rest.get().stream()).toList(), history, layouts),
                cutter.cut());
    }

    public RecordedTest test() {
        return test;
    }

    /** The monitor's state, with the HOLDs that the station gave for its own disk or workload. */
    public State shown() {
        return withheld.asShown(test.monitor().state());
    }

    /** The latest arrival so far; the least long before any. */
    public long latestNanos() {
        return latestNanos;
    }
}
