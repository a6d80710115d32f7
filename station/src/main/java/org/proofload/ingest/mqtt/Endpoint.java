package org.proofload.ingest.mqtt;

import static io.netty.handler.codec.mqtt.MqttConnectReturnCode.CONNECTION_REFUSED_NOT_AUTHORIZED;
import static io.netty.handler.codec.mqtt.MqttConnectReturnCode.CONNECTION_REFUSED_NOT_AUTHORIZED_5;
import static io.netty.handler.codec.mqtt.MqttConnectReturnCode.CONNECTION_REFUSED_SERVER_BUSY;
import static io.netty.handler.codec.mqtt.MqttConnectReturnCode.CONNECTION_REFUSED_SERVER_UNAVAILABLE;

import io.vertx.core.Context;
import io.vertx.core.Future;
import io.vertx.core.Promise;
import io.vertx.core.Vertx;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.net.NetServer;
import io.vertx.mqtt.MqttEndpoint;
import io.vertx.mqtt.MqttServer;
import io.vertx.mqtt.MqttServerOptions;
import java.lang.reflect.Field;
import java.net.BindException;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.proofload.ingest.Intake;
import org.proofload.ingest.link.DecoderThread;
import org.proofload.ingest.link.LinkOptions;
import org.proofload.ingest.payload.MessageLimits;
import org.proofload.ingest.support.ForeignText;
import org.proofload.ingest.support.Reminders;
import org.proofload.ingest.support.TopicFilters;
import org.proofload.monitor.Notice;
import org.proofload.plan.InputException;
import org.proofload.plan.Plan;
import org.proofload.plan.Source;
import org.proofload.plan.SourcePayload;

/** The station's own MQTT server. It takes readings and serves the verdict; it passes nothing between clients. */
public final class Endpoint implements AutoCloseable {
    static final int MOST_CLIENTS = 256;
    private static final int LARGEST_CONNECT = 1 << 17;
    private static final int CONNECT_SECONDS = 10;
    private static final int PARTING_SECONDS = 3;
    private static final Duration PATIENCE = Duration.ofSeconds(30);

    private final Context context;
    private final Intake intake;
    private final boolean sparkplugHost;
    private final EndpointAccess access;
    private final MessageRoutes routes;
    private final DecoderThread decoder;
    private final MqttServer server;
    private final EndpointOutages outages = new EndpointOutages();

    // These belong to the context's thread.
    private final Map<String, EndpointClient> clients = new HashMap<>();
    private Buffer verdict = Buffer.buffer(VerdictTopic.will());
    private final Reminders notices = new Reminders(10);

    public Endpoint(Vertx vertx, Plan plan, List<Source.Mqtt> sources, Intake intake, LinkOptions options) {
        this(vertx, readsSparkplug(sources), replies -> new TopicRoutes(plan, sources, replies), intake, options);
    }

    private static boolean readsSparkplug(List<Source.Mqtt> sources) {
        return sources.stream().anyMatch(source -> source.payload().format() == SourcePayload.Format.SPARKPLUG);
    }

    /**
     * An endpoint for any use of its messages.
     *
     * @param sparkplugHost whether a node that waits for its primary host, of any name, is told that it is online
     * @param routes made from the way to send a message to the clients
     */
    Endpoint(
            Vertx vertx,
            boolean sparkplugHost,
            Function<BiConsumer<String, byte[]>, MessageRoutes> routes,
            Intake intake,
            LinkOptions options) {
        this.context = vertx.getOrCreateContext();
        this.intake = intake;
        this.sparkplugHost = sparkplugHost;
        this.access = new EndpointAccess(options);
        this.routes = routes.apply(this::send);
        MqttServerOptions settings = new MqttServerOptions()
                .setMaxMessageSize(LARGEST_CONNECT)
                .setMaxClientIdLength(MessageLimits.LONGEST_TOPIC)
                .setTimeoutOnConnect(CONNECT_SECONDS);
        settings.setTcpKeepAlive(true);
        access.secure(settings);
        this.server = MqttServer.create(vertx, settings).endpointHandler(this::admit);
        this.decoder = new DecoderThread(intake, "endpoint");
        socketsOf(server)
                .exceptionHandler(fault -> context.runOnContext(nothing ->
                        tell("An MQTT client", "was refused in the TLS handshake", ": " + ForeignText.cause(fault))));
        decoder.start(this.routes::idle);
        try {
            onContext(() -> server.listen(options.port(), options.host()));
        } catch (ExecutionException e) {
            decoder.close();
            throw new InputException(
                    "The MQTT endpoint cannot listen on " + options.host() + " port " + options.port() + ": "
                            + ForeignText.cause(e) + ". "
                            + (e.getCause() instanceof BindException
                                    ? "Stop the program that uses the port, or choose another with --mqtt-port."
                                    : "Check the address, and the certificate and key if you gave them."),
                    e);
        }
    }

