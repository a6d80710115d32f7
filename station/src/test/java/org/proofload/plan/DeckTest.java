package org.proofload.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.proofload.testing.Plans.parse;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.proofload.plan.Deck.Point;
import org.proofload.testing.Pictures;

class DeckTest {
    private static final String CHANNELS = """
            format: 1
            name: A slab
            load: {channels: [F], unit: kN, steps: [600], hold: 2 min, tolerance: 2 %}
            channels:
              F: {kind: load, unit: kN}
              A: {kind: displacement, unit: mm, position: 2 m, across: 150 cm, label: "Quarter, west"}
              B: {kind: displacement, unit: mm, position: 4 m}
              C: {kind: displacement, unit: mm}
              S: {kind: strain, unit: microstrain, position: 4 m}
            """;

    private static Deck deck(String yaml) {
        return parse(CHANNELS + "deck: " + yaml).deck();
    }

    private static Deck.Drawing drawing(byte[] image) {
        return deck("{drawing: {width: 12, image: " + Base64.getEncoder().encodeToString(image) + "}}")
                .drawing();
    }

    @Test
    void aChannelHasALabelAndAPlaceAndAPlanNeedsNeither() {
        Plan plan = parse(CHANNELS);
        assertThat(plan.deck()).isNull();
        assertThat(plan.channels().get("A").across()).isEqualTo(1.5);
        assertThat(plan.channels().get("A").title()).isEqualTo("A · Quarter, west");
        assertThat(plan.channels().get("B").across()).isNull();
        assertThat(plan.channels().get("B").title()).isEqualTo("B");
    }

    @Test
    void aSizeIsARectangleFromTheOrigin() {
        assertThat(deck("{size: [9, 6]}").outline())
                .containsExactly(new Point(0, 0), new Point(9, 0), new Point(9, 6), new Point(0, 6));
    }

