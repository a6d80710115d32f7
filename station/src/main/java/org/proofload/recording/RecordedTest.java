package org.proofload.recording;

import java.nio.file.Path;
import java.time.DateTimeException;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.proofload.Internal;
import org.proofload.monitor.Command;
import org.proofload.monitor.Decision;
import org.proofload.monitor.Event;
import org.proofload.monitor.Json;
import org.proofload.monitor.Step;
import org.proofload.monitor.internal.AmendableMonitor;
import org.proofload.monitor.internal.Listener;
import org.proofload.monitor.internal.Pipeline;
import org.proofload.monitor.internal.RevisionEffects;
import org.proofload.monitor.internal.state.SavedState;
import org.proofload.plan.Plan;

/**
 * A recording's items, run through the one monitor. Verifying, replaying, reporting and resuming all go this way. So all
 * of them show the verdicts that the crew saw, even where another version of the method gave them.
 */
@Internal
public final class RecordedTest {
    /** The method that wrote the latest items, and the newest of all that wrote any; 0 before the first opening. */
    private record Methods(int latest, int newest) {}

    private final AmendableMonitor monitor;
    private Methods methods = new Methods(Versions.METHOD, 0);

    /** For a listener that uses the channel ids of the first plan, or asks for the readings again after a revision. */
    public RecordedTest(Path file, Plan first, Listener listener) {
        this(first, first, listener, (events, to) -> replay(file, events, to));
    }

    /** For a listener that uses the channel ids of the plan that it knows, such as the recording's latest. */
    public RecordedTest(Path file, Plan first, Plan known, Listener listener) {
        this(first, known, listener, (events, to) -> replay(file, events, to));
    }

    public RecordedTest(Plan first, Plan known, Listener listener, AmendableMonitor.Past past) {
        this(new AmendableMonitor(first, known, listener, past));
    }

    RecordedTest(AmendableMonitor monitor) {
        this.monitor = monitor;
    }

    Supplier<List<byte[]>> save() {
        byte[] version = SavedState.pack(methods);
        Supplier<List<byte[]>> rest = monitor.save();
        return () -> Stream.concat(Stream.of(version), rest.get().stream()).toList();
    }

    void restore(List<byte[]> saved) {
        methods = SavedState.unpack(saved.get(0), Methods.class);
        monitor.restore(saved.subList(1, saved.size()));
    }

    /** Gives the first events of a recording. */
    public static void replay(Path file, long events, Consumer<Event> to) {
        RecordingReader.replay(file, List.of(), events, to);
    }

    /** What an amendment would do to a test as far as it is on disk. It reads the whole test twice, and changes nothing. */
    public static RevisionEffects preview(Path file, Command amendment) {
        try (RecordingReader reader = RecordingReader.open(file)) {
            RecordedTest test = new RecordedTest(file, reader.plan(), Listener.NONE);
            for (Item item = reader.next(); item != null; item = reader.next()) {
                test.take(item);
            }
            return test.monitor.preview(amendment);
        }
    }

    /** Returns the change of advice that the present method makes of the item, if any. */
    public @Nullable Decision take(Item item) {
        if (item instanceof Item.Happened happened) {
            return monitor.apply(happened.event());
        }
        if (item instanceof Item.Opened opened) {
            opened(opened.method());
        } else if (item instanceof Item.Decided decided && isOtherMethod()) {
            Decision recorded = read(decided);
            if (recorded != null) {
                monitor().recorded(recorded);
            }
        }
        return null;
    }

    /** A station with this version of the method writes what follows. */
    public void opened(int version) {
        int earlier = isOtherMethod() ? version : method();
        methods = new Methods(version, Math.max(methods.newest(), version));
        monitor().opened(version, isOtherMethod() ? Versions.METHOD : version);
        if (earlier < version && !isOtherMethod()) {
            monitor().succeeded(earlier, version);
        }
    }

    /** Null if it is not one that a station could have written. */
    static @Nullable Decision read(Item.Decided decided) {
        try {
            Decision decision = Json.value(decided.decision(), Decision.class);
            boolean whole = Stream.of(decision.verdict(), decision.action(), decision.conditions(), decision.reasons())
                            .allMatch(Objects::nonNull)
                    && (decision.steps() == null || decision.steps().stream().allMatch(RecordedTest::isWhole));
            return whole ? decision : null;
        } catch (IllegalArgumentException | DateTimeException unreadable) {
            return null;
        }
    }

    private static boolean isWhole(@Nullable Step step) {
        return step != null
                && Stream.of(step.verdict(), step.sections(), step.reasons()).allMatch(Objects::nonNull)
                && step.sections().stream()
                        .allMatch(result -> result != null
                                && Stream.of(result.name(), result.basis(), result.errors(), result.bounds())
                                        .allMatch(Objects::nonNull));
    }

    /** Whether the latest items were judged by a method whose verdicts this program cannot give itself. */
    boolean isOtherMethod() {
        return !Versions.isRecomputed(methods.latest(), methods.newest());
    }

    int method() {
        return methods.latest();
    }

    /** The monitor in force. It is another one after each amendment or correction, so do not keep it. */
    public Pipeline monitor() {
        return monitor.pipeline();
    }

    public AmendableMonitor amendable() {
        return monitor;
    }

    /** The plan in force. */
    public Plan plan() {
        return monitor.plan();
    }
}
