package org.proofload.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.proofload.web.Browser.patiently;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.proofload.recording.Observation;
import org.proofload.recording.RecordedObservations;
import org.proofload.testing.Photos;
import org.proofload.testing.Pictures;

class ObservationsPageIT extends PageOnStation {
    /** The next upload reaches the station, and no answer comes back until the page is loaded again. */
    private static final String LOSE_ANSWERS = """
            const real = fetch;
            window.fetch = (address, options) => options?.method === "POST"
              ? real(address, options).then(() => Promise.reject(new TypeError("lost")))
              : real(address, options);
            """;

    private void choosePhoto(String name, byte[] bytes) throws IOException {
        Path file = Files.write(folder.resolve(name), bytes);
        page.type("dialog [name=photo]", file.toString());
    }

    @Test
    void aPhonesPhotoArrivesUprightAndOnceAndTheOperatorIsShownIt() throws IOException {
        begin(DE_BEEK.replace("kN}", "kN, staleAfter: 10 min}")
                .replace("sections:", "deck: {size: [10, 6]}\nsections:"));
        server = WebServer.start(
                vertx,
                new ServedContent(station, history, station.file(), null, null),
                WebServer.Options.loopback(0, TOKEN));
        jack.loadTo(600);
        page.open(server.operatorLink());
        page.tab("Supervisors");
        page.type("[name=name]", "Anna");
        page.choose("[name=role]", "crew");
        page.click(".issue [type=submit]");
        page.see("#issued", "#token=");
        String link = page.text("#issued");

        page.resize(390, 760);
        page.open(link);
        page.click("#observe");
        page.type("dialog [name=text]", "New hairline <b>crack</b>");
        choosePhoto("IMG_1.jpg", Photos.HEIC);
        page.see("dialog .problem", "IMG_1.jpg is a HEIC file", "Most Compatible");
        choosePhoto("IMG_2.jpg", Photos.oriented(Pictures.bytes("jpeg", 2400, 1800), 6, ByteOrder.BIG_ENDIAN));
        page.see("dialog .photo-field", "Remove photo");
        page.click("dialog .ground");
        page.see("#place", "along");
        page.photograph("observe-on-a-phone");
        patiently().until(() -> !station.state().steps().isEmpty());
        page.script(LOSE_ANSWERS);
        page.click("dialog [type=submit]");
        page.see(".unsent", "Not sent", "New hairline <b>crack</b>", "kept on this device");
        page.open(link);
        page.see("#sent", "Observation 1 is in the recording");

        assertThat(station.observations().all()).hasSize(1);
        Observation seen = station.observations().all().get(0);
        assertThat(seen.load()).isCloseTo(600, within(1.0));
        // The click was in the middle of the map, rulers included.
        assertThat(seen.at().x()).isCloseTo(5, within(1.0));
        assertThat(seen.at().y()).isCloseTo(3, within(1.0));
        BufferedImage photo = ImageIO.read(new ByteArrayInputStream(RecordedObservations.photo(station.file(), seen)));
        assertThat(photo.getWidth() + " by " + photo.getHeight()).isEqualTo("1536 by 2048");
        // Turned clockwise, the grey square of the lower left corner is in the upper left.
        assertThat(photo.getRGB(700, 700) & 0xFF).isCloseTo(0x80, within(8));
        assertThat(photo.getRGB(840, 700) & 0xFF).isCloseTo(0xFF, within(8));
        assertThat(photo.getRGB(700, 840) & 0xFF).isCloseTo(0xFF, within(8));

        page.resize(1366, 768);
        page.open(server.operatorLink());
        page.see("#new-observation", "Observation 1: New hairline <b>crack</b>", "Anna (crew)");
        page.click("#show-observation");
        page.see(".pin", "1");
        patiently()
                .untilAsserted(
                        () -> assertThat(page.script("return document.querySelector('.observation img').naturalHeight"))
                                .isEqualTo(2048L));
        page.seeNo("#new-observation");
        assertThat(page.seriousFindings()).isEmpty();

        page.click("#observe");
        page.choose("dialog [name=channel]", "LVDT1");
        page.submit("text", "Bracket is sound", "by", "site engineer");
        page.see("#new-observation", "Observation 2: Bracket is sound", "site engineer");
        page.see(".observation", "LVDT1");
        page.photograph("observations");
    }
}
