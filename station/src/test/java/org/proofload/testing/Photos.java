package org.proofload.testing;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import org.proofload.plan.Deck;
import org.proofload.recording.ObservationDraft;
import org.proofload.recording.PhotoFile;

/** Files as cameras write them, and observations to send. */
public final class Photos {
    /** How an iPhone's file begins. */
    public static final byte[] HEIC = "\0\0\0\030ftypheic\0\0\0\0mif1heic".getBytes(StandardCharsets.ISO_8859_1);

    private Photos() {}

    /** The JPEG with an Exif orientation: 1 is upright, and 6 is to be turned clockwise. */
    public static byte[] oriented(byte[] jpeg, int orientation, ByteOrder order) {
        ByteBuffer file = ByteBuffer.allocate(jpeg.length + 36);
        file.put(jpeg, 0, 2).putShort((short) 0xFFE1).putShort((short) 34);
        file.put((order == ByteOrder.BIG_ENDIAN ? "Exif\0\0MM" : "Exif\0\0II").getBytes(StandardCharsets.ISO_8859_1));
        file.order(order).putShort((short) 42).putInt(8).putShort((short) 1);
        file.putShort((short) 0x0112).putShort((short) 3).putInt(1).putShort((short) orientation);
        return file.put(new byte[6]).put(jpeg, 2, jpeg.length - 2).array();
    }

    /** By Anna, at 4.5 m along and 2 m across. Its text is its request id too, and the photo may be null. */
    public static ObservationDraft draft(String text, byte[] photo) {
        return new ObservationDraft(
                text, "Anna (crew)", text, "", new Deck.Point(4.5, 2), 0, photo == null ? null : PhotoFile.of(photo));
    }
}
