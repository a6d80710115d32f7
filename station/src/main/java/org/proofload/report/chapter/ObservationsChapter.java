package org.proofload.report.chapter;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.proofload.chart.DeckMap;
import org.proofload.plan.Channel;
import org.proofload.plan.Deck;
import org.proofload.plan.Picture;
import org.proofload.plan.Plan;
import org.proofload.plan.Words;
import org.proofload.recording.Observation;
import org.proofload.report.document.Block;
import org.proofload.report.document.Block.Column;
import org.proofload.report.document.Block.Row;
import org.proofload.report.document.Document;

/** What people saw on the structure: observations with their places and photos, plain notes, and inspections. */
final class ObservationsChapter {
    private static final String KEY = "observations";
    private static final String TITLE = "Observations";
    private static final int ON_PAGE_ONE = 3;
    private static final int CAPTION_LETTERS = 200;
    private static final int MOST_ON_A_PIN = 6;

    /** Under this part of the highest planned load, a lower load is only the jack's relaxing. */
    private static final double CLEARLY_LOWER = 0.05;

    private final Evidence evidence;
    private final Plan plan;
    private final Deck deck;
    private final ObservationList list;

    ObservationsChapter(Evidence evidence) {
        this.evidence = evidence;
        plan = evidence.plan();
        deck = Objects.requireNonNullElse(plan.deck(), Deck.BARE);
        list = evidence.collected().observations;
    }

    /** The line for page 1, which gives plain notes and inspections by itself. */
    Optional<Block.Fact> fact() {
        return summary(Document.ref(KEY), ON_PAGE_ONE).map(line -> new Block.Fact(TITLE, line));
    }

    /** The same for the first page of a campaign, with a line for each test that has any. */
    static Optional<Block.Fact> fact(List<StructureChapters.TestPart> parts) {
        List<String> lines = parts.stream()
                .flatMap(part -> new ObservationsChapter(part.evidence())
                                .summary(Document.ref(part.key(), KEY), 1)
                                .map(line -> Phrases.brief(part.title(), 60) + ": " + line)
                                .stream())
                .toList();
        return lines.isEmpty()
                ? Optional.empty()
                : Optional.of(new Block.Fact(TITLE, Phrases.some(lines, ON_PAGE_ONE, "\n")));
    }

    private Optional<String> summary(String chapter, int mostQuoted) {
        List<Observation> numbered = list.numbered();
        if (numbered.isEmpty()) {
            return Optional.empty();
        }
        long photos = numbered.stream().filter(seen -> seen.photo() != null).count();
        // What was seen at or after the highest load matters most to an owner, and what was seen in set-up least.
        List<String> quoted = numbered.stream()
                .sorted(Comparator.comparingDouble(Observation::peak).reversed())
                .map(seen -> "“" + Phrases.brief(seen.text(), 70) + "” (" + (seen.load() == null ? "load " : "")
                        + load(seen) + (seen.isLate() ? ", on its late arrival)" : ")"))
                .toList();
        return Optional.of(numbered.size() + (photos == 0 ? "" : ", with " + Phrases.count(photos, "photo")) + ", in "
                + chapter + ": " + Phrases.some(quoted, mostQuoted, "; ") + ".");
    }

    /** A test in which nobody wrote anything has no such chapter. */
    void write(Document document) {
        if (list.all().isEmpty()) {
            return;
        }
        document.chapter(KEY, TITLE);
        document.paragraph("This is what people saw and wrote during the test. The station stamped each entry with the"
                + " time and with the load that it showed then. It did not judge the words or the photos.");
        document.table(
                "Observations, notes and inspections, in the order of their arrival.",
                list.all().stream().map(this::row).toList(),
                Column.text("No."),
                Column.text("When and who"),
                Column.text("Load"),
                Column.text("What was seen, and where"));
        if (list.all().stream().anyMatch(Observation::isLate)) {
            document.note("A late entry waited for the network. Its time and load are those of its arrival, so the load"
                    + " may have been another when it was seen.");
        }
        if (evidence.state().course().revision() > 0) {
            document.note("These loads have not been worked out again after an amendment or a correction.");
        }
        map(document);
        list.numbered().forEach(seen -> photo(seen, document));
    }

