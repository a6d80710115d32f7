package org.proofload.cli;

import java.nio.file.Path;
import java.time.ZoneId;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.proofload.plan.InputException;
import org.proofload.plan.Spelling;
import org.proofload.report.OutputFile;
import org.proofload.report.details.Details;
import org.proofload.report.details.Zones;
import org.proofload.report.document.Format;
import org.proofload.report.document.Paper;
import picocli.CommandLine.Option;

/** The options of every command that writes a report. */
final class DetailsOptions {
    @Option(
            names = "--details",
            paramLabel = "YAML",
            description = "A report.yaml with the client, the job, a logo and your own chapters.")
    @Nullable
    Path file;

    @Option(
            names = "--zone",
            paramLabel = "ZONE",
            description = "The time zone to use, such as Europe/Amsterdam. Default: that of the details, or UTC.")
    @Nullable
    String zone;

    @Option(names = "--paper", paramLabel = "SIZE", description = "A4 or Letter. Default: that of the details, or A4.")
    @Nullable
    String paper;

    Details details() {
        return (file == null ? Details.NONE : Details.read(file))
                .overriddenBy(paper == null ? null : paper(paper), zone == null ? null : zone(zone));
    }

    static Format format(OutputFile target) {
        return target.endsIn(".pdf") ? Format.PDF : target.endsIn(".docx") ? Format.DOCX : Format.HTML;
    }

    private static ZoneId zone(String name) {
        return Zones.named(name)
                .orElseThrow(() -> new InputException(
                        "There is no time zone " + Spelling.quote(name) + ". " + Zones.REMEDY + "."));
    }

    private static Paper paper(String name) {
        return Stream.of(Paper.values())
                .filter(each -> each.toString().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(
                        () -> new InputException("There is no paper " + Spelling.quote(name) + ". Give A4 or Letter."));
    }
}
