package org.proofload.chart;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ChartLabelsTest {
    @Test
    void noLabelCollidesAndEveryRuleIsNamedWhateverTheScalesAndTheRules() {
        Random random = new Random(17);
        for (int trial = 0; trial < 300; trial++) {
            double across = Math.pow(10, random.nextInt(-5, 8));
            double up = Math.pow(10, random.nextInt(-6, 8));
            int points = random.nextInt(2, 60);
            Chart chart = new Chart("")
                    .size(700, random.nextInt(220, 320))
                    .x("Load effect", "kNm")
                    .y("Density", "1/kNm")
                    .line(
                            "Mean",
                            Colour.BLUE,
                            random.doubles(points, 0, across).sorted().toArray(),
                            random.doubles(points, -up, up).toArray());
            List<String> names = new ArrayList<>();
            double cluster = random.nextDouble(across);
            for (int i = random.nextInt(9); i > 0; i--) {
                names.add(random.nextBoolean() ? "Break" : random.nextInt(2000) + " kN, not used");
                double at = random.nextBoolean() ? cluster + random.nextDouble(across / 30) : random.nextDouble(across);
                chart.vertical(names.get(names.size() - 1), Colour.GREY, at);
            }
            for (int i = random.nextInt(4); i > 0; i--) {
                names.add("Limit " + i + " mm");
                chart.horizontal("Limit " + i + " mm", Colour.VERMILION, up * random.nextDouble(0.8, 1.2));
            }

            assertThat(Collisions.in(chart)).as("trial %d", trial).isEmpty();
            String svg = chart.svg();
            assertThat(names).as("trial %d", trial).allMatch(name -> svg.contains(">" + name + "<"));
        }
    }
}
