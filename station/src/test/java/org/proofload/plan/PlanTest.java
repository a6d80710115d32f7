package org.proofload.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.proofload.testing.Plans.deBeekText;
import static org.proofload.testing.Plans.deBeekWith;
import static org.proofload.testing.Plans.parse;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.proofload.monitor.Monitor;
import org.proofload.monitor.Observer;
import org.proofload.testing.Cli;
import org.proofload.testing.Plans;

class PlanTest {
    @TempDir
    Path folder;

    @Test
    void everyExamplePlanPassesTheCheck() throws IOException {
        try (Stream<Path> files = Files.list(Cli.CONFIG)) {
            assertThat(files.filter(file -> file.toString().endsWith(".yaml")))
                    .hasSizeGreaterThan(2)
                    .allSatisfy(file -> assertThat(Cli.run("check", file).out()).startsWith("The plan is valid"));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            tolerance: 2 %       | tolerence: 2 %       | 20 | unknown key 'tolerence'   | Write 'tolerance'
            hold: 2 min          | hold: 2              | 19 | hold has no unit          | '2 s'
            hold: 2 min          | hold: 2 kN           | 19 | is a unit of force        | min
            tolerance: 2 %       | tolerance: 0.02      | 20 | not a percentage          | '2 %'
            strain, unit: microstrain | strain          | 11 | SG1 has no unit           | microstrain
            strain, unit: microstrain | strain, unit: mm | 11 | is a unit of length      | microstrain
            unit: kNm            | unit: kMn            | 24 | unknown unit 'kMn'        | kNm
            mean: 1.0, cov: 0.15 | mean: -1, cov: 0.15  | 27 | impossible                | Correct
            mean: 1.0, cov: 0.15 | mean: 1.0, cov: -0.1 | 27 | cov is -0.1               | from 0 to 2
            mean: 1.0, cov: 0.15 | mean: 1.0, cov: 15   | 27 | cov is 15                 | from 0 to 2
            mean: 1.0, cov: 0.15 | mean: 1.0, cov: 0,15 | 27 | a comma in a number       | decimal point
            distribution: gumbel | distribution: gumble | 34 | unknown distribution      | Write 'gumbel'
            correlation: 0.7     | correlation: 1.2     | 30 | correlation is 1.2        | from -1 to 1
            {SG1: 1.0}           | {SG2: 1.0}           | 38 | unknown channel 'SG2'     | Write 'SG1'
            {SG1: 1.0}           | {CW1: 1.0}           | 38 | cannot be converted       | strain
            [F1, F2]             | [F1, SG1]            | 16 | SG1 is a strain channel   | load channel
            [F1, F2]             | [F1, f1]             | 16 | listed twice              | once
            600, 1000, 1400      | 600, 1400, 1000      | 18 | out of order              | rising order
            600, 1000, 1400      | 600, 1,000, 1400     | 18 | out of order              | no comma
            1700, 1750           | 1700, 1710           | 18 | within the tolerance      | further apart
            at: 594              | at: 400              | 43 | out of order              | rising
            effectPerLoad: 1.875 | effectPerLoad: 1,875 | 25 | decimals or thousands     | 1.875 or 1875
            effectPerLoad: 1.875 | effectPerLoad: .nan  | 25 | not a number              | digits
            F2:    {             | F1:    {             | 10 | given twice               | Keep one
            {minBeta: 1.5}       | {}                   | 6  | risk has no 'minBeta'     | Add
            format: 1            | format: 2            | 3  | plan format 1             | newer
            """)
    void aFaultNamesItsLineCauseAndRemedy(String old, String typed, int line, String cause, String remedy)
            throws IOException {
        Path file = Files.writeString(folder.resolve("p.yaml"), deBeekWith(old, typed));
        Cli check = Cli.run("check", file);
        assertThat(check.status()).isEqualTo(2);
        assertThat(check.err())
                .startsWith(file + ", line " + line + ": ")
                .contains(cause, remedy)
                .hasLineCount(1);
    }

    @Test
    void usCustomaryUnitsAreConverted() {
        Plan plan = parse(deBeekWith(
                "F2:    {kind: load, unit: kN}", "F2: {kind: load, unit: kip}",
                "[600,", "[100 kip,",
                "mean: 604", "mean: 400 kip-ft",
                "effectPerLoad: 1.875", "effectPerLoad: 6 ft"));
        // NIST SP 811: 1 kip = 4.448222 kN, 1 kip·ft = 1.355818 kNm.
        assertThat(plan.load().cells().get(1).factor()).isCloseTo(4.448222, within(1e-6));
        assertThat(plan.load().steps().get(0)).isCloseTo(444.8222, within(1e-4));
        assertThat(plan.sections().get(0).model().deadLoad().mean()).isCloseTo(542.3272, within(1e-3));
        assertThat(plan.sections().get(0).effectPerLoad()).isCloseTo(1.8288, within(1e-9));
        assertThat(Unit.of("°F").convert(68, Unit.of("degC"))).isCloseTo(20, within(1e-9));
        assertThat(Unit.of("ksi").convert(1, Unit.of("N/mm²"))).isCloseTo(6.894757, within(1e-6));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "windows-1252"})
    void aPlanReadsTheSameHoweverItWasSavedOrCased(String encoding) throws IOException {
        String typed = deBeekWith(
                        "microstrain", "µm/m", "2 min", "2,0\u00a0MIN", "lognormal", "Log-Normal", "steps:", "Steps:")
                .replace("\n", "\r\n");
        Path file = Files.write(folder.resolve("p.yaml"), typed.getBytes(Charset.forName(encoding)));
        Plan plan = Plan.read(file);
        assertThat(PlanSummary.describe(plan)).isEqualTo(PlanSummary.describe(Plans.example("de-beek")));
        assertThat(plan.load().hold()).isEqualTo(Duration.ofMinutes(2));
    }

    @ParameterizedTest
    @CsvSource({"windows-1251, Путепровод", "GBK, 高架桥"})
    void anotherCodePageIsRefusedAndNotGarbled(String encoding, String name) throws IOException {
        String text = deBeekWith("name: De Beek", "name: " + name).replaceAll("#.*", "");
        Path file = Files.write(folder.resolve("p.yaml"), text.getBytes(Charset.forName(encoding)));
        assertThatThrownBy(() -> Plan.read(file))
                .hasMessageContaining("line 4")
                .hasMessageContaining("Save it as UTF-8");
    }

    @Test
    void flexuralLimitsFollowFromTheSection() {
        Plan plan = parse(deBeekText() + """
                criteria:
                  - kind: strain
                    channel: SG1
                    permanent: 200 microstrain
                    section: {height: 500 mm, effectiveDepth: 450 mm, width: 1 m, steelArea: 2700 mm2, stressLimit: 65 %,
                              concreteModulus: 30 GPa, steelModulus: 200 GPa, yieldStrength: 400 MPa}
                  - kind: crack-width
                    channel: CW1
                    section: {cover: 40 mm, barSpacing: 60 mm, permanentStress: 60 MPa, stressLimit: 65 %,
                              steelModulus: 200 GPa, yieldStrength: 400 MPa}
                """);
        // nρ = 0.04, so c = 450 (√0.0816 − 0.04) = 110.546 mm; 389.454/339.454 × 1300 − 200 µε.
        assertThat(plan.criteria().get(0).limit()).isCloseTo(1291.48, within(0.01));
        // 2 × 200/200000 × 1.126 × √(40² + 30²).
        assertThat(plan.criteria().get(1).limit()).isCloseTo(0.1126, within(1e-9));
        assertThat(PlanSummary.describe(plan)).anyMatch(line -> line.contains("unconfirmed"));
    }

    @Test
    void noCriterionHasADefaultLimit() {
        assertThatThrownBy(() -> parse(deBeekText() + "criteria: [{kind: stiffness-loss, channel: LVDT1}]"))
                .hasMessageContaining("has no 'limit'");
    }

    @Test
    void eachStatedLimitIsEnforced() throws IOException {
        Path big = Files.writeString(folder.resolve("big.yaml"), deBeekText() + "#".repeat(1 << 20));
        assertThatThrownBy(() -> Plan.read(big)).hasMessageContaining("larger than the limit");
        refuses("name: " + "[".repeat(100_000), "nested more than 20");
        refuses("a: &a [1]\nb: [" + "*a, ".repeat(201) + "]", "aliases");
        refuses(
                deBeekWith("channels:\n", "channels:\n" + lines(2049, "  C#: {kind: load, unit: kN}\n")),
                "more than 2048");
        refuses(deBeekWith("600, 1000, 1400, 1700, 1750", lines(201, "#, ")), "from 1 to 200");
        refuses(deBeekWith("  hold:", "  cycles: 51\n  hold:"), "from 1 to 50");
        refuses(deBeekWith("sections:\n", "sections:\n" + lines(64, "  - {name: s#}\n")), "from 1 to 64");
        refuses(deBeekText() + lines(996, "        - {at: 2#}\n"), "from 1 to 1000");
        refuses(
                deBeekText() + "criteria:\n"
                        + lines(4097, "  - {name: c#, kind: deflection, channel: LVDT1, limit: 1 mm}\n"),
                "more than 4096");
        String chain = IntStream.rangeClosed(1, 9)
                .mapToObj(i -> "  D" + i + ": {kind: load, unit: kN, of: " + (i == 1 ? "F1" : "D" + (i - 1)) + "}\n")
                .collect(Collectors.joining());
        refuses(deBeekWith("  SG1: ", chain + "  SG1: "), "more than 8");
    }

    private static String lines(int count, String pattern) {
        return IntStream.range(0, count)
                .mapToObj(i -> pattern.replace("#", "" + i))
                .collect(Collectors.joining());
    }

    private static void refuses(String text, String message) {
        assertThatThrownBy(() -> parse(text)).isInstanceOf(InputException.class).hasMessageContaining(message);
    }

    @ParameterizedTest
    @ValueSource(strings = {"de-beek-criteria", "shear-slab", "aci-cyclic", "openlab"})
    void aMangledPlanIsRefusedInWordsOrElseCanBeRun(String example) {
        List<String> pieces = List.of(
                "",
                "0",
                "-1",
                "1e14",
                "1e-14",
                "1e999",
                ",",
                ":",
                "{",
                "}",
                "[",
                "]",
                "{}",
                "[]",
                "\t",
                "\n",
                "\"",
                "&a ",
                "*a",
                "!!set ",
                "? ",
                "%",
                "\0",
                "\ud800",
                "null",
                "<<: ",
                "---\n",
                "\\x",
                "|",
                "%YAML 9.9\n---\n");
        String original = Plans.example(example).text();
        SplittableRandom random = new SplittableRandom(example.hashCode());
        int refused = 0;
        for (int i = 0; i < 500; i++) {
            int from = random.nextInt(original.length());
            int to = Math.min(original.length(), from + random.nextInt(5));
            String text =
                    original.substring(0, from) + pieces.get(random.nextInt(pieces.size())) + original.substring(to);
            try {
                Plan plan = parse(text);
                assertThat(PlanSummary.describe(plan)).isNotEmpty();
                assertThat(new Monitor(plan, Observer.NONE).state().steps()).isEmpty();
            } catch (InputException e) {
                assertThat(e.getMessage()).startsWith("plan.yaml");
                refused++;
            } catch (RuntimeException e) {
                throw new AssertionError(text, e);
            }
        }
        assertThat(refused).isBetween(50, 499);
    }
}
