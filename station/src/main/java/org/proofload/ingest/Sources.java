package org.proofload.ingest;

import io.vertx.core.Vertx;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.proofload.Internal;
import org.proofload.ingest.follow.FileFollower;
import org.proofload.ingest.link.Link;
import org.proofload.ingest.link.LinkOptions;
import org.proofload.ingest.mqtt.BrokerLink;
import org.proofload.ingest.mqtt.Endpoint;
import org.proofload.ingest.mqtt.VerdictTopic;
import org.proofload.ingest.opcua.OpcUaLink;
import org.proofload.monitor.State;
import org.proofload.plan.InputException;
import org.proofload.plan.Plan;
import org.proofload.plan.Source;
import org.proofload.recording.Receipt;

/** A live test's links to the outside: every source of its plan, and the verdict topic. */
public final class Sources implements AutoCloseable {
    /**
     * What a live test needs besides its plan.
     *
     * @param host where the endpoint listens; anywhere but loopback needs a password in the environment
     * @param port 0 for any free one
     * @param folder the plan's, in which the files that it names are found
     * @param session tells this test from others on a site broker, and is the same when it is resumed
     * @param files which files a plan may name
     */
    public record Options(
            String host,
            int port,
            Function<String, @Nullable String> environment,
            Path folder,
            String session,
            FileAccess files) {
        public static final String LOOPBACK = "127.0.0.1";

        public Options(
                String host, int port, Function<String, @Nullable String> environment, Path folder, String session) {
            this(host, port, environment, folder, session, FileAccess.ANY);
        }

        public Options(String host, int port, Function<String, @Nullable String> environment) {
            this(host, port, environment, Path.of(""), "");
        }

        /** On loopback, with the process's environment. */
        public Options(int port) {
            this(LOOPBACK, port, System::getenv);
        }

        /** These options for the test with this plan and this recording. */
        public Options forTest(Path planFile, Path recording) {
            return new Options(
                    host,
                    port,
                    environment,
                    planFile.toAbsolutePath().resolveSibling(""),
                    recording.toAbsolutePath().normalize().toString(),
                    files);
        }

        /** No file outside this folder is read, whatever a plan names. */
        @Internal
        public Options confinedTo(Path root) {
            return new Options(host, port, environment, folder, session, new FileAccess(root, null));
        }

        /** For a test that was started with this plan: an amendment may follow no files but those that it does. */
        @Internal
        public Options startedWith(Plan plan) {
            return new Options(host, port, environment, folder, session, files.limitedTo(plan));
        }

        @Internal
        public Options onPort(int other) {
            return new Options(host, other, environment, folder, session, files);
        }

        LinkOptions forLinks() {
            return new LinkOptions(host, port, environment, folder, session);
        }
    }

    private final Vertx vertx;
    private final VerdictTopic verdict;
    private final Endpoint endpoint;
    private final List<Link> links = new ArrayList<>();
    private final List<FileFollower> followers = new ArrayList<>();
    private final long heartbeat;

    private Sources(Vertx vertx, Plan plan, Intake intake, Options given) {
        LinkOptions options = given.forLinks();
        given.files().checkCertificates(plan, given.folder());
        this.vertx = vertx;
        verdict = new VerdictTopic(intake::now);
        List<Source.Mqtt> own = new ArrayList<>();
        Map<Source.Broker, List<Source.Mqtt>> byBroker = new LinkedHashMap<>();
        for (Source source : plan.sources()) {
            if (source instanceof Source.OpcUa server) {
                links.add(new OpcUaLink(plan, server, intake, options));
            } else if (source instanceof Source.File file) {
                followers.add(
                        new FileFollower(plan, file, intake, () -> given.files().patternOf(file, given.folder())));
            } else if (source instanceof Source.Mqtt mqtt) {
                Source.Broker broker = mqtt.broker();
                (broker == null ? own : byBroker.computeIfAbsent(broker, key -> new ArrayList<>())).add(mqtt);
            }
        }
        byBroker.forEach((broker, sources) -> {
            BrokerLink link = new BrokerLink(plan, broker, sources, intake, options);
            verdict.add(link::showVerdict);
            links.add(link);
        });
        // The last thing that can be refused, so a refusal leaves nothing running.
        endpoint = new Endpoint(vertx, plan, own, intake, options);
        verdict.add(endpoint::showVerdict);
        verdict.beat();
        links.forEach(Link::start);
        followers.forEach(FileFollower::start);
        heartbeat = vertx.setPeriodic(VerdictTopic.BEAT_MILLIS, timer -> verdict.beat());
    }

    /**
     * Returns once the endpoint listens, so it is not for an event loop. Brokers and servers are reached in the
     * background, and tried until they answer.
     *
     * @throws InputException if the port is taken, or a password or certificate is not there
     */
    public static Sources start(Vertx vertx, Plan plan, Intake intake, Options options) {
        return new Sources(vertx, plan, intake, options);
    }

    public int mqttPort() {
        return endpoint.port();
    }

    /** Takes the latest state, without blocking. Unless it is called every 3 s, the verdict topic says HOLD. */
    public void publish(State state) {
        verdict.publish(state);
    }

    /** The same with the latest receipt. */
    @Internal
    public void publish(State state, @Nullable Receipt receipt) {
        verdict.publish(state, receipt);
    }

    /** Says HOLD, or STOP if that stands, and waits for what was received to be recorded. Close the station after. */
    @Override
    public void close() {
        vertx.cancelTimer(heartbeat);
        verdict.close();
        links.forEach(Link::close);
        followers.forEach(FileFollower::close);
        endpoint.close();
    }
}
