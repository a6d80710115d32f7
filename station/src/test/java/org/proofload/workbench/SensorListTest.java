package org.proofload.workbench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.proofload.plan.InputException;

class SensorListTest {
    private static final List<ListedSensor> TWO = List.of(
            new ListedSensor("F1", "ai0", Map.of("kind", "load", "unit", "kN"), Map.of("gain", "250.5")),
            new ListedSensor(
                    "LVDT1",
                    "ai1",
                    Map.of("kind", "displacement", "unit", "mm", "position", "4.5 m"),
                    Map.of("gain", "-2.504", "date", "2026-03-25")));

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Name\tChannel\tKind\tUnit\tGain\tDate\tx (m)\nF1\tai0\tload\tkN\t250.5\t\t\nLVDT1\tai1\tdisplacement\tmm\t-2.504\t2026-03-25\t4.5\n",
                "\uFEFFSensors, span 1\r\n\r\nSENSOR;input;Type;Units;Slope;Cal. date;Position\r\n F1 ;ai0;Load cell;KN;250,5;n/a;-\r\n;;\r\nLVDT1;ai1;LVDT;mm;−2,5040;25.03.2026;4,5 m",
                "```\nUnit,Name,Ch,Gain,Calibrated,X （m）\nkN,F1,ai0,2.505E+02\nmm,\"LVDT1\",ai1,-2.504 mm/V,3/25/2026 00:00,4.50\n```"
            })
    void aListGivesTheSameSensorsHoweverItWasSaved(String text) {
        assertThat(SensorList.read(text).sensors()).isEqualTo(TWO);
    }

    @Test
    void aSensitivityIsNeverTakenForAGain() {
        SensorList.Read read = SensorList.read("Channel\tUnit\tSensitivity\tGauge factor\nSG1\tµε\t2.0\t2.1");

        assertThat(read.ignored()).containsExactly("Sensitivity", "Gauge factor");
        assertThat(read.sensors())
                .containsExactly(
                        new ListedSensor("SG1", "SG1", Map.of("kind", "strain", "unit", "microstrain"), Map.of()));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Name;Gain>A;2,504               | could mean 2.504 or 2504",
                "Name;Gain>A;1 250               | is not a number",
                "Name;Gain>A;0                   | would hide every reading",
                "Name;Unit;Gain (V/mm)>A;mm;0.4  | does not begin with the sensor's unit",
                "Name;Unit;Gain>A;kN;4 N/V       | does not begin with the sensor's unit",
                "Name,Gain>A,2,5                 | more cells than there are headings",
                "Name;Date>A;03/04/2026          | could mean 2026-04-03 or 2026-03-04",
                "Name;Sign>A;-                   | could mean reversed, or no entry",
                "Name;Position>A;4500            | has no unit of length",
                "Name;Kind;Unit>A;load;V         | a load cannot be in V",
                "Name;Unit>A;mV/V                | is no known unit",
                "Name;Unit>A;mm>a;mm             | line 3",
                "Name;Unit>;mm                   | has no name",
                "Name;Gain>A;2>Total;2           | a row of totals",
                "Name;Gain;Slope>A;1;2           | head the same thing",
                "F1;kN>F2;kN                     | no row of headings"
            })
    void whatCouldMeanTwoThingsIsRefusedWithItsCause(String rows, String cause) {
        assertThatThrownBy(() -> SensorList.read(rows.replace('>', '\n')))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    }
}
