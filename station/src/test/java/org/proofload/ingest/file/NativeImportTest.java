package org.proofload.ingest.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.proofload.ingest.dic.CrackedBeam;
import org.proofload.plan.Plan;
import org.proofload.testing.ByteWriter;
import org.proofload.testing.LoggerBytes;
import org.proofload.testing.LoggerBytes.Catman;

/** catman's, Campbell's and DIAdem's own files, and catman's workbook. */
class NativeImportTest {
    /** 2026-05-06 12:00. */
    static final double NOON = 46_148.5;

    static final String DIADEM =
            """
            DIAEXTENDED  {@:ENGLISH
            #BEGINGLOBALHEADER
            111, 9.9000000000E+34
            #ENDGLOBALHEADER
            """ + diademChannel("Bezug", "ms (ab Start)", 1, "") + diademChannel("F", "N", 3, "240,1000\n241,2\n");
    static final String DIADEM_VALUES = "title\r\n0;x;0,5E3\r\n250;x;9,9E+34\r\n1000;x;2000\r\n";

    @TempDir
    Path folder;

    private static String diademChannel(String name, String unit, int column, String more) {
        return "#BEGINCHANNELHEADER\n200," + name + "\n202," + unit
                + "\n210,EXPLICIT\n211,C:\\Data\\LOG.ASC\n213,BLOCK\n214,ASCII\n" + "220,3\n221,2\n223," + column
                + "\n230,59\n231,44\n232,69\n" + more + "#ENDCHANNELHEADER\n";
    }

    private Imported imported(String settings, byte[]... parts) throws IOException {
        return Imported.with(settings, Files.write(folder.resolve("log"), ByteWriter.join(parts)));
    }

    private Imported diadem(String header, String values) throws IOException {
        Files.writeString(folder.resolve("log.asc"), values);
        return imported("", header.getBytes(StandardCharsets.UTF_8));
    }

    @ParameterizedTest
    @CsvSource({"5010, 0", "5011, 1", "5012, 2"})
    void catmanGivesEachRateItsTimes(int id, int storage) throws IOException {
        Imported imported = imported(
                "zone: Europe/Berlin, columns: {D: Weg Süd}",
                LoggerBytes.catman(
                        id,
                        NOON,
                        new Catman("Zeit 1", "s", 500, storage, List.of(10.0, 10.5, 11.0)),
                        new Catman("F", "kN", 500, storage, List.of(0.0, 32_767.0, 5.0)),
                        new Catman("Weg Süd", "µm", 2000, 0, List.of(1500.0, -1e6))));

        assertThat(imported.values("F")).containsExactly(0.0, 32_767.0, 5.0);
        assertThat(imported.times("F")).startsWith("2026-05-06T10:00:10Z", "2026-05-06T10:00:10.500Z");
        assertThat(imported.values("D")).containsExactly(1.5, Double.NaN);
        assertThat(imported.times("D")).containsExactly("2026-05-06T10:00:00Z", "2026-05-06T10:00:02Z");
        assertThat(imported.account).contains("marked as no reading are missing (1)");
    }

    @Test
    void aCatmanTimeChannelWithAPauseComesBeforeTheInterval() throws IOException {
        byte[] file = LoggerBytes.catman(
                5012,
                NOON,
                new Catman("Time 1", "s", 1000, 0, List.of(0.0, 1.0, 60.0)),
                new Catman("F", "kN", 1000, 0, List.of(1.0, 2.0, 3.0)));

        assertThat(imported("", file).times("F")).endsWith("2026-05-06T12:01:00Z");
    }

    @Test
    void whatIsNotUnderstoodOfCatmanIsRefused() {
        Catman load = new Catman("F", "kN", 1000, 0, List.of(1.0, 2.0));
        byte[] whole = LoggerBytes.catman(5012, NOON, load);

        assertThatThrownBy(() -> imported("", LoggerBytes.catman(5009, NOON, load)))
                .hasMessageContaining("catman's format 5009");
        assertThatThrownBy(() -> imported("", Arrays.copyOf(whole, whole.length - 1)))
                .hasMessageContaining("ends before its last values");
        assertThatThrownBy(() -> imported(
                        "", LoggerBytes.catman(5012, NOON, new Catman("F", "kN", 1000, 2, List.of(1.0, -1e6)))))
                .hasMessageContaining("'F' is stored in two bytes with an overflow");
    }

