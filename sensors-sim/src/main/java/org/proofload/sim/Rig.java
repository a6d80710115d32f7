package org.proofload.sim;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.PriorityQueue;
import java.util.Set;

/**
 * One simulated test: a bridge, its jacks and its loggers. It has no clock or socket, and the same arguments and
 * orders give the same bytes. Faults change neither the bridge nor the noise.
 */
public final class Rig {
    /** When a test begins unless told otherwise. */
    public static final Instant START = Instant.parse("2026-05-06T10:00:00Z");

    private static final double NETWORK_SECONDS = 0.02;
    private static final double TRAINER_DWELL_SECONDS = 8;

    private record InFlight(Message message, long number) {}

    private final Dice dice;
    private final Rates rates;
    private final Instant start;
    private final Jack jack;
    private final Failure failure;
    private final Response response;
    private final List<Episode> episodes = new ArrayList<>();
    private final List<Feed> feeds = new ArrayList<>();
    private final Map<Gauge, Channel> channels = new HashMap<>();
    private final Map<Channel, Double> dials = new LinkedHashMap<>();
    private final PriorityQueue<InFlight> inFlight = new PriorityQueue<>(
            Comparator.comparing((InFlight each) -> each.message.arrival()).thenComparingLong(InFlight::number));
    private long sent;
    private long ticks;
    private long elapsedMicros;

    public Rig(Bridge bridge, List<Fault> faults, long seed, Rates rates) {
        this(bridge, faults, seed, rates, START);
    }

    public Rig(Bridge bridge, List<Fault> faults, long seed, Rates rates, Instant start) {
        this(bridge, faults, Set.of(), seed, rates, start);
    }

    /** A test under field conditions. */
    @Internal
    public Rig(
            Bridge bridge, List<Fault> faults, Set<FieldCondition> conditions, long seed, Rates rates, Instant start) {
        this.rates = rates;
        this.start = start;
        this.dice = new Dice(seed);
        Site site = new Site(Set.copyOf(conditions), dice.named("the site"));
        double tickSeconds = 1 / rates.sampleHz();
        this.jack = new Jack(bridge.topLoad(), tickSeconds, new Pumping(site, bridge.topLoad(), tickSeconds));
        this.failure = new Failure(bridge, dice.named("the failure"), tickSeconds);
        this.response = new Response(bridge, failure, tickSeconds);
        Map<String, List<Gauge>> byStream = new LinkedHashMap<>();
        for (Gauge gauge : bridge.gauges()) {
            if (gauge.wiring().typed()) {
                dials.put(channel(gauge, site, tickSeconds), Double.NaN);
            } else {
                byStream.computeIfAbsent(gauge.sensor().stream, name -> new ArrayList<>())
                        .add(gauge);
            }
        }
        byStream.forEach((name, gauges) -> feeds.add(feed(name, gauges, site)));
        faults.forEach(this::inject);
    }

    private Feed feed(String name, List<Gauge> gauges, Site site) {
        int dicTicks = rates.ticksIn(rates.dicSeconds());
        Feed.Timing timing = gauges.get(0).sensor() == Sensor.DIC
                ? new Feed.Timing(dicTicks, dicTicks / rates.sampleHz(), 1, rates.dicDelaySeconds())
                : new Feed.Timing(1, 1 / rates.sampleHz(), rates.ticksIn(rates.frameSeconds()), NETWORK_SECONDS);
        List<Channel> logged = gauges.stream()
                .map(gauge -> channel(gauge, site, timing.intervalSeconds()))
                .toList();
        return new Feed(name, logged, timing, start);
    }

    private Channel channel(Gauge gauge, Site site, double intervalSeconds) {
        Channel channel = new Channel(gauge, bridge(), site, intervalSeconds, dice.named(gauge.name()));
        channels.put(gauge, channel);
        return channel;
    }

    /** Adds a fault, also to a test that is under way. */
    Episode inject(Fault fault) {
        Episode episode = new Episode(fault, dice.named("fault " + episodes.size()));
        Gauge gauge = fault.channel() == null ? null : bridge().gauge(fault.channel());
        if (fault.kind().ofSensor()) {
            Objects.requireNonNull(channels.get(gauge)).suffer(episode);
        } else {
            feeds.forEach(feed -> feed.suffer(episode));
        }
        episodes.add(episode);
        return episode;
    }

    List<Episode> episodes() {
        return episodes;
    }

    void weaken(Weakness kind, double aboveLoad) {
        response.weaken(kind, aboveLoad);
    }

    Bridge bridge() {
        return response.bridge();
    }

    /** What a person would read on a gauge that no logger sends; NaN if it cannot be read. */
    double dial(Gauge gauge) {
        return dials.getOrDefault(channels.get(gauge), Double.NaN);
    }

    double crossed() {
        return jack.crossed();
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
        double load = failure.tick(ticks / rates.sampleHz(), jack.load());
        response.tick(load, Math.min(load, jack.passingLoad()));
        for (Episode episode : episodes) {
            episode.tick(ticks / rates.sampleHz(), load);
        }
        dials.replaceAll((channel, before) -> channel.read(ticks, response));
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
        return response.load();
    }

    /** The highest true load so far. */
    public double peakLoad() {
        return response.peakLoad();
    }

    /** What a perfect, zeroed sensor on this channel would read of the test load alone, with no field condition. */
    public double truth(String channel) {
        return response.of(bridge().gauge(channel));
    }

    /** When the load first passed the bridge's {@link Bridge#resistance}, in seconds since the test began. */
    @Internal
    public OptionalDouble failedAt() {
        double second = failure.beganAtSecond();
        return Double.isNaN(second) ? OptionalDouble.empty() : OptionalDouble.of(second);
    }

    /** What a failure has added to a channel's {@link #truth}. */
    @Internal
    public double distress(String channel) {
        return response.distress(bridge().gauge(channel));
    }

    /** True during a ramp, and while a vehicle crosses or turns. */
    public boolean moving() {
        return jack.moving();
    }

    /** True in the first {@code seconds} of any fault. */
    boolean faultYoungerThan(double seconds) {
        return episodes.stream()
                .anyMatch(episode -> episode.ageSeconds()
                        < (episode.byTrainer && episode.active() ? Math.max(seconds, TRAINER_DWELL_SECONDS) : seconds));
    }

    /** True once any fault has set in. */
    public boolean faultBegun() {
        return episodes.stream().anyMatch(Episode::begun);
    }
}
