package org.proofload.sim;

import java.io.PrintWriter;
import java.time.Duration;
import java.time.Instant;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.proofload.sim.Radio.Heard;

/** A crew on the radio. It hurries only while the station keeps up, and otherwise works in real time. */
final class Follower implements Driver {
    /** How far, in test time, the rig may be ahead of the last load sample that the station has judged. */
    private static final double LEAD_SECONDS = 10;

    /** After this long a CHECK is waiting for a person, who should not have to race the clock. */
    private static final double HURRIED_CHECK_SECONDS = 180;

    private static final Set<String> CHANGES = Set.of("LOAD", "UNLOAD");

    private final Rig rig;
    private final Crew crew;
    private final Radio radio;
    private final PrintWriter progress;
    private final String loadUnit;
    private final @Nullable Typist timekeeper;
    private Duration loadClockLag = Duration.ZERO;
    private double lastLoadSent;
    private double lastTrusted;
    private Advice told = Advice.NONE;

    Follower(Rig rig, Crew crew, Radio radio, PrintWriter progress) {
        this(rig, crew, radio, progress, "kN", null);
    }

    /** @param timekeeper the typist, if the test's time is that of the typed load */
    Follower(Rig rig, Crew crew, Radio radio, PrintWriter progress, String loadUnit, @Nullable Typist timekeeper) {
        this.loadUnit = loadUnit;
        this.timekeeper = timekeeper;
        this.rig = rig;
        this.crew = crew;
        this.radio = radio;
        this.progress = progress;
    }

    @Override
    public Order order() {
        Heard heard = radio.latest();
        Advice advice = heard.advice();
        tell(heard);
        if (!advice.action().equals("CHECK")) {
            lastTrusted = rig.seconds();
        }
        Order order = crew.order(advice, rig, seenSeconds(heard));
        boolean raising = order.load() > rig.load() + 1 / rig.bridge().habits().kilonewtonsPerLoad();
        return raising && outrun(heard) ? Order.keep() : order;
    }

    @Override
    public void sent(Message message) {
        if (message.intact() && message.stream().equals(Sensor.LOAD_CELL.stream)) {
            lastLoadSent = rig.seconds();
            Frame frame = message.frame();
            loadClockLag = Duration.between(frame.timeOf(frame.samples() - 1), message.arrival());
        }
    }

    @Override
    public boolean mayHurry() {
        Heard heard = radio.latest();
        String action = heard.advice().action();
        if (heard.equals(Heard.NOTHING) || action.equals("START")) {
            return false;
        }
        if (action.equals("CHECK")) {
            // With the load stream down, the station's test time stands still though it has seen all there is.
            return lastLoadSent - seenSeconds(heard) <= LEAD_SECONDS
                    && (crew.impatient() || rig.seconds() - lastTrusted < HURRIED_CHECK_SECONDS);
        }
        return action.equals("DONE") || !outrun(heard);
    }

    @Override
    public boolean finished() {
        return crew.finished();
    }

    @Override
    public double secondsLeft() {
        return radio.latest().secondsLeft();
    }

    @Override
    public double idleSeconds() {
        Heard heard = radio.latest();
        return heard.secondsLeft() - (rig.seconds() - seenSeconds(heard));
    }

    private boolean outrun(Heard heard) {
        double idle = rig.moving() ? 0 : heard.secondsLeft();
        return rig.seconds() - seenSeconds(heard) > Math.max(LEAD_SECONDS, idle);
    }

    /** The station may state its test time by the logger's faulty clock or by a mended one; the nearer is meant. */
    private double seenSeconds(Heard heard) {
        Instant testTime = heard.testTime();
        if (testTime == null) {
            return 0;
        }
        Duration behind = Duration.between(testTime, rig.now());
        if (timekeeper != null) {
            // That time stands still while the load is changed, and never falls behind the station's own clock.
            boolean changing =
                    timekeeper.owesLoad() || CHANGES.contains(heard.advice().action());
            return changing || behind.isNegative() ? rig.seconds() : rig.seconds() - behind.toMillis() / 1000.0;
        }
        long millis = Math.min(
                Math.abs(behind.toMillis()), Math.abs(behind.minus(loadClockLag).toMillis()));
        return rig.seconds() - millis / 1000.0;
    }

    private void tell(Heard heard) {
        Advice advice = heard.advice();
        if (!advice.verdict().equals(told.verdict()) || !advice.action().equals(told.action())) {
            told = advice;
            progress.printf(
                    Locale.ROOT,
                    "%6.0f s %6.0f %s  %-8s %-6s %s%n",
                    rig.seconds(),
                    rig.load(),
                    loadUnit,
                    advice.verdict(),
                    advice.action(),
                    heard.reason().replaceAll("\\p{Cntrl}", " "));
        }
    }
}
