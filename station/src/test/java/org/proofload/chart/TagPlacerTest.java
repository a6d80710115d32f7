package org.proofload.chart;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.proofload.chart.TagPlacer.Box;
import org.proofload.chart.TagPlacer.Wanted;

class TagPlacerTest {
    private static final Box PAGE = new Box(0, 0, 640, 500);

    private static List<Wanted> scattered(int count) {
        Random random = new Random(1);
        return Stream.generate(() -> new Wanted(100 + random.nextInt(440), 100 + random.nextInt(300), 70, 17))
                .limit(count)
                .toList();
    }

    @Test
    void everyLabelOfALargeTestFindsRoomOfItsOwn() {
        List<Box> boxes = TagPlacer.place(PAGE, scattered(48));
        assertThat(boxes).doesNotContainNull().allMatch(PAGE::holds);
        assertThat(boxes).allMatch(box -> boxes.stream().filter(box::touches).count() == 1);
    }

    @Test
    void whereRoomRunsOutTheFirstAreNamed() {
        List<Box> boxes = TagPlacer.place(PAGE, scattered(400));
        assertThat(boxes.subList(0, 5)).doesNotContainNull();
        assertThat(boxes).anyMatch(Objects::isNull);
    }
}
