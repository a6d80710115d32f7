package org.proofload.ingest.payload;

import static org.proofload.ingest.payload.SparkplugMetric.NONE;

import com.google.protobuf.ByteString;
import com.google.protobuf.CodedInputStream;
import com.google.protobuf.UnknownFieldSet;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.zip.GZIPInputStream;
import java.util.zip.InflaterInputStream;
import org.jspecify.annotations.Nullable;
import org.proofload.monitor.Frame;

/**
 * The parts of a Sparkplug B payload that carry readings. Field numbers are those of sparkplug_b.proto; an absent
 * time, alias or sequence number is {@link SparkplugMetric#NONE}.
 */
record SparkplugMessage(long timeMillis, long seq, List<SparkplugMetric> metrics) {
    static final int MOST_METRICS = 100_000;

    static final int VARINT = 0;
    static final int FIXED64 = 1;
    static final int BYTES = 2;
    static final int FIXED32 = 5;
    private static final int BOOLEAN_TYPE = 11;
    private static final long GOOD_QUALITY = 192;

    private static final String COMPRESSED = "SPBV1.0_COMPRESSED";
    private static final int DEEPEST_TEMPLATE = 8;
    private static final int LONGEST_NAME = 512;

    static SparkplugMessage parse(byte[] bytes) throws IOException {
        return new Parser().payload(bytes, true);
    }

    /** That of a birth or a death, as it comes. */
    long birthNumber() {
        return metrics.stream()
                .filter(metric -> metric.name.equals("bdSeq"))
                .mapToLong(metric -> Objects.requireNonNullElse(metric.whole, NONE))
                .findFirst()
                .orElse(NONE);
    }

    /** The time up to which the node has sent every change; 0 if it is unknown, as while the node sends its history. */
    long vouchedNanos() {
        boolean plausible = timeMillis > 0 && timeMillis < Frame.LATEST_NANOS / 1_000_000;
        return plausible && metrics.stream().noneMatch(metric -> metric.historical) ? timeMillis * 1_000_000 : 0;
    }

    private static final class Parser {
        private final List<SparkplugMetric> metrics = new ArrayList<>();
        private int counted;
        private long cells;

        SparkplugMessage payload(byte[] bytes, boolean mayBeCompressed) throws IOException {
            CodedInputStream in = CodedInputStream.newInstance(bytes);
            in.setRecursionLimit(LoggerJson.DEEPEST);
            long time = NONE;
            long seq = NONE;
            String kind = "";
            ByteString body = ByteString.EMPTY;
            for (int tag = in.readTag(); tag != 0; tag = in.readTag()) {
                switch (tag) {
                    case (1 << 3) | VARINT -> time = in.readUInt64();
                    case (2 << 3) | BYTES -> metric(nested(in), null, 0);
                    case (3 << 3) | VARINT -> seq = in.readUInt64();
                    case (4 << 3) | BYTES -> kind = in.readString();
                    case (5 << 3) | BYTES -> body = in.readBytes();
                    default -> in.skipField(tag);
                }
            }
            if (kind.equals(COMPRESSED) && mayBeCompressed) {
                SparkplugMessage inner = new Parser().payload(inflated(body), false);
                return new SparkplugMessage(
                        inner.timeMillis == NONE ? time : inner.timeMillis,
                        inner.seq == NONE ? seq : inner.seq,
                        inner.metrics);
            }
            if (!body.isEmpty()) {
                SparkplugMetric unread = new SparkplugMetric();
                unread.keys.add("the message's body");
                metrics.add(unread);
            }
            return new SparkplugMessage(time, seq, metrics);
        }

        private void metric(CodedInputStream in, @Nullable SparkplugMetric owner, int depth) throws IOException {
            SparkplugMetric metric = new SparkplugMetric();
            ByteString table = null;
            ByteString template = null;
            for (int tag = in.readTag(); tag != 0; tag = in.readTag()) {
                switch (tag) {
                    case (1 << 3) | BYTES -> metric.name = in.readString();
                    case (2 << 3) | VARINT -> metric.alias = in.readUInt64();
                    case (3 << 3) | VARINT -> metric.timeMillis = in.readUInt64();
                    case (4 << 3) | VARINT -> metric.type = in.readUInt32();
                    case (5 << 3) | VARINT -> metric.historical = in.readBool();
                    case (7 << 3) | VARINT -> metric.missing |= in.readBool();
                    case (9 << 3) | BYTES -> properties(nested(in), metric);
                    case (10 << 3) | VARINT, (11 << 3) | VARINT -> metric.whole = in.readUInt64();
                    case (12 << 3) | FIXED32 -> metric.real = in.readFloat();
                    case (13 << 3) | FIXED64 -> metric.real = in.readDouble();
                    case (16 << 3) | BYTES -> metric.packed = in.readBytes();
                    case (17 << 3) | BYTES -> table = in.readBytes();
                    case (18 << 3) | BYTES -> template = in.readBytes();
                    default -> in.skipField(tag);
                }
            }
            place(metric, owner);
            if (template != null) {
                members(template, metric, depth + 1);
            } else if (table != null) {
                columns(new SparkplugDataSet(table.newCodedInput()), metric);
            }
            if ((template == null && table == null) || metric.missing) {
                metrics.add(metric);
            }
        }