    @Test
    void bareNumbersAreInTheDecksUnit() {
        Deck deck = deck("""
                {unit: ft, supports: [{at: [10, 2 m]}, {name: Wall, from: [0, 0], to: [0, 20]}],
                  paths: [{from: [0, 0], to: [30, 40], width: 10}, {from: [0, 1], to: [5, 1]}],
                  patches: [{at: [5, 5], size: [20 in, 1]}], lines: [{name: Lane, channels: [b, a]}]}""");
        assertThat(deck.supports().get(0).from().x()).isCloseTo(3.048, within(1e-12));
        assertThat(deck.supports().get(0).to().y()).isCloseTo(2, within(1e-12));
        assertThat(deck.supports().get(1).to().y()).isCloseTo(6.096, within(1e-12));
        assertThat(deck.patches().get(0).length()).isCloseTo(0.508, within(1e-12));
        // Half the width is 5 ft, at right angles to a slope of 4 in 3.
        assertThat(deck.paths().get(0).corners().get(0).x()).isCloseTo(4 * 0.3048, within(1e-12));
        assertThat(deck.paths().get(0).corners().get(0).y()).isCloseTo(-3 * 0.3048, within(1e-12));
        assertThat(deck.paths().get(1).width()).isEqualTo(2.5);
        assertThat(deck.lines()).containsExactly(new Deck.Line("Lane", List.of("B", "A")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {size: [9,5, 6]}                                  | needs two numbers
            {size: [9, 0]}                                    | above zero
            {size: [9 kN, 6]}                                 | not of length
            {size: [9e6, 6]}                                  | over 100 km
            {size: [9, 6], outline: [[0, 0], [1, 0], [1, 1]]} | both a size and an outline
            {outline: [[0, 0], [1, 0], [0, 0]]}               | three different corners
            {supports: [{at: [0, 0], to: [1, 1]}]}            | needs one place
            {supports: [{from: [0, 0]}]}                      | has no 'to'
            {paths: [{from: [1, 1], to: [1, 1]}]}             | ends where it begins
            {paths: [{from: [1, 1], to: [2, 1], width: 0}]}   | width
            {patchs: []}                                      | Write 'patches'
            {lines: [{name: L, channels: [A]}]}               | at least two channels
            {lines: [{name: L, channels: [A, Q]}]}            | unknown channel 'Q'
            {lines: [{name: L, channels: [A, C]}]}            | C is on a line but has no place
            {lines: [{name: L, channels: [A, S]}]}            | differ in kind or unit
            {lines: [{name: L, channels: [A, B]}, {name: l, channels: [A, B]}]} | two lines are named
            {drawing: {width: 9, image: deck.png}}            | must be the picture itself
            {drawing: {width: 9, image: R0lGODlhAQABAAAAACw=}} | neither a PNG nor a JPEG
            """)
    void aFaultIsNamedWithItsLine(String yaml, String cause) {
        assertThatThrownBy(() -> deck(yaml))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("line 10", cause);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            across: 1 m                | across needs 'position'
            position: 1 m, across: 2   | across has no unit
            label: "a\\nb"             | Use one line
            """)
    void aChannelsFaultyPlaceOrLabelIsRefused(String keys, String cause) {
        assertThatThrownBy(() -> parse(CHANNELS + "  G: {kind: strain, unit: microstrain, " + keys + "}"))
                .hasMessageContainingAll("line 10", cause);
    }

    @ParameterizedTest
    @ValueSource(strings = {"png", "jpeg"})
    void aDrawingKeepsItsBytesAndItsProportionsOnOneLineOrMany(String format) {
        byte[] image = Pictures.bytes(format, 300, 100);
        Deck.Drawing drawing = drawing(image);
        assertThat(drawing.height()).isEqualTo(4);
        assertThat(drawing.picture().bytes()).isEqualTo(image);
        assertThat(drawing.picture().mediaType()).isEqualTo("image/" + format);

        String block = "\n  drawing:\n    image: |\n"
                + Base64.getMimeEncoder().encodeToString(image).indent(6) + "    width: 12\n";
        assertThat(deck(block).drawing()).isEqualTo(drawing);
        assertThat(deck("{drawing: {width: 12, image: '" + drawing.picture().dataUri() + "'}}")
                        .drawing())
                .isEqualTo(drawing);
        assertThat(Picture.abridged(block))
                .matches("(?s).*image: \\|\n +\\(a picture of \\d kB, checksum \\w{8}\\)\n    width: 12\n");
    }

    @Test
    void exifDataIsLeftOutSoThatNoViewerTurnsThePicture() {
        byte[] plain = Pictures.bytes("jpeg", 300, 100);
        byte[] exif = {(byte) 0xFF, (byte) 0xE1, 0, 8, 'E', 'x', 'i', 'f', 0, 0};
        ByteBuffer tagged = ByteBuffer.allocate(plain.length + exif.length)
                .put(plain, 0, 2)
                .put(exif)
                .put(plain, 2, plain.length - 2);
        assertThat(drawing(tagged.array()).picture().bytes()).isEqualTo(plain);
    }

    @ParameterizedTest
    @ValueSource(strings = {"png", "jpeg"})
    void aDrawingThatIsCutShortIsRefusedAndNoDamageEscapesAsAnotherFault(String format) {
        byte[] image = Pictures.bytes(format, 60, 40);
        Random random = new Random(1);
        for (int i = 0; i < 100; i++) {
            byte[] cut = Arrays.copyOf(image, 8 + random.nextInt(image.length - 8));
            assertThatThrownBy(() -> drawing(cut)).hasMessageContaining("damaged or cut short");
            byte[] changed = image.clone();
            changed[random.nextInt(image.length)] ^= (byte) (1 + random.nextInt(255));
            try {
                drawing(changed);
                assertThat(format).as("only a JPEG has no checksum").isEqualTo("jpeg");
            } catch (InputException refused) {
                assertThat(refused).hasMessageContaining("the drawing");
            }
        }
    }

    @Test
    void aDrawingBeyondTheLimitsIsRefused() {
        assertThatThrownBy(() -> drawing(Pictures.bytes("png", 3001, 2))).hasMessageContaining("3000 pixels");
        assertThatThrownBy(() -> drawing(new byte[Picture.MOST_BYTES + 1])).hasMessageContaining("512 kB");
    }
}
