package org.proofload.ingest.payload;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.proofload.ingest.Message;
import org.proofload.ingest.Payload;
import org.proofload.ingest.support.SourceTimes;
import org.proofload.monitor.Frame;
import org.proofload.plan.SourcePayload;
import org.proofload.plan.Spelling;

/** The station's own frame, read token by token into arrays. */
public final class NativePayload implements Payload {
    private final ChannelLookup names;
    private final @Nullable ZoneId zone;
    private double[] scratch = new double[1024];

    public NativePayload(ChannelLookup names, SourcePayload settings) {
        this.names = names;
        this.zone = settings.zone();
    }

    @Override
    public List<Frame> decode(Message message) throws IOException {
        PlainValues.Split split = PlainValues.split(message.bytes());
        if (split != null) {
            try (JsonParser parser = LoggerJson.parser(split.rest())) {
                return List.of(frame(parser, message, split.series()));
            } catch (JsonProcessingException outsideTheValues) {
                // The whole message is read below, so that it is mended, or the fault's true place is named.
            }
        }
        return LoggerJson.read(message.bytes(), parser -> List.of(frame(parser, message, null)));
    }

    /** @param sent the values, if they have been read and taken out already */
    private Frame frame(JsonParser parser, Message message, @Nullable List<Frame.Series> sent) throws IOException {
        require(parser.nextToken() == JsonToken.START_OBJECT, "it is not a JSON object");
        String time = null;
        double interval = 0;
        long seq = Frame.NO_SEQ;
        List<Frame.Series> series = List.of();
        Set<String> keys = new HashSet<>();
        for (String key = parser.nextFieldName(); key != null; key = parser.nextFieldName()) {
            String folded = key.toLowerCase(Locale.ROOT);
            if (!keys.add(folded)) {
                throw new IllegalArgumentException("it gives " + Spelling.quote(key) + " twice");
            }
            if (parser.nextToken() == JsonToken.VALUE_NULL) {
                continue;
            }
            switch (folded) {
                case "time" -> time = parser.getText();
                case "interval" -> interval = interval(parser);
                case "seq" -> seq = seq(parser);
                case "values" ->
                    series = sent == null ? series(parser, message.topic()) : mapped(parser, sent, message.topic());
                default -> parser.skipChildren();
            }
        }
        require(parser.nextToken() == null, "more follows the frame. Send one frame in a message");
        if (time == null) {
            throw new IllegalArgumentException("it has no 'time'");
        }
        require(!series.isEmpty(), "it has no 'values' to read");
        int longest = 0;
        for (Frame.Series each : series) {
            longest = Math.max(longest, each.values().length);
        }
        long[] times = SourceTimes.spaced(SourceTimes.iso(time, zone, message.arrivalNanos()), interval, longest);
        return new Frame(message.arrivalNanos(), message.topic(), seq, message.origin(true), times, series);
    }

    private static double interval(JsonParser parser) throws IOException {
        double seconds = value(parser);
        require(Double.isFinite(seconds), "its 'interval' is not a number of seconds");
        return seconds;
    }

    private static long seq(JsonParser parser) throws IOException {
        if (parser.currentToken() == JsonToken.VALUE_NUMBER_INT && parser.getLongValue() >= 0) {
            return parser.getLongValue();
        }
        double seq = value(parser);
        require(seq >= 0 && seq < 0x1p53 && seq == Math.rint(seq), "its 'seq' is not a whole number from 0 up");
        return (long) seq;
    }

    private List<Frame.Series> series(JsonParser parser, String topic) throws IOException {
        require(parser.currentToken() == JsonToken.START_OBJECT, "its 'values' are not an object of channels");
        List<Frame.Series> series = new ArrayList<>();
        Set<String> seen = new HashSet<>();
        int room = Frame.MOST_SAMPLES;
        for (String name = parser.nextFieldName(); name != null; name = parser.nextFieldName()) {
            parser.nextToken();
            ChannelMapping target = names.find(topic, name);
            if (target == null) {
                parser.skipChildren();
                continue;
            }
            requireNew(target, seen);
            double[] values = values(parser, target, room);
            room -= values.length;
            if (values.length > 0) {
                series.add(new Frame.Series(target.name(), values));
            }
        }
        return series;
    }

    private List<Frame.Series> mapped(JsonParser parser, List<Frame.Series> sent, String topic) throws IOException {
        parser.skipChildren();
        List<Frame.Series> series = new ArrayList<>(sent.size());
        Set<String> seen = new HashSet<>(2 * sent.size());
        for (Frame.Series each : sent) {
            ChannelMapping target = names.find(topic, each.channel());
            if (target != null) {
                requireNew(target, seen);
                double[] values = each.values();
                for (int i = 0; i < values.length; i++) {
                    values[i] = target.reading(values[i]);
                }
                series.add(new Frame.Series(target.name(), values));
            }
        }
        return series;
    }

    private static void requireNew(ChannelMapping target, Set<String> seen) {
        if (!seen.add(target.name())) {
            throw new IllegalArgumentException("it gives " + target.name() + " twice");
        }
    }

    private double[] values(JsonParser parser, ChannelMapping target, int room) throws IOException {
        if (parser.currentToken() != JsonToken.START_ARRAY) {
            return new double[] {target.reading(value(parser))};
        }
        int count = 0;
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            require(count < room, "it holds more than " + Frame.MOST_SAMPLES + " samples");
            if (count == scratch.length) {
                scratch = Arrays.copyOf(scratch, 2 * count);
            }
            scratch[count++] = target.reading(value(parser));
        }
        return Arrays.copyOf(scratch, count);
    }

    private static double value(JsonParser parser) throws IOException {
        JsonToken token = parser.currentToken();
        if (token.isNumeric()) {
            return parser.getDoubleValue();
        }
        require(token.isScalarValue(), "it has a list or an object in place of a number");
        return token == JsonToken.VALUE_STRING ? SentValues.parse(parser.getText(), false) : Double.NaN;
    }

    private static void require(boolean holds, String cause) {
        if (!holds) {
            throw new IllegalArgumentException(cause);
        }
    }
}
