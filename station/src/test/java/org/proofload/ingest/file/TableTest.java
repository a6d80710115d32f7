package org.proofload.ingest.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.proofload.plan.InputException;
import org.proofload.plan.Unit;

class TableTest {
    private static final List<String> NAMES = List.of("load", "w");
    private static final List<Double> CLEAN = List.of(600.0, 0.5, 1250.0, -1.125);

    @TempDir
    Path folder;

    private Path file(String text) throws IOException {
        return Files.writeString(folder.resolve("steps.csv"), text);
    }

    private static List<Double> read(Path file) {
        List<Double> values = new ArrayList<>();
        try (Table table = Table.open(file, NAMES)) {
            int load = table.require("load");
            int width = table.require("w");
            for (Table.Row row : table) {
                values.add(row.number(load, Unit.of("kN")));
                values.add(row.number(width, Unit.of("mm")));
            }
        }
        return values;
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "load,w\n600,0.5\n1250,-1.125\n",
                "load,w\r600,0.5\r1250,-1.125",
                "LOAD;W\r\n600;0,5\r\n1250;-1,125\r\n\u001a",
                "load\tw\n600\t0,5\n1.250\t-1,125\n",
                "load|w\n600|.5\n1'250|\u22121.125\n",
                "sep=;\nload;w\n600;5E-1\n1 250,0;-1,125\n",
                "\"load\",\"w\"\n\"600\",\"0,5\"\n\"1250\",\"-1,125\"\n",
                "load, \"w\"\n 600 , \"0.5\"\n\"1,250\",-1.125\u00a0\n",
                "Load test; north span, 2026\nload,see below\n\n,,\n,load,,w,\n,600,,0.5,\n,,,,\n,1250,,-1.125,\n",
                "w [mm],load (kN)\n0.5,600\n-1.125,1250\n",
                "\"load\n[kN]\",w in mm\n600,0.5\n1250,-1.125\n",
                "load_kN;w / mm\n600;0,5\n1250;-1,125\n",
                "load,w\n[kN],[mm]\n600,0.5\n1250,-1.125\n",
                "load,w\nN,µm\n600000,500\n1250000,-1125\n",
                "load,w\n600 kN,500 µm\n1250kN,-1.125 mm\n",
                "load,w,note\n600,0.5\n# paused\n1250,-1.125,\"crack, 2\"\"\nnorth\",late\nEnd of test\n",
                "load,w\nkN,mm\n600,0.5\n\uFEFFload,w\nkN,mm\n1250,-1.125\n",
                "LOAD [KN],W [\u039cM]\n-,-\n600,500\n1250,-1125\n------\n",
                "load,w [Âµm]\n600,500\n1250,-1125\n",
                "# load,w\n600,0.5\n1250,-1.125\n",
                "Load test\n# load [kN]    w\n  600   0.5\n 1250  -1.125\n",
                "step;load;w\n1.1;600;0,5\n1.2;1250;-1,125\n"
            })
    void aFileAsPeopleSaveItGivesTheCleanFilesValues(String text) throws IOException {
        assertThat(read(file(text))).isEqualTo(CLEAN);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "windows-1252"})
    void anEncodingIsFoundWithOrWithoutItsMark(String encoding) throws IOException {
        for (String mark : encoding.startsWith("UTF") ? List.of("", "\uFEFF") : List.of("")) {
            Path file = Files.writeString(
                    folder.resolve("t"), mark + "load;w [µm]\n600;500\n1250;-1125\n", Charset.forName(encoding));
            assertThat(read(file)).isEqualTo(CLEAN);
        }
    }

    @Test
    void aLaterRowSettlesTheDecimalMarkOfAnEarlierOne() throws IOException {
        assertThat(read(file("load;w\n1.250;1,125\n600;0,5\n"))).containsExactly(1250.0, 1.125, 600.0, 0.5);
        assertThat(read(file("load;w\n1.250;1,125\n600.5;2\n"))).containsExactly(1.25, 1125.0, 600.5, 2.0);
        assertThat(read(file("load,w\n1.250,1.125\n"))).containsExactly(1.25, 1.125);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "NaN", "\"NAN\"", "n/a", "#N/A", "-", "#DIV/0!", "null", "-INF"})
    void missingIsNeverZero(String marker) throws IOException {
        assertThat(read(file("w,load\n" + marker + ",600\n"))).containsExactly(600.0, Double.NaN);
    }

    static Stream<Arguments> refusals() {
        return Stream.of(
                Arguments.of(
                        "load;w\n600;1\n1.250;2\n", "line 3: the point in '1.250' could mark decimals or thousands"),
                Arguments.of("load,w\n\"1,250\",2\n", "line 2: the comma in '1,250' could mark"),
                Arguments.of("load;w\n600;0,5\n700;1.250\n", "line 3: the point in '1.250' could mark"),
                Arguments.of("load;w\n600;0,5\n700;0.6\n", "line 3: '0.6' does not fit the file's decimal comma"),
                Arguments.of("load,w\n600,0,5\n", "line 2: the row has 3 cells, but line 1 names 2 columns"),
                Arguments.of("load,w,\n1,250,5,\n", "line 2: the row has 3 cells"),
                Arguments.of("load,w\n\n600,O.5\n", "line 3: 'O.5' in column 'w' is not a number"),
                Arguments.of("load,w\n600,5d\n", "line 2: 'w' is in 'd', which cannot be converted to mm"),
                Arguments.of("load,w\n600,0x10\n", "is not a number"),
                Arguments.of("load,w\n600,1e999\n", "too large"),
                Arguments.of("load,w\n600;0.5\n", "line 2: '600;0.5' in column 'load' is not a number"),
                Arguments.of("load,w,note\n600,1,\"open\n700,2,\n", "line 2: a quotation mark is left open"),
                Arguments.of("load (tons),w\n600,1\n", "line 1: 'load' is in 'tons', which cannot be converted to kN"),
                Arguments.of("load [kN],w\nN,mm\n600,1\n", "line 2: 'load [kN]' is given a second unit"),
                Arguments.of("load,w,Load\n1,2,3\n", "columns 1 and 3 are both called 'load'"),
                Arguments.of("load_N,w\n1,2\n", "no column 'load' among 'load_N', 'w'"),
                Arguments.of("600,0.5\n700,0.6\n", "no row of column names"),
                Arguments.of("\n \n", "the file is empty"),
                Arguments.of("TDSm\u000e", "a binary TDMS file"),
                Arguments.of("load,w\n1," + "2".repeat(TextSheet.LONGEST_ROW), "over the limit of 1 MB"),
                Arguments.of("load,w\n" + "1,".repeat(Sheet.MOST_COLUMNS + 1), "or 16384 columns"),
                Arguments.of("title\n".repeat(Sheet.TOP_ROWS) + "load,w\n1,2\n", "no column 'load'"));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("refusals")
    void whatIsAmbiguousOrWrongIsRefusedWithItsLine(String text, String message) throws IOException {
        Path file = file(text);
        assertThatThrownBy(() -> read(file))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith(file.toString())
                .hasMessageContaining(message);
    }

    @Test
    void theHeaderIsFoundWithoutExpectedNames() throws IOException {
        try (Table table =
                Table.open(file("Strip 4\nDate;6.5.2026\nF;w1 [mm];V(1)\nkN;;mV\n1,5;2;3\n2;3;4\n"), List.of())) {
            assertThat(table.names()).containsExactly("F", "w1", "V(1)");
            assertThat(table.unit(0)).contains("kN");
            assertThat(table.unit(1)).contains("mm");
            assertThat(table.iterator().next().number(0)).isEqualTo(1.5);
        }
        try (Table table = Table.open(file("M/(Vd),0,49,99\n2.19,0,0.02,0.03\n2.1,0,0.01,0.04\n"), List.of())) {
            assertThat(table.names()).containsExactly("M/(Vd)", "0", "49", "99");
        }
        try (Table table = Table.open(file("Weekly maxima\nmoment\n812,5\n790\n"), List.of())) {
            assertThat(table.names()).containsExactly("moment");
            assertThat(table.iterator().next().number(0)).isEqualTo(812.5);
        }
    }

    @Test
    void aLooseSpellingNeverTakesAnotherChannelsColumn() throws IOException {
        try (Table table = Table.open(file("A-1,sg_2\n1,2\n"), List.of("A-1", "A1", "SG2"))) {
            assertThat(table.column("A1")).isEmpty();
            assertThat(table.column("SG2")).hasValue(1);
        }
    }

    @Test
    void poundsAreConverted() throws IOException {
        assertThat(read(file("load [kip],w [in]\n100,1\n")).get(0)).isCloseTo(444.822, within(1e-3));
    }

    @Test
    void aWorkbookIsReadFromTheSheetThatHasTheColumns() throws IOException {
        Path book = Workbooks.write(
                folder.resolve("misnamed.csv"), "Notes|1", "Title\n\n|load|w\n|kN:600|'0,5\n|=B4+650:1250|-1.125");
        assertThat(read(book)).isEqualTo(CLEAN);
    }

    @Test
    void aWorkbookThatCouldBeMisreadIsRefused() throws IOException {
        Path book = folder.resolve("t.xlsx");
        Map<List<String>, String> messages = Map.of(
                List.of("load|w\n1|2", "load|w\n3|4"),
                "sheets 'Sheet1' and 'Sheet2' both have the columns",
                List.of("load|w\n1|date:46143"),
                "line 2: '2026-05-01T00:00:00' in column 'w' is not a number",
                List.of("load|w\n1|=A2*2"),
                "line 2: '=A2*2' in column 'w' is not a number",
                Collections.nCopies(Worksheet.MOST_SHEETS + 1, "a"),
                "more than 100 sheets");
        for (Map.Entry<List<String>, String> each : messages.entrySet()) {
            Workbooks.write(book, each.getKey().toArray(String[]::new));
            assertThatThrownBy(() -> read(book)).hasMessageContaining(each.getValue());
        }
        Workbooks.zip(book, Map.of("content.xml", "<office/>"));
        assertThatThrownBy(() -> read(book)).hasMessageContaining("OpenDocument");
    }

    @Test
    void aWorkbookThatUnpacksBeyondTheLimitIsRefused() throws IOException {
        Map<String, String> parts = Workbooks.parts("load|w\n1|2");
        parts.put("xl/sharedStrings.xml", " ".repeat((int) WorkbookCheck.LARGEST_PIECE + 1));
        Path book = Workbooks.zip(folder.resolve("t.xlsx"), parts);
        assertThatThrownBy(() -> read(book)).hasMessageContaining("more than 64 MB");
    }

    @Test
    void aCellFarBeyondTheLastColumnIsRefusedBeforeItFillsTheMemory() throws IOException {
        Map<String, String> parts = Workbooks.parts("load|w\n1|2");
        parts.compute("xl/worksheets/sheet1.xml", (name, xml) -> xml.replace("r='B2'", "r='EZZZZZZ2'"));
        Path book = Workbooks.zip(folder.resolve("t.xlsx"), parts);
        assertThatThrownBy(() -> read(book)).hasMessageContaining("the workbook is damaged");
    }
}