    // vertx-mqtt does not pass on what fails before a connection is made.
    private static NetServer socketsOf(MqttServer server) {
        try {
            Field field = server.getClass().getDeclaredField("server");
            field.setAccessible(true);
            return (NetServer) field.get(server);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("this version of vertx-mqtt keeps its server elsewhere", e);
        }
    }

    public int port() {
        return server.actualPort();
    }

    public void showVerdict(byte[] message) {
        context.runOnContext(nothing -> {
            verdict = Buffer.buffer(message);
            List.copyOf(clients.values()).forEach(client -> client.send(TopicFilters.VERDICT, verdict, false));
        });
    }

    private void send(String topic, byte[] message) {
        context.runOnContext(nothing ->
                List.copyOf(clients.values()).forEach(client -> client.send(topic, Buffer.buffer(message), false)));
    }

    private void admit(MqttEndpoint connection) {
        String id = connection.clientIdentifier();
        boolean version5 = EndpointClient.isVersion5(connection);
        if (!access.admits(connection.auth())) {
            tell(connection, "was refused: wrong user name or password");
            connection.reject(version5 ? CONNECTION_REFUSED_NOT_AUTHORIZED_5 : CONNECTION_REFUSED_NOT_AUTHORIZED);
            return;
        }
        if (clients.size() >= MOST_CLIENTS && !clients.containsKey(id) && !makeRoom(connection)) {
            tell(connection, "was refused: " + MOST_CLIENTS + " are connected already");
            connection.reject(version5 ? CONNECTION_REFUSED_SERVER_BUSY : CONNECTION_REFUSED_SERVER_UNAVAILABLE);
            return;
        }
        EndpointClient earlier = clients.remove(id);
        if (earlier != null) {
            earlier.drop();
        }
        EndpointClient client = new EndpointClient(connection, context, intake, decoder, routes, outages);
        clients.put(id, client);
        client.accept(this::retained, () -> clients.remove(id, client));
    }

    /** What a new subscription is sent at once, by topic. */
    private Map<String, Buffer> retained(String filter) {
        if (TopicFilters.matches(filter, TopicFilters.VERDICT)) {
            return Map.of(TopicFilters.VERDICT, verdict);
        }
        // Nothing passes between clients, so the station is the only host that a node can have here.
        byte[] online = sparkplugHost ? SparkplugState.online(filter, intake.now()) : null;
        return online == null ? Map.of() : Map.of(filter, Buffer.buffer(online));
    }

    /** A client that has vanished without a keep-alive would keep its place for ever. */
    private boolean makeRoom(MqttEndpoint newcomer) {
        long now = intake.now();
        Optional<Map.Entry<String, EndpointClient>> idlest = clients.entrySet().stream()
                .filter(entry -> entry.getValue().mayGiveWay(now))
                .min(Map.Entry.comparingByValue(EndpointClient.IDLEST_FIRST));
        idlest.ifPresent(entry -> {
            EndpointClient client = entry.getValue();
            clients.remove(entry.getKey());
            client.drop();
            tell(newcomer, "took the place of a silent one, as " + MOST_CLIENTS + " were connected");
        });
        return idlest.isPresent();
    }

    private void tell(MqttEndpoint connection, String what) {
        tell("An MQTT client at " + connection.remoteAddress().hostAddress(), what, "");
    }

    private void tell(String who, String what, String cause) {
        long now = intake.now();
        // Whoever can reach the port must not be able to fill the recording.
        long times = decoder.full() ? 0 : notices.count(what, now);
        if (times > 0) {
            String text =
                    who + " " + what + cause + (times == 1 ? "" : " (" + times + " clients since the last notice)");
            decoder.add(() -> List.of(new Notice(now, Notice.Kind.INFO, "endpoint", text)));
        }
    }

    private void onContext(Supplier<Future<?>> action) throws ExecutionException {
        Promise<Void> done = Promise.promise();
        context.runOnContext(nothing -> Future.succeededFuture()
                .compose(start -> action.get().<Void>mapEmpty())
                .onComplete(done));
        try {
            done.future().toCompletionStage().toCompletableFuture().get(PATIENCE.toSeconds(), TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new ExecutionException(e);
        } catch (TimeoutException e) {
            throw new ExecutionException(e);
        }
    }

    /** Stops reading, acknowledges what has been read, and then hangs up. */
    @Override
    public void close() {
        try {
            onContext(() -> Future.all(clients.values().stream()
                            .map(EndpointClient::lastMessagesTaken)
                            .toList())
                    .timeout(PARTING_SECONDS, TimeUnit.SECONDS)
                    .otherwiseEmpty());
            onContext(() -> {
                clients.values().forEach(EndpointClient::stopReading);
                return Future.succeededFuture();
            });
            decoder.flush();
            onContext(() -> {
                List.copyOf(clients.values()).forEach(EndpointClient::drop);
                return server.close();
            });
        } catch (ExecutionException | RejectedExecutionException e) {
            // Vert.x has been closed first, and has taken the sockets with it.
        } finally {
            decoder.close();
        }
    }
}
