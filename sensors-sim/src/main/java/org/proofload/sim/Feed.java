package org.proofload.sim;

import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.proofload.sim.Message.Form;

/** One logger: samples its channels, packs them into frames and sends those through its transport faults. */
final class Feed {
    private static final List<Form> MALFORMED =
            List.of(Form.CUT_SHORT, Form.NOT_JSON, Form.NOT_TEXT, Form.BAD_TIME, Form.EMPTY);

    /** How many times faster than real time a logger sends what it kept during an outage. */
    private static final double CATCH_UP_SPEED = 10;

    /** A sample every {@code ticksPerSample} ticks, and a frame sent {@code delaySeconds} after its last sample. */
    record Timing(int ticksPerSample, double intervalSeconds, int samplesPerFrame, double delaySeconds) {}

    private final String name;
    private final List<Channel> channels;
    private final Timing timing;
    private final Instant start;
    private final List<Episode> episodes = new ArrayList<>();
    private final Set<Episode> spent = new HashSet<>();
    private double[][] readings;
    private double lineBusyUntil;
    private boolean catchingUp;

    Feed(String name, List<Channel> channels, Timing timing, Instant start) {
        this.name = name;
        this.channels = channels;
        this.timing = timing;
        this.start = start;
        this.readings = new double[channels.size()][timing.samplesPerFrame];
    }

    /** Takes on a transport fault, if that is of every stream or of one of this logger's channels. */
    void suffer(Episode episode) {
        String named = episode.fault.channel();
        if (named == null
                || channels.stream().anyMatch(channel -> channel.gauge.name().equals(named))) {
            episodes.add(episode);
        }
    }

    void tick(long tick, Response response, Consumer<Message> out) {
        if (tick % timing.ticksPerSample != 0) {
            return;
        }
        long sample = tick / timing.ticksPerSample;
        int slot = (int) (sample % timing.samplesPerFrame);
        for (int i = 0; i < readings.length; i++) {
            readings[i][slot] = channels.get(i).read(sample, response);
        }
        if (slot < timing.samplesPerFrame - 1) {
            return;
        }
        Map<String, double[]> values = new LinkedHashMap<>();
        for (int i = 0; i < readings.length; i++) {
            if (!channels.get(i).silent()) {
                values.put(channels.get(i).gauge.name(), readings[i]);
            }
        }
        readings = new double[channels.size()][timing.samplesPerFrame];
        if (!values.isEmpty()) {
            Instant first = Frame.after(start, (sample - slot) * timing.intervalSeconds);
            Frame frame = new Frame(first, timing.intervalSeconds, sample / timing.samplesPerFrame, values);
            send(frame, sample * timing.intervalSeconds + timing.delaySeconds, out);
        }
    }

    private void send(Frame taken, double ready, Consumer<Message> out) {
        Frame frame = taken;
        double frameSeconds = timing.samplesPerFrame * timing.intervalSeconds;
        double late = 0;
        double overtaken = 0;
        int copies = 1;
        boolean lost = false;
        for (Episode episode : episodes) {
            if (!episode.active()) {
                continue;
            }
            double size = episode.fault.size();
            boolean struck = episode.strikes(frame.seq());
            switch (episode.fault.kind()) {
                case DUPLICATES -> copies += struck ? 1 : 0;
                case LATE -> late += Math.abs(size);
                case REORDERED -> overtaken += struck ? 2.5 * frameSeconds : 0;
                case LOST -> lost |= struck;
                case CLOCK_FORWARD, CLOCK_OFFSET -> frame = frame.shifted(size);
                case CLOCK_BACK -> frame = frame.shifted(-size);
                case RETAINED -> {
                    if (spent.add(episode)) {
                        out.accept(message(leftOver(taken.shifted(-size)), Form.RETAINED, ready));
                    }
                }
                case OUTAGE -> {
                    if (spent.add(episode)) {
                        late += Math.abs(size);
                        catchingUp = true;
                    }
                }
                case MALFORMED -> {
                    if (struck) {
                        Form form = MALFORMED.get((int) (frame.seq() % MALFORMED.size()));
                        out.accept(message(frame, form, ready + frameSeconds / 2));
                    }
                }
                default -> {}
            }
        }
        // A backlog drains in order, so frames sent after a delay has ended wait for those before them.
        lineBusyUntil = Math.max(lineBusyUntil + (catchingUp ? frameSeconds / CATCH_UP_SPEED : 0), ready + late);
        catchingUp &= lineBusyUntil > ready;
        for (int copy = 0; copy < copies && !lost; copy++) {
            out.accept(message(frame, Form.INTACT, lineBusyUntil + overtaken + copy * 1.5 * frameSeconds));
        }
    }

    private Frame leftOver(Frame old) {
        Map<String, double[]> values = new LinkedHashMap<>();
        channels.forEach(channel -> values.put(channel.gauge.name(), new double[] {channel.leftOver()}));
        return new Frame(old.time(), old.intervalSeconds(), 4711, values);
    }

    private Message message(Frame frame, Form form, double second) {
        return new Message(name, frame, form, Frame.after(start, second));
    }
}
