package org.proofload.recording;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.proofload.Internal;
import org.proofload.plan.InputException;
import org.proofload.plan.Picture;

/** A photo that a recording may take: a JPEG or PNG, upright and within the limits, which a report can draw years later. */
@Internal
public final class PhotoFile {
    public static final int MOST_BYTES = 2 << 20;
    public static final int MOST_PIXELS_A_SIDE = 4096;

    private static final String SCALE = "Send it from the dashboard, which scales it down.";
    public static final String TOO_LARGE = "The photo is larger than " + (MOST_BYTES >> 20) + " MB. " + SCALE;

    private static final Pattern HEIC = Pattern.compile("(?s)....ftyp(hei[cxms]|hev[cxms]|mif1|msf1)");
    private static final int JPEG_EXIF = 0xFFE1;
    private static final int JPEG_SCAN = 0xFFDA;
    private static final int EXIF_NAME = 0x45786966;
    private static final int PNG_EXIF = 0x65584966;
    private static final int ORIENTATION_TAG = 0x0112;
    /** Decoding checks every pixel, but keeps only one in so many each way. */
    private static final int KEPT_PIXELS_APART = 16;

    final byte[] bytes;
    final byte[] digest;
    private final Observation.Photo facts;

    private PhotoFile(Picture picture) {
        bytes = picture.bytes();
        digest = Entry.digest().digest(bytes);
        facts = new Observation.Photo(
                picture.mediaType(),
                picture.widthPixels(),
                picture.heightPixels(),
                bytes.length,
                HexFormat.of().formatHex(digest));
    }

    /** Judges a file by its content, and leaves out its Exif data. It is slow. Throws InputException with a remedy. */
    public static PhotoFile of(byte[] file) {
        if (HEIC.matcher(new String(file, 0, Math.min(12, file.length), StandardCharsets.ISO_8859_1))
                .matches()) {
            throw new InputException("The photo is a HEIC file. Save it as a JPEG, or set the camera to JPEG"
                    + " (on an iPhone: Settings, Camera, Formats, Most Compatible).");
        }
        if (file.length > MOST_BYTES) {
            throw new InputException(TOO_LARGE);
        }
        Picture picture;
        try {
            picture = Picture.of(file);
        } catch (IllegalArgumentException fault) {
            throw new InputException(
                    "The photo " + fault.getMessage() + ". Take it again, or save it as a JPEG.", fault);
        }
        if (Math.max(picture.widthPixels(), picture.heightPixels()) > MOST_PIXELS_A_SIDE) {
            throw new InputException(
                    "The photo has more than " + MOST_PIXELS_A_SIDE + " pixels along a side. " + SCALE);
        }
        if (isTurned(ByteBuffer.wrap(file), picture.mediaType().equals("image/png"))) {
            throw new InputException("The photo is stored turned or mirrored, with an Exif mark that says so."
                    + " Turn its pixels upright, or send it from the dashboard, which does that.");
        }
        PhotoFile photo = new PhotoFile(picture);
        photo.decode();
        return photo;
    }

    public Observation.Photo facts() {
        return facts;
    }

    private void decode() {
        ImageReader reader =
                ImageIO.getImageReadersByMIMEType(facts.mediaType()).next();
        try (ImageInputStream in = new MemoryCacheImageInputStream(new ByteArrayInputStream(bytes))) {
            reader.setInput(in, true, true);
            ImageReadParam few = reader.getDefaultReadParam();
            few.setSourceSubsampling(KEPT_PIXELS_APART, KEPT_PIXELS_APART, 0, 0);
            if (reader.getWidth(0) != facts.widthPixels() || reader.getHeight(0) != facts.heightPixels()) {
                throw new IOException("it states two sizes");
            }
            reader.read(0, few);
        } catch (IOException | RuntimeException unreadable) {
            throw new InputException("The photo cannot be decoded. Take it again, or save it as a JPEG.", unreadable);
        } finally {
            reader.dispose();
        }
    }

    private static boolean isTurned(ByteBuffer file, boolean png) {
        try {
            int exif = png ? exifOfPng(file) : exifOfJpeg(file);
            return exif > 0 && orientation(file.slice(exif, file.limit() - exif)) > 1;
        } catch (IndexOutOfBoundsException brokenExif) {
            // No viewer turns it either.
            return false;
        }
    }

    /** Where the Exif data begins; 0 if there is none. The frame has been checked. */
    private static int exifOfJpeg(ByteBuffer file) {
        for (int at = 2;
                file.getChar(at) != JPEG_SCAN;
                at += file.getChar(at) == 0xFFFF ? 1 : 2 + file.getChar(at + 2)) {
            if (file.getChar(at) == JPEG_EXIF && file.getInt(at + 4) == EXIF_NAME) {
                return at + 10;
            }
        }
        return 0;
    }

    private static int exifOfPng(ByteBuffer file) {
        for (int at = Long.BYTES; at < file.limit() && file.getInt(at) >= 0; at += 12 + file.getInt(at)) {
            if (file.getInt(at + 4) == PNG_EXIF) {
                return at + 8;
            }
        }
        return 0;
    }

    /** Exif data is a TIFF header and a list of 12-byte tags. 1 is upright. */
    private static int orientation(ByteBuffer exif) {
        exif.order(exif.get(0) == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
        int list = exif.getInt(4);
        for (int tag = 0; tag < exif.getChar(list); tag++) {
            if (exif.getChar(list + 2 + 12 * tag) == ORIENTATION_TAG) {
                return exif.getChar(list + 2 + 12 * tag + 8);
            }
        }
        return 1;
    }
}
