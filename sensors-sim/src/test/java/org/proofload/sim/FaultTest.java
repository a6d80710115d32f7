package org.proofload.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every test here ramps De Beek to 1000 kN in 100 s and holds it for 100 s, with two samples in each second's frame. */
class FaultTest {
    private static final Rates RATES = new Rates(2, 1, 2, 1.5);
    private static final List<Message> CLEAN = run();
    private static final double[] STRAIN = Readings.of(CLEAN, "SG1");

    private static Rig rig(long seed, String... faults) {
        return new Rig(Bridge.deBeek(), Arrays.stream(faults).map(Words::fault).toList(), seed, RATES);
    }

    private static List<Message> run(String... faults) {
        return rig(7, faults).advance(200, Order.goTo(1000));
    }

    private static List<Message> on(String stream, List<Message> messages) {
        return messages.stream()
                .filter(message -> message.topic().equals("proofload/data/" + stream))
                .toList();
    }

    private static List<String> texts(List<Message> messages) {
        return messages.stream()
                .map(message -> new String(message.payload(), StandardCharsets.UTF_8))
                .toList();
    }

    private static List<Long> seqs(List<Message> messages) {
        return on("load", messages).stream()
                .map(message -> Readings.json(message.payload()).get("seq").asLong())
                .toList();
    }

    private static Instant time(Message message) {
        return Instant.parse(Readings.json(message.payload()).get("time").asText());
    }

    private static double[] strainFromSecond(int second, String fault) {
        return Arrays.copyOfRange(Readings.of(run(fault), "SG1"), 2 * second, 400);
    }

    @Test
    void aFrameHasTheStationsShapeAndALoggersRounding() {
        assertThat(texts(on("load", CLEAN)).get(3))
                .matches("\\{\"time\":\"2026-05-06T10:00:03Z\",\"interval\":0.5,\"seq\":3,\"values\":"
                        + "\\{\"F1\":\\[N,N],\"F2\":\\[N,N]}}".replace("N", "\\d+\\.\\d\\d?"));
    }

    @Test
    void theSameSeedGivesTheSameBytesHoweverTimeIsCutUp() {
        Rig rig = rig(7);
        List<Message> pieces = new ArrayList<>();
        IntStream.range(0, 2000).forEach(i -> pieces.addAll(rig.advance(0.1, Order.goTo(1000))));
        assertThat(texts(pieces)).isEqualTo(texts(CLEAN));
        assertThat(texts(rig(8).advance(200, Order.goTo(1000)))).doesNotContainAnyElementsOf(texts(CLEAN));
    }

    @Test
    void aFaultTouchesOnlyItsChannelAndOnlyWhileItLasts() {
        List<Message> faulty = run("nulls:SG1,at=50,for=10");
        double[] expected = STRAIN.clone();
        Arrays.fill(expected, 100, 120, Double.NaN);
        assertThat(Arrays.toString(Readings.of(faulty, "SG1"))).isEqualTo(Arrays.toString(expected));
        assertThat(Readings.of(faulty, "LVDT1")).isEqualTo(Readings.of(CLEAN, "LVDT1"));
    }

    @Test
    void aSilentChannelLeavesItsFramesAtTheGivenLoad() {
        assertThat(Readings.of(run("silent:SG1,load=505"), "SG1")).isEqualTo(Arrays.copyOf(STRAIN, 100));
    }

    @Test
    void aFrozenGaugeRepeatsOneValueAndALooseOneKeepsItsNoise() {
        double[] frozen = strainFromSecond(60, "frozen:SG1,at=60");
        assertThat(frozen).containsOnly(frozen[0]);
        double[] loose = strainFromSecond(60, "loose:SG1,at=60");
        assertThat(Arrays.stream(loose).distinct().count()).isGreaterThan(30);
        assertThat(Readings.max(loose)).isCloseTo(STRAIN[120], within(1.0));
    }

    @ParameterizedTest
    @CsvSource({"reversed:SG1,-1", "'misreading:SG1,size=1.3',1.3", "'slipping:SG1,at=100,size=0.4',0.6"})
    void aWrongGainScalesTheReadingAboutItsZero(String fault, double factor) {
        double zero = Readings.of(rig(7).advance(1, Order.keep()), "SG1")[0];
        assertThat((strainFromSecond(199, fault)[0] - zero) / (STRAIN[398] - zero))
                .isCloseTo(factor, within(0.03));
    }

    @Test
    void anOverloadedChannelReadsFullScale() {
        assertThat(strainFromSecond(60, "out-of-range:SG1,at=60")).containsOnly(32_767);
    }

