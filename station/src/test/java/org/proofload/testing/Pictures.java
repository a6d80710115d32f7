package org.proofload.testing;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Base64;
import javax.imageio.ImageIO;

/** Pictures to stand for a user's drawing: white paper with a grey square in the lower left corner. */
public final class Pictures {
    private Pictures() {}

    /** The format is "png" or "jpeg". */
    public static byte[] bytes(String format, int width, int height) {
        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        for (int x = 0; x < width; x++) {
            for (int y = 0; y < height; y++) {
                image.setRGB(x, y, x < height / 2 && y >= height / 2 ? 0x808080 : 0xFFFFFF);
            }
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            ImageIO.write(image, format, bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    public static String base64(String format, int width, int height) {
        return Base64.getEncoder().encodeToString(bytes(format, width, height));
    }
}
