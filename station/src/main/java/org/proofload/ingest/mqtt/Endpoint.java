package org.proofload.ingest.mqtt;

import io.netty.handler.codec.mqtt.MqttConnectReturnCode;
import io.vertx.core.Context;
import io.vertx.core.Future;
import io.vertx.core.Promise;
import io.vertx.core.Vertx;
import io.vertx.core.buffer.Buffer;
import io.vertx.mqtt.MqttEndpoint;
import io.vertx.mqtt.MqttServer;
import io.vertx.mqtt.MqttServerOptions;
import java.net.BindException;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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
import org.proofload.ingest.support.SourceTimes;
import org.proofload.ingest.support.TopicFilters;
import org.proofload.monitor.Notice;
import org.proofload.plan.InputException;
import org.proofload.plan.Plan;
import org.proofload.plan.Source;

/** The station's own MQTT server. It takes readings and serves the verdict; it passes nothing between clients. */
public final class Endpoint implements AutoCloseable {
    static final int MOST_CLIENTS = 256;
    private static final int LARGEST_CONNECT = 1 << 17;
    private static final int CONNECT_SECONDS = 10;
    private static final int PARTING_SECONDS = 3;
    private static final Duration PATIENCE = Duration.ofSeconds(30);
    private static final long REFUSAL_PAUSE_NANOS = 10 * SourceTimes.SECOND;

    private final Context context;
    private final Intake intake;
    private final EndpointAccess access;
    private final MessageRoutes routes;
    private final DecoderThread decoder;
    private final MqttServer server;
    private final EndpointOutages outages = new EndpointOutages();

    // These belong to the context's thread.
    private final Map<String, EndpointClient> clients = new HashMap<>();
    private Buffer verdict = Buffer.buffer(VerdictTopic.will());
    private long nextRefusalNanos;

    public Endpoint(Vertx vertx, Plan plan, List<Source.Mqtt> sources, Intake intake, LinkOptions options) {
        this(vertx, replies -> new TopicRoutes(plan, sources, replies), intake, options);
    }

    /** @param routes made from the way to send a message to the clients */
    Endpoint(
            Vertx vertx,
            Function<BiConsumer<String, byte[]>, MessageRoutes> routes,
            Intake intake,
            LinkOptions options) {
        this.context = vertx.getOrCreateContext();
        this.intake = intake;
        this.access = new EndpointAccess(options);
        this.routes = routes.apply(this::send);
        MqttServerOptions settings = new MqttServerOptions()
                .setMaxMessageSize(LARGEST_CONNECT)
                .setMaxClientIdLength(MessageLimits.LONGEST_TOPIC)
                .setTimeoutOnConnect(CONNECT_SECONDS);
        access.secure(settings);
        this.server = MqttServer.create(vertx, settings).endpointHandler(this::admit);
        this.decoder = new DecoderThread(intake, "endpoint");
        decoder.start();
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
        if (!access.admits(connection.auth())) {
            refuse(connection, MqttConnectReturnCode.CONNECTION_REFUSED_NOT_AUTHORIZED, "wrong user name or password");
            return;
        }
        if (clients.size() >= MOST_CLIENTS && !clients.containsKey(id)) {
            refuse(
                    connection,
                    MqttConnectReturnCode.CONNECTION_REFUSED_SERVER_UNAVAILABLE,
                    MOST_CLIENTS + " are connected already");
            return;
        }
        EndpointClient earlier = clients.remove(id);
        if (earlier != null) {
            earlier.drop();
        }
        EndpointClient client = new EndpointClient(connection, context, intake, decoder, routes, outages);
        clients.put(id, client);
        client.accept(() -> verdict, () -> clients.remove(id, client));
    }

    private void refuse(MqttEndpoint connection, MqttConnectReturnCode code, String why) {
        long now = intake.now();
        // Whoever can reach the port must not be able to fill the recording.
        if (now >= nextRefusalNanos && !decoder.full()) {
            nextRefusalNanos = now + REFUSAL_PAUSE_NANOS;
            String text = "An MQTT client at " + connection.remoteAddress().hostAddress() + " was refused: " + why;
            decoder.add(() -> List.of(new Notice(now, Notice.Kind.INFO, "endpoint", text)));
        }
        connection.reject(code);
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
