package org.proofload.report.chapter;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.proofload.report.document.Block;
import org.proofload.report.document.Block.Fact;
import org.proofload.report.document.Block.Tone;
import org.proofload.report.document.Document;
import org.proofload.report.document.PageGauge;

/**
 * Sets a conclusion on one page. It shortens as little as it must, the least grave first, and never leaves out a
 * qualification's label. Whatever it has shortened follows at length, after the contents.
 */
public final class FirstPage {
    private static final int TWO_LINES = 170;
    private static final int ONE_LINE = 80;

    private final Block.Banner banner;
    private final List<Fact> facts;
    private final List<Qualification> qualifications;
    private int longestFact = Integer.MAX_VALUE;
    private int longestReason = Integer.MAX_VALUE;
    /** So many qualifications are given in full, and so many have a row of their own. */
    private int whole;

    private int rows;

    private FirstPage(Block.Banner banner, List<Fact> facts, List<Qualification> qualifications) {
        this.banner = banner;
        this.facts = facts;
        this.qualifications = qualifications;
        whole = qualifications.size();
        rows = qualifications.size();
    }

    /**
     * Goes on below the title and the chapter's heading, and ends with the contents.
     *
     * @param qualifications the gravest first
     */
    public static void write(
            Document document, Block.Banner banner, List<Fact> facts, List<Qualification> qualifications) {
        FirstPage page = new FirstPage(banner, facts, qualifications);
        try (PageGauge gauge = new PageGauge(document)) {
            boolean fits = gauge.fits(page.blocks());
            while (!fits && page.shorten()) {
                fits = gauge.fits(page.blocks());
            }
        }
        page.blocks().forEach(document::add);
        document.add(new Block.Contents());
        if (!page.shortened().isEmpty()) {
            document.heading("More on what the first page shortens");
            document.facts(page.shortened());
        }
    }

    /** Takes the next step, and says whether there was one. */
    private boolean shorten() {
        if (whole > 0 && isPlain(whole - 1)) {
            whole--;
        } else if (longestFact > 2 * TWO_LINES) {
            longestFact = 2 * TWO_LINES;
        } else if (whole > 0) {
            whole--;
        } else if (longestFact > TWO_LINES) {
            longestFact = TWO_LINES;
            longestReason = 2 * TWO_LINES;
        } else if (rows > 0 && qualifications.get(rows - 1).tone() != Tone.BAD) {
            rows--;
        } else if (longestFact > ONE_LINE) {
            longestFact = ONE_LINE;
            longestReason = TWO_LINES;
        } else if (rows > 0) {
            rows--;
        } else if (longestReason > ONE_LINE) {
            longestFact = ONE_LINE / 2;
            longestReason = ONE_LINE;
        } else {
            return false;
        }
        return true;
    }

    private boolean isPlain(int index) {
        return qualifications.get(index).tone() == Tone.PLAIN;
    }

    private List<Block> blocks() {
        List<Fact> listed = new ArrayList<>();
        for (int i = 0; i < rows; i++) {
            Qualification each = qualifications.get(i);
            listed.add(i < whole ? inFull(each) : new Fact(each.label(), each.summary(), each.tone()));
        }
        if (rows < qualifications.size()) {
            List<String> labels =
                    qualifications.stream().skip(rows).map(Qualification::label).toList();
            listed.add(new Fact(
                    rows == 0 ? "In short" : "Also",
                    String.join(". ", labels) + ".",
                    qualifications.get(rows).tone()));
        }
        return List.of(
                new Block.Banner(
                        banner.tone(),
                        banner.headline(),
                        banner.lines().stream()
                                .map(line -> cut(line, longestReason))
                                .toList()),
                new Block.Facts(facts.stream()
                        .map(fact -> new Fact(label(fact), cut(fact.text(), longestFact), fact.tone()))
                        .toList()),
                new Block.Heading(
                        "What qualifies this conclusion" + (shortened().isEmpty() ? "" : " (more after the contents)")),
                new Block.Facts(listed));
    }

    /** A fact of one line has no room for the chapter under its label. */
    private String label(Fact fact) {
        return longestFact > ONE_LINE
                ? fact.label()
                : fact.label().lines().findFirst().orElse("");
    }

    private List<Fact> shortened() {
        List<Fact> full = new ArrayList<>();
        if (banner.lines().stream().anyMatch(line -> line.length() > longestReason)) {
            full.add(new Fact(banner.headline(), String.join("\n", banner.lines()), banner.tone()));
        }
        facts.stream().filter(fact -> fact.text().length() > longestFact).forEach(full::add);
        IntStream.range(whole, qualifications.size())
                .filter(i -> i >= rows
                        || !qualifications
                                .get(i)
                                .summary()
                                .equals(qualifications.get(i).text()))
                .forEach(i -> full.add(inFull(qualifications.get(i))));
        return full;
    }

    private static Fact inFull(Qualification each) {
        String where = each.chapter().isEmpty() ? "" : "\n(" + Document.ref(each.chapter()) + ")";
        return new Fact(each.label() + where, each.text(), each.tone());
    }

    /** It cuts at a space, which leaves numbers and references whole. */
    private static String cut(String text, int most) {
        if (text.length() <= most) {
            return text;
        }
        String line = text.replace('\n', ' ');
        return line.substring(0, line.lastIndexOf(' ', most) + 1) + "…";
    }
}
