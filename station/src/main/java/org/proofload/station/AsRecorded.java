package org.proofload.station;

import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import org.proofload.monitor.Command;
import org.proofload.monitor.Event;
import org.proofload.monitor.Frame;
import org.proofload.monitor.Notice;

/**
 * An event as it will be read back. The recording keeps neither half a character nor the sign of a zero, and a monitor
 * that saw them would save a state that no replay comes to.
 */
final class AsRecorded {
    private AsRecorded() {}

    static Event of(Event event) {
        if (event instanceof Frame frame) {
            return frame(frame);
        }
        if (event instanceof Notice notice) {
            return new Notice(
                    notice.arrivalNanos(),
                    notice.kind(),
                    text(notice.subject()),
                    text(notice.text()),
                    notice.channels().stream().map(AsRecorded::text).toList(),
                    text(notice.detail()));
        }
        if (event instanceof Command command) {
            // An import knows its commands by their identity.
            Command kept = command(command);
            return kept.equals(command) ? command : kept;
        }
        return event;
    }

    private static Command command(Command command) {
        Map<String, Double> values = new HashMap<>();
        command.values().forEach((channel, value) -> values.put(text(channel), value));
        return new Command(
                command.arrivalNanos(),
                command.kind(),
                text(command.by()),
                text(command.reason()),
                text(command.channel()),
                command.steps(),
                command.fromNanos(),
                command.toNanos(),
                values,
                text(command.plan()));
    }

    private static Frame frame(Frame frame) {
        boolean kept = isWhole(frame.stream());
        for (Frame.Series series : frame.series()) {
            kept = kept && isWhole(series.channel()) && !hasNegativeZero(series.values());
        }
        return kept
                ? frame
                : new Frame(
                        frame.arrivalNanos(),
                        text(frame.stream()),
                        frame.seq(),
                        frame.origin(),
                        frame.timesNanos(),
                        frame.series().stream().map(AsRecorded::series).toList());
    }

    private static Frame.Series series(Frame.Series series) {
        double[] values = series.values().clone();
        for (int i = 0; i < values.length; i++) {
            values[i] += 0.0;
        }
        return new Frame.Series(text(series.channel()), values);
    }

    private static boolean hasNegativeZero(double[] values) {
        for (double value : values) {
            if (Double.doubleToRawLongBits(value) == Long.MIN_VALUE) {
                return true;
            }
        }
        return false;
    }

    private static String text(String text) {
        return isWhole(text) ? text : new String(text.getBytes(StandardCharsets.UTF_8), StandardCharsets.UTF_8);
    }

    /** False if it may hold half a character. */
    private static boolean isWhole(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (Character.isSurrogate(text.charAt(i))) {
                return false;
            }
        }
        return true;
    }
}
