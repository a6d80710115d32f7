package org.proofload.report.details;

import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.proofload.plan.InputException;
import org.proofload.plan.Picture;
import org.proofload.plan.TextFile;
import org.proofload.report.document.Block.Column;
import org.proofload.report.document.Block.Fact;
import org.proofload.report.document.Block.Row;
import org.proofload.report.document.Document;
import org.proofload.report.document.Paper;
import org.proofload.report.document.Stationery;

/**
 * What report.yaml says. It is written after the test, so the seal does not cover it, and it changes no verdict.
 *
 * @param givenPaper null, like the zone, if the file leaves it open
 */
public record Details(
        Job job,
        Map<EngineersChapter, String> chapters,
        @Nullable Picture logo,
        @Nullable Paper givenPaper,
        @Nullable ZoneId givenZone) {
    public static final String FILE = "report.yaml";
    public static final Details NONE =
            new Details(new Job("", "", "", "", List.of(), List.of()), Map.of(), null, null, null);

    /**
     * What is not given is empty.
     *
     * @param revisions the present one last
     */
    public record Job(
            String client, String name, String structure, String place, List<String> crew, List<Revision> revisions) {}

    /** The date is as it was typed, since its day and month could be told apart only by a guess. */
    public record Revision(String name, String date, String change) {
        String withDate() {
            return name + (date.isEmpty() ? "" : ", " + date);
        }
    }

    public static Details read(Path file) {
        return DetailsReader.read(file, TextFile.read(file, DetailsReader.MOST_BYTES), false);
    }

    /** Those of a job's folder, or none. Nothing outside the folder is read. */
    public static Details in(Path folder) {
        Path file = folder.resolve(FILE);
        if (!Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
            return NONE;
        }
        if (!Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
            throw InputException.in(FILE, "this is a link or a folder", "Put the file itself in the job's folder");
        }
        return DetailsReader.read(file, TextFile.read(file, DetailsReader.MOST_BYTES), true);
    }

    public ZoneId zone() {
        return Objects.requireNonNullElse(givenZone, ZoneOffset.UTC);
    }

    public Paper paper() {
        return Objects.requireNonNullElse(givenPaper, Paper.A4);
    }

    /** With these in place of the file's own, unless they are null. */
    public Details overriddenBy(@Nullable Paper paper, @Nullable ZoneId zone) {
        return new Details(job, chapters, logo, paper == null ? givenPaper : paper, zone == null ? givenZone : zone);
    }

    /** With what the file leaves open taken from a browser's zone. One that Java does not know counts as UTC. */
    public Details orLocal(String browsersZone) {
        ZoneId zone = givenZone != null ? givenZone : Zones.named(browsersZone).orElse(ZoneOffset.UTC);
        return overriddenBy(givenPaper != null ? givenPaper : Zones.paperIn(zone), zone);
    }

    /** An empty document on this paper, with the logo, the title block and the job in its margins. */
    public Document document(String title, String conclusion, String footer) {
        String reference = Stream.of(
                        labelled("Job ", Stationery.forMargin(job.name)), labelled("Revision ", revision()))
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(" · "));
        return new Document(title, conclusion, footer, new Stationery(paper(), logo, titleBlock(), reference));
    }

    private static String labelled(String label, String text) {
        return text.isEmpty() || text.regionMatches(true, 0, label, 0, label.length()) ? text : label + text;
    }

    private String revision() {
        return job.revisions.isEmpty()
                ? ""
                : job.revisions.get(job.revisions.size() - 1).withDate();
    }

    private List<Fact> titleBlock() {
        return given(
                new Fact("Client", job.client),
                new Fact("Job", job.name),
                new Fact("Structure", job.structure),
                new Fact("Place", job.place));
    }

    private static List<Fact> given(Fact... facts) {
        return Stream.of(facts).filter(fact -> !fact.text().isEmpty()).toList();
    }

    /** The job, and the engineer's chapters that come before the station's. */
    public void writeOpening(Document document) {
        List<Fact> facts = new ArrayList<>(titleBlock());
        facts.addAll(given(new Fact("Crew", String.join("\n", job.crew)), new Fact("Revision", revision())));
        if (!facts.isEmpty()) {
            document.chapter("job", "The job");
            document.note("The engineer gave these details. The seal does not cover them.");
            document.facts(facts);
        }
        if (job.revisions.size() > 1 || job.revisions.stream().anyMatch(each -> !each.change.isEmpty())) {
            document.table(
                    "Revisions of this report.",
                    job.revisions.stream()
                            .map(each -> Row.of(each.name, each.date, each.change))
                            .toList(),
                    Column.text("Revision"),
                    Column.text("Date"),
                    Column.text("Change"));
        }
        write(document, true);
    }

    /** The engineer's chapters that come after the station's. */
    public void writeClosing(Document document) {
        write(document, false);
    }

    private void write(Document document, boolean opening) {
        for (EngineersChapter chapter : EngineersChapter.values()) {
            String text = chapters.get(chapter);
            if (text != null && chapter.opens() == opening) {
                document.chapter(chapter.name(), chapter.title());
                document.note(
                        "The engineer's own text. The seal does not cover it, and the station has not checked it.");
                Prose.blocks(text).forEach(document::add);
            }
        }
    }
}
