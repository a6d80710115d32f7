package org.proofload.influx;

import java.util.ArrayList;
import java.util.List;

/**
 * One channel's points. The store overwrites a point that has the series and time of another, so a sample that is not
 * later than those before it, as after a clock was set back, goes to a further strand.
 */
final class ChannelPoints {
    static final int MOST_STRANDS = 64;

    private static final class Strand {
        final String key;
        long latestNanos = Long.MIN_VALUE;

        Strand(String key) {
            this.key = key;
        }
    }

    private final String key;
    private final List<Strand> strands = new ArrayList<>();

    ChannelPoints(String key) {
        this.key = key;
        strands.add(new Strand(key));
    }

    String line(long nanos, double value) {
        int index = 0;
        while (strands.get(index).latestNanos >= nanos && index < MOST_STRANDS - 1) {
            if (++index == strands.size()) {
                strands.add(new Strand(key + LineProtocolPoint.tag("strand", String.valueOf(index))));
            }
        }
        Strand strand = strands.get(index);
        strand.latestNanos = nanos;
        return new LineProtocolPoint(strand.key).number("value", value).at(nanos);
    }
}
