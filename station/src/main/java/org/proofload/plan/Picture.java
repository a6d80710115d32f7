package org.proofload.plan;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import org.proofload.Internal;

/**
 * A PNG or JPEG that stands in a plan's text, and so in its recording. Exif data is left out: a browser would turn the
 * picture by it and a PDF would not, which would put the sensors in different places on the two.
 */
@Internal
public record Picture(String mediaType, String base64, int widthPixels, int heightPixels) {
    /** As text it takes a third more, which leaves over 300 kB for the rest of the plan. */
    public static final int MOST_BYTES = 512 * 1024;

    public static final int MOST_PIXELS_A_SIDE = 3000;

    private static final Pattern PREFIX_OR_SPACE = Pattern.compile("^data:[\\w/+.-]*;base64,|\\s+");
    /** How a PNG and a JPEG begin in Base64, and then any further lines of it. */
    private static final Pattern IN_TEXT =
            Pattern.compile("(?m)(?:iVBORw0KGgo|/9j/)[A-Za-z0-9+/=]{40,}+(?:\\s++[A-Za-z0-9+/=]++(?=\\s|$))*+");

    private static final long PNG_SIGNATURE = 0x89504E470D0A1A0AL;
    private static final int JPEG_START = 0xFFD8;
    private static final int JPEG_EXIF = 0xFFE1;
    private static final int JPEG_SCAN = 0xFFDA;
    /** Baseline, extended and progressive: the kinds that browsers and PDF readers all show. */
    private static final int JPEG_FIRST_FRAME = 0xFFC0;

    private static final int JPEG_LAST_FRAME = 0xFFC2;
    private static final String REMEDY =
            "Add the drawing on the workbench's Deck page, or give a PNG or JPEG in Base64";

    public byte[] bytes() {
        return Base64.getDecoder().decode(base64);
    }

    public String dataUri() {
        return "data:" + mediaType + ";base64," + base64;
    }

    /** A plan's text for people to read, with a few words in the place of a picture. */
    public static String abridged(String text) {
        return IN_TEXT.matcher(text).replaceAll(found -> {
            byte[] letters = found.group().replaceAll("\\s+", "").getBytes(StandardCharsets.US_ASCII);
            CRC32 checksum = new CRC32();
            checksum.update(letters);
            return String.format(
                    Locale.ROOT,
                    "(a picture of %d kB, checksum %08x)",
                    letters.length * 3 / 4096 + 1,
                    checksum.getValue());
        });
    }

    /**
     * Checks the file's frame, and sets no limit to its size.
     *
     * @throws IllegalArgumentException with words such as "is damaged or cut short"
     */
    public static Picture of(byte[] file) {
        ByteBuffer bytes = ByteBuffer.wrap(file);
        boolean png = file.length >= Long.BYTES && bytes.getLong(0) == PNG_SIGNATURE;
        if (!png && (file.length < Short.BYTES || bytes.getChar(0) != JPEG_START)) {
            throw new IllegalArgumentException("is neither a PNG nor a JPEG");
        }
        try {
            return png ? png(file) : jpeg(file);
        } catch (IndexOutOfBoundsException | IllegalArgumentException damaged) {
            throw new IllegalArgumentException("is damaged or cut short", damaged);
        }
    }

    static Picture read(YamlNode node) {
        byte[] file = decoded(node);
        if (file.length > MOST_BYTES) {
            throw node.error(
                    "the drawing is larger than " + MOST_BYTES / 1024 + " kB",
                    "Add it on the workbench's Deck page, which makes it fit");
        }
        Picture picture;
        try {
            picture = of(file);
        } catch (IllegalArgumentException fault) {
            throw node.error("the drawing " + fault.getMessage(), REMEDY);
        }
        if (Math.max(picture.widthPixels, picture.heightPixels) > MOST_PIXELS_A_SIDE) {
            throw node.error(
                    "the drawing has more than " + MOST_PIXELS_A_SIDE + " pixels along a side",
                    "Add it on the workbench's Deck page, which makes it fit");
        }
        return picture;
    }

    private static byte[] decoded(YamlNode node) {
        try {
            return Base64.getDecoder()
                    .decode(PREFIX_OR_SPACE.matcher(node.text()).replaceAll(""));
        } catch (IllegalArgumentException notBase64) {
            throw node.error(
                    "image is " + Spelling.quote(node.text())
                            + ", but must be the picture itself, so that the recording keeps it",
                    REMEDY);
        }
    }

    /** Each chunk is its length, its type, its data and a checksum. The first one gives the size. */
    private static Picture png(byte[] file) {
        ByteBuffer bytes = ByteBuffer.wrap(file);
        ByteArrayOutputStream kept = new ByteArrayOutputStream();
        kept.write(file, 0, Long.BYTES);
        String type = "";
        for (int at = Long.BYTES; !type.equals("IEND"); ) {
            int length = bytes.getInt(at);
            CRC32 checksum = new CRC32();
            checksum.update(file, at + 4, 4 + length);
            type = new String(file, at + 4, 4, StandardCharsets.ISO_8859_1);
            require(length >= 0 && (int) checksum.getValue() == bytes.getInt(at + 8 + length));
            require(type.equals("IHDR") == (at == Long.BYTES));
            if (!type.equals("eXIf")) {
                kept.write(file, at, length + 12);
            }
            at += length + 12;
        }
        return of("image/png", kept, bytes.getInt(16), bytes.getInt(20));
    }

    /** Each segment up to the scan is a marker, its length and its data. */
    private static Picture jpeg(byte[] file) {
        ByteBuffer bytes = ByteBuffer.wrap(file);
        ByteArrayOutputStream kept = new ByteArrayOutputStream();
        kept.write(file, 0, 2);
        int frame = -1;
        int at = 2;
        while (bytes.getChar(at) != JPEG_SCAN) {
            int marker = bytes.getChar(at);
            require(marker > 0xFF00);
            // Any number of 0xFF may pad a marker.
            int length = marker == 0xFFFF ? 1 : 2 + bytes.getChar(at + 2);
            if (marker >= JPEG_FIRST_FRAME && marker <= JPEG_LAST_FRAME) {
                frame = at;
            }
            if (marker != JPEG_EXIF) {
                kept.write(file, at, length);
            }
            at += length;
        }
        String scan = new String(file, at, file.length - at, StandardCharsets.ISO_8859_1);
        require(frame > 0 && scan.contains("\u00ff\u00d9"));
        kept.write(file, at, file.length - at);
        return of("image/jpeg", kept, bytes.getChar(frame + 7), bytes.getChar(frame + 5));
    }

    private static Picture of(String mediaType, ByteArrayOutputStream bytes, int width, int height) {
        require(width > 0 && height > 0);
        return new Picture(mediaType, Base64.getEncoder().encodeToString(bytes.toByteArray()), width, height);
    }

    private static void require(boolean sound) {
        if (!sound) {
            throw new IllegalArgumentException();
        }
    }
}
