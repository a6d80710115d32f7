package org.proofload.planning.life;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.proofload.plan.LifePlan;
import org.proofload.plan.Section;
import org.proofload.plan.YamlNode;
import org.proofload.reliability.Beta;
import org.proofload.reliability.Distribution;
import org.proofload.reliability.Prior;
import org.proofload.reliability.Ratio;
import org.proofload.reliability.SectionModel;
import org.proofload.reliability.SectionReliability;
import org.proofload.testing.Plans;

class LifeAfterTestTest {
    private static final LifePlan DECAY =
            life("deterioration: {afterYears: 20, perYear: 0.5 %}, growth: {perYear: 1 %}");
    private static final Distribution ONE = Distribution.constant(1);

    private static LifePlan life(String keys) {
        return LifePlan.in(YamlNode.parse("plan", "life: {built: 1966, " + keys + "}"))
                .orElseThrow();
    }

    private static double inTheTestsYear(LifeAfterTest life) {
        return life.years(DECAY, 2026, 2028).get(0).value();
    }

    /** The sampling shares no integral with the station's update, whose results these are. */
    @Test
    void inTheYearOfTheTestItIsTheStationsBeta() {
        Section deBeek = Plans.example("de-beek").sections().get(0);
        SectionModel model = deBeek.model();
        SectionReliability station = new SectionReliability(model);
        Ratio fewSpecimens = new Ratio(1.5, 0.2, 5);
        Prior aged = new Prior(Distribution.lognormal(3500, 500), 40);

        assertThat(inTheTestsYear(new LifeAfterTest(model, 1875, new Ratio(1.76, 1.76 * 0.082, 0), null)))
                .as("published")
                .isCloseTo(3.988, within(0.02));
        assertThat(inTheTestsYear(new LifeAfterTest(model, 1875, null, null)))
                .as("published")
                .isCloseTo(1.952, within(0.02));
        assertThat(inTheTestsYear(new LifeAfterTest(model, 2000, fewSpecimens, aged)))
                .isCloseTo(station.betaAfter(2000, fewSpecimens).value(), within(0.02));
        for (double effect : new double[] {0, 2200}) {
            assertThat(inTheTestsYear(new LifeAfterTest(model, effect, null, aged)))
                    .isCloseTo(station.betaAfter(aged, effect).value(), within(0.02));
        }
    }

    @Test
    void decayAndGrowthCountFromWhatTheTestShowed() {
        SectionModel model = new SectionModel(
                ONE,
                ONE,
                ONE,
                0,
                Distribution.constant(500),
                Distribution.constant(0),
                ONE,
                Distribution.normal(1000, 100),
                0);

        // At an age of 60 the section has 80 % of its first resistance, and ten years on 75 %.
        List<Beta> bound = new LifeAfterTest(model, 1500, null, null).years(DECAY, 2026, 2036);
        assertThat(bound).hasSize(11);
        assertThat(bound.get(0).value()).isCloseTo(5, within(0.001));
        assertThat(bound.get(10).value()).isCloseTo(((2000 * 75 / 80.0 - 500) / 1.1 - 1000) / 100, within(0.001));

        // This growth is 1.1 at that age, and 1.2 ten years on. The indicator gives 1.25 × (500 + 1100).
        List<Beta> indicated = new LifeAfterTest(model, 1100, new Ratio(1.25, 0, 0), null)
                .years(life("growth: {start: 0.5, perYear: 1 %}"), 2026, 2036);
        assertThat(indicated.get(10).value()).isCloseTo((1500 * 1.1 / 1.2 - 1000) / 100, within(0.001));
    }
}
