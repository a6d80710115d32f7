package org.proofload.session;

import io.vertx.core.Vertx;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.RejectedExecutionException;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.proofload.ingest.Sources;
import org.proofload.monitor.Notice;
import org.proofload.monitor.State;
import org.proofload.plan.Channel;
import org.proofload.plan.InputException;
import org.proofload.plan.Plan;
import org.proofload.plan.Source;
import org.proofload.plan.SourcePayload;
import org.proofload.station.Station;

/** The sources of the plan in force. A restart drops every logger's connection, so it is made only if needed. */
final class AmendableSources implements AutoCloseable {
    private static final String SUBJECT = "the amended sources";

    private final Vertx vertx;
    private final Station station;
    private final @Nullable Simulation simulation;
    private final Sources.Options options;
    private final ExecutorService restarts = Executors.newSingleThreadExecutor(task -> {
        Thread thread = new Thread(task, "sources");
        thread.setDaemon(true);
        return thread;
    });
    private volatile Sources sources;
    private volatile Plan seen;
    private Plan served;
    private boolean failed;
    private boolean closed;

    /** @param simulation null unless this is a rehearsal, which must never reach the plan's own sources */
    AmendableSources(Vertx vertx, Station station, Sources.Options given, @Nullable Simulation simulation) {
        this.simulation = simulation;
        this.vertx = vertx;
        this.station = station;
        seen = station.plan();
        served = toServe(seen);
        sources = Sources.start(vertx, served, station, given);
        // Loggers come back to the port that they had, even if any free one was asked for.
        options = given.onPort(sources.mqttPort());
    }

    private Plan toServe(Plan plan) {
        return simulation == null ? plan : plan.withSources(simulation.sources());
    }

    int mqttPort() {
        return options.port();
    }

    /** For the monitor's thread, which a restart waits for and so must not run on. */
    void publish(State state) {
        sources.publish(state, station.latestReceipt());
        Plan plan = station.plan();
        if (!plan.text().equals(seen.text())) {
            seen = plan;
            try {
                restarts.execute(() -> follow(toServe(plan)));
            } catch (RejectedExecutionException closing) {
                // The test is being closed, and needs no sources.
            }
        }
    }

    private synchronized void follow(Plan plan) {
        if (closed) {
            return;
        }
        if (!receivesAlike(served, plan)) {
            sources.close();
            try {
                sources = Sources.start(vertx, plan, station, options);
                served = plan;
            } catch (InputException refused) {
                failed = true;
                tell(
                        Notice.Kind.LINK_DOWN,
                        "The amended plan's sources cannot be started, so the earlier ones go on. "
                                + refused.getMessage());
                sources = Sources.start(vertx, served, station, options);
                return;
            }
        }
        if (failed) {
            failed = false;
            tell(Notice.Kind.LINK_UP, "The sources are those of the plan in force again.");
        }
    }

    private void tell(Notice.Kind kind, String text) {
        station.offer(List.of(new Notice(station.now(), kind, SUBJECT, text)), () -> {});
    }

    /** The station's own frame passes on every name. Other formats look a channel up for its unit. */
    private static boolean receivesAlike(Plan was, Plan now) {
        return was.sources().equals(now.sources())
                && was.dic().equals(now.dic())
                && (was.importing().equals(now.importing())
                        || now.sources().stream().noneMatch(Source.File.class::isInstance))
                && (lookedUp(was).equals(lookedUp(now))
                        || now.sources().stream().allMatch(AmendableSources::takesAnyName));
    }

    /** Whether a stated unit is converted depends on whether the channel has a gain. */
    private static Map<String, Boolean> lookedUp(Plan plan) {
        return plan.channels().all().stream()
                .filter(channel -> !channel.manual())
                .collect(Collectors.toMap(
                        Channel::name, channel -> channel.calibration().gain() == 1));
    }

    private static boolean takesAnyName(Source source) {
        return source instanceof Source.Mqtt mqtt
                && mqtt.inputs().isEmpty()
                && mqtt.payload().format() == SourcePayload.Format.PROOFLOAD;
    }

    @Override
    public synchronized void close() {
        closed = true;
        restarts.shutdown();
        sources.close();
    }
}
