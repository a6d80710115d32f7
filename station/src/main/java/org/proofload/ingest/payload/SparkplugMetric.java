package org.proofload.ingest.payload;

import com.google.protobuf.ByteString;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.proofload.plan.Spelling;

/** One value of a Sparkplug message, or one list of them: a metric, a member of a template, or a column of a data set. */
final class SparkplugMetric {
    static final long NONE = -1;
    static final int DATE_TIME = 13;
    /** The types of arrays follow each other like those of the numbers that they hold, from Int8 to Double. */
    private static final int ARRAY_OF = 21;

    private static final int FLOAT = 9;
    private static final int DOUBLE = 10;
    private static final int[] BYTES_OF_TYPE = {0, 1, 2, 4, 8, 1, 2, 4, 8, 4, 8};
    private static final String ALIAS = "\0";

    /** The rows of a column. */
    @SuppressWarnings("ArrayRecordComponent")
    record Rows(double[] values, long @Nullable [] timesMillis) {}

    /** After those of the template or data set that it is part of, with a slash between; empty if it came by alias. */
    String name = "";

    long alias = NONE;
    /** Each way in which a later message may mean it: by its name, its alias, or the alias of what it is part of. */
    final List<String> keys = new ArrayList<>();

    long timeMillis = NONE;
    int type;
    boolean historical;
    boolean missing;
    String unit = "";

    @Nullable
    Long whole;

    double real = Double.NaN;
    ByteString packed = ByteString.EMPTY;

    @Nullable
    Rows rows;

    /** Takes over what its template or data set says for all its parts; null for a metric that is part of none. */
    void placeIn(@Nullable SparkplugMetric owner) {
        if (owner == null && !name.isEmpty()) {
            keys.add(name);
        }
        if (owner != null) {
            if (!name.isEmpty()) {
                owner.keys.forEach(key -> keys.add(key + "/" + name));
                name = owner.name.isEmpty() ? "" : owner.name + "/" + name;
            }
            timeMillis = timeMillis == NONE ? owner.timeMillis : timeMillis;
            historical |= owner.historical;
            missing |= owner.missing;
        }
        if (alias != NONE) {
            keys.add(ALIAS + alias);
        }
    }

    /** For the user. */
    String label() {
        return keys.isEmpty() ? "a metric without a name" : keys.get(0).replace(ALIAS, "alias ");
    }

    boolean isControl() {
        return name.equals("bdSeq") || name.startsWith("Node Control/") || name.startsWith("Device Control/");
    }

    static boolean isNumeric(int type) {
        return type >= 1 && type <= DOUBLE;
    }

    static boolean isArray(int type) {
        return isNumeric(type - ARRAY_OF);
    }

    /** Signed integers travel as unsigned ones, so the type from the birth is needed to read them. */
    double[] values(int bornType) {
        double[] values;
        if (rows != null) {
            values = rows.values.clone();
        } else if (isArray(bornType) && !(missing && packed.isEmpty())) {
            values = unpacked(bornType - ARRAY_OF);
        } else {
            values = new double[] {scalar(bornType)};
        }
        if (missing) {
            Arrays.fill(values, Double.NaN);
        }
        return values;
    }

    double scalar(int bornType) {
        return whole == null ? real : number(whole, bornType);
    }

    private static double number(long bits, int type) {
        return switch (type) {
            case 1 -> (byte) bits;
            case 2 -> (short) bits;
            case 3 -> (int) bits;
            case 4 -> (double) bits;
            case 5, 6, 7 -> (double) (bits & 0xFFFF_FFFFL);
            case 8 -> bits < 0 ? bits + 0x1p64 : (double) bits;
            default -> Double.NaN;
        };
    }

    /** An array's elements follow each other, each with its lowest byte first. */
    private double[] unpacked(int elementType) {
        int size = BYTES_OF_TYPE[elementType];
        if (packed.size() % size != 0) {
            throw new IllegalArgumentException("its array " + Spelling.quote(label()) + " ends within an element");
        }
        FrameBuilder.requireRoom(packed.size() / size);
        double[] values = new double[packed.size() / size];
        for (int i = 0; i < values.length; i++) {
            long bits = 0;
            for (int at = size - 1; at >= 0; at--) {
                bits = (bits << 8) | (packed.byteAt(i * size + at) & 0xFF);
            }
            values[i] = switch (elementType) {
                case FLOAT -> Float.intBitsToFloat((int) bits);
                case DOUBLE -> Double.longBitsToDouble(bits);
                default -> number(bits, elementType);
            };
        }
        return values;
    }
}
