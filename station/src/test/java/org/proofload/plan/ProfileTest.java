package org.proofload.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.proofload.testing.Plans.parse;

import java.util.List;
import org.junit.jupiter.api.Test;

class ProfileTest {
    /** A cross of five gauges, and two strain gauges across the slab. */
    private static final String CROSS = """
            format: 1
            name: A slab
            load: {channels: [F], unit: kN, steps: [600], hold: 2 min, tolerance: 2 %}
            channels:
              F: {kind: load, unit: kN}
              N: {kind: displacement, unit: mm, position: 4 m, across: 5 m}
              E: {kind: displacement, unit: mm, position: 6 m, across: 3 m}
              M: {kind: displacement, unit: mm, position: 400 cm, across: 3000 mm}
              W: {kind: displacement, unit: mm, position: 2 m, across: 3 m}
              S: {kind: displacement, unit: mm, position: 4 m, across: 1 m}
              G1: {kind: strain, unit: microstrain, position: 4.5 m, across: 4 m}
              G2: {kind: strain, unit: microstrain, position: 4 m, across: 2 m}
            """;

    private static List<String> profiles(String text) {
        return Profile.of(parse(text)).stream()
                .map(profile -> profile.name()
                        + (profile.across() ? " across " : " along ")
                        + profile.channels().stream().map(Channel::name).toList()
                        + profile.places())
                .toList();
    }

    @Test
    void withoutLinesGaugesInARowAndGaugesAcrossASectionAreKeptApart() {
        assertThat(profiles(CROSS))
                .containsExactly(
                        "row at 3 m along [W, M, E][2.0, 4.0, 6.0]",
                        "cross-section at 4 m across [S, M, N][1.0, 3.0, 5.0]");
    }

    @Test
    void namedLinesReplaceThoseRowsAndRunWhicheverWayTheirGaugesSpreadMore() {
        assertThat(profiles(
                        CROSS + "deck: {lines: [{name: Lane, channels: [E, W]}, {name: Skew, channels: [G1, G2]}]}"))
                .containsExactly("Lane along [W, E][2.0, 6.0]", "Skew across [G2, G1][2.0, 4.0]");
    }

    @Test
    void gaugesWithAPositionAloneStayOneProfile() {
        assertThat(profiles(CROSS.replaceAll(", across: [^}]*", "")))
                .containsExactly(" along [W, N, M, S, E][2.0, 4.0, 4.0, 4.0, 6.0]");
    }
}
