package org.proofload.card;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.proofload.card.PocketCard.CardStep;
import org.proofload.card.PocketCard.Rule;
import org.proofload.card.PocketCard.Scale;
import org.proofload.plan.InputException;
import org.proofload.report.document.DrawnPages;
import org.proofload.report.document.DrawnPages.Lettering;
import org.proofload.report.document.Paper;

/** Sets cards on pages. Each page has the rules and the criteria, so that it can be used alone. */
public final class CardPrinter {
    /** Clear of the edge that a printer cannot reach. */
    static final double MARGIN = 28;

    private static final Lettering TITLE = new Lettering(15, true, false);
    private static final Lettering SUBTITLE = new Lettering(11, true, false);
    private static final Lettering TOPIC = new Lettering(9, true, false);
    private static final Lettering RULE = new Lettering(9, false, false);
    private static final double TOPIC_WIDTH = 68;
    private static final double GAP = 4;
    private static final double HEAD_HEIGHT = 58;
    private static final double MOST_EXTRA_ROOM = 22;

    /** The file, and the number of its pages. */
    @SuppressWarnings("ArrayRecordComponent") // Only written, never compared.
    public record Printed(byte[] bytes, int pages) {}

    private final DrawnPages pages;
    private final double width;

    private CardPrinter(DrawnPages pages) {
        this.pages = pages;
        width = pages.width() - 2 * MARGIN;
    }

    public static Printed print(List<PocketCard> cards, Paper paper, boolean asPdf) throws IOException {
        try (DrawnPages pages = new DrawnPages("Pocket card: " + cards.get(0).name(), paper)) {
            CardPrinter printer = new CardPrinter(pages);
            cards.forEach(printer::card);
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            if (asPdf) {
                pages.writePdf(out);
            } else {
                pages.writeHtml(out);
            }
            return new Printed(out.toByteArray(), pages.count());
        }
    }

    /** The steps of one scale that go on one page, and the height that they leave free. */
    private record Sheet(Scale scale, List<CardStep> steps, double free) {}

    private void card(PocketCard card) {
        List<Sheet> sheets = card.scales().stream()
                .flatMap(scale -> sheets(card, scale).stream())
                .toList();
        for (int i = 0; i < sheets.size(); i++) {
            Sheet sheet = sheets.get(i);
            pages.newPage();
            head(card, sheet.scale, "Page " + (i + 1) + " of " + sheets.size());
            StepStrip strip = new StepStrip(pages, card, sheet.scale);
            double extra = Math.min(MOST_EXTRA_ROOM, sheet.free / sheet.steps.size());
            double top = MARGIN + HEAD_HEIGHT;
            for (CardStep step : sheet.steps) {
                strip.draw(step, top, extra);
                top += strip.height(step) + extra + GAP;
            }
            top = rules(rules(card, sheet.scale), top);
            notes(top);
        }
    }

    private List<Sheet> sheets(PocketCard card, Scale scale) {
        StepStrip strip = new StepStrip(pages, card, scale);
        double room = pages.height()
                - 2 * MARGIN
                - HEAD_HEIGHT
                - rules(card, scale).stream().map(this::height).reduce(0.0, Double::sum);
        List<Sheet> sheets = new ArrayList<>();
        List<CardStep> steps = new ArrayList<>();
        double free = room;
        for (CardStep step : scale.steps()) {
            double needed = strip.height(step) + GAP;
            if (needed > room) {
                throw new InputException("The criteria and gauges of " + card.name()
                        + " fill a whole page, and leave no room for a step."
                        + " For the card, use a copy of the plan with only those that a crew can read by hand.");
            }
            if (needed > free) {
                sheets.add(new Sheet(scale, steps, free));
                steps = new ArrayList<>();
                free = room;
            }
            steps.add(step);
            free -= needed;
        }
        sheets.add(new Sheet(scale, steps, free));
        return sheets;
    }

    private static List<Rule> rules(PocketCard card, Scale scale) {
        return Stream.concat(scale.rules().stream(), card.rules().stream()).toList();
    }

    private void head(PocketCard card, Scale scale, String page) {
        double pageWidth = pages.width(TOPIC, page);
        shortened(TITLE, card.name(), MARGIN, width - pageWidth - 12);
        pages.text(TOPIC, page, MARGIN + width - pageWidth, MARGIN + 5);
        String gauge = scale.gauges().size() == 1
                ? ": " + CardWords.label(scale.gauges().get(0))
                : "";
        shortened(
                SUBTITLE,
                "Pocket card" + (scale.section() == null ? "" : " for " + scale.section() + gauge),
                MARGIN + 21,
                width - 200);
        shortened(RULE, CardWords.basis(card), MARGIN + 39, width);
        StepStrip.blanks(pages, List.of("Date", "Name"), MARGIN + width - 195, 195, MARGIN + 35);
    }

    /** A name may be cut short. No number or rule ever is. */
    private void shortened(Lettering type, String text, double top, double room) {
        List<String> lines = pages.wrap(type, text, room);
        pages.text(
                type,
                lines.size() == 1
                        ? lines.get(0)
                        : pages.wrap(type, text, room - type.size()).get(0) + "…",
                MARGIN,
                top);
    }

    private double height(Rule rule) {
        return pages.wrap(RULE, rule.text(), width - TOPIC_WIDTH).size() * RULE.leading() + 3;
    }

    private double rules(List<Rule> rules, double start) {
        double top = start;
        for (Rule rule : rules) {
            pages.text(TOPIC, rule.topic(), MARGIN, top);
            List<String> lines = pages.wrap(RULE, rule.text(), width - TOPIC_WIDTH);
            for (int i = 0; i < lines.size(); i++) {
                pages.text(RULE, lines.get(i), MARGIN + TOPIC_WIDTH, top + i * RULE.leading());
            }
            top += height(rule);
        }
        return top;
    }

    /** Ruled lines on whatever is left of the page. */
    private void notes(double top) {
        double spacing = 22;
        for (double line = top + spacing; line <= pages.height() - MARGIN; line += spacing) {
            StepStrip.blanks(pages, List.of(line == top + spacing ? "Notes" : ""), MARGIN, width, line);
        }
    }
}
