package org.proofload.ingest.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.proofload.plan.Plan;

/** Units and dates that a header states are used, however the column is named. The files are invented. */
class HeadingsAndDatesTest {
    @TempDir
    Path folder;

    private Path file(String text) throws IOException {
        return Files.writeString(folder.resolve("log.txt"), text);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Force [lbf]", "Force (lbf)", "Force in lbf", "Force/lbf", "Force_lbf"})
    void aColumnThatIsMappedByItsWholeHeadingKeepsItsUnit(String heading) throws IOException {
        Imported imported =
                Imported.with("columns: {F: \"" + heading + "\"}", file("time;" + heading + ";D\n0;0;0\n1;1000;1\n"));
        assertThat(imported.values("F").get(1)).isCloseTo(4.448222, within(1e-6));
    }

    @ParameterizedTest
    @ValueSource(strings = {"Sag_in", "Sag (left)", "Sag m"})
    void aLabelInAMappedHeadingIsNoUnit(String heading) throws IOException {
        assertThat(Imported.with("columns: {D: \"" + heading + "\"}", file("time;F;" + heading + "\n0;0;0\n1;10;3\n"))
                        .values("D"))
                .containsExactly(0.0, 3.0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"25.03.14", "14.03.25"})
    void catmansShortDateIsReadByTheFullOneAboveIt(String start) throws IOException {
        String t0 = "T0 =" + start + " 10:00:00";
        Path file = file(
                "HBM_CATMAN_DATAFILE_40\n\n15.03.2025\n08:02\nCHANNELS: 3\n\nTime CH=1\tF CH=2\tD CH=3\ns\tkN\tmm\n"
                        + String.join("\t", t0, t0, t0) + "\n0\t0\t0\n1\t5\t1\n");
        assertThat(Imported.with("", file).times("F")).startsWith("2025-03-14T10:00:00Z");
    }

    @Test
    void secondsSince1904AreLabViews() throws IOException {
        Imported imported = Imported.with("", file("time,F,D\n3824791200.0,0,0\n3824791201.0,5,1\n"));
        assertThat(imported.times("F")).startsWith("2025-03-14T10:00:00Z");
        assertThat(imported.account).contains("1904");
    }

    @Test
    void rowsOfWordsBetweenTheNamesAndTheDataAreLeftOutWithARemark() throws IOException {
        Imported imported = Imported.with(
                "", file("time;F;D\n;Rig;Rig\n;avg;avg\n[s since 01.01.1970];kN;cm\n1741946400;0;0\n1741946401;5;1\n"));
        assertThat(imported.values("D")).containsExactly(0.0, 10.0);
        assertThat(imported.account).contains("line 2");
    }

    @Test
    void anLvmNameMayCarryTheUnit() throws IOException {
        Path file = file(
                "LabVIEW Measurement\t\nSeparator\tTab\n***End_of_Header***\t\n\nX_Value\tF (kN)\tD (cm)\tComment\n0\t0\t0\n1\t5\t2\n");
        assertThat(Imported.with("", file).values("D")).containsExactly(0.0, 20.0);
    }

    @Test
    void strainMayBeInPerCent() throws IOException {
        Plan plan =
                Plan.parse("plan.yaml", Imported.PLAN.replace("displacement, unit: mm", "strain, unit: microstrain"));
        assertThat(new Imported(plan, file("time,F,D [%]\n0,0,0\n1,5,0.04\n"))
                        .values("D")
                        .get(1))
                .isCloseTo(400, within(1e-9));
    }
}
