package org.proofload.web;

import com.google.zxing.WriterException;
import com.google.zxing.qrcode.decoder.ErrorCorrectionLevel;
import com.google.zxing.qrcode.encoder.Encoder;
import java.util.ArrayList;
import java.util.List;

/** A link as a QR code, by which a phone opens it. */
final class QrCode {
    static final int LONGEST_TEXT = 600;

    private QrCode() {}

    /** Its rows from the top, without the quiet margin: 1 for a dark square, and 0 for a light one. */
    static List<String> rows(String link) {
        if (!link.matches("[!-~]+")) {
            throw Refusal.badRequest("A link has only ASCII letters, digits and signs.");
        }
        List<String> rows = new ArrayList<>();
        try {
            for (byte[] squares :
                    Encoder.encode(link, ErrorCorrectionLevel.M).getMatrix().getArray()) {
                StringBuilder row = new StringBuilder();
                for (byte square : squares) {
                    row.append(square);
                }
                rows.add(row.toString());
            }
        } catch (WriterException e) {
            throw new IllegalStateException("a link of this length fits", e);
        }
        return rows;
    }
}
