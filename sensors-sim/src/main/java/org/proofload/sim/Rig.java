package org.proofload.sim;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;

/**
 * One simulated test: a bridge, its jacks and its loggers. It has no clock or socket, and the same arguments and
 * orders give the same bytes. Faults change neither the bridge nor the noise.
 */
public final class Rig {
    /** When a test begins unless told otherwise. */
    public static final Instant START = Instant.parse("2026-05-06T10:00:00Z");

    private static final double NETWORK_SECONDS = 0.02;

    private record InFlight(Message message, long number) {}

    private final Bridge bridge;
    private final Rates rates;
    private final Instant start;
    private final Jack jack;
    private final Response response;
    private final List<Episode> episodes = new ArrayList<>();
    private final List<Feed> feeds = new ArrayList<>();
    private final PriorityQueue<InFlight> inFlight = new PriorityQueue<>(
            Comparator.comparing((InFlight each) -> each.message.arrival()).thenComparingLong(InFlight::number));
    private long sent;
    private long ticks;
    private long elapsedMicros;
    private double peakLoad;

    public Rig(Bridge bridge, List<Fault> faults, long seed, Rates rates) {
        this(bridge, faults, seed, rates, START);
    }

    public Rig(Bridge bridge, List<Fault> faults, long seed, Rates rates, Instant start) {
        this.bridge = bridge;
        this.rates = rates;
        this.start = start;
        this.jack = new Jack(bridge.topLoad(), 1 / rates.sampleHz());
        this.response = new Response(bridge, 1 / rates.sampleHz());
        Dice dice = new Dice(seed);
        for (Fault fault : faults) {
            if (fault.channel() != null) {
                bridge.gauge(fault.channel());
            }
            episodes.add(new Episode(fault, dice.named("fault " + episodes.size())));
        }
        Map<String, List<Gauge>> byStream = new LinkedHashMap<>();
        for (Gauge gauge : bridge.gauges()) {
            byStream.computeIfAbsent(gauge.sensor().stream, name -> new ArrayList<>())
                    .add(gauge);
        }
        byStream.forEach((name, gauges) -> feeds.add(feed(name, gauges, dice)));
    }

    private Feed feed(String name, List<Gauge> gauges, Dice dice) {
        int dicTicks = rates.ticksIn(rates.dicSeconds());
        Feed.Timing timing = gauges.get(0).sensor() == Sensor.DIC
                ? new Feed.Timing(dicTicks, dicTicks / rates.sampleHz(), 1, rates.dicDelaySeconds())
                : new Feed.Timing(1, 1 / rates.sampleHz(), rates.ticksIn(rates.frameSeconds()), NETWORK_SECONDS);
        List<Channel> channels = gauges.stream()
                .map(gauge -> new Channel(
                        gauge, bridge.topLoad(), timing.intervalSeconds(), dice.named(gauge.name()), episodes))
                .toList();
        List<Episode> transport = episodes.stream()
                .filter(each -> !each.fault.kind().ofSensor())
                .filter(each -> each.fault.channel() == null || gauges.contains(bridge.gauge(each.fault.channel())))
                .toList();
        return new Feed(name, channels, timing, start, transport);
    }

    /** Gives the order, lets {@code seconds} pass, and returns the messages that arrived meanwhile, oldest first. */
    public List<Message> advance(double seconds, Order order) {
        if (!(seconds >= 0 && seconds < Double.POSITIVE_INFINITY)) {
            throw new IllegalArgumentException("Time only moves forward, not by " + seconds + " s");
        }
        jack.obey(order);
        elapsedMicros += Math.round(seconds * 1e6);
        for (; Math.round(ticks * 1e6 / rates.sampleHz()) < elapsedMicros; ticks++) {
            tick();
        }
        List<Message> arrived = new ArrayList<>();
        Instant now = now();
        while (!inFlight.isEmpty() && !inFlight.element().message.arrival().isAfter(now)) {
            arrived.add(inFlight.remove().message);
        }
        return arrived;
    }

    private void tick() {
        jack.tick();
        double load = jack.load();
        peakLoad = Math.max(peakLoad, load);
        response.tick(load, jack.passingLoad());
        for (Episode episode : episodes) {
            episode.tick(ticks / rates.sampleHz(), load);
        }
        for (Feed feed : feeds) {
            feed.tick(ticks, response, message -> inFlight.add(new InFlight(message, sent++)));
        }
    }

    /** Seconds since the test began. */
    public double seconds() {
        return elapsedMicros / 1e6;
    }

    /** The true time. */
    public Instant now() {
        return start.plusNanos(elapsedMicros * 1000);
    }

    /** The true load. */
    public double load() {
        return jack.load();
    }

    /** The highest true load so far. */
    public double peakLoad() {
        return peakLoad;
    }

    /** What a perfect, zeroed sensor on this channel would read. */
    public double truth(String channel) {
        return response.of(bridge.gauge(channel));
    }

    /** True during a ramp, and while a vehicle crosses or turns. */
    public boolean moving() {
        return jack.moving();
    }

    /** True in the first {@code seconds} of any fault. */
    boolean faultYoungerThan(double seconds) {
        return episodes.stream().anyMatch(episode -> episode.ageSeconds() < seconds);
    }

    /** True once any fault has set in. */
    public boolean faultBegun() {
        return episodes.stream().anyMatch(Episode::begun);
    }
}