    @Test
    void catmansSumOfTwoOverflowsIsMissing() throws IOException {
        Catman sum = new Catman("F", "kN", 1000, 0, List.of(0.0, -2e6, 3.0));

        assertThat(imported("", LoggerBytes.catman(5012, NOON, sum)).values("F"))
                .containsExactly(0.0, Double.NaN, 3.0);
    }

    @Test
    void catmansWorkbookIsReadBelowItsNotes() throws IOException {
        Path file = Workbooks.write(folder.resolve("log.xlsx"), """
                File comment:
                Time  1 - default sample rate|F|D
                s|N|mm
                06.05.26 10:00:00|06.05.26 10:00:00|06.05.26 10:00:00
                3.33 ms (300 Hz)|3.33 ms (300 Hz)|3.33 ms (300 Hz)
                1|2|3
                Hardware channel:0|Hardware channel:1|Hardware channel:2
                0|1000|0.5
                0.003|-1000000|0.6
                0.007|3000|0.7""");

        Imported imported = Imported.with("", file);

        assertThat(imported.values("F")).containsExactly(1.0, Double.NaN, 3.0);
        assertThat(imported.times("D")).endsWith("2026-05-06T10:00:00.006666667Z");
        assertThat(imported.account).contains("HBK catman Excel", "is read with the day first");
    }

    @ParameterizedTest
    @CsvSource({
        "FP2, 44D2, 12.34", "FP2, E07B, -0.123", "FP2, 9FFE, NaN", "FP2, 1F3F, NaN", "FP2, 9F3F, NaN",
        "UINT2, 0102, 258", "UINT2, FFFF, NaN", "UINT4, 00000102, 258", "INT2, FFFE, -2", "INT4, FFFFFFFE, -2",
        "LONG, FEFFFFFF, -2", "LONG, FFFFFF7F, NaN", "LONG, 00000080, NaN", "LONG, 3F1F0000, 7999",
                "ULONG, 02010000, 258",
        "IEEE4, 0000C03F, 1.5", "IEEE4B, 3FC00000, 1.5", "IEEE8, 000000000000F83F, 1.5", "BOOL, FF, 1"
    })
    void tob1ReadsEachTypeAndItsMarks(String type, String hex, double expected) throws IOException {
        Imported imported = imported(
                "zone: \"+01:00\"",
                LoggerBytes.tob1("note  ASCII(3)", "F kN " + type),
                LoggerBytes.tob1Record(Instant.parse("2026-05-06T11:00:00.005Z"))
                        .bytes(new byte[3])
                        .bytes(HexFormat.of().parseHex(hex))
                        .toBytes(),
                new byte[2]);

        assertThat(imported.values("F")).containsExactly(expected);
        assertThat(imported.times("F")).containsExactly("2026-05-06T10:00:00.005Z");
        assertThat(imported.account).contains("Campbell TOB1", "the last 2 bytes are cut short");
    }

    @Test
    void tob1WithAnUnknownTypeOrAClockThatGoesBackIsRefused() {
        Instant time = Instant.parse("2026-05-06T11:00:00Z");

        assertThatThrownBy(() -> imported("", LoggerBytes.tob1("F kN FP4")))
                .hasMessageContaining("the type 'FP4' of 'F' is not understood");
        assertThatThrownBy(() -> imported(
                        "",
                        LoggerBytes.tob1("F kN IEEE4"),
                        LoggerBytes.tob1Record(time).f32(1).toBytes(),
                        LoggerBytes.tob1Record(time.minusSeconds(1)).f32(1).toBytes()))
                .hasMessageContaining("reading 2: the time goes back");
    }

    @Test
    void campbellsMarksAreMissingInItsTextFilesOnly() throws IOException {
        String rows = "0,7999\n1,-7999\n2,2147483647\n3,-2147483648\n4,7998\n";
        Imported toa5 = imported("", ("TOA5,site\nTIMESTAMP,F\nTS,kN\n,Smp\n" + rows).getBytes(StandardCharsets.UTF_8));

        assertThat(toa5.values("F")).containsExactly(Double.NaN, Double.NaN, Double.NaN, Double.NaN, 7998.0);
        assertThat(toa5.account).contains("marked as no reading are missing (4)");
        assertThat(imported("", ("time,F\n" + rows).getBytes(StandardCharsets.UTF_8))
                        .values("F"))
                .startsWith(7999.0);
    }

