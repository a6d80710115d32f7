package org.proofload.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class ChannelEditsTest {
    private static final String PLAN = """
            format: 1
            name: G1   # the title is no channel
            Channels:
              F:   {kind: load, unit: kN}
              G1:  {kind: displacement, unit: mm, position: 1 m}   # west
              G2:  {kind: displacement, unit: mm, position: 2 m}
              G3:  {kind: displacement, unit: mm, position: 3 m}
              NET: {kind: displacement, unit: mm, sum: {g1: 1, G2: -1}, compensate: {reference: G1}}
              DIF: {kind: displacement, unit: mm, difference: [G1, G2]}
              EPS: {kind: strain, unit: microstrain, of: G1, gaugeLength: 1 m}
            sources:
              - {type: endpoint, topics: a, channels: [F, G2]}
              - {type: endpoint, topics: b, channels: {G1: {unit: mm}}}
            import:
              columns: {G1: {unit: mm}, F: Force}
            load: {channels: F, unit: kN, hold: 1 min, tolerance: 2 %}
            criteria:
              - {kind: deflection, channel: G1, limit: 5 mm, basis: G1}
            code: {standard: aci-437.2-cyclic, testLoad: 40, deflection: G1}
            deck:
              lines: [{name: G1, channels: [G1, G2, G3]}]
            """;

    private static String renamed(String name, String newName) {
        YamlEditor editor = YamlEditor.ofPlan("plan", PLAN);
        ChannelEdits.rename(editor, name, newName);
        return editor.text();
    }

    @Test
    void aRenamedChannelIsFollowedEverywhereAndIsStillReadFromTheSamePlace() {
        String text = renamed("G1", "W1");

        assertThat(text)
                .isEqualTo(PLAN.replaceAll("(?<!name: |basis: )[Gg]1", "W1")
                        .replace("channels: {W1: {unit: mm", "channels: {W1: {unit: mm, from: G1")
                        .replace("columns: {W1: {unit: mm", "columns: {W1: {unit: mm, column: G1"));
        assertThat(Plan.parse("plan", text).criteria().get(0).channels()).containsExactly("W1");
    }

    @Test
    void aSourceThatListsNamesIsToldTheOldOne() {
        assertThat(renamed("F", "Jack")).contains("channels: {Jack: F, G2: G2}", "load: {channels: Jack,");
    }

    @Test
    void aNameThatIsTakenIsRefused() {
        assertThatThrownBy(() -> renamed("G1", "g2")).hasMessageContaining("named 'g2' already");
    }

    @Test
    void whatDependedOnARemovedChannelIsLeftAsAnError() {
        YamlEditor editor = YamlEditor.ofPlan("plan", PLAN);
        ChannelEdits.remove(editor, "G1");

        assertThat(editor.text())
                .contains("columns: {F: Force}", "channels: [G2, G3]", "channel: G1", "difference: [G1, G2]")
                .doesNotContain("topics: b", "# west");
        assertThat(new PlanCheck("plan", editor.text()).problems())
                .extracting(FieldProblem::path)
                .containsExactly(YamlPath.of("channels", "NET", "sum", "g1"));
    }
}
