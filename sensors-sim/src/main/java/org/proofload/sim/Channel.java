package org.proofload.sim;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Turns a gauge's true value into the logger's raw reading: offset, noise, sensor faults and rounding. */
final class Channel {
    private static final double SLIP_SECONDS = 15;
    private static final double SPIKE_EVERY_SECONDS = 10;

    final Gauge gauge;
    private final double intervalSeconds;
    private final Surroundings surroundings;
    private final Instrument instrument;
    private final Dice noise;
    private final double offset;
    private final double atTopLoad;
    private final double countsPerUnit;
    private final int samplesPerSpike;
    private final List<Episode> episodes = new ArrayList<>();
    private final Map<Episode, Double> atOnset = new HashMap<>();

    Channel(Gauge gauge, Bridge bridge, Site site, double intervalSeconds, Dice dice) {
        this.gauge = gauge;
        this.intervalSeconds = intervalSeconds;
        this.surroundings = new Surroundings(site, bridge, gauge, intervalSeconds);
        this.instrument = new Instrument(site, gauge, intervalSeconds);
        this.noise = dice.named("noise");
        double draw = 2 * dice.named("offset").uniform(0) - 1;
        this.offset = Math.min(gauge.sensor().offsetBound, gauge.wiring().largestTare())
                * (0.8 * draw + Math.copySign(0.2, draw));
        this.atTopLoad = gauge.at(bridge.topLoad());
        this.countsPerUnit = StrictMath.pow(10, gauge.sensor().decimals);
        this.samplesPerSpike = (int) Math.max(8, SPIKE_EVERY_SECONDS / intervalSeconds);
    }

    void suffer(Episode episode) {
        episodes.add(episode);
    }

    /** The reading, or NaN if there is none. */
    double read(long sample, Response response) {
        double signal = instrument.signal(sample, surroundings.next((double) sample * intervalSeconds, response));
        double jitter = instrument.noise(sample, gauge.sensor().noiseBound * noise.bell(sample));
        for (Episode episode : episodes) {
            if (episode.active()) {
                double before = atOnset.getOrDefault(episode, Double.NaN);
                if (Double.isNaN(before)) {
                    before = signal;
                    atOnset.put(episode, before);
                }
                signal = spoil(episode, sample, signal, before);
                Fault.Kind kind = episode.fault.kind();
                if (kind == Fault.Kind.FROZEN || kind == Fault.Kind.OUT_OF_RANGE) {
                    jitter = 0;
                }
            }
        }
        return raw(signal + jitter);
    }

    private double spoil(Episode episode, long sample, double signal, double before) {
        double size = episode.fault.size();
        return switch (episode.fault.kind()) {
            case SILENT, NULLS -> Double.NaN;
            case OUT_OF_RANGE -> size * gauge.sensor().overload - offset;
            case FROZEN -> before;
            case LOOSE -> before + size * (signal - before);
            case SLIPPING -> before * (1 + size * StrictMath.expm1(-episode.ageSeconds() / SLIP_SECONDS));
            case REVERSED -> -signal;
            case SPIKES -> signal + size * atTopLoad * spike(episode.dice, sample);
            case MISREADING -> size * signal;
            default -> signal;
        };
    }

    /** One spike in each block of samples, away from the block's edges so that it is always alone. */
    private double spike(Dice dice, long sample) {
        long block = sample / samplesPerSpike;
        long place = 2 + (long) (dice.uniform(2 * block) * (samplesPerSpike - 4));
        if (sample % samplesPerSpike != place) {
            return 0;
        }
        double draw = dice.uniform(2 * block + 1) - 0.3;
        return Math.copySign(0.8, draw) + draw / 2;
    }

    boolean silent() {
        for (Episode episode : episodes) {
            if (episode.active() && episode.fault.kind() == Fault.Kind.SILENT) {
                return true;
            }
        }
        return false;
    }

    /** What an earlier test on a bridge twice as stiff would have left behind. */
    double leftOver() {
        return raw(gauge.sensor() == Sensor.LOAD_CELL ? atTopLoad : atTopLoad / 2);
    }

    private double raw(double signal) {
        return gauge.wiring().raw(Math.rint(instrument.digitised(offset + signal) * countsPerUnit) / countsPerUnit);
    }
}