    private Row row(Observation seen) {
        return Row.of(
                seen.kind() == Observation.Kind.OBSERVATION
                        ? String.valueOf(seen.number())
                        : Phrases.label(seen.kind()),
                time(seen) + "\n" + seen.by(),
                load(seen).replace(", ", ",\n"),
                (seen.text() + (seen.photo() == null ? "" : " (photo)") + "\n" + place(seen)).strip());
    }

    private String time(Observation seen) {
        return evidence.time(seen.time())
                + (seen.isLate() ? ", " + Words.duration((double) seen.waitedSeconds()) + " late" : "");
    }

    private String load(Observation seen) {
        Double load = seen.load();
        boolean wasHigher = seen.peak() > (load == null ? 0 : load) + CLEARLY_LOWER * highestPlanned();
        return (load == null ? "not known" : quantity(load)) + (wasHigher ? ", after " + quantity(seen.peak()) : "");
    }

    /** To the digits of the highest load, so that an unloaded cell's noise reads 0. */
    private String quantity(double load) {
        int decimals = Math.max(0, 3 - (int) Math.floor(Math.log10(highestPlanned())));
        double rounded = BigDecimal.valueOf(load)
                .setScale(decimals, RoundingMode.HALF_UP)
                .doubleValue();
        return Words.quantity(rounded, plan.load().unit()).replace(' ', '\u00A0');
    }

    private double highestPlanned() {
        return Collections.max(plan.load().steps());
    }

    private String place(Observation seen) {
        List<String> parts = new ArrayList<>();
        if (!seen.channel().isEmpty()) {
            parts.add(plan.channels().find(seen.channel()).map(Channel::title).orElse(seen.channel()));
        }
        Deck.Point at = seen.at();
        if (at != null) {
            parts.add(length(at.x()) + " along, " + length(at.y()) + " across");
        }
        return parts.isEmpty() ? "" : "At " + String.join(", ", parts);
    }

    private String length(double metres) {
        return Words.quantity(metres / deck.unit().inSi(), deck.unit()).replace(' ', '\u00A0');
    }

    private void map(Document document) {
        Map<Deck.Point, List<String>> numbers = list.numbered().stream()
                .filter(seen -> seen.at() != null)
                .collect(Collectors.groupingBy(
                        seen -> Objects.requireNonNull(seen.at()),
                        LinkedHashMap::new,
                        Collectors.mapping(seen -> String.valueOf(seen.number()), Collectors.toList())));
        if (numbers.isEmpty()) {
            return;
        }
        Map<Deck.Point, String> tags = new LinkedHashMap<>();
        numbers.forEach((at, here) -> tags.put(at, Phrases.some(here, MOST_ON_A_PIN, ", ")));
        DeckMap map = DeckMap.ofPlaces(deck, tags, TimePlots.WIDTH);
        document.figure(
                "The places of the observations, by their numbers."
                        + (map.untagged() == 0 ? "" : " There is no room to number " + map.untagged() + " of them."),
                map);
    }

    private void photo(Observation seen, Document document) {
        Observation.Photo photo = seen.photo();
        if (photo == null) {
            return;
        }
        String place = place(seen);
        String caption =
                "Observation " + seen.number() + ": “" + Phrases.brief(seen.text(), CAPTION_LETTERS) + "”\nLoad "
                        + load(seen) + "; " + time(seen) + "; "
                        + "by " + seen.by() + "." + (place.isEmpty() ? "" : " " + place + ".");
        document.photo(caption, photo.widthPixels(), photo.heightPixels(), () -> Picture.of(list.photo(seen)));
    }
}
