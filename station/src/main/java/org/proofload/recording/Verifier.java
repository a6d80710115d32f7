package org.proofload.recording;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.proofload.monitor.Decision;
import org.proofload.monitor.Json;
import org.proofload.monitor.Monitor;
import org.proofload.monitor.Nanos;
import org.proofload.monitor.Observer;
import org.proofload.plan.Plan;
import org.proofload.recording.Verification.Outcome;

/** Replays a recording through the monitor, and compares each decision with the recorded one. */
final class Verifier {
    private static final int ENTRIES_PER_REPORT = 256;

    private final @Nullable String expectedSeal;
    private final List<Item.Opened> versions = new ArrayList<>();
    private @Nullable Monitor monitor;
    private @Nullable Decision due;
    private Outcome outcome = Outcome.VERIFIED;
    private String message = "";
    private @Nullable Long entry;
    private long verdicts;
    private long sealedAt;

    Verifier(@Nullable String expectedSeal) {
        this.expectedSeal = expectedSeal;
    }

    Verification verify(Path file, Function<Plan, Observer> observers, DoubleConsumer progress) {
        String seal = null;
        long entries;
        try (RecordingReader reader = RecordingReader.open(file)) {
            Plan plan = reader.plan();
            Monitor replay = new Monitor(plan, observers.apply(plan));
            monitor = replay;
            for (Item item = reader.next(); item != null; item = reader.next()) {
                take(item, replay);
                sealedAt = expectedSeal != null && expectedSeal.equalsIgnoreCase(reader.hash()) ? item.id() : sealedAt;
                if (item.id() % ENTRIES_PER_REPORT == 0) {
                    progress.accept((double) item.id() / (double) reader.entries());
                }
            }
            entries = reader.entries();
            expectNone(entries + 1);
            seal = reader.hash();
            checkSeal(entries);
        } catch (DamageException damage) {
            entries = Math.max(0, damage.entry() - 1);
            found(Outcome.DAMAGED, damage.entry(), String.valueOf(damage.getMessage()));
        }
        return new Verification(
                outcome,
                outcome == Outcome.VERIFIED ? verified(entries) : message,
                entry,
                entries,
                verdicts,
                seal,
                expectedSeal != null,
                List.copyOf(versions),
                monitor == null ? null : monitor.state());
    }

    private void take(Item item, Monitor replay) {
        if (item instanceof Item.Decided recorded) {
            verdicts++;
            String difference = due == null
                    ? "the readings give no change of verdict there"
                    : difference("", recorded.decision(), Json.read(Json.write(due)));
            if (difference != null) {
                differs(item.id(), "The verdict of " + Nanos.instant(recorded.timeNanos()) + " differs: " + difference);
            }
            due = null;
            return;
        }
        expectNone(item.id());
        if (item instanceof Item.Opened opened) {
            versions.add(opened);
        } else if (item instanceof Item.Happened happened) {
            due = replay.apply(happened.event());
        }
    }

    private void expectNone(long id) {
        if (due != null) {
            differs(id, "The readings give " + due.verdict() + " here, which the recording lacks");
            due = null;
        }
    }

    /** Wording is not compared, and nor are fields that the recording's version did not write. */
    private static @Nullable String difference(String path, JsonNode recorded, JsonNode recomputed) {
        if (recorded.isObject() && recomputed.isObject()) {
            for (Map.Entry<String, JsonNode> field : recorded.properties()) {
                String name = field.getKey();
                String found = name.equals("reasons")
                        ? null
                        : difference(
                                path.isEmpty() ? name : path + "." + name, field.getValue(), recomputed.path(name));
                if (found != null) {
                    return found;
                }
            }
            return recorded.has("verdict") == recomputed.has("verdict") ? null : "it names no verdict";
        }
        if (recorded.isArray() && recomputed.isArray() && recorded.size() == recomputed.size()) {
            for (int i = 0; i < recorded.size(); i++) {
                String found = difference(path + "[" + i + "]", recorded.get(i), recomputed.get(i));
                if (found != null) {
                    return found;
                }
            }
            return null;
        }
        return recorded.equals(recomputed)
                ? null
                : path + " is " + brief(recorded) + " in the recording and " + brief(recomputed) + " recomputed";
    }

    private static String brief(JsonNode value) {
        return value.toString().length() > 80 ? "a list of " + value.size() : value.toString();
    }

    private void differs(long id, String what) {
        int method = versions.stream()
                .mapToInt(Item.Opened::method)
                .filter(version -> version != Versions.METHOD)
                .findFirst()
                .orElse(Versions.METHOD);
        if (method == Versions.METHOD) {
            found(Outcome.VERDICT_DIFFERS, id, "Entry " + id + ". " + what + ".");
        } else {
            found(
                    Outcome.METHOD_DIFFERS,
                    id,
                    "The hash chain is whole. The test was judged by version " + method
                            + " of the method and this program has version " + Versions.METHOD
                            + ", so this is a difference between versions and not tampering. Entry " + id + ". " + what
                            + ".");
        }
    }

    private void checkSeal(long entries) {
        if (expectedSeal == null || sealedAt == entries) {
            return;
        }
        if (sealedAt > 0) {
            found(
                    Outcome.SEAL_DIFFERS,
                    sealedAt + 1,
                    "The seal vouches for entries 1 to " + sealedAt + " only; " + (entries - sealedAt)
                            + " more were added after it was taken.");
        } else {
            found(
                    Outcome.SEAL_DIFFERS,
                    null,
                    "The seal does not match: this is another recording, or it was cut short or rewritten.");
        }
    }

    /** Keeps the first of the worst findings. */
    private void found(Outcome kind, @Nullable Long id, String what) {
        if (kind.compareTo(outcome) > 0) {
            outcome = kind;
            entry = id;
            message = what;
        }
    }

    private String verified(long entries) {
        return "The chain of " + entries + " entries is whole, and all " + verdicts
                + " recorded verdicts follow from the raw readings. "
                + (expectedSeal != null
                        ? "The seal matches."
                        : "No seal was given to compare with, so this does not prove that the file was not cut short"
                                + " or rewritten as a whole.");
    }
}