        private void place(SparkplugMetric metric, @Nullable SparkplugMetric owner) {
            if (++counted > MOST_METRICS) {
                throw new IllegalArgumentException("it has more than " + MOST_METRICS + " metrics");
            }
            if (owner != null && owner.label().length() + metric.name.length() >= LONGEST_NAME) {
                throw new IllegalArgumentException("a metric's name has more than " + LONGEST_NAME + " characters");
            }
            metric.placeIn(owner);
        }

        private void columns(SparkplugDataSet table, SparkplugMetric owner) throws IOException {
            cells += table.cells();
            FrameBuilder.requireRoom(cells);
            for (SparkplugMetric column : table.columns()) {
                place(column, owner);
                metrics.add(column);
            }
        }

        /** A definition only describes its instances, and has no values of its own. */
        private void members(ByteString template, SparkplugMetric owner, int depth) throws IOException {
            if (depth > DEEPEST_TEMPLATE) {
                throw new IllegalArgumentException("its templates are more than " + DEEPEST_TEMPLATE + " deep");
            }
            int first = metrics.size();
            boolean definition = false;
            CodedInputStream in = template.newCodedInput();
            for (int tag = in.readTag(); tag != 0; tag = in.readTag()) {
                switch (tag) {
                    case (2 << 3) | BYTES -> metric(nested(in), owner, depth);
                    case (5 << 3) | VARINT -> definition = in.readBool();
                    default -> in.skipField(tag);
                }
            }
            if (definition) {
                metrics.subList(first, metrics.size()).clear();
            }
        }
    }

    /** Tahu compresses with GZIP or DEFLATE, which their first byte tells apart. */
    private static byte[] inflated(ByteString body) {
        boolean gzip = !body.isEmpty() && body.byteAt(0) == 0x1f;
        try (InputStream in = gzip ? new GZIPInputStream(body.newInput()) : new InflaterInputStream(body.newInput())) {
            byte[] bytes = in.readNBytes(MessageLimits.MOST_BYTES + 1);
            if (bytes.length > MessageLimits.MOST_BYTES) {
                throw new IllegalArgumentException(
                        "it is larger than " + (MessageLimits.MOST_BYTES >> 20) + " MB when it is unpacked");
            }
            return bytes;
        } catch (IOException e) {
            throw new IllegalArgumentException("its compressed body is neither whole GZIP nor whole DEFLATE", e);
        }
    }

    private static void properties(CodedInputStream in, SparkplugMetric metric) throws IOException {
        List<String> keys = new ArrayList<>();
        List<String> values = new ArrayList<>();
        for (int tag = in.readTag(); tag != 0 && keys.size() + values.size() < 2048; tag = in.readTag()) {
            switch (tag) {
                case (1 << 3) | BYTES -> keys.add(in.readString());
                case (2 << 3) | BYTES -> values.add(property(nested(in)));
                default -> in.skipField(tag);
            }
        }
        for (int i = 0; i < Math.min(keys.size(), values.size()); i++) {
            if (keys.get(i).equalsIgnoreCase("engUnit")) {
                metric.unit = values.get(i);
            } else if (keys.get(i).equalsIgnoreCase("Quality")) {
                metric.missing |= !values.get(i).equals(Long.toString(GOOD_QUALITY));
            }
        }
    }

    private static String property(CodedInputStream in) throws IOException {
        String value = "";
        for (int tag = in.readTag(); tag != 0; tag = in.readTag()) {
            switch (tag) {
                case (3 << 3) | VARINT, (4 << 3) | VARINT -> value = Long.toString(in.readUInt64());
                case (8 << 3) | BYTES -> value = in.readString();
                default -> in.skipField(tag);
            }
        }
        return value;
    }

    private static CodedInputStream nested(CodedInputStream in) throws IOException {
        return in.readBytes().newCodedInput();
    }

    /** The command that makes a node send its births again. */
    static byte[] rebirthRequest(long timeMillis) {
        UnknownFieldSet metric = UnknownFieldSet.newBuilder()
                .addField(1, bytes(ByteString.copyFromUtf8("Node Control/Rebirth")))
                .mergeVarintField(4, BOOLEAN_TYPE)
                .mergeVarintField(14, 1)
                .build();
        return UnknownFieldSet.newBuilder()
                .addField(
                        1,
                        UnknownFieldSet.Field.newBuilder().addVarint(timeMillis).build())
                .addField(2, bytes(metric.toByteString()))
                .build()
                .toByteArray();
    }

    private static UnknownFieldSet.Field bytes(ByteString content) {
        return UnknownFieldSet.Field.newBuilder().addLengthDelimited(content).build();
    }
}
