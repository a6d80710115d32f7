package org.proofload.ingest.file;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LoggerFormatsTest {
    private static final String CATMAN = "columns: {F: F gesamt, D: Weg_Süd}";
    private static final String TOA5 = "columns: {D: Lvdt(1)}";
    private static final String LVM = "columns: {F: Jack (Trigger)}";
    private static final String MTS = "columns: {F: Ch 1 Kraft, D: 4711}";

    @TempDir
    Path folder;

    private Path file(String text) throws IOException {
        return Files.writeString(Files.createTempFile(folder, "log", ".dat"), text, Charset.forName("windows-1252"));
    }

    @Test
    void catmansMarksAreMissingEvenWhenAddedUp() throws IOException {
        assertThat(Imported.with(CATMAN, file(Exports.CATMAN)).values("F")).containsExactly(2.5, NaN, 4.25, 6.0);
        assertThat(Imported.with("columns: {F: Kraft CH=2}", file(Exports.CATMAN))
                        .values("F"))
                .containsExactly(1.25, NaN, 2.125, 3.0);
    }

    @Test
    void eachCatmanRateHasItsOwnTimesCountedFromT0() throws IOException {
        Imported imported = Imported.with(CATMAN + ", zone: Europe/Berlin", file(Exports.CATMAN));
        assertThat(imported.times("F"))
                .containsExactly(
                        "2026-05-07T06:30:00Z",
                        "2026-05-07T06:30:00.005Z",
                        "2026-05-07T06:30:00.010Z",
                        "2026-05-07T06:30:00.015Z");
        assertThat(imported.times("D")).containsExactly("2026-05-07T06:30:00Z", "2026-05-07T06:30:00.010Z");
        assertThat(imported.values("D")).containsExactly(1.5, 2.5);
    }

    @Test
    void aThinnedCatmanFileKeepsItsTimeColumnOverItsDt() throws IOException {
        String thinned = Exports.CATMAN.replace("dt =10 ms", "dt =1 ms");
        assertThat(Imported.with(CATMAN, file(thinned)).times("D")).endsWith("2026-05-07T08:30:00.010Z");
    }

    @Test
    void aNewTareInACatmanHeaderIsPointedOut() throws IOException {
        Path first = file(Exports.CATMAN);
        Path second = file(Exports.CATMAN.replace("08:30:00", "08:40:00").replace("-80 µm", "-95 µm"));
        assertThat(Imported.with(CATMAN, first, second).account).contains("shows a new tare, but the zero is kept");
        assertThat(Imported.with(CATMAN + ", tared: true", first, second).account)
                .doesNotContain("new tare");
    }

    @Test
    void toa5KeepsZeroApartFromItsMarksForMissing() throws IOException {
        Imported imported = Imported.with(TOA5, file(Exports.TOA5));
        assertThat(imported.values("F")).containsExactly(1.25, NaN, 2.125);
        assertThat(imported.values("D")).containsExactly(NaN, 0.0, 0.75);
        assertThat(imported.times("F"))
                .containsExactly("2026-05-07T23:59:59.500Z", "2026-05-08T00:00:00Z", "2026-05-08T00:00:00.500Z");
        assertThat(imported.account).contains("Campbell TOA5; the times state no zone and are taken as UTC");
    }

    @Test
    void toa5ReadsTheSameWhenJoinedOrSavedAgainByASpreadsheet() throws IOException {
        String joined = Exports.TOA5 + Exports.TOA5.replace("-05-0", "-06-0");
        assertThat(Imported.with(TOA5, file(joined)).values("F")).hasSize(6).endsWith(2.125);
        String saved = Exports.TOA5.replace("\"", "").replace(',', ';').replace('.', ',');
        assertThat(Imported.with(TOA5, file(saved)).values("F")).containsExactly(1.25, NaN, 2.125);
    }

    @Test
    void lvmTimesAreRebuiltFromEachSegmentsHeader() throws IOException {
        Imported imported = Imported.with(LVM, file(Exports.LVM));
        assertThat(imported.times("F"))
                .containsExactly("2026-05-07T08:30:00.500Z", "2026-05-07T08:30:00.750Z", "2026-05-07T08:30:03.500Z");
        assertThat(imported.values("F")).containsExactly(1.25, 2.5, 5.0);
        assertThat(imported.values("D")).containsExactly(1.125, 2.25, NaN);
    }

    @Test
    void lvmWithATimeColumnForEachChannelUsesThem() throws IOException {
        Imported imported = Imported.with("", file("""
                LabVIEW Measurement,
                Separator,Comma
                X_Columns,Multi
                ***End_of_Header***,
                Channels,2,,,
                Date,1904/01/01,,1904/01/01,
                Time,00:00:00,,00:00:00,
                Y_Unit_Label,kN,,in,
                ***End_of_Header***,,,,
                X_Value,F,X_Value,D,Comment
                0.000,1.500,0.000,1.000
                0.100,2.500,0.400,2.000
                0.200,3.500,,
                """));
        assertThat(imported.values("F")).containsExactly(1.5, 2.5, 3.5);
        assertThat(imported.values("D")).containsExactly(25.4, 50.8);
        assertThat(imported.times("D")).containsExactly("2000-01-01T00:00:00Z", "2000-01-01T00:00:00.400Z");
    }

    @Test
    void anMtsSeriesIsEveryBlockWithItsColumnsAndNoOther() throws IOException {
        Imported imported = Imported.with(MTS, file(Exports.MTS));
        assertThat(imported.values("F")).containsExactly(-1.25, -25.0, -30.0);
        assertThat(imported.values("D")).containsExactly(1.125, 2.25, 3.0);
        assertThat(imported.times("F"))
                .containsExactly("2026-05-07T08:30:10Z", "2026-05-07T08:30:10.500Z", "2026-05-07T08:30:13Z");
        assertThat(imported.account).contains("the block at line 16 has other columns and was left out");
    }

    @Test
    void aDamagedMtsRowIsRefusedAndNotTakenForATitle() throws IOException {
        Path damaged = file(Exports.MTS.replace("-2,5E+1\t2,25", "x\ty"));
        assertThatThrownBy(() -> Imported.with(MTS, damaged)).hasMessageContaining("line 11: 'x' in column");
    }

    @Test
    void aUnitThatChangesInsideALoggersFileIsRefused() throws IOException {
        String[][] cases = {
            {TOA5, Exports.TOA5 + Exports.TOA5.replace("kN", "N")},
            {LVM, Exports.LVM.replaceFirst("Newtons", "kN")},
            {MTS, Exports.MTS.replaceFirst("s\tkN", "s\tN")}
        };
        for (String[] each : cases) {
            Path file = file(each[1]);
            assertThatThrownBy(() -> Imported.with(each[0], file)).hasMessageContaining("their units change here");
        }
    }
}
