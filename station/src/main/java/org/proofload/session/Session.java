package org.proofload.session;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.proofload.history.LiveHistory;
import org.proofload.influx.Copier;
import org.proofload.ingest.Sources;
import org.proofload.monitor.Observer;
import org.proofload.monitor.SimulatedMark;
import org.proofload.plan.InputException;
import org.proofload.plan.Plan;
import org.proofload.recording.CheckpointedTest;
import org.proofload.station.Station;
import org.proofload.station.StationOptions;
import org.proofload.web.ServedContent;
import org.proofload.web.WebServer;

/**
 * One open test: a station with its history, dashboard, sources and copy to InfluxDB. Closing it gives back every
 * thread, port and file, and so does a failure to open. Both block, so neither is for an event loop.
 */
public final class Session implements AutoCloseable {
    /**
     * What a session needs besides its plan and its recording.
     *
     * @param startedBy in whose name to zero on the first second of data and begin; null to wait for the operator
     * @param influx starts a copy to InfluxDB; null for none
     */
    public record Options(
            WebServer.Options web,
            Sources.Options sources,
            @Nullable String startedBy,
            @Nullable Function<Station, Copier> influx,
            Safekeeping safekeeping) {

        public Options(
                WebServer.Options web,
                Sources.Options sources,
                @Nullable String startedBy,
                @Nullable Function<Station, Copier> influx) {
            this(web, sources, startedBy, influx, Safekeeping.PLAIN);
        }

        public Options with(Sources.Options otherSources, @Nullable String otherStarter) {
            return new Options(web, otherSources, otherStarter, influx, safekeeping);
        }
    }

    /** Who changes the plan of a recording as it is resumed, and why. */
    public record Amendment(String by, String reason) {}

    private final Deque<AutoCloseable> parts = new ArrayDeque<>();
    private final boolean rehearsal;
    private final Station station;
    private final LiveHistory history;
    private final WebServer web;
    private final AmendableSources sources;

    private Session(
            Plan plan,
            Path recording,
            Options options,
            @Nullable Simulation simulation,
            @Nullable Amendment amendment) {
        rehearsal = simulation != null;
        Simulation.requireSameKind(recording, rehearsal);
        WebServer listening = null;
        try {
            EventLoops loops = add(new EventLoops());
            history = new LiveHistory(plan);
            Observer observer = history.asObserver(plan);
            Safekeeping keeping = options.safekeeping();
            SlowStart start = new SlowStart(loops.vertx(), plan, recording, options.web(), keeping.watcher());
            try (start) {
                station = add(Station.openWith(
                        plan,
                        recording,
                        observer,
                        new StationOptions(amendment != null, start, CheckpointedTest.SPACING)));
                if (amendment != null) {
                    station.amendedTo(plan, amendment.by(), amendment.reason());
                }
            }
            if (keeping.mirror() != null) {
                station.storage().mirrorTo(keeping.mirror());
            }
            if (simulation != null) {
                // Ahead of every reading, as the sources are not started yet.
                station.offer(List.of(SimulatedMark.ofRehearsal(station.now())), () -> {});
            }
            if (options.startedBy() != null) {
                station.startOnFirstData(options.startedBy()).join();
            }
            Copier copier =
                    options.influx() == null ? null : add(options.influx().apply(station));
            ServedContent content = new ServedContent(
                    station,
                    history,
                    recording,
                    copier,
                    null,
                    simulation == null ? null : simulation.trainer(),
                    keeping.confined());
            web = add(WebServer.start(loops.vertx(), content, start.web()));
            listening = web;
            sources = add(new AmendableSources(
                    loops.vertx(), station, options.sources().startedWith(plan), simulation));
            station.onChange(sources::publish);
        } catch (RuntimeException | Error e) {
            if (listening != null) {
                listening.keepOperatorLinks();
            }
            RuntimeException alsoFailed = closeParts();
            if (alsoFailed != null) {
                e.addSuppressed(alsoFailed);
            }
            throw e;
        }
    }

    /**
     * Resumes the recording if it exists, and returns once both ports listen.
     *
     * @throws InputException if the recording, a port or a password cannot be used
     */
    public static Session open(Plan plan, Path recording, Options options) {
        return new Session(plan, recording, options, null, null);
    }

    /** Resumes a recording under a changed plan, and records the change. Throws InputException if it is refused. */
    public static Session openAmended(Plan plan, Path recording, Options options, Amendment amendment) {
        return new Session(plan, recording, options, null, amendment);
    }

    /** Opens or resumes a recording that is marked as a rehearsal for good. */
    public static Session openRehearsal(
            Plan plan, Path recording, Options options, Simulation simulation, @Nullable Amendment amendment) {
        return new Session(plan, recording, options, simulation, amendment);
    }

    /** What the log says of the latest amendment; empty if there has been none. It waits for the monitor. */
    public String latestAmendment() {
        return station.ask(history::latestAmendment).join();
    }

    /** Takes on a part, to be closed before those that were started earlier. */
    private <T extends AutoCloseable> T add(T part) {
        parts.push(part);
        return part;
    }

    public boolean isRehearsal() {
        return rehearsal;
    }

    public Station station() {
        return station;
    }

    public int mqttPort() {
        return sources.mqttPort();
    }

    /** The dashboard's address with the operator's token. Print it; never log or record it. */
    public String operatorLink() {
        return web.operatorLink();
    }

    /** Records what has been received. Throws InputException if the disk would not take it all. */
    @Override
    public void close() {
        RuntimeException failure = closeParts();
        if (failure != null) {
            throw failure;
        }
    }

    /** One part's failure must not keep the recording from being closed. */
    private synchronized @Nullable RuntimeException closeParts() {
        RuntimeException first = null;
        while (!parts.isEmpty()) {
            try {
                parts.pop().close();
            } catch (Exception e) {
                RuntimeException failure = e instanceof RuntimeException known ? known : new IllegalStateException(e);
                first = first == null ? failure : first;
            }
        }
        return first;
    }
}
