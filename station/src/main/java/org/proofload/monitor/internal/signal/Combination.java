package org.proofload.monitor.internal.signal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.proofload.monitor.Nanos;
import org.proofload.monitor.internal.rules.Bounds;
import org.proofload.monitor.internal.state.Part;

/**
 * Adds up signals that may arrive in different frames, at the times of the first of them. It waits for the nearest sample of a term of similar rate, and takes the latest value of a slower one, such as a thermometer.
 */
final class Combination implements Part {
    /** Sees the terms of each sum, factors included, and gives the sum to believe, or NaN. */
    interface Inspector {
        double inspect(long timeNanos, double[] terms, double sum);
    }

    private final Signal out;
    private final List<Input> inputs;
    private double[] terms;
    private final Inspector inspector;

    Combination(Signal out, List<Signal> signals, List<Double> factors, Inspector inspector) {
        this.out = out;
        this.inspector = inspector;
        this.terms = new double[signals.size()];
        this.inputs = IntStream.range(0, signals.size())
                .mapToObj(i -> new Input(signals.get(i), factors.get(i)))
                .toList();
        List<Signal.Term> parts = new ArrayList<>();
        for (Input input : inputs) {
            input.signal.feed(input);
            input.signal.parts().forEach(part -> addPart(parts, part.sensor(), part.factor() * input.factor));
        }
        out.madeOf(parts);
    }

    private static void addPart(List<Signal.Term> parts, Sensor sensor, double factor) {
        for (int i = 0; i < parts.size(); i++) {
            if (parts.get(i).sensor().equals(sensor)) {
                parts.set(i, new Signal.Term(sensor, parts.get(i).factor() + factor));
                return;
            }
        }
        parts.add(new Signal.Term(sensor, factor));
    }

    /** Passes on every sum whose terms have come. */
    void flush() {
        Input lead = inputs.get(0);
        long until = Long.MAX_VALUE;
        for (Input input : inputs) {
            input.maxGapNanos = input.signal.maxGapNanos();
            input.slower = input.signal.intervalNanos() / 2 > lead.signal.intervalNanos();
            until = Math.min(until, input.signal.seenNanos() + (input.slower ? input.maxGapNanos : 0));
        }
        while (lead.size > 0 && lead.times[lead.head] <= until) {
            long time = lead.times[lead.head];
            double sum = 0;
            for (int i = 0; i < terms.length; i++) {
                terms[i] = inputs.get(i).at(time);
                sum += terms[i];
            }
            if (time > out.seenNanos()) {
                out.push(time, inspector.inspect(time, terms, sum));
            }
        }
    }

    private static final class Input implements Part, Sink {
        final Signal signal;
        final double factor;
        long[] times = new long[16];
        double[] values = new double[16];
        int head;
        int size;
        long maxGapNanos;
        boolean slower;
        long currentNanos = Nanos.NEVER;
        double current = Double.NaN;
        long forgottenUntilNanos = Nanos.NEVER;

        Input(Signal signal, double factor) {
            this.signal = signal;
            this.factor = factor;
        }

        @Override
        public void accept(long timeNanos, double value) {
            if (size == Bounds.WAITING_SAMPLES) {
                // The other terms are long overdue, and have been reported stale.
                take();
                forgottenUntilNanos = currentNanos;
            } else if (size == times.length) {
                grow();
            }
            int tail = (head + size++) & (times.length - 1);
            times[tail] = timeNanos;
            values[tail] = value;
        }

        private void grow() {
            long[] moreTimes = new long[2 * size];
            double[] moreValues = new double[2 * size];
            for (int i = 0; i < size; i++) {
                moreTimes[i] = times[(head + i) & (size - 1)];
                moreValues[i] = values[(head + i) & (size - 1)];
            }
            times = moreTimes;
            values = moreValues;
            head = 0;
        }

        private void take() {
            currentNanos = times[head];
            current = values[head];
            head = (head + 1) & (times.length - 1);
            size--;
        }

        double at(long timeNanos) {
            while (size > 0 && times[head] <= timeNanos) {
                take();
            }
            // A server may stamp the terms of one scan a little apart.
            long ahead = size == 0 || slower ? Long.MAX_VALUE : times[head] - timeNanos;
            if (ahead < timeNanos - currentNanos
                    && ahead <= signal.intervalNanos() / 2
                    && timeNanos >= forgottenUntilNanos) {
                return factor * values[head];
            }
            boolean known = timeNanos >= forgottenUntilNanos && timeNanos - currentNanos <= maxGapNanos;
            return known ? factor * current : Double.NaN;
        }

        @Override
        public void rewind(long timeNanos) {
            size = 0;
            forgottenUntilNanos = Nanos.NEVER;
            currentNanos = Nanos.NEVER;
        }
    }
}
