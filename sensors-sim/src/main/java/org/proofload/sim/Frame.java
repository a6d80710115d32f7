package org.proofload.sim;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import com.fasterxml.jackson.core.io.NumberOutput;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.Map;

/** Evenly spaced readings of some channels, the first taken at {@code time}. NaN stands for a missing one. */
record Frame(Instant time, double intervalSeconds, long seq, Map<String, double[]> values) {

    static Instant after(Instant time, double seconds) {
        return time.plusNanos(Math.round(seconds * 1e6) * 1000);
    }

    static double secondsBetween(Instant from, Instant to) {
        return to.getEpochSecond() - from.getEpochSecond() + (to.getNano() - from.getNano()) / 1e9;
    }

    /** The shortest decimal text that reads back as the value, the same on every JDK. */
    static String text(double value) {
        return NumberOutput.toString(value + 0.0, true);
    }

    Instant timeOf(int sample) {
        return after(time, sample * intervalSeconds);
    }

    int samples() {
        return values.values().stream().mapToInt(each -> each.length).max().orElse(0);
    }

    Frame shifted(double seconds) {
        return new Frame(after(time, seconds), intervalSeconds, seq, values);
    }

    byte[] json() {
        StringBuilder json = new StringBuilder(256);
        json.append("{\"time\":\"").append(time).append("\",\"interval\":").append(text(intervalSeconds));
        json.append(",\"seq\":").append(seq).append(",\"values\":{");
        String comma = "";
        for (Map.Entry<String, double[]> channel : values.entrySet()) {
            json.append(comma).append('"');
            JsonStringEncoder.getInstance().quoteAsString(channel.getKey(), json);
            json.append("\":[");
            double[] readings = channel.getValue();
            for (int i = 0; i < readings.length; i++) {
                json.append(i == 0 ? "" : ",").append(Double.isFinite(readings[i]) ? text(readings[i]) : "null");
            }
            json.append(']');
            comma = ",";
        }
        return json.append("}}").toString().getBytes(StandardCharsets.UTF_8);
    }
}
