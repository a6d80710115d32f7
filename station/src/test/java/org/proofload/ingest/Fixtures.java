package org.proofload.ingest;

import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.List;
import org.proofload.monitor.Action;
import org.proofload.monitor.State;
import org.proofload.monitor.Verdict;
import org.proofload.plan.Plan;

/** A small plan, and frames and states for it. */
public final class Fixtures {
    /** 2026-05-06T10:00:00Z. */
    public static final long TEN = 1_778_061_600_000_000_000L;

    public static final long SECOND = 1_000_000_000L;
    static final String PLAN = """
            format: 1
            name: Rig
            channels:
              F1: {kind: load, unit: kN}
              w1: {kind: crack-width, unit: mm}
              SG1: {kind: strain, unit: microstrain}
              L1: {kind: displacement, unit: mm, calibration: {gain: 2.5}}
              NET: {kind: displacement, unit: mm, of: L1}
            load: {channels: [F1], unit: kN, steps: [100, 200], hold: 10 s, tolerance: 2 %}
            """;

    private Fixtures() {}

    public static Plan plan() {
        return Plan.parse("plan.yaml", PLAN);
    }

    /** The plan with one source for each of these maps' contents. */
    public static Plan plan(String... sources) {
        return Plan.parse("plan.yaml", PLAN + "sources:\n  - {" + String.join("}\n  - {", sources) + "}\n");
    }

    /** JSON typed with single quotes. */
    public static byte[] json(String text) {
        return text.replace('\'', '"').getBytes(StandardCharsets.UTF_8);
    }

    /** A frame in which F1 reads its own sequence number, that many seconds after ten. */
    public static byte[] frame(int seq) {
        return json("{'time':'" + Instant.ofEpochSecond(seq, TEN) + "','seq':" + seq + ",'values':{'F1':" + seq + "}}");
    }

    public static State state(Verdict verdict, Action.Kind action) {
        return state(verdict, action, TEN);
    }

    public static State state(Verdict verdict, Action.Kind action, long testNanos) {
        return new State(
                verdict,
                List.of("Because"),
                0,
                List.of(),
                "Rig",
                State.Phase.RUNNING,
                Instant.EPOCH,
                Instant.ofEpochSecond(0, testNanos),
                new Action(action, 1000.0, null, "Do it"),
                new State.Load(null, "kN", 0, 0, 0, List.of(), null),
                null,
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                new State.Counts(0, 0, 0, 0, 0, 0, 0),
                0);
    }
}
