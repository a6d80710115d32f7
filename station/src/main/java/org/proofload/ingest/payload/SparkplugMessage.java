package org.proofload.ingest.payload;

import com.google.protobuf.ByteString;
import com.google.protobuf.CodedInputStream;
import com.google.protobuf.UnknownFieldSet;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The parts of a Sparkplug B payload that carry readings. Field numbers are those of sparkplug_b.proto; an absent
 * time, alias or sequence number is {@link #NONE}.
 */
record SparkplugMessage(long timeMillis, long seq, List<Metric> metrics) {
    static final long NONE = -1;
    static final int MOST_METRICS = 100_000;

    private static final int VARINT = 0;
    private static final int FIXED64 = 1;
    private static final int BYTES = 2;
    private static final int FIXED32 = 5;
    private static final int BOOLEAN_TYPE = 11;
    private static final long GOOD_QUALITY = 192;

    /** One value, with whatever of its description came along. */
    static final class Metric {
        String name = "";
        long alias = NONE;
        long timeMillis = NONE;
        int type;
        boolean historical;
        String unit = "";
        private boolean missing;
        private @Nullable Long whole;
        private double real = Double.NaN;

        static boolean isNumeric(int type) {
            return type >= 1 && type <= 10;
        }

        /** Signed integers travel as unsigned ones, so the type from the birth is needed to read them. */
        double value(int bornType) {
            if (missing) {
                return Double.NaN;
            }
            if (whole == null) {
                return real;
            }
            long bits = whole;
            return switch (bornType) {
                case 1 -> (byte) bits;
                case 2 -> (short) bits;
                case 3 -> (int) bits;
                case 4 -> (double) bits;
                case 5, 6, 7 -> (double) (bits & 0xFFFF_FFFFL);
                case 8 -> bits < 0 ? bits + 0x1p64 : (double) bits;
                default -> Double.NaN;
            };
        }

        /** Birth and death numbers are compared as they come. */
        long bits() {
            return whole == null ? NONE : whole;
        }
    }

    static SparkplugMessage parse(byte[] bytes) throws IOException {
        CodedInputStream in = CodedInputStream.newInstance(bytes);
        in.setRecursionLimit(LoggerJson.DEEPEST);
        long time = NONE;
        long seq = NONE;
        List<Metric> metrics = new ArrayList<>();
        for (int tag = in.readTag(); tag != 0; tag = in.readTag()) {
            switch (tag) {
                case (1 << 3) | VARINT -> time = in.readUInt64();
                case (2 << 3) | BYTES -> metrics.add(metric(nested(in)));
                case (3 << 3) | VARINT -> seq = in.readUInt64();
                default -> in.skipField(tag);
            }
            if (metrics.size() > MOST_METRICS) {
                throw new IllegalArgumentException("it has more than " + MOST_METRICS + " metrics");
            }
        }
        return new SparkplugMessage(time, seq, metrics);
    }

    private static Metric metric(CodedInputStream in) throws IOException {
        Metric metric = new Metric();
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
                default -> in.skipField(tag);
            }
        }
        return metric;
    }

    private static void properties(CodedInputStream in, Metric metric) throws IOException {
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
