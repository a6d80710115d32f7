package org.proofload.sim;

import java.io.IOException;
import java.util.Map;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;

/** Plays a test over the network, at the speed that is asked for and that the station can follow. */
final class LiveRun {
    /** Lets a client collect the last samples before the server goes. */
    private static final double OPCUA_FAREWELL_SECONDS = 2;

    /** In a rehearsal faster than real time, a hold or wait is skipped through until this much of it is left. */
    private static final double LONG_WAIT_SECONDS = 300;

    private static final double STEP_SECONDS = Rates.DEFAULT.frameSeconds();

    /** Where the messages go. */
    record Outlets(
            Publishing publishing,
            @Nullable MqttLink link,
            Serving serving,
            @Nullable OpcUaGateway gateway) {}

    private final Rig rig;
    private final Driver driver;
    private final @Nullable Typist typist;
    private final Outlets outlets;
    private final double dwellSeconds;

    /** @param typist null unless a plan is rehearsed */
    LiveRun(Rig rig, Driver driver, @Nullable Typist typist, Outlets outlets, double dwellSeconds) {
        this.rig = rig;
        this.driver = driver;
        this.typist = typist;
        this.outlets = outlets;
        this.dwellSeconds = dwellSeconds;
    }

    /** @param speed asked many times a second, so it may also attend to a trainer */
    void play(DoubleSupplier speed, boolean linger) throws IOException {
        MqttLink link = outlets.link;
        Pacer pacer = new Pacer();
        for (long step = 0; !driver.finished() || linger; step++) {
            pacer.await(STEP_SECONDS, () -> {
                if (link != null) {
                    link.pump();
                }
                return allowed(speed.getAsDouble());
            });
            Order order = driver.order();
            rig.advance(STEP_SECONDS, order).forEach(this::send);
            if (typist != null) {
                type(typist, order, step);
            }
        }
        if (link != null) {
            link.drain();
        }
        if (outlets.gateway != null) {
            pacer.await(OPCUA_FAREWELL_SECONDS, () -> 1);
        }
    }

    private double allowed(double asked) {
        boolean congested = outlets.link != null && outlets.link.congested();
        if (!driver.mayHurry() || driver.finished() || congested || rig.faultYoungerThan(dwellSeconds)) {
            return Math.min(asked, 1);
        }
        boolean skips = typist != null && asked > 1 && !rig.moving() && driver.idleSeconds() > LONG_WAIT_SECONDS;
        return skips ? Double.POSITIVE_INFINITY : asked;
    }

    private void type(Typist crew, Order order, long step) {
        Map<String, Double> entry =
                crew.entry(order, driver.finished() ? Double.POSITIVE_INFINITY : driver.secondsLeft());
        boolean ticks = crew.typesLoad() && step % 2 == 0;
        if (ticks || !entry.isEmpty()) {
            sendAsCrew(Mark.ofCrew(crew.typesLoad() ? rig.now() : null, entry));
        }
    }

    private void send(Message message) {
        driver.sent(message);
        if (outlets.gateway != null && outlets.serving.carries(message.stream())) {
            outlets.gateway.publish(message);
        } else if (outlets.link != null) {
            byte[] payload = typist == null ? message.payload() : Mark.on(message);
            outlets.link.send(outlets.publishing.topic(message.stream()), payload, message.retained());
        }
    }

    private void sendAsCrew(byte[] payload) {
        if (outlets.link != null) {
            outlets.link.send(outlets.publishing.topic(Mark.CREW), payload, false);
        }
    }
}
