package org.proofload.monitor.internal.signal;

import java.util.List;
import java.util.stream.IntStream;
import org.proofload.plan.Channel;
import org.proofload.plan.Plan;

/**
 * Names a channel for the whole test. The total load is 0 and the plan's channels count from 1, so adding a channel
 * changes no other id.
 */
public record ChannelId(int number) {
    public static final ChannelId TOTAL_LOAD = new ChannelId(0);

    /** The total load and every channel of the plan, in the order of their numbers. */
    public static List<ChannelId> all(Plan plan) {
        return IntStream.rangeClosed(0, plan.channels().all().size())
                .mapToObj(ChannelId::new)
                .toList();
    }

    public static ChannelId of(Plan plan, Channel channel) {
        return new ChannelId(1 + plan.channels().all().indexOf(channel));
    }

    /** From the released numbering, in which the total load comes after the plan's last channel. */
    public static ChannelId atPosition(Plan plan, int position) {
        return position == plan.channels().all().size() ? TOTAL_LOAD : new ChannelId(position + 1);
    }

    /** In the released numbering. */
    public int position(Plan plan) {
        return isTotalLoad() ? plan.channels().all().size() : number - 1;
    }

    public boolean isTotalLoad() {
        return number == 0;
    }

    /** The plan's channel. The total load has none. */
    public Channel channel(Plan plan) {
        return plan.channels().all().get(number - 1);
    }
}
