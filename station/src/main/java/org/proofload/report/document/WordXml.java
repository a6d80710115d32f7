package org.proofload.report.document;

import java.util.Locale;

/** The small pieces of WordprocessingML (ECMA-376) that a report is made of. Lengths are given in points. */
final class WordXml {
    private WordXml() {}

    static String escaped(String text) {
        return PrintableText.of(text, c -> c != 0xFFFE && c != 0xFFFF)
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }

    static String paragraph(String style, String text) {
        return paragraph(style, "", run("", text));
    }

    /** @param properties those that follow the style, in the order of the standard, which Word insists on */
    static String paragraph(String style, String properties, String runs) {
        return "<w:p><w:pPr><w:pStyle w:val=\"" + style + "\"/>" + properties + "</w:pPr>" + runs + "</w:p>";
    }

    static String run(String properties, String text) {
        String opening = "<w:t xml:space=\"preserve\">";
        return "<w:r>" + (properties.isEmpty() ? "" : "<w:rPr>" + properties + "</w:rPr>") + opening
                + escaped(text).replace("\n", "</w:t><w:br/>" + opening) + "</w:t></w:r>";
    }

    static String tab() {
        return "<w:r><w:tab/></w:r>";
    }

    /** Something that the word processor works out, such as PAGE. */
    static String field(String code) {
        return fieldStart(code) + fieldEnd();
    }

    static String fieldStart(String code) {
        return mark("begin") + "<w:r><w:instrText xml:space=\"preserve\"> " + code + " </w:instrText></w:r>"
                + mark("separate");
    }

    static String fieldEnd() {
        return mark("end");
    }

    private static String mark(String kind) {
        return "<w:r><w:fldChar w:fldCharType=\"" + kind + "\"/></w:r>";
    }

    static String colour(int rgb) {
        return "<w:color w:val=\"" + hex(rgb) + "\"/>";
    }

    static String shading(int rgb) {
        return "<w:shd w:val=\"clear\" w:color=\"auto\" w:fill=\"" + hex(rgb) + "\"/>";
    }

    static String hex(int rgb) {
        return String.format(Locale.ROOT, "%06X", rgb);
    }

    /** Twentieths of a point. */
    static long twips(double points) {
        return Math.round(20 * points);
    }
}