    @Test
    void spikesComeAlone() {
        double[] spiky = strainFromSecond(0, "spikes:SG1");
        int[] at = IntStream.range(0, 400).filter(i -> spiky[i] != STRAIN[i]).toArray();
        assertThat(at).hasSize(20);
        for (int i = 1; i < at.length; i++) {
            assertThat(at[i] - at[i - 1]).isGreaterThan(3);
            assertThat(Math.abs(spiky[at[i]] - STRAIN[at[i]])).isGreaterThan(830);
        }
    }

    @Test
    void duplicatesAreExactCopies() {
        List<String> texts = texts(run("duplicates"));
        assertThat(texts).hasSizeGreaterThan(CLEAN.size() + 50).hasSameElementsAs(texts(CLEAN));
    }

    @Test
    void lateFramesAllComeAndInOrder() {
        List<Message> late = on("load", run("late:F1,at=50,for=30,size=20"));
        assertThat(texts(late)).isEqualTo(texts(on("load", CLEAN)));
        assertThat(Duration.between(time(late.get(60)), late.get(60).arrival()).toSeconds())
                .isEqualTo(20);
    }

    @Test
    void reorderedFramesAllComeButOutOfOrder() {
        assertThat(seqs(run("reordered,for=100")))
                .isNotEqualTo(seqs(CLEAN))
                .containsExactlyInAnyOrderElementsOf(seqs(CLEAN));
    }

    @Test
    void lostFramesLeaveAGapInTheirOwnStream() {
        List<Message> messages = run("lost:F1,at=50,for=10");
        assertThat(seqs(messages))
                .hasSize(190)
                .doesNotContainAnyElementsOf(LongStream.range(50, 60).boxed().toList());
        assertThat(on("gauges", messages)).hasSize(200);
    }

    @Test
    void oneRetainedFrameIsOldAndHeavilyLoaded() {
        List<Message> retained =
                run("retained:F1,at=30").stream().filter(Message::retained).toList();
        assertThat(retained).singleElement().matches(old -> time(old).isBefore(Rig.START.minusSeconds(3000)));
        assertThat(Readings.of(retained, "F1")[0]).isGreaterThan(800);
    }

    @Test
    void malformedPayloadsComeOnTopOfTheFrames() {
        List<String> texts = new ArrayList<>(texts(run("malformed")));
        assertThat(texts).containsAll(texts(CLEAN));
        texts.removeAll(texts(CLEAN));
        assertThat(texts).hasSizeBetween(20, 60).noneMatch(text -> text.endsWith("]}}"));
    }

    @ParameterizedTest
    @CsvSource({"'clock-forward,at=50',300,300", "'clock-back,at=50',-300,-300", "clock-offset:SG1,0,-90"})
    void aClockFaultMovesSourceTimesButNotArrivals(String fault, long loadShift, long gaugeShift) {
        List<Message> messages = run(fault);
        assertThat(time(on("load", messages).get(80))).isEqualTo(Rig.START.plusSeconds(80 + loadShift));
        assertThat(time(on("gauges", messages).get(80))).isEqualTo(Rig.START.plusSeconds(80 + gaugeShift));
        assertThat(messages.get(160).arrival()).isEqualTo(CLEAN.get(160).arrival());
    }

    @Test
    void randomFaultsCoverEveryKindButAnOutageAndNeverChangeTheBridge() {
        SplittableRandom rng = new SplittableRandom(3);
        Rig clean = rig(7);
        clean.advance(100, Order.goTo(900));
        Set<Fault.Kind> drawn = EnumSet.noneOf(Fault.Kind.class);
        for (int i = 0; i < 200; i++) {
            Fault fault = Fault.random(rng, Bridge.deBeek(), 90);
            drawn.add(fault.kind());
            Rig rig = new Rig(Bridge.deBeek(), List.of(fault), 7, RATES);
            assertThat(rig.advance(100, Order.goTo(900)))
                    .extracting(Message::arrival)
                    .isSorted();
            assertThat(rig.faultBegun()).isTrue();
            assertThat(rig.truth("SG1")).isEqualTo(clean.truth("SG1"));
        }
        assertThat(drawn).isEqualTo(EnumSet.complementOf(EnumSet.of(Fault.Kind.OUTAGE)));
    }

    @ParameterizedTest
    @CsvSource({
        "frozen:SG9,'It has F1, F2, SG1'",
        "frozen,needs a channel",
        "melted:SG1,Choose from silent",
        "'frozen:SG1,after=3',none of at=",
        "'frozen:SG1,at=soon',not a number"
    })
    void aMistypedFaultIsExplained(String fault, String explanation) {
        assertThatIllegalArgumentException().isThrownBy(() -> run(fault)).withMessageContaining(explanation);
    }
}
