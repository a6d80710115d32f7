package org.proofload.influx;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ChannelPointsTest {
    @Test
    void samplesOfOneTimeTake63StrandsAndThenShareTheLast() {
        ChannelPoints series = new ChannelPoints("raw");
        List<String> keys = IntStream.range(0, 65)
                .mapToObj(i -> series.line(5, i).split(" ", 2)[0])
                .toList();
        assertThat(keys.subList(0, 64)).doesNotHaveDuplicates().startsWith("raw", "raw,strand=1");
        assertThat(keys).endsWith("raw,strand=63", "raw,strand=63");
        assertThat(series.line(6, 0)).startsWith("raw ");
    }
}
