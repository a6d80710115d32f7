package org.proofload.card;

import java.util.ArrayList;
import java.util.List;
import org.proofload.card.PocketCard.Box;
import org.proofload.card.PocketCard.CardStep;
import org.proofload.card.PocketCard.GaugeLine;
import org.proofload.card.PocketCard.Order;
import org.proofload.card.PocketCard.Scale;
import org.proofload.plan.Words;
import org.proofload.report.document.DrawnPages;
import org.proofload.report.document.DrawnPages.Lettering;

/** Draws one step across the page: its load, its boxes from the smallest reading up, its check, and room to write. */
final class StepStrip {
    private static final Lettering LOAD = new Lettering(13, true, false);
    private static final Lettering SMALL = new Lettering(9, false, false);
    private static final double LOAD_WIDTH = 100;
    private static final double LABEL_WIDTH = 66;
    private static final double ORDER_HEIGHT = 15;
    private static final double LINE_HEIGHT = 16;
    private static final double WRITING_HEIGHT = 19;
    private static final double PADDING = 5;

    private final DrawnPages pages;
    private final PocketCard card;
    private final Scale scale;
    private final double left = CardPrinter.MARGIN + LOAD_WIDTH;
    private final double width;

    StepStrip(DrawnPages pages, PocketCard card, Scale scale) {
        this.pages = pages;
        this.card = card;
        this.scale = scale;
        width = pages.width() - CardPrinter.MARGIN - left;
    }

    /** The least that it needs. */
    double height(CardStep step) {
        return boxHeight() + check(step).size() * SMALL.leading() + WRITING_HEIGHT;
    }

    private double boxHeight() {
        return ORDER_HEIGHT + Math.max(0.6, scale.gauges().size()) * LINE_HEIGHT + 2;
    }

    private List<String> check(CardStep step) {
        String check = CardWords.check(scale, step);
        return check.isEmpty() ? List.of() : pages.wrap(SMALL, check, width - 2 * PADDING);
    }

    /** @param extra more room to write in */
    void draw(CardStep step, double top, double extra) {
        double height = height(step) + extra;
        double start = CardPrinter.MARGIN;
        pages.frame(start, top, LOAD_WIDTH + width, height, 1.2);
        pages.black(left - 0.6, top, 1.2, height);
        centred(
                LOAD,
                step.number() + ".  " + Words.number(step.load()) + " " + card.loadUnit(),
                start,
                LOAD_WIDTH,
                top + 2);
        centred(SMALL, step.loads().words(), start, LOAD_WIDTH, top + 19);
        centred(SMALL, CardWords.holds(step), start, LOAD_WIDTH, top + 30);
        boxes(step, top);
        List<String> check = check(step);
        for (int i = 0; i < check.size(); i++) {
            pages.text(SMALL, check.get(i), left + PADDING, top + boxHeight() + 1 + i * SMALL.leading());
        }
        blanks(pages, toWrite(step), left + PADDING, width - 2 * PADDING, top + height - 4);
    }

    private List<String> toWrite(CardStep step) {
        List<String> labels =
                new ArrayList<>(List.of("Time", "Load", CardWords.hasOneGauge(scale) ? "Reading" : "Readings"));
        if (scale.steps().stream().anyMatch(each -> each.leastSecantPercent() != null)) {
            labels.add("÷ load");
        } else if (!scale.gauges().isEmpty() && !CardWords.hasOneGauge(scale)) {
            labels.add("Weighted");
        }
        if (step.cycles() > 1) {
            labels.add("Cycles");
        }
        return labels;
    }

    private void boxes(CardStep step, double top) {
        List<GaugeLine> gauges = scale.gauges();
        double labels = gauges.size() > 1 ? LABEL_WIDTH : 0;
        for (int line = 0; labels > 0 && line < gauges.size(); line++) {
            centred(
                    SMALL,
                    CardWords.label(gauges.get(line)),
                    left,
                    labels,
                    top + ORDER_HEIGHT + 2 + line * LINE_HEIGHT);
        }
        pages.black(left, top + boxHeight() - 0.6, width, 0.6);
        List<Double> shares = step.boxes().stream()
                .map(box -> CardWords.onwards(card, step, box).isEmpty() ? 1 : 1.6)
                .toList();
        double unit = (width - labels) / shares.stream().reduce(0.0, Double::sum);
        double x = left + labels;
        for (int i = 0; i < shares.size(); i++) {
            box(step, step.boxes().get(i), x, shares.get(i) * unit, top);
            x += shares.get(i) * unit;
        }
    }

    /** STOP is white on black and a met target has a heavy rim, so that neither needs colour. */
    private void box(CardStep step, Box box, double x, double boxWidth, double top) {
        boolean stop = box.order() == Order.STOP;
        if (stop) {
            pages.black(x, top, boxWidth, boxHeight());
        } else {
            pages.frame(
                    x,
                    top,
                    boxWidth,
                    boxHeight(),
                    box.order() == Order.PROVEN || box.order() == Order.TARGET_MET ? 2.6 : 0.6);
        }
        String onwards = CardWords.onwards(card, step, box);
        String order =
                box.order().words() + (onwards.isEmpty() ? "" : (box.order() == Order.CONTINUE ? " " : ", ") + onwards);
        centred(
                new Lettering(10.5, true, stop),
                order,
                x,
                boxWidth,
                top + (box.readings().isEmpty() ? 6 : 2.5));
        for (int line = 0; line < box.readings().size(); line++) {
            centred(
                    new Lettering(12, true, stop),
                    CardWords.readings(box.readings().get(line)),
                    x,
                    boxWidth,
                    top + ORDER_HEIGHT - 1 + line * LINE_HEIGHT);
        }
    }

    /** One line, in smaller letters if it would not fit. */
    private void centred(Lettering type, String text, double x, double room, double top) {
        String line = String.join(" ", pages.wrap(type, text, Double.MAX_VALUE));
        double shrink = Math.min(1, (room - 8) / pages.width(type, line));
        Lettering fitted = new Lettering(shrink * type.size(), type.bold(), type.white());
        pages.text(fitted, line, x + (room - pages.width(fitted, line)) / 2, top + 0.7 * (type.size() - fitted.size()));
    }

    /** Labelled lines to write on, side by side. */
    static void blanks(DrawnPages pages, List<String> labels, double x, double width, double line) {
        double each = width / labels.size();
        for (int i = 0; i < labels.size(); i++) {
            double label = pages.width(SMALL, labels.get(i));
            pages.text(SMALL, labels.get(i), x + i * each, line - SMALL.leading());
            pages.black(x + i * each + label + 2, line - 0.5, each - label - 8, 0.5);
        }
    }
}
