package org.proofload.recording;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;
import org.proofload.Internal;
import org.proofload.monitor.Json;
import org.proofload.monitor.Nanos;
import org.proofload.monitor.State;
import org.proofload.monitor.internal.Listener;
import org.proofload.plan.InputException;

/**
 * Writes the sound part of a damaged or incomplete recording to a new one, from which the test can go on. The entries
 * keep their hashes, so receipts for them still hold.
 *
 * @param entries how many were kept
 * @param finding what is wrong with the old file; null if nothing is
 * @param state that of the new recording
 */
@Internal
public record Salvage(long entries, @Nullable String finding, State state) {
    /** Ends a sentence. */
    public static final String REMEDY = "save the part that is sound with: proofload salvage FILE -o NEW";

    /** The old file is never changed, and the new one must not exist. Throws InputException if not even the plan can be read. */
    public static Salvage of(Path old, Path target, DoubleConsumer progress) {
        try (RecordingReader source = RecordingReader.open(old);
                Continuation next = new Continuation(
                        source.plan(),
                        Listener.NONE,
                        (events, to) -> RecordedTest.replay(target, events, to),
                        CheckpointedTest.SPACING,
                        done -> progress.accept(0.2 + 0.8 * done))) {
            String damage = copySoundPart(source, target, done -> progress.accept(0.2 * done));
            long kept = source.position();
            Shortfall shortfall = source.shortfall();
            String finding = damage == null && shortfall != null ? shortfall.why() : damage;
            String stop = shortfall != null && shortfall.stop() != null
                    ? shortfall.stop()
                    : damage == null ? null : stopBeyond(source);
            if (finding != null) {
                next.cutShort(new Shortfall("It was salvaged from " + old.getFileName() + ". " + finding, true, stop));
            }
            try {
                Recording.openFor(target, source.plan(), true, Nanos.of(Instant.now()), next)
                        .close();
            } catch (InputException refused) {
                if (!next.isSealed()) {
                    throw refused;
                }
            }
            return new Salvage(kept, finding, next.test().test().monitor().state());
        } catch (DamageException damage) {
            throw new InputException(
                    old + " is damaged from its start, so nothing can be salvaged. " + damage.getMessage(), damage);
        } catch (IOException e) {
            throw InputException.in(
                    target.toString(), "the file cannot be written (" + e.getMessage() + ")", "Name another place");
        }
    }

    /** Returns what the damage is, if there is any. */
    private static @Nullable String copySoundPart(RecordingReader source, Path target, DoubleConsumer progress)
            throws IOException {
        try (RecordingCopy copy = RecordingCopy.create(target)) {
            while (copy.advance(source)) {
                progress.accept((double) source.position() / (double) source.entries());
            }
            if (source.shortfall() == null) {
                copy.markWhole();
            }
            return null;
        } catch (DamageException damage) {
            return damage.getMessage();
        }
    }

    /** Entries beyond the damage cannot be checked, but a STOP among them is believed. */
    private static @Nullable String stopBeyond(RecordingReader source) {
        List<String> stops = new ArrayList<>();
        source.rows().beyond(source.position(), entry -> {
            if (stops.isEmpty()
                    && entry.kind().equals(Entry.VERDICT)
                    && entry.text().contains("\"verdict\":\"STOP\"")) {
                stops.add(reasons(entry));
            }
        });
        return stops.isEmpty() ? null : stops.get(0);
    }

    private static String reasons(Entry verdict) {
        try {
            return String.join(" ", EventJson.list(Json.read(verdict.text()).path("reasons"), JsonNode::asText));
        } catch (UncheckedIOException damaged) {
            return "its reasons cannot be read.";
        }
    }
}
