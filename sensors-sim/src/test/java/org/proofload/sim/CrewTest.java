package org.proofload.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CrewTest {
    private Rig rig = new Rig(Bridge.deBeek(), List.of(), 1, new Rates(2, 0.5, 2, 0));
    private Crew crew = new Crew(100);
    private double wallSeconds;
    private long heartbeat;
    private final Radio radio = new Radio(() -> wallSeconds);

    private void follow(int seconds, String verdict, String action, double load) {
        for (int i = 0; i < seconds; i++) {
            rig.advance(1, crew.order(new Advice(verdict, action, load), rig));
        }
    }

    private Follower follower() {
        return new Follower(rig, crew, radio, new PrintWriter(Writer.nullWriter()));
    }

    private void broadcast(String action, Instant testTime) {
        radio.receive("""
                {"verdict":"CONTINUE","testTime":"%s","heartbeat":%s,"action":{"kind":"%s","load":1000.0}}""".formatted(testTime, heartbeat, action).getBytes(StandardCharsets.UTF_8));
    }

    private void work(Follower follower, int seconds, Runnable station) {
        for (int i = 0; i < seconds; i++) {
            station.run();
            rig.advance(1, follower.order()).forEach(follower::sent);
        }
    }

    @ParameterizedTest
    @CsvSource({"HOLD,LOAD", "STOP,LOAD", "HOLD,PASS", "CONTINUE,CHECK", "CONTINUE,UNLOAD", "CONTINUE,SOMETHING"})
    void theLoadRisesOnlyOnContinueWithAnOrderToLoad(String verdict, String action) {
        follow(60, verdict, action, 600);
        assertThat(rig.peakLoad()).isZero();
    }

    @Test
    void theBridgeRestsUnloadedForZeroingEvenIfToldToLoadAtOnce() {
        follow(10, "CONTINUE", "LOAD", 600);
        assertThat(rig.peakLoad()).isZero();
    }

    @Test
    void aHoldThatBeginsWithinToleranceLetsTheRampFinish() {
        follow(69, "CONTINUE", "LOAD", 600);
        assertThat(rig.load()).isCloseTo(590, within(0.01));
        follow(120, "HOLD", "HOLD", 590);
        assertThat(rig.load()).isBetween(599.0, 600.0);
    }

    @Test
    void aCheckHaltsTheRampAndALastingOneEndsTheTest() {
        follow(40, "CONTINUE", "LOAD", 600);
        follow(100, "HOLD", "CHECK", 0);
        assertThat(rig.load()).isEqualTo(rig.peakLoad()).isCloseTo(300, within(0.01));
        follow(5, "HOLD", "CHECK", 0);
        follow(30, "CONTINUE", "LOAD", 600);
        assertThat(crew.gaveUp() && crew.finished()).isTrue();
    }

    @Test
    void waitForTheFirstZeroUsesUpNoPatience() {
        crew = new Crew(5);
        follow(9, "HOLD", "CHECK", 0);
        follow(100, "CONTINUE", "LOAD", 600);
        assertThat(crew.gaveUp()).isFalse();
        assertThat(rig.load()).isGreaterThan(590);
    }

    @Test
    void cyclesReturnToTheirBaselineAndDoneUnloads() {
        follow(100, "CONTINUE", "LOAD", 600);
        follow(60, "HOLD", "UNLOAD", 50);
        assertThat(rig.load()).isCloseTo(50, within(0.1));
        follow(100, "CONTINUE", "LOAD", 600);
        follow(20, "PROVEN", "DONE", 0);
        assertThat(crew.finished()).isFalse();
        follow(25, "PROVEN", "DONE", 0);
        assertThat(crew.finished()).isTrue();
    }

    @Test
    void staleAdviceNeverSendsAVehicleAcrossTwice() {
        Advice pass = new Advice("CONTINUE", "PASS", 500);
        rig.advance(10, Order.keep());
        rig.advance(1, crew.order(pass, rig, 10));
        while (rig.moving()) {
            rig.advance(1, crew.order(pass, rig, 10));
        }
        assertThat(crew.order(pass, rig, 10)).isEqualTo(Order.keep());
        assertThat(crew.order(pass, rig, rig.seconds())).isEqualTo(Order.pass(500));
    }

    @Test
    void aHeartbeatThatStopsHaltsTheRampThoughMessagesKeepComing() {
        Follower follower = follower();
        work(follower, 90, () -> {
            wallSeconds++;
            heartbeat = Math.min(heartbeat + 1, 30);
            broadcast("LOAD", rig.now());
        });
        assertThat(rig.peakLoad()).isBetween(200.0, 240.0);
        assertThat(follower.mayHurry()).isFalse();
    }

    @Test
    void theCrewNeverGetsFarAheadOfWhatTheStationHasSeen() {
        Follower follower = follower();
        work(follower, 90, () -> broadcast("LOAD", Rig.START.plusSeconds(10)));
        assertThat(rig.peakLoad()).isBetween(10.0, 110.0);
        assertThat(follower.mayHurry()).isFalse();
    }

    @Test
    void aCheckIsHurriedOnlyWhileTheStationKeepsUp() {
        Follower follower = follower();
        work(follower, 30, () -> broadcast("CHECK", rig.now()));
        assertThat(follower.mayHurry()).isTrue();
        work(follower, 30, () -> {});
        assertThat(follower.mayHurry()).isFalse();
    }

    @ParameterizedTest
    @CsvSource({"0", "-90"})
    void aWrongLoggerClockDoesNotStallTheCrew(long stationClockShift) {
        rig = new Rig(Bridge.deBeek(), List.of(Words.fault("clock-offset:F1,size=-90")), 1, Rates.DEFAULT);
        work(follower(), 130, () -> broadcast("LOAD", rig.now().plusSeconds(stationClockShift)));
        assertThat(rig.peakLoad()).isGreaterThan(999);
    }

    @Test
    void anUnreadableVerdictWithdrawsTheOneBefore() {
        broadcast("LOAD", Rig.START);
        radio.receive("{\"verdict\":".getBytes(StandardCharsets.UTF_8));
        assertThat(radio.latest().advice()).isEqualTo(Advice.NONE);
    }

    @Test
    void aScheduleSendsEachVehicleOnce() {
        double[] load = Readings.of(Schedule.passes(5, 400, 400, 600).play(rig), "F1");
        int crossings = 0;
        for (int i = 1; i < load.length; i++) {
            crossings += load[i - 1] < 100 && load[i] >= 100 ? 1 : 0;
        }
        assertThat(crossings).isEqualTo(3);
        assertThat(rig.peakLoad()).isBetween(599.0, 600.0);
    }
}
