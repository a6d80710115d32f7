package org.proofload.report.document;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Locale;

/** The kinds of file that a document is written as. */
public enum Format {
    PDF("application/pdf"),
    HTML("text/html; charset=utf-8"),
    DOCX("application/vnd.openxmlformats-officedocument.wordprocessingml.document");

    private final String mediaType;

    Format(String mediaType) {
        this.mediaType = mediaType;
    }

    public String mediaType() {
        return mediaType;
    }

    /** Such as "report.pdf". */
    public String fileName() {
        return "report." + name().toLowerCase(Locale.ROOT);
    }

    /** Leaves the stream open. */
    public void write(Document document, OutputStream out) throws IOException {
        switch (this) {
            case PDF -> PdfWriter.write(document, out);
            case HTML -> HtmlWriter.write(document, out);
            case DOCX -> DocxWriter.write(document, out);
        }
    }
}
