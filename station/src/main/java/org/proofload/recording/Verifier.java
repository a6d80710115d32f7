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
import org.proofload.monitor.Nanos;
import org.proofload.monitor.Observer;
import org.proofload.monitor.State;
import org.proofload.monitor.Verdict;
import org.proofload.monitor.internal.Listener;
import org.proofload.plan.Plan;
import org.proofload.recording.Verification.Outcome;

/**
 * Replays a recording through the monitor. Decisions of the present method must come out the same to the last bit. Of
 * another method's decisions each β is worked out again, and the conclusion is compared.
 */
final class Verifier {
    private static final int ENTRIES_PER_REPORT = 256;

    private final @Nullable String expectedSeal;
    private final ReceiptCheck receipts;
    private final CheckpointAudit checkpoints;
    private final List<Item.Opened> versions = new ArrayList<>();
    private @Nullable RecordedTest test;
    private long latestVerdictEntry;
    private @Nullable Decision due;
    private Outcome outcome = Outcome.VERIFIED;
    private String message = "";
    private @Nullable Long entry;
    private long verdicts;
    private long sealedAt;

    Verifier(@Nullable String expectedSeal, List<KeptReceipt> kept, CheckpointAudit checkpoints) {
        this.checkpoints = checkpoints;
        this.expectedSeal = expectedSeal;
        this.receipts = new ReceiptCheck(kept);
    }

    Verification verify(Path file, Function<Plan, Observer> observers, DoubleConsumer progress) {
        String seal = null;
        long entries;
        try (RecordingReader reader = RecordingReader.open(file)) {
            Plan plan = reader.plan();
            Listener listener = Listener.of(plan, observers.apply(plan));
            CheckpointedTest whole = new CheckpointedTest(
                    plan,
                    plan,
                    listener,
                    (events, to) -> RecordedTest.replay(file, events, to),
                    checkpoints.begin(reader));
            RecordedTest replay = whole.test();
            RecordedBetas betas = new RecordedBetas(plan);
            test = replay;
            for (Item item = reader.next(); item != null; item = reader.next()) {
                betas = betas.under(replay.plan(), replay.method());
                RecordedObservations.tell(
                        listener, item, reader, () -> replay.monitor().state().load());
                take(item, whole, betas);
                checkpoints.reached(whole, reader);
                receipts.take(item, reader::hash);
                sealedAt = expectedSeal != null && expectedSeal.equalsIgnoreCase(reader.hash()) ? item.id() : sealedAt;
                if (item.id() % ENTRIES_PER_REPORT == 0) {
                    progress.accept((double) item.id() / (double) reader.entries());
                }
            }
            entries = reader.entries();
            Shortfall shortfall = reader.shortfall();
            if (shortfall == null) {
                expectNone(entries + 1);
            } else if (sealedAt != entries || shortfall.stop() != null) {
                found(
                        Outcome.INCOMPLETE,
                        entries + 1,
                        shortfall.why() + " Its " + entries + " entries are whole"
                                + (entries > 2
                                        ? ", and end at "
                                                + Nanos.instant(reader.last().timeNanos())
                                        : "") + ".");
            }
            compareConclusions(replay);
            seal = reader.hash();
            ReceiptCheck.Mismatch mismatch = receipts.end(entries, seal);
            if (mismatch != null) {
                found(Outcome.SEAL_DIFFERS, mismatch.entry(), mismatch.message());
            }
            checkSeal(entries);
        } catch (DamageException damage) {
            entries = Math.max(0, damage.entry() - 1);
            found(Outcome.DAMAGED, damage.entry(), damage.getMessage() + receipts.beforeDamage());
        }
        CheckpointAudit.Difference forged = checkpoints.difference();
        if (forged != null) {
            found(
                    Outcome.VERDICT_DIFFERS,
                    forged.entry(),
                    "The checkpoint after entry " + forged.entry()
                            + " does not follow from the readings: it differs in its " + forged.part()
                            + ". A replay or a resumed test starts from it.");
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
                test == null ? null : test.monitor().state(),
                receipts.coverage());
    }

    private void take(Item item, CheckpointedTest whole, RecordedBetas betas) {
        RecordedTest replay = whole.test();
        if (item instanceof Item.Decided recorded) {
            verdicts++;
            latestVerdictEntry = item.id();
            String difference = replay.isOtherMethod() ? betaDifference(recorded, betas) : exactDifference(recorded);
            if (difference != null) {
                differs(
                        item.id(),
                        "The verdict of " + Nanos.instant(recorded.timeNanos()) + " differs: " + difference,
                        replay.method());
            }
            due = null;
        } else {
            expectNone(item.id());
        }
        if (item instanceof Item.Opened opened) {
            versions.add(opened);
        }
        Decision decision = whole.take(item);
        due = replay.isOtherMethod() ? null : decision;
    }

    private @Nullable String exactDifference(Item.Decided recorded) {
        return due == null
                ? "the readings give no change of verdict there"
                : difference("", recorded.decision(), Json.read(Json.write(due)));
    }

    private static @Nullable String betaDifference(Item.Decided recorded, RecordedBetas betas) {
        Decision decision = RecordedTest.read(recorded);
        if (decision == null) {
            return "it cannot be read";
        }
        return decision.steps() == null ? null : betas.difference(decision.steps());
    }

    private void compareConclusions(RecordedTest replay) {
        Verdict recorded = replay.monitor().state().verdict();
        State fresh = replay.monitor().freshState();
        if (recorded != fresh.verdict()) {
            found(
                    Outcome.METHOD_DIFFERS,
                    latestVerdictEntry,
                    "The hash chain is whole. Method " + replay.method() + " judged this test " + recorded + ". Method "
                            + Versions.METHOD + ", which this program has, judges the same readings " + fresh.verdict()
                            + ": " + String.join(" ", fresh.reasons())
                            + " This is a difference between versions and not tampering.");
        }
    }

    private void expectNone(long id) {
        if (due != null) {
            differs(id, "The readings give " + due.verdict() + " here, which the recording lacks", Versions.METHOD);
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

    /** The mathematics of every earlier method is known, and that of a later one is not. */
    private void differs(long id, String what, int method) {
        if (method <= Versions.METHOD) {
            found(Outcome.VERDICT_DIFFERS, id, "Entry " + id + ". " + what + ".");
        } else {
            found(
                    Outcome.METHOD_DIFFERS,
                    id,
                    "The hash chain is whole. Method " + method + " judged this test, and this program has only method "
                            + Versions.METHOD + ". Verify it with a newer release. Entry " + id + ". " + what + ".");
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
        boolean finished = test != null && test.monitor().phase() == State.Phase.FINISHED;
        return "The chain of " + entries + " entries is whole" + whatFollows()
                + ReceiptCoverage.assurance(expectedSeal != null, receipts.coverage(), entries, finished);
    }

    private String whatFollows() {
        return Versions.otherMethod(versions).stream()
                .boxed()
                .findFirst()
                .map(other -> ". Method " + other
                        + " gave verdicts in this test. Each of its β values follows from the recorded load and indicator, and method "
                        + Versions.METHOD + " comes to the recorded conclusion from the raw readings. ")
                .orElse(", and all " + verdicts + " recorded verdicts follow from the raw readings. ");
    }
}
