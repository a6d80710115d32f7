package org.proofload.monitor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.proofload.testing.Plans;

/** Tests whose loads or readings are typed in. The values are invented. */
class TypedEntriesTest {
    private static final String FLOOR = """
            format: 1
            name: A floor under water
            channels:
              Q: {kind: load, unit: psf, entry: manual}
              G: {kind: displacement, unit: in, entry: manual}
            load: {channels: [Q], unit: psf, hold: 10 min, tolerance: 2 %}
            code: {standard: aci-318, testLoad: 120, deflection: G, span: 16 ft, depth: 10 in, sustain: 2 h, recovery: 2 h}
            """;

    private static Site enter(Site site, Object... namesAndValues) {
        Map<String, Double> values = new HashMap<>();
        for (int i = 0; i < namesAndValues.length; i += 2) {
            values.put((String) namesAndValues[i], ((Number) namesAndValues[i + 1]).doubleValue());
        }
        return site.command(Command.enter(site.now, "site engineer", "", values));
    }

    private static Site floor() {
        Site site = new Site(Plans.parse(FLOOR))
                .command(Command.Kind.ZERO_ON_NEXT_DATA)
                .command(Command.Kind.START);
        return enter(site, "Q", 0, "G", 1.0).silence(60);
    }

    private static Site atFullLoad() {
        Site site = floor();
        for (int load = 30; load <= 120; load += 30) {
            enter(site, "Q", load).silence(605);
            enter(site, "G", 1 + load / 500.0).silence(load < 120 ? 900 : 0);
        }
        return site;
    }

    @ParameterizedTest
    @CsvSource({"1.03, PROVEN", "1.09, STOP"})
    void aWholeCodeTestNeedsNoLogger(double left, Verdict end) {
        Site site = atFullLoad();
        assertThat(site.stepVerdicts()).hasSize(4).containsOnly(Verdict.CONTINUE);
        assertThat(site.silence(7200).state().action().text())
                .isEqualTo("Hold 120 psf until the gauges have been read");
        assertThat(enter(site, "G", 1.27).state().action().kind()).isEqualTo(Action.Kind.UNLOAD);
        enter(site.silence(1800), "Q", 0).silence(7205);
        assertThat(site.verdict()).isEqualTo(Verdict.HOLD);
        assertThat(enter(site, "G", left).silence(2).verdict()).isEqualTo(end);
        assertThat(site.criterion("residual").value()).isCloseTo(100 * (left - 1) / 0.27, within(1e-6));
        assertThat(site.log).noneMatch(entry -> entry.kind() == LogEntry.Kind.GAP);
    }

