package org.proofload.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.proofload.testing.Plans.parse;

import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExpectedResponseTest {
    private static final String TWO_POINTS =
            "{within: 15 %, at: [{load: 600, reading: 165}, {load: 1400, reading: 570}]}";

    private static Plan plan(String channel, String expected) {
        return parse("""
                format: 1
                name: A beam
                channels:
                  F: {kind: load, unit: kN}
                  A: {kind: strain, unit: microstrain}
                  G: {%s, expected: %s}
                load: {channels: [F], unit: kN, steps: [600, 1400], hold: 2 min, tolerance: 2 %%}
                """.formatted(channel, expected));
    }

    private static ExpectedResponse strain(String expected) {
        return Objects.requireNonNull(plan("kind: strain, unit: microstrain", expected)
                .channels()
                .get("G")
                .expected());
    }

    @ParameterizedTest
    @CsvSource({"-3, 0", "0, 0", "200, 55", "600, 165", "1000, 367.5", "1400, 570"})
    void theResponseIsStraightFromTheOriginAndBetweenPoints(double load, double reading) {
        assertThat(strain(TWO_POINTS).at(load)).isCloseTo(reading, within(1e-9));
    }

    @Test
    void nothingIsExpectedAboveTheLastPoint() {
        assertThat(strain(TWO_POINTS).at(1400.001)).isNaN();
        assertThat(strain(TWO_POINTS).at(Double.NaN)).isNaN();
    }

    @Test
    void unitsAreConvertedAndTheOriginMayBeWritten() {
        ExpectedResponse expected =
                strain("{Within: 15%, AT: [{load: 0, reading: 0}, {Load: 100 kip, reading: -0.2 mm/m}]}");
        assertThat(expected.within()).isEqualTo(0.15);
        // NIST SP 811: 1 kip = 4.448222 kN.
        assertThat(expected.lastLoad()).isCloseTo(444.8222, within(1e-4));
        assertThat(expected.at(222.4111)).isCloseTo(-100, within(1e-4));
    }

    @Test
    void aDerivedChannelMayHaveOneAndTheSummaryShowsIt() {
        Plan plan = plan("kind: strain, unit: microstrain, of: A", TWO_POINTS);
        assertThat(plan.channels().get("A").expected()).isNull();
        assertThat(PlanSummary.describe(plan))
                .anySatisfy(line -> assertThat(line).contains("Expected of G: 570", "1400 kN", "15 %"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            {within: 0.15, at: {load: 6, reading: 1}}    | not a percentage         | '2 %'
            {within: 100 %, at: {load: 6, reading: 1}}   | within is 100 %          | to 99 %
            {at: {load: 6, reading: 1}}                  | has no 'within'          | Add
            {within: 15 %, at: []}                       | at has 0 entries         | from 1 to 1000
            {within: 15 %, at: [[600, 165]]}             | a load and a reading     | {load: 600
            {within: 15 %, at: {load: 6, readng: 1}}     | unknown key 'readng'     | Write 'reading'
            {within: 15 %, at: {load: 6, reading: 1 mm}} | is a unit of length      | microstrain
            {within: 15 %, at: {load: -6, reading: 1}}   | load is -6               | above zero
            {within: 15 %, at: {load: 0, reading: 254}}  | reads 0 with no load     | test load adds
            {within: 15 %, at: {load: 6, reading: 0}}    | no reading but 0         | under load
            {within: 15 %, at: [{load: 6, reading: 1}, {load: 6, reading: 2}]} | out of order | rising
            """)
    void aFaultNamesItsLineCauseAndRemedy(String expected, String cause, String remedy) {
        assertThatThrownBy(() -> strain(expected))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("plan.yaml, line 6: ", cause, remedy);
    }

    @Test
    void aLoadCellHasNone() {
        assertThatThrownBy(() -> plan("kind: load, unit: kN", TWO_POINTS)).hasMessageContaining("'shares'");
    }

    @Test
    void thePointsAreLimited() {
        String points = IntStream.rangeClosed(1, 1001)
                .mapToObj(load -> "{load: " + load + ", reading: 1}")
                .collect(Collectors.joining(", "));
        assertThatThrownBy(() -> strain("{within: 15 %, at: [" + points + "]}")).hasMessageContaining("1001 entries");
    }
}
