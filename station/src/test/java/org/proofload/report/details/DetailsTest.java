package org.proofload.report.details;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.proofload.plan.InputException;
import org.proofload.report.document.Block;
import org.proofload.report.document.Paper;

class DetailsTest {
    @TempDir
    Path folder;

    private Details read(String text) throws IOException {
        Files.writeString(folder.resolve("report.yaml"), text);
        return Details.in(folder);
    }

    @Test
    void keysAreReadAsPeopleTypeThem() throws IOException {
        Files.write(folder.resolve("report.yaml"), """
                Client: Straßenbau   # who pays
                job: 007
                structure: "Bridge #7"
                place:
                crew: Ada, Bo
                revision: 1.10
                paper: LETTER
                zone: america/new york
                chapters:
                  Inspection before: Dry.
                  discussion:
                  recommendations:
                    - Reopen
                    - Inspect
                """.replace("\n", "\r\n").getBytes(StandardCharsets.UTF_16));

        assertThat(Details.in(folder))
                .isEqualTo(new Details(
                        new Details.Job(
                                "Straßenbau",
                                "007",
                                "Bridge #7",
                                "",
                                List.of("Ada, Bo"),
                                List.of(new Details.Revision("1.10", "", ""))),
                        Map.of(
                                EngineersChapter.INSPECTION_BEFORE,
                                "Dry.",
                                EngineersChapter.RECOMMENDATIONS,
                                "- Reopen\n- Inspect"),
                        null,
                        Paper.LETTER,
                        ZoneId.of("America/New_York")));
    }

    @Test
    void paragraphsStayApartWhateverEndsTheLines() throws IOException {
        assertThat(read("chapters:\r  purpose: |\r    One\r\r    Two\r").chapters())
                .containsValue("One\n\nTwo");
    }

    @Test
    void noFileAndAnEmptyOneGiveNoDetails() throws IOException {
        assertThat(Details.in(folder)).isEqualTo(Details.NONE);
        assertThat(read("# later\n\n")).isEqualTo(Details.NONE);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            structure: Bridge #7           | the # in structure begins a comment
            job: # 42                      | the # in job begins a comment
            crew: [Lead: Ada]              | crew must be text
            clent: County                  | client
            paper: A3                      | unknown paper
            zone: Mars                     | there is no time zone 'Mars'
            revision: {date: 2026-05-12}   | a revision has no name
            chapters: {summary: Fine}      | unknown key 'summary'
            logo: none.png                 | is missing or cannot be read
            logo: report.yaml              | is neither a PNG nor a JPEG
            """)
    void aFaultNamesItsLineAndCause(String line, String cause) {
        assertThatThrownBy(() -> read("format: 1\n" + line))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("report.yaml", "2", cause);
    }

    @Test
    void whatIsTooLargeIsRefused() throws IOException {
        ImageIO.write(
                new BufferedImage(3001, 1, BufferedImage.TYPE_INT_RGB),
                "png",
                folder.resolve("wide.png").toFile());
        Files.write(folder.resolve("big.png"), new byte[(2 << 20) + 1]);

        assertThatThrownBy(() -> read("logo: wide.png")).hasMessageContaining("more than 3000 pixels");
        assertThatThrownBy(() -> read("logo: big.png")).hasMessageContaining("larger than 2 MB");
        assertThatThrownBy(() -> read("client: " + "x".repeat(301))).hasMessageContaining("Shorten it to 300");
    }

    @Test
    void onlyAFileNamedOnTheCommandLineMayTakeItsLogoFromElsewhere() throws IOException {
        Path job = Files.createDirectory(folder.resolve("job"));
        ImageIO.write(
                new BufferedImage(6, 2, BufferedImage.TYPE_INT_RGB),
                "png",
                folder.resolve("logo.png").toFile());
        Path file = Files.writeString(job.resolve("report.yaml"), "logo: ..\\logo.png");

        assertThat(Details.read(file).logo().widthPixels()).isEqualTo(6);
        assertThatThrownBy(() -> Details.in(job)).hasMessageContaining("is not in the job's folder");
    }

    @ParameterizedTest
    @CsvSource({
        "America/Chicago, LETTER",
        "America/Indiana/Knox, LETTER",
        "America/St_Johns, LETTER",
        "America/Sao_Paulo, A4",
        "Europe/Amsterdam, A4",
        "Etc/Unknown, A4"
    })
    void theBrowsersZoneChoosesThePaperOnlyIfTheFileLeavesItOpen(String zone, Paper paper) throws IOException {
        assertThat(Details.NONE.orLocal(zone).paper()).isEqualTo(paper);
        assertThat(read("zone: Asia/Tokyo").orLocal(zone))
                .extracting(Details::zone, Details::paper)
                .containsExactly(ZoneId.of("Asia/Tokyo"), Paper.A4);
    }

    @Test
    void textBecomesParagraphsAndListsAndNothingElse() {
        String wrapped = "This line is so long that the editor in which it was typed has";

        assertThat(Prose.blocks(wrapped + "\nWrapped it.\n-5 mm, **bold**\n\n- one\n  more\n\n3) three\n1963. A year"))
                .containsExactly(
                        new Block.Paragraph(wrapped + " Wrapped it.\n-5 mm, **bold**"),
                        new Block.Items(List.of(new Block.Item(0, "one\nmore"), new Block.Item(3, "three"))),
                        new Block.Paragraph("1963. A year"));
    }
}
