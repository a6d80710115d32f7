package org.proofload.report.details;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.proofload.report.document.Block;

/** Plain text as paragraphs and lists. Nothing else in it has a meaning. */
final class Prose {
    private static final Pattern ITEM = Pattern.compile("\\s*+(?:[-*•–]|([1-9]\\d?)[.)])\\s+(.*)");
    /** A shorter line was ended on purpose, and not by the width of an editor. */
    private static final int SHORTEST_WRAPPED = 60;

    private final List<Block> blocks = new ArrayList<>();
    private final List<Block.Item> items = new ArrayList<>();
    private final StringBuilder text = new StringBuilder();
    private boolean inItem;
    private int number;

    private Prose() {}

    static List<Block> blocks(String written) {
        Prose prose = new Prose();
        String previous = "";
        for (String line : written.split("\\R", -1)) {
            prose.take(line, previous);
            previous = line.strip();
        }
        prose.endText();
        prose.endList();
        return prose.blocks;
    }

    private void take(String line, String previous) {
        Matcher item = ITEM.matcher(line.stripTrailing());
        if (line.isBlank()) {
            endText();
        } else if (item.matches()) {
            endText();
            inItem = true;
            number = item.group(1) == null ? 0 : Integer.parseInt(item.group(1));
            text.append(item.group(2));
        } else if (runsOn(previous) && (!inItem || isIndented(line) || Character.isLowerCase(line.charAt(0)))) {
            text.append(' ').append(line.strip());
        } else {
            if (inItem && !isIndented(line)) {
                endText();
            }
            text.append(text.isEmpty() ? "" : "\n").append(line.strip());
        }
    }

    private static boolean isIndented(String line) {
        return Character.isWhitespace(line.charAt(0));
    }

    private static boolean runsOn(String line) {
        return line.length() >= SHORTEST_WRAPPED && ".:!?".indexOf(line.charAt(line.length() - 1)) < 0;
    }

    private void endText() {
        if (inItem) {
            items.add(new Block.Item(number, text.toString()));
        } else if (!text.isEmpty()) {
            endList();
            blocks.add(new Block.Paragraph(text.toString()));
        }
        inItem = false;
        text.setLength(0);
    }

    private void endList() {
        if (!items.isEmpty()) {
            blocks.add(new Block.Items(List.copyOf(items)));
            items.clear();
        }
    }
}
