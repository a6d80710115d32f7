package org.proofload.report.document;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Objects;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.proofload.recording.Versions;

/** The zip file of a DOCX: its parts, its pictures, and the lists that tie them together. */
final class DocxPackage {
    private static final String DECLARATION = "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n";
    private static final String SCHEMAS = "http://schemas.openxmlformats.org/";
    private static final String OFFICE_RELATION = SCHEMAS + "officeDocument/2006/relationships";
    private static final String NAMESPACES = " xmlns:w=\"" + SCHEMAS + "wordprocessingml/2006/main\" xmlns:r=\""
            + OFFICE_RELATION + "\" xmlns:wp=\"" + SCHEMAS + "drawingml/2006/wordprocessingDrawing\"";
    private static final int EMUS_PER_POINT = 12_700;

    /** Word ignores the newer rules of layout, and says "Compatibility Mode", unless it is told otherwise. */
    private static final String SETTINGS = """
            <w:compat><w:compatSetting w:name="compatibilityMode" w:uri="http://schemas.microsoft.com/office/word" \
            w:val="15"/></w:compat>""";

    private static final String GRAPHIC = """
            <wp:docPr id="%1$s" name="Picture %1$s" descr="%2$s"/>\
            <a:graphic xmlns:a="http://schemas.openxmlformats.org/drawingml/2006/main">\
            <a:graphicData uri="http://schemas.openxmlformats.org/drawingml/2006/picture">\
            <pic:pic xmlns:pic="http://schemas.openxmlformats.org/drawingml/2006/picture">\
            <pic:nvPicPr><pic:cNvPr id="%1$s" name="Picture %1$s"/><pic:cNvPicPr/></pic:nvPicPr>\
            <pic:blipFill><a:blip r:embed="picture%1$s"/><a:stretch><a:fillRect/></a:stretch></pic:blipFill>\
            <pic:spPr><a:xfrm><a:off x="0" y="0"/><a:ext %3$s/></a:xfrm>\
            <a:prstGeom prst="rect"><a:avLst/></a:prstGeom></pic:spPr></pic:pic></a:graphicData></a:graphic>""";

    private final ZipOutputStream zip;
    private final StringBuilder types = new StringBuilder();
    private final StringBuilder relations = new StringBuilder();
    private int pictures;

    DocxPackage(OutputStream out) {
        zip = new ZipOutputStream(out);
    }

    /** Stores a PNG or JPEG at once, and returns the run that shows it. */
    String picture(byte[] file, String mediaType, PictureSize size, String description) throws IOException {
        String name = "media/picture" + ++pictures + "." + mediaType.substring("image/".length());
        store("word/" + name, file);
        relations.append(relation("picture" + pictures, OFFICE_RELATION + "/image", name));
        String extent = "cx=\"" + emus(size.width()) + "\" cy=\"" + emus(size.height()) + "\"";
        String graphic = GRAPHIC.formatted(pictures, WordXml.escaped(description), extent);
        return "<w:r><w:drawing><wp:inline distL=\"0\" distR=\"0\"><wp:extent " + extent + "/>" + graphic
                + "</wp:inline></w:drawing></w:r>";
    }

    private static long emus(double points) {
        return Math.max(1, Math.round(EMUS_PER_POINT * points));
    }

    /** @param kind such as "header", which is also the id by which the text refers to it */
    void part(String kind, String root, CharSequence content) throws IOException {
        storeWordPart(kind, kind, root, content);
        relations.append(relation(kind, OFFICE_RELATION + "/" + kind, kind + ".xml"));
    }

    /** Ends the file, and leaves the stream open. */
    void finish(String title, CharSequence body) throws IOException {
        try (InputStream styles = Objects.requireNonNull(DocxPackage.class.getResourceAsStream("docx-styles.xml"))) {
            store("word/styles.xml", styles.readAllBytes());
        }
        declare("styles", "styles");
        relations.append(relation("styles", OFFICE_RELATION + "/styles", "styles.xml"));
        part("settings", "settings", SETTINGS);
        storeWordPart("document", "document.main", "document", "<w:body>" + body + "</w:body>");
        storeRelations("word/_rels/document.xml.rels", relations);
        storeXml(
                "docProps/core.xml",
                "<cp:coreProperties xmlns:cp=\"" + SCHEMAS + "package/2006/metadata/core-properties\""
                        + " xmlns:dc=\"http://purl.org/dc/elements/1.1/\"><dc:title>" + WordXml.escaped(title)
                        + "</dc:title><dc:creator>Proofload " + Versions.PROGRAM + "</dc:creator></cp:coreProperties>");
        storeRelations(
                "_rels/.rels",
                relation("document", OFFICE_RELATION + "/officeDocument", "word/document.xml")
                        + relation(
                                "core",
                                SCHEMAS + "package/2006/relationships/metadata/core-properties",
                                "docProps/core.xml"));
        storeXml("[Content_Types].xml", """
                <Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types">\
                <Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>\
                <Default Extension="xml" ContentType="application/xml"/>\
                <Default Extension="png" ContentType="image/png"/><Default Extension="jpeg" ContentType="image/jpeg"/>\
                <Override PartName="/docProps/core.xml" \
                ContentType="application/vnd.openxmlformats-package.core-properties+xml"/>%s</Types>""".formatted(types));
        zip.finish();
    }

    private void storeWordPart(String name, String type, String root, CharSequence content) throws IOException {
        storeXml("word/" + name + ".xml", "<w:" + root + NAMESPACES + ">" + content + "</w:" + root + ">");
        declare(name, type);
    }

    private void declare(String name, String type) {
        types.append("<Override PartName=\"/word/" + name + ".xml\" ContentType=\"application/"
                + "vnd.openxmlformats-officedocument.wordprocessingml." + type + "+xml\"/>");
    }

    private static String relation(String id, String type, String target) {
        return "<Relationship Id=\"" + id + "\" Type=\"" + type + "\" Target=\"" + target + "\"/>";
    }

    private void storeRelations(String name, CharSequence all) throws IOException {
        storeXml(
                name, "<Relationships xmlns=\"" + SCHEMAS + "package/2006/relationships\">" + all + "</Relationships>");
    }

    private void storeXml(String name, String xml) throws IOException {
        store(name, (DECLARATION + xml).getBytes(UTF_8));
    }

    private void store(String name, byte[] bytes) throws IOException {
        zip.putNextEntry(new ZipEntry(name));
        zip.write(bytes);
        zip.closeEntry();
    }
}