    @Test
    void diademTakesItsValuesFromTheFileBesideIt() throws IOException {
        Imported imported = diadem(DIADEM, DIADEM_VALUES);

        assertThat(imported.values("F")).containsExactly(2.0, Double.NaN, 5.0);
        assertThat(imported.times("F")).endsWith("2000-01-01T00:00:00.250Z", "2000-01-01T00:00:01Z");
        assertThat(imported.account).contains("NI DIAdem", "the values are in log.asc, SHA-256 ");
    }

    @Test
    void whatIsNotUnderstoodOfDiademIsRefused() {
        assertThatThrownBy(() -> diadem(DIADEM.replace("214,ASCII", "214,REAL32"), DIADEM_VALUES))
                .hasMessageContaining("'F' is stored as 'REAL32'");
        assertThatThrownBy(() -> diadem(DIADEM.replaceFirst("EXPLICIT", "IMPLICIT"), DIADEM_VALUES))
                .hasMessageContaining("'Bezug' is an implicit DIAdem channel");
        assertThatThrownBy(() -> diadem(DIADEM.replace("220,3", "220,4"), DIADEM_VALUES))
                .hasMessageContaining("the header counts 4 rows");
        assertThatThrownBy(() -> diadem(DIADEM, DIADEM_VALUES.substring(0, 26)))
                .hasMessageContaining("line 3: the file ends here");
        assertThatThrownBy(() -> diadem(DIADEM, DIADEM_VALUES.replace("2000", "2.000")))
                .hasMessageContaining("line 4: '2.000' is not a number");
    }

    @Test
    void aConfinedImportReadsNoFileThatAnotherNamesOutsideItsFolder() throws IOException {
        Path root = Files.createDirectory(folder.resolve("job"));
        Files.writeString(folder.resolve("LOG.ASC"), DIADEM_VALUES);
        Path header = Files.writeString(root.resolve("log.dat"), DIADEM.replace("C:\\Data\\", "../"));
        Path list = Files.writeString(root.resolve("list.csv"), "time,file\n0,../LOG.ASC\n");
        Plan plan = Plan.parse("plan.yaml", Imported.PLAN + CrackedBeam.DIC);

        assertThatThrownBy(() -> new FileImport(plan, List.of(header), done -> {}, root))
                .hasMessageContaining("not in the same folder");
        assertThatThrownBy(() -> new FileImport(plan, List.of(list), done -> {}, root))
                .hasMessageContaining("this lies outside");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "TOA5,site/TIMESTAMP,Force_lbf/TS,/,Smp/0,1000 | Force_lbf",
                "LabVIEW Measurement/X_Value,Force in lbf/0,1000 | Force in lbf",
                "time,Force_lbf/0,1000 | Force lbf",
                "TIME,FORCE_LBF/0,1000 | Force_lbf"
            })
    void aUnitInAMappedNameCountsInEveryLayout(String lines, String column) throws IOException {
        Imported imported = imported(
                "columns: {F: " + column + "}", lines.replace('/', '\n').getBytes(StandardCharsets.UTF_8));

        assertThat(imported.values("F").get(0)).isCloseTo(4.44822, within(1e-5));
    }

    @Test
    void anEndingThatMayBeAUnitOrALabelIsPointedOut() throws IOException {
        Imported imported = imported("columns: {F: Kraft_N}", "time,Kraft_N\n0,20\n".getBytes(StandardCharsets.UTF_8));

        assertThat(imported.values("F")).containsExactly(20.0);
        assertThat(imported.account).contains("'Kraft_N' is read in kN, so write {unit: N}");
    }

    @Test
    void tonsInAMappedNameAreNotTakenForKilonewtons() {
        assertThatThrownBy(() -> imported(
                        "columns: {F: \"Force [t]\"}", "time,Force [t]\n0,20\n".getBytes(StandardCharsets.UTF_8)))
                .hasMessageContaining("is in 't', which cannot be converted to kN");
    }
}
