package org.proofload.report.chapter;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.proofload.monitor.Frame;
import org.proofload.monitor.internal.signal.ChannelId;
import org.proofload.monitor.internal.signal.Tap;
import org.proofload.plan.Channel;
import org.proofload.plan.Plan;

/** What became of each recorded sample. Every sample has exactly one fate, so the counts add up. */
final class ReadingCounts implements Tap {
    enum Fate {
        USED("Used", "used"),
        NOT_ZEROED("Before or in the zero", "from before or during zeroing"),
        INVALID("Empty, out of range or spikes", "empty, out of range or a lone spike"),
        OUT_OF_TURN("Out of order or too old", "out of order or too old"),
        DROPPED("After its drop", "from a dropped gauge"),
        /** The monitor was still holding it back, as a possible spike or a leap of the clock, when it lost its use. */
        WITHHELD("Withheld", "withheld as doubtful");

        final String title;
        final String words;

        Fate(String title, String words) {
            this.title = title;
            this.words = words;
        }
    }

    private final Plan plan;
    private final Map<String, ChannelId> sensors = new HashMap<>();
    private final long[] recorded;
    private final long[][] fates;
    private long strangers;

    ReadingCounts(Plan plan) {
        this.plan = plan;
        plan.channels().all().stream()
                .filter(channel -> !channel.derived())
                .forEach(channel -> sensors.put(channel.name(), ChannelId.of(plan, channel)));
        recorded = new long[ChannelId.all(plan).size()];
        fates = new long[recorded.length][Fate.values().length];
    }

    @Override
    public void received(Frame frame) {
        for (Frame.Series series : frame.series()) {
            ChannelId id = plan.channels()
                    .find(series.channel())
                    .map(channel -> sensors.get(channel.name()))
                    .orElse(null);
            if (id == null) {
                strangers += series.values().length;
                continue;
            }
            recorded[id.number()] += series.values().length;
            if (frame.origin() == Frame.Origin.RETAINED) {
                add(id, Fate.OUT_OF_TURN, series.values().length);
            }
        }
    }

    @Override
    public void reading(ChannelId channel, long timeNanos, double value) {
        add(channel, Double.isNaN(value) ? Fate.INVALID : Fate.USED, 1);
    }

    @Override
    public void unused(ChannelId channel, Unused why) {
        switch (why) {
            case NOT_ZEROED -> add(channel, Fate.NOT_ZEROED, 1);
            case LATE -> add(channel, Fate.OUT_OF_TURN, 1);
            case DROPPED -> {
                add(channel, Fate.INVALID, -1);
                add(channel, Fate.DROPPED, 1);
            }
        }
    }

    @SuppressWarnings("EnumOrdinal")
    private void add(ChannelId channel, Fate fate, long count) {
        fates[channel.number()][fate.ordinal()] += count;
    }

    /** The samples that frames brought for this sensor. */
    long recorded(Channel sensor) {
        return recorded[ChannelId.of(plan, sensor).number()];
    }

    @SuppressWarnings("EnumOrdinal")
    long count(Channel sensor, Fate fate) {
        if (sensor.manual()) {
            // The monitor repeats a typed load, so its readings are no count of anything.
            return fate == Fate.USED ? recorded(sensor) : 0;
        }
        long[] known = fates[ChannelId.of(plan, sensor).number()];
        return fate == Fate.WITHHELD ? recorded(sensor) - Arrays.stream(known).sum() : known[fate.ordinal()];
    }

    /** Samples of channels that the plan lacks. */
    long strangers() {
        return strangers;
    }
}
