package org.proofload.web;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;
import java.util.function.Predicate;
import java.util.stream.LongStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.interpolation.LinearInterpolator;
import org.proofload.monitor.Frame;
import org.proofload.station.Station;

/** Streams a bridge like De Beek into a station, faster than life, at the load that a test asks for. */
final class Jack implements AutoCloseable {
    private static final UnivariateFunction STRAIN =
            new LinearInterpolator().interpolate(new double[] {0, 600, 1000, 1400}, new double[] {0, 165, 340, 570});
    private static final long SAMPLE_NANOS = 100_000_000;
    private static final int SAMPLES = 5;

    /** What is added to a channel's true reading; NaN makes it go missing. */
    final Map<String, Double> errors = new ConcurrentHashMap<>();

    /** The strain beyond which SG1 no longer follows. */
    volatile double strainStopsAt = Double.POSITIVE_INFINITY;

    private final ScheduledExecutorService clock = Executors.newSingleThreadScheduledExecutor();
    private final Random noise = new Random(1);
    private final Predicate<Frame> receiver;
    private final LongSupplier arrivalNanos;
    private volatile double target;
    private double load;
    private long nanos;
    private long frames;

    Jack(Station station) {
        this(station::now, frame -> station.offer(List.of(frame), () -> {}));
    }

    /** @param receiver says whether it took the frame */
    Jack(LongSupplier arrivalNanos, Predicate<Frame> receiver) {
        this.arrivalNanos = arrivalNanos;
        this.receiver = receiver;
        nanos = arrivalNanos.getAsLong();
        var unused = clock.scheduleWithFixedDelay(this::send, 0, 20, TimeUnit.MILLISECONDS);
    }

    void loadTo(double level) {
        target = level;
    }

    private void send() {
        long[] times =
                LongStream.range(0, SAMPLES).map(i -> nanos + i * SAMPLE_NANOS).toArray();
        double[] loads = new double[SAMPLES];
        for (int i = 0; i < SAMPLES; i++) {
            load += Math.max(-5, Math.min(5, target - load));
            loads[i] = load;
        }
        List<Frame.Series> series = List.of(
                series("F1", loads, at -> at / 2, 0.05),
                series("F2", loads, at -> at / 2, 0.05),
                series("SG1", loads, at -> Math.min(STRAIN.value(at), strainStopsAt), 0.1),
                series("LVDT1", loads, at -> at / 100, 0.002),
                series("CW1", loads, at -> at / 20_000, 0.0002));
        if (receiver.test(new Frame(arrivalNanos.getAsLong(), "rig", frames, Frame.Origin.SOURCE, times, series))) {
            frames++;
            nanos += SAMPLES * SAMPLE_NANOS;
        }
    }

    private Frame.Series series(String channel, double[] loads, UnivariateFunction response, double spread) {
        double error = errors.getOrDefault(channel, 0.0);
        double[] values = new double[loads.length];
        for (int i = 0; i < loads.length; i++) {
            values[i] = response.value(loads[i]) + error + spread * noise.nextGaussian();
        }
        return new Frame.Series(channel, values);
    }

    @Override
    public void close() {
        clock.shutdownNow();
    }
}
