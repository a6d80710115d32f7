package org.proofload.ingest.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.proofload.ingest.dic.CrackedBeam;
import org.proofload.monitor.Notice;
import org.proofload.plan.Plan;

class FieldFilesTest {
    @TempDir
    Path folder;

    private Path load;

    @BeforeEach
    void writeLoad() throws IOException {
        load = file("load.csv", "time,F,D\n0,0,0\n20,100,1\n");
    }

    private Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    private Imported imported(String dic, Path fields) {
        return new Imported(Plan.parse("plan.yaml", Imported.PLAN + dic), load, fields);
    }

    /** As DICe writes it: the points that it lost, left of a pixel, keep a displacement of 0. */
    static String dice(double opening, double lostLeftOf) {
        StringBuilder text = new StringBuilder("""
                ***
                *** Digital Image Correlation Engine (DICe), a simulated result
                *** Step size: x 40 y 40
                *** x positive right, y positive down
                ***
                SUBSET_ID,COORDINATE_X,COORDINATE_Y,DISPLACEMENT_X,DISPLACEMENT_Y,SIGMA,GAMMA,MATCH
                """);
        int id = 0;
        for (double[] p : CrackedBeam.points(opening, 0)) {
            boolean lost = p[0] < lostLeftOf;
            text.append(String.format(
                    Locale.ROOT,
                    "%d,%.4E,%.4E,%.4E,%.4E,%.4E,2.0E-03,0.0E+00\n",
                    id++,
                    p[0],
                    p[1],
                    lost ? 0 : p[2],
                    lost ? 0 : p[3],
                    lost ? -1 : 0.011));
        }
        return text.toString();
    }

    private static String rows(String time, double opening, double scale) {
        StringBuilder text = new StringBuilder();
        for (double[] p : CrackedBeam.points(opening, 0)) {
            text.append(
                    time + ";" + p[0] * scale + ";" + p[1] * scale + ";" + p[2] * scale + ";" + p[3] * scale + "\n");
        }
        return text.toString().replace('.', ',');
    }

    @Test
    void listedDiceFilesGiveTheCrackAndLostPointsGiveNoReading() throws IOException {
        file("0.txt", dice(0.1, 0));
        file("1.txt", dice(0.4, 1650));
        Imported imported = imported(CrackedBeam.DIC, file("list.csv", "file,time\n0.txt,5\n.\\1.txt,15\n"));
        assertThat(imported.values("north-3").get(0)).isCloseTo(0.1, within(0.001));
        assertThat(imported.values("north-3").get(1)).isNaN();
        assertThat(imported.values("north-4").get(1)).isCloseTo(0.4, within(0.004));
        assertThat(imported.times("north-1")).containsExactly("2000-01-01T00:00:05Z", "2000-01-01T00:00:15Z");
        assertThat(imported.account).contains("3 of 14 gauge readings are missing");
        assertThat(imported.all(Notice.class).filter(notice -> notice.subject().equals("1.txt")))
                .allMatch(notice -> notice.kind() == Notice.Kind.EVIDENCE)
                .anyMatch(notice -> notice.text().startsWith("SHA-256 "))
                .anyMatch(notice -> notice.detail().contains("\n1660.0,900.0,6.0,14.0\n"));
    }

    @Test
    void oneTableWithATimeInEveryRowHoldsManyFieldsAndItsUnitIsConverted() throws IOException {
        Path fields =
                file("f.csv", "time;Xr [cm];Yr [cm];U [cm];V [cm]\n" + rows("5", 0.1, 0.05) + rows("15", 0.2, 0.05));
        String dic = CrackedBeam.DIC.replace("pixel: 0.5 mm", "unit: mm").replace("[100, 900]", "[50, 450]")
                + "    columns: {x: Xr, y: Yr}\n";
        assertThat(imported(dic, fields).values("north-3").stream()
                        .mapToDouble(width -> width)
                        .toArray())
                .containsExactly(new double[] {0.1, 0.2}, within(0.002));
    }

    @Test
    void deformedCoordinatesGiveTheGaugesOfTheReferenceOnesIfThePlanSaysSo() throws IOException {
        StringBuilder reference = new StringBuilder("time,x,y,u,v\n");
        StringBuilder deformed = new StringBuilder(reference);
        for (double[] p : CrackedBeam.points(0.3, 0)) {
            // The beam has slid by 300 mm.
            double u = p[2] + 600;
            reference.append("5," + p[0] + "," + p[1] + "," + u + "," + p[3] + "\n");
            deformed.append("5," + (p[0] + u) + "," + (p[1] + p[3]) + "," + u + "," + p[3] + "\n");
        }
        Imported expected = imported(CrackedBeam.DIC, file("reference.csv", reference.toString()));
        Imported stated =
                imported(CrackedBeam.DIC + "    coordinates: deformed\n", file("deformed.csv", deformed.toString()));

        assertThat(stated.values("north-3").get(0)).isCloseTo(0.3, within(0.003));
        for (int i = 1; i <= 7; i++) {
            assertThat(stated.values("north-" + i).get(0))
                    .isCloseTo(expected.values("north-" + i).get(0), within(1e-6));
        }
    }

    @Test
    void aFieldThatCannotBePlacedInTimeOrSpaceIsRefused() throws IOException {
        Path field = file("0.txt", dice(0.1, 0));
        Path list = file("list.csv", "time,file\n5,0.txt\n");
        assertThatThrownBy(() -> imported(CrackedBeam.DIC, field)).hasMessageContaining("the DIC field has no time");
        assertThatThrownBy(() -> imported(CrackedBeam.DIC.replace("pixel: 0.5 mm", "unit: mm"), list))
                .hasMessageContaining("'COORDINATE_X' is in pixels, but DIC line north is in mm");
        assertThatThrownBy(() -> imported(CrackedBeam.DIC.replace("900]", "90]"), list))
                .hasMessageContaining("no gauge of DIC line north has enough points");
        Path broken = file("broken.csv", "time,file\n5,0.txt\n6,1.txt\n");
        assertThatThrownBy(() -> imported(CrackedBeam.DIC, broken))
                .hasMessageContaining("line 3: there is no file '1.txt'");
    }

    @Test
    void withTwoCamerasAFilesNameSaysWhichLineItShows() throws IOException {
        String two = CrackedBeam.DIC + "    files: \"N*.csv\"\n"
                + CrackedBeam.DIC.replace("dic:\n", "").replace("north", "south");
        Imported imported = imported(two, file("north.csv", "time;x;y;u;v\n" + rows("5", 0.1, 1)));
        assertThat(imported.values("north-3")).hasSize(1);
        assertThat(imported.values("south-3")).isEmpty();
        Path unknown = file("other.csv", "time;x;y;u;v\n" + rows("5", 0.1, 1));
        assertThatThrownBy(() -> imported(two, unknown)).hasMessageContaining("does not say which DIC line");
    }
}
