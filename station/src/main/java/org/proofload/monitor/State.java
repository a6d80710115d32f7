package org.proofload.monitor;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.proofload.Internal;

/**
 * Everything the station knows at one moment: the document of {@code --json} and {@code /api/v1/state}. Values are
 * in the plan's units.
 *
 * @param samples recorded channel values
 * @param time by the station's clock
 * @param testTime that of the latest load sample, by its own clock
 * @param outlook the next planned step, for the section that governs it
 * @param cycles every completed hold or pass, assessed or not; the latest 1000
 * @param logSize the id of the latest log entry
 * @param simulated whether any reading came from the simulator, so that the verdict is of no real structure
 */
public record State(
        Verdict verdict,
        List<String> reasons,
        long samples,
        List<Step> steps,
        String name,
        Phase phase,
        Instant time,
        @Nullable Instant testTime,
        Action action,
        Load load,
        @Nullable Outlook outlook,
        List<Indicator> indicators,
        List<Criterion> criteria,
        List<Channel> channels,
        List<Condition> conditions,
        List<Alarm> alarms,
        List<Cycle> cycles,
        Counts counts,
        long logSize,
        Trust trust,
        Course course,
        @Internal boolean simulated) {
    /** Without its trust and its course. */
    public State(
            Verdict verdict,
            List<String> reasons,
            long samples,
            List<Step> steps,
            String name,
            Phase phase,
            Instant time,
            @Nullable Instant testTime,
            Action action,
            Load load,
            @Nullable Outlook outlook,
            List<Indicator> indicators,
            List<Criterion> criteria,
            List<Channel> channels,
            List<Condition> conditions,
            List<Alarm> alarms,
            List<Cycle> cycles,
            Counts counts,
            long logSize) {
        this(
                verdict,
                reasons,
                samples,
                steps,
                name,
                phase,
                time,
                testTime,
                action,
                load,
                outlook,
                indicators,
                criteria,
                channels,
                conditions,
                alarms,
                cycles,
                counts,
                logSize,
                Trust.UNKNOWN,
                Course.NONE,
                false);
    }

    /** How far the test is. */
    public enum Phase {
        SETUP,
        RUNNING,
        FINISHED
    }

    /**
     * The test load.
     *
     * @param value null if the load is not known now
     * @param highest the highest step held
     * @param cleared the level that the crew may load to
     * @param planned the steps, as amended
     */
    public record Load(
            @Nullable Double value,
            String unit,
            double peak,
            double highest,
            double cleared,
            List<Double> planned,
            @Nullable Hold hold) {}

    /** A level being held now. */
    public record Hold(double level, double heldSeconds, double requiredSeconds) {}

    /**
     * What the next planned step would bring.
     *
     * @param risk the probability of failure in the next step
     * @param loadToTarget the least load that would bring every section to the target
     */
    public record Outlook(
            double nextLoad,
            @Nullable Double betaNext,
            @Nullable Double risk,
            @Nullable Double loadToTarget,
            @Nullable Double loadAtRiskLimit) {}

    /** A section's indicator: its largest value so far, and the top of its ratio curve. */
    public record Indicator(String section, String unit, double value, double top) {}

    /**
     * A stop or acceptance criterion.
     *
     * @param value null until it can be worked out
     * @param unit a symbol, or "%"
     * @param utilisation value ÷ limit
     * @param worst the highest utilisation so far
     * @param warn the utilisation at which it warns
     */
    public record Criterion(
            String name,
            String kind,
            List<String> channels,
            @Nullable Double value,
            double limit,
            String unit,
            @Nullable Double utilisation,
            @Nullable Double worst,
            double warn,
            Status status,
            String note) {}

    /** Where a criterion stands. */
    public enum Status {
        /** It has no value yet. */
        WAITING,
        OK,
        WARNING,
        /** Beyond its limit, but not yet for the confirmation time. */
        CONFIRMING,
        EXCEEDED,
        /** It cannot or need not be judged; the note says why. */
        NOT_JUDGED
    }

    /**
     * A channel, for the sensor check.
     *
     * @param value calibrated and zeroed; null if missing, stale or not zeroed
     * @param raw the latest value as it arrived
     * @param zero the calibrated reading that counts as 0
     * @param noise the standard deviation from sample to sample
     * @param ageSeconds since the latest sample arrived
     * @param needed whether the verdict depends on it
     * @param status "ok", "dropped" or the name of its first condition
     */
    public record Channel(
            String name,
            String kind,
            String unit,
            @Nullable Double value,
            @Nullable Double raw,
            @Nullable Double zero,
            @Nullable Double noise,
            @Nullable Double rateHz,
            @Nullable Double ageSeconds,
            boolean needed,
            String status,
            Health health) {

        /** Without a health, which is then taken to be sound if the status is "ok". */
        public Channel(
                String name,
                String kind,
                String unit,
                @Nullable Double value,
                @Nullable Double raw,
                @Nullable Double zero,
                @Nullable Double noise,
                @Nullable Double rateHz,
                @Nullable Double ageSeconds,
                boolean needed,
                String status) {
            this(
                    name,
                    kind,
                    unit,
                    value,
                    raw,
                    zero,
                    noise,
                    rateHz,
                    ageSeconds,
                    needed,
                    status,
                    status.equals("ok") ? Health.SOUND : Health.FAULTY);
        }
    }

    /** Whether a channel can be relied on. The page and the report both take it from here. */
    public enum Health {
        SOUND,
        /** It sends, and has no zero yet. */
        AWAITING_ZERO,
        /** It sends nothing now, as after the sensors have been unplugged. */
        SILENT,
        /** It sends, and what it sends is in doubt. */
        FAULTY,
        DROPPED;

        /** Whether it casts doubt on a test that has ended. Silence then does not. */
        public boolean isImpaired() {
            return this == FAULTY || this == DROPPED;
        }
    }

    /** A completed hold or pass, in test time. */
    public record Cycle(double load, Instant from, Instant to) {}

    /** Messages by what became of them; {@code lostFrames} counts sequence numbers that never came. */
    public record Counts(
            long frames, long malformed, long duplicates, long late, long lostFrames, long retained, long spikes) {}

    /** This state under HOLD, for when whoever shows it cannot vouch for it. A STOP stands. */
    public State withheld(String reason) {
        if (verdict == Verdict.STOP) {
            return this;
        }
        return new State(
                Verdict.HOLD,
                List.of(reason),
                samples,
                steps,
                name,
                phase,
                time,
                testTime,
                new Action(Action.Kind.CHECK, null, null, "Do not raise the load"),
                load,
                outlook,
                indicators,
                criteria,
                channels,
                conditions,
                alarms,
                cycles,
                counts,
                logSize,
                trust,
                course,
                simulated);
    }
}
