package org.proofload.ingest.payload;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.proofload.ingest.Fixtures;
import org.proofload.ingest.NativeFrames;
import org.proofload.monitor.Event;
import org.proofload.monitor.Frame;
import org.proofload.monitor.Notice;

class PlainValuesTest {
    private static final String HEAD = "{\"time\":\"2026-05-06T10:00:00Z\",\"interval\":0.001,\"values\":";

    private static String decimal(SplittableRandom random) {
        long digits = random.nextLong((long) Math.pow(10, 1 + random.nextInt(15)));
        return BigDecimal.valueOf(random.nextBoolean() ? digits : -digits, random.nextInt(15))
                .toPlainString();
    }

    @Test
    void everyDecimalIsTheDoubleThatJavaReads() throws IOException {
        SplittableRandom random = new SplittableRandom(1);
        List<String> sent = Stream.concat(
                        Stream.of("0", "-0.00", "999999999999999", "0.00000000000001"),
                        Stream.generate(() -> decimal(random)).limit(20_000))
                .toList();
        PlainValues.Split split = PlainValues.split(
                (HEAD + " { \"F1\" : [" + String.join(",\r\n ", sent) + "], \"SG1\":[null]},\"seq\":4}")
                        .getBytes(UTF_8));
        assertThat(Arrays.stream(split.series().get(0).values()).boxed().toList())
                .isEqualTo(sent.stream().map(Double::valueOf).toList());
        assertThat(split.series().get(1).values()).containsExactly(Double.NaN);
        assertThat(split.rest()).asString(UTF_8).isEqualTo(HEAD + " {},\"seq\":4}");
    }

    /** A space before the message keeps it from the quick reader, and means nothing to the parser. */
    @Test
    void aMessageWithAnySlipGivesWhatTheParserAloneGives() throws IOException {
        SplittableRandom random = new SplittableRandom(2);
        List<String> slips = List.of(
                "",
                "-",
                "+",
                ".",
                "0",
                "-0",
                "e",
                "E-3",
                ",",
                " ",
                "\"",
                "\\",
                "[",
                "]",
                "{",
                "}",
                ":",
                "null",
                "nan",
                "µ",
                "\0",
                "12345678",
                "],\"f1\":[",
                "]},\"Values\":{\"F2\":[",
                "],\"x\":[],\"y\":[");
        int quick = 0;
        for (int trial = 0; trial < 3000; trial++) {
            StringJoiner values = new StringJoiner(",", HEAD + "{", "},\"seq\":7}");
            for (String name : List.of("F1", "sg1", "Batt")) {
                values.add("\"" + name + "\":["
                        + String.join(
                                ",",
                                Stream.generate(() -> decimal(random)).limit(14).toList()) + "]");
            }
            int place = 1 + random.nextInt(values.length() - 1);
            String text = new StringBuilder(values.toString())
                    .replace(place, place + random.nextInt(3), slips.get(random.nextInt(slips.size())))
                    .toString();
            quick += PlainValues.split(text.getBytes(UTF_8)) == null ? 0 : 1;
            assertThat(outcome(text)).as(text).isEqualTo(outcome(" " + text));
        }
        assertThat(quick).isGreaterThan(300);
    }

    private final NativeFrames frames = new NativeFrames(Fixtures.plan());

    private List<Object> outcome(String text) {
        Event event = frames.decode(5, "proofload/data/a", text.getBytes(UTF_8), false);
        if (event instanceof Frame frame) {
            return List.of(
                    frame.seq(),
                    Arrays.toString(frame.timesNanos()),
                    frame.series().stream()
                            .map(series -> series.channel() + Arrays.toString(series.values()))
                            .toList());
        }
        return List.of(((Notice) event).text().replaceAll("\\d+", "N"));
    }
}