    @Test
    void theStateSaysWhenTheNextReadingIsDue() {
        Site site = floor();
        assertThat(site.state().course().readingsDue().get(0).seconds()).isNull();
        enter(site, "Q", 30, "G", 1.05).silence(200);
        assertThat(site.state().course().readingsDue().get(0).seconds()).isCloseTo(400, within(2.0));
        assertThat(site.silence(405).state().course().readingsDue().get(0).seconds())
                .isZero();
        assertThat(site.state().steps())
                .as("a reading from the start of the hold does not do")
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"Q, 600, 60", "G, 11.2, 1.12", "G, 0.12, 1.12"})
    void aLikelyTypoIsHeldBackUntilItIsPutRight(String channel, double typo, double right) {
        Site site = enter(enter(floor(), "Q", 30).silence(605), "G", 1.06);
        enter(channel.equals("G") ? enter(site, "Q", 60) : site, channel, typo).silence(5);
        assertThat(site.conditions()).containsExactly("queried " + channel);
        enter(site, channel, right).silence(605);
        assertThat(enter(site, "G", 1.121).stepVerdicts()).containsExactly(Verdict.CONTINUE, Verdict.CONTINUE);
        assertThat(site.state().load().peak()).isEqualTo(60);
        assertThat(site.state().course().entries())
                .anyMatch(entry -> entry.queried() && entry.values().containsValue(typo));
    }

    @Test
    void typingTheSameValueAgainConfirmsIt() {
        Site site = enter(enter(floor(), "Q", 600), "Q", 600).silence(5);
        assertThat(site.conditions()).containsExactly("overshoot load");
    }

    @Test
    void onlyManualChannelsTakeEntries() {
        Site site = floor();
        assertThat(site.monitor.refusal(Command.enter(0, "who", "", Map.of("G2", 1.0))))
                .hasValueSatisfying(why -> assertThat(why).contains("no manual channel"));
        assertThat(Site.deBeek().monitor.refusal(Command.enter(0, "who", "", Map.of("SG1", 1.0))))
                .isPresent();
    }

    /** The gauges are logged, on a clock that is a day behind the station's. */
    private static Site typedLoadOnDeBeek(String... changes) {
        String[] all = Stream.concat(
                        Stream.of(
                                "F1:    {kind: load, unit: kN",
                                "F1: {kind: load, unit: kN, entry: manual",
                                "[F1, F2]",
                                "[F1]"),
                        Stream.of(changes))
                .toArray(String[]::new);
        Site site = Site.deBeek(all).noisy();
        site.gauges.keySet().removeAll(List.of("F1", "F2"));
        site.link = frame -> site.apply(Site.shifted(frame, -86_400));
        return enter(site.start(), "F1", 0).hold(5);
    }

    @Test
    void loggedGaugesThatMoveBeforeTheLoadIsTypedAreNoDistress() {
        Site site = typedLoadOnDeBeek(
                "sections:",
                "criteria: [{kind: creep, channel: LVDT1, limit: 0.2 mm, over: 30 s}, {kind: stiffness-loss, channel: LVDT1, limit: 25 %}]\nsections:");
        for (double load : new double[] {600, 1000, 1400}) {
            enter(site.ramp(load, 90).hold(20), "F1", load).hold(125);
        }
        assertThat(site.stepVerdicts()).containsExactly(Verdict.CONTINUE, Verdict.CONTINUE, Verdict.PROVEN);
        assertThat(site.state().steps().get(1).sections().get(0).betaAfter()).isCloseTo(3.988, within(0.02));
        assertThat(site.log).noneMatch(entry -> entry.kind() == LogEntry.Kind.ALARM);
    }

    @Test
    void aTruckOfTypedWeightMakesAPassFromItsBeginToItsEnd() {
        Site site = typedLoadOnDeBeek(
                "hold: 2 min",
                "passes: true",
                "sections:",
                "criteria: [{kind: stiffness-loss, channel: LVDT1, limit: 25 %}]\nsections:");
        for (double weight : new double[] {600, 1000, 1400}) {
            enter(site, "F1", weight).hold(8).ramp(weight, 6).ramp(0, 6).hold(8);
            enter(site, "F1", 0).hold(20);
        }
        assertThat(site.state().steps()).extracting(Step::load).containsExactly(600.0, 1000.0, 1400.0);
        assertThat(site.verdict()).isEqualTo(Verdict.PROVEN);
    }

    @Test
    void aDialGaugeWorksBesideLoggedLoadCells() {
        Site site = Site.deBeek(
                "displacement, unit: mm",
                "displacement, unit: mm, entry: manual",
                "sections:",
                "criteria: [{kind: deflection, channel: LVDT1, limit: 9 mm}]\nsections:");
        site.gauges.remove("LVDT1");
        enter(site.start(), "LVDT1", 20).steps(600);
        assertThat(site.reasons()).contains("waiting for a reading from LVDT1");
        assertThat(enter(site, "LVDT1", 26).verdict()).isEqualTo(Verdict.CONTINUE);
        assertThat(enter(site.steps(1000), "LVDT1", 30).verdict()).isEqualTo(Verdict.STOP);
    }
}
