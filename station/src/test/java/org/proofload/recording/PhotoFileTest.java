package org.proofload.recording;

import static java.nio.ByteOrder.BIG_ENDIAN;
import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Random;
import java.util.zip.CRC32;
import org.junit.jupiter.api.Test;
import org.proofload.plan.InputException;
import org.proofload.testing.Photos;
import org.proofload.testing.Pictures;

class PhotoFileTest {
    private static final byte[] JPEG = Pictures.bytes("jpeg", 40, 30);
    private static final byte[] PNG = Pictures.bytes("png", 40, 30);

    private static void assertRefused(byte[] file, String words) {
        assertThatThrownBy(() -> PhotoFile.of(file))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(words);
    }

    @Test
    void theTypeIsJudgedByContent() {
        assertThat(PhotoFile.of(JPEG).facts().mediaType()).isEqualTo("image/jpeg");
        assertThat(PhotoFile.of(PNG).facts())
                .extracting("mediaType", "widthPixels", "heightPixels", "bytes")
                .containsExactly("image/png", 40, 30, PNG.length);
        assertRefused(Photos.HEIC, "Most Compatible");
        assertRefused(Pictures.bytes("gif", 40, 30), "neither a PNG nor a JPEG");
        assertRefused("<svg onload='x'/>".getBytes(UTF_8), "neither a PNG nor a JPEG");
        assertRefused(new byte[0], "neither a PNG nor a JPEG");
        assertRefused(Arrays.copyOf(JPEG, JPEG.length - 20), "cut short");
    }

    @Test
    void sizeAndPixelsHaveLimits() {
        assertThat(PhotoFile.of(Arrays.copyOf(JPEG, 2 << 20)).facts().bytes()).isEqualTo(2 << 20);
        assertRefused(Arrays.copyOf(JPEG, (2 << 20) + 1), "larger than 2 MB");
        assertThat(PhotoFile.of(Pictures.bytes("png", 4096, 2)).facts().widthPixels())
                .isEqualTo(4096);
        assertRefused(Pictures.bytes("png", 2, 4097), "4096 pixels");
    }

    @Test
    void aSoundFrameAroundTooFewPixelsIsRefused() {
        ByteBuffer taller = ByteBuffer.wrap(PNG.clone()).putInt(20, 3000);
        CRC32 checksum = new CRC32();
        checksum.update(taller.array(), 12, 17);
        assertRefused(taller.putInt(29, (int) checksum.getValue()).array(), "cannot be decoded");
    }

    @Test
    void aPhotoThatWouldLieOnItsSideIsRefusedAndExifDataIsLeftOut() {
        assertRefused(Photos.oriented(JPEG, 6, BIG_ENDIAN), "Turn its pixels upright");
        assertRefused(Photos.oriented(JPEG, 3, LITTLE_ENDIAN), "Turn its pixels upright");
        assertThat(PhotoFile.of(Photos.oriented(JPEG, 1, LITTLE_ENDIAN)).bytes).isEqualTo(JPEG);
    }

    @Test
    void aMangledFileIsTakenOrRefusedInWords() {
        Random random = new Random(17);
        for (int i = 0; i < 300; i++) {
            byte[] file = i % 3 == 0 ? PNG.clone() : Photos.oriented(JPEG, 1, BIG_ENDIAN);
            file[random.nextInt(Math.min(file.length, 250))] = (byte) random.nextInt();
            try {
                assertThat(PhotoFile.of(file).facts().widthPixels()).isBetween(1, 4096);
            } catch (InputException refused) {
                assertThat(refused).hasMessageStartingWith("The photo ");
            }
        }
    }
}
