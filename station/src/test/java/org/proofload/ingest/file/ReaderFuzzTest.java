package org.proofload.ingest.file;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.proofload.ingest.dic.CrackedBeam;
import org.proofload.monitor.Event;
import org.proofload.plan.InputException;
import org.proofload.plan.Plan;

/** A damaged file is read or refused with a message; nothing else may come out. */
class ReaderFuzzTest {
    private static final int ROUNDS = Integer.getInteger("fuzz.rounds", 100);
    private static final String[] SCRAPS = {
        "\n",
        "\r",
        "\t",
        ";",
        ",",
        ".",
        "\"",
        " ",
        "-",
        ":",
        "/",
        "0",
        "9",
        "99999999999999999999",
        "e308",
        "E-400",
        "NaN",
        "\0",
        "\u00ff",
        "[",
        ")",
        "#",
        "time",
        "F",
        "X_Value",
        "TOA5",
        "Channels",
        "\n\n",
        "sep=",
        "<",
        "PM"
    };
    private static final String DIC = CrackedBeam.DIC + "    minPoints: 1\n";

    @TempDir
    Path folder;

    private final Random random = new Random(4);
    private int read;
    private int refused;

    static Stream<Arguments> samples() {
        return Stream.of(
                Arguments.of("catman", "columns: {F: F gesamt, D: Weg_Süd}", Exports.CATMAN),
                Arguments.of("TOA5", "columns: {D: Lvdt(1)}, zone: Europe/Berlin", Exports.TOA5),
                Arguments.of("LVM", "columns: {F: Jack (Trigger)}", Exports.LVM),
                Arguments.of("MTS", "columns: {F: Ch 1 Kraft, D: 4711}", Exports.MTS),
                Arguments.of("seconds", "interval: 0.1 s", "Title\ntime;F [N];D\ns;;mm\n0;1.000;0,5\n1;2,5;\n2;3;1\n"),
                Arguments.of("dates", "", "date,time,F\n13/05/2026,1:00:00 PM,1\n13 May 2026,13:00:01.5,2\n"),
                Arguments.of("clocks", "", "# time F\n23:59:59 1\n00:00:01 2\n"),
                Arguments.of("serials", "", "time\tF\n46148.54166667\t1\n46148.54167824\t2\n"),
                Arguments.of(
                        "fields", "", "time,x,y,u,v,valid\n0,900,780,1,0,1\n0,1700,780,2,0,yes\n1,900,780,1,0,0\n"),
                Arguments.of("list", "", "time,file\n0,field.txt\n1,field.txt\n"));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("samples")
    void aDamagedTextGivesOnlyAMessage(String name, String settings, String sample) throws IOException {
        Plan plan = Plan.parse("plan.yaml", Imported.PLAN + DIC + "import: {" + settings + "}");
        Path file = folder.resolve(name);
        Path load = Files.writeString(folder.resolve("load.csv"), "time,F\n0,0\n");
        Files.writeString(folder.resolve("field.txt"), "x,y,u,v\n900,780,1,0\n1700,780,2,0\n");
        Path[] files = name.matches("fields|list") ? new Path[] {load, file} : new Path[] {file};
        for (int round = 0; round < ROUNDS; round++) {
            String damaged = damage(sample);
            Files.writeString(file, damaged, StandardCharsets.ISO_8859_1);
            attempt(damaged, () -> new Imported(plan, files));
        }
        assertThat(List.of(read, refused)).doesNotContain(0);
    }

    @Test
    void aDamagedWorkbookGivesOnlyAMessage() throws IOException {
        Plan plan = Plan.parse("plan.yaml", Imported.PLAN);
        Path file = folder.resolve("log.xlsx");
        for (int round = 0; round < ROUNDS; round++) {
            Map<String, String> parts = Workbooks.parts("time|F|D\ndate:46148.5|1|'0,5\ndate:46148.6|=B2:2|kN:3");
            List<String> names = new ArrayList<>(parts.keySet());
            parts.compute(names.get(random.nextInt(2) * random.nextInt(names.size())), (name, xml) -> damage(xml));
            byte[] bytes = Files.readAllBytes(Workbooks.zip(file, parts));
            if (round % 4 == 0) {
                bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
                Files.write(file, bytes);
            }
            attempt(parts.toString(), () -> new Imported(plan, file));
        }
        assertThat(List.of(read, refused)).doesNotContain(0);
    }

    @Test
    void aDamagedPlanBlockGivesOnlyAMessage() throws IOException {
        Path load = Files.writeString(folder.resolve("load.csv"), "time,F\n0,0\n1,1\n");
        Path fields = Files.writeString(folder.resolve("f.csv"), "time,x,y,u,v\n0,900,780,1,0\n0,1700,780,2,0\n");
        String blocks = DIC + "import: {start: 2026-05-06 10:00, zone: +02:00, interval: 1 s, columns: {F: {unit: N}}}";
        for (int round = 0; round < ROUNDS; round++) {
            String damaged = damage(blocks);
            attempt(damaged, () -> new Imported(Plan.parse("plan.yaml", Imported.PLAN + damaged), load, fields));
        }
        assertThat(List.of(read, refused)).doesNotContain(0);
    }

    private void attempt(String input, Supplier<Imported> reading) {
        try {
            assertThat(reading.get().events.stream().map(Event::arrivalNanos).toList())
                    .as(input)
                    .isSorted();
            read++;
        } catch (InputException expected) {
            refused++;
        } catch (RuntimeException e) {
            throw new AssertionError(e + " for:\n" + input, e);
        }
    }

    private String damage(String sample) {
        StringBuilder text = new StringBuilder(sample);
        for (int edits = 1 + random.nextInt(3); edits > 0 && text.length() > 0; edits--) {
            int at = random.nextInt(text.length());
            int end = Math.min(text.length(), at + 1 + random.nextInt(random.nextBoolean() ? 2 : 60));
            switch (random.nextInt(9)) {
                case 0, 1 -> text.delete(at, end);
                case 2 -> text.insert(random.nextInt(text.length()), text.substring(at, end));
                case 3 -> text.setLength(at);
                case 4, 5 -> text.replace(at, at + 1, SCRAPS[random.nextInt(SCRAPS.length)]);
                default -> text.insert(at, SCRAPS[random.nextInt(SCRAPS.length)]);
            }
        }
        return text.toString();
    }
}
