package org.proofload.ingest.file;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/**
 * Writes small xlsx files from rows of cells separated by '|'. A cell is a number, text, "'text", "date:serial",
 * "clock:serial", "kN:number" (a number shown with a unit) or "=formula:value".
 */
public final class Workbooks {
    private static final String MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
    private static final String RELATIONS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    private static final String TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.";

    private Workbooks() {}

    public static Path write(Path file, String... sheets) throws IOException {
        return zip(file, parts(sheets));
    }

    static Map<String, String> parts(String... sheets) {
        Map<String, String> parts = new LinkedHashMap<>();
        StringBuilder listed = new StringBuilder();
        StringBuilder related = new StringBuilder();
        for (int i = 1; i <= sheets.length; i++) {
            listed.append("<sheet name='Sheet" + i + "' sheetId='" + i + "' r:id='r" + i + "'/>");
            related.append("<Relationship Id='r" + i + "' Type='" + RELATIONS + "/worksheet' Target='worksheets/sheet"
                    + i + ".xml'/>");
            parts.put("xl/worksheets/sheet" + i + ".xml", sheet(sheets[i - 1]));
        }
        parts.put(
                "[Content_Types].xml",
                "<Types><Override PartName='/xl/workbook.xml' ContentType='" + TYPE + "sheet.main+xml'/>"
                        + "<Override PartName='/xl/styles.xml' ContentType='" + TYPE + "styles+xml'/></Types>");
        parts.put(
                "xl/workbook.xml",
                "<workbook xmlns='" + MAIN + "' xmlns:r='" + RELATIONS + "'><sheets>" + listed
                        + "</sheets></workbook>");
        parts.put("xl/_rels/workbook.xml.rels", "<Relationships>" + related + "</Relationships>");
        parts.put(
                "xl/styles.xml",
                "<styleSheet><numFmts><numFmt numFmtId='164' formatCode='dd\\.mm\\.yyyy\\ hh:mm:ss'/>"
                        + "<numFmt numFmtId='165' formatCode='[Red]0.0&quot; kN held&quot;'/></numFmts><cellXfs>"
                        + "<xf numFmtId='0'/><xf numFmtId='164'/><xf numFmtId='21'/><xf numFmtId='165'/>"
                        + "</cellXfs></styleSheet>");
        return parts;
    }

    static Path zip(Path file, Map<String, String> parts) throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
            }
        }
        return file;
    }

    private static String sheet(String rows) {
        StringBuilder xml = new StringBuilder("<worksheet xmlns='" + MAIN + "'><sheetData>");
        int number = 0;
        for (String row : rows.lines().toList()) {
            xml.append("<row r='" + ++number + "'>");
            char column = 'A';
            for (String cell : row.split("\\|", -1)) {
                xml.append(cell.isEmpty() ? "" : "<c r='" + column + number + "'" + content(cell) + "</c>");
                column++;
            }
            xml.append("</row>");
        }
        return xml + "</sheetData></worksheet>";
    }

    private static String content(String cell) {
        String[] parts = cell.split(":", 2);
        int style = List.of("date", "clock", "kN").indexOf(parts[0]) + 1;
        if (style > 0 && parts.length == 2) {
            return " s='" + style + "'><v>" + parts[1] + "</v>";
        }
        if (cell.startsWith("=")) {
            return "><f>" + parts[0].substring(1) + "</f>" + (parts.length == 2 ? "<v>" + parts[1] + "</v>" : "");
        }
        return cell.matches("-?[\\d.]+(E-?\\d+)?")
                ? "><v>" + cell + "</v>"
                : " t='inlineStr'><is><t>" + cell.replaceFirst("^'", "") + "</t></is>";
    }
}
