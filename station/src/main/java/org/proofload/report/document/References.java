package org.proofload.report.document;

import java.util.List;
import java.util.UUID;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Marks that stand in a text for a chapter whose number is not known yet. */
final class References {
    /** No user's text can hold this by chance or by design, so none is ever taken for a reference. */
    private static final String OPENING = "\uE000" + UUID.randomUUID();

    private static final Pattern MARK = Pattern.compile(OPENING + "([^\uE001]*)\uE001");

    private final UnaryOperator<String> names;

    /** @param names gives the words for a key, such as "chapter 6" */
    References(UnaryOperator<String> names) {
        this.names = names;
    }

    static String mark(String key) {
        return OPENING + key + "\uE001";
    }

    Block resolve(Block block) {
        if (block instanceof Block.Banner banner) {
            return new Block.Banner(banner.tone(), banner.headline(), resolve(banner.lines()));
        } else if (block instanceof Block.Paragraph paragraph) {
            return new Block.Paragraph(resolve(paragraph.text()));
        } else if (block instanceof Block.Note note) {
            return new Block.Note(resolve(note.text()));
        } else if (block instanceof Block.Facts facts) {
            return new Block.Facts(facts.facts().stream().map(this::resolve).toList());
        } else if (block instanceof Block.Table table) {
            return new Block.Table(
                    resolve(table.caption()),
                    table.columns(),
                    table.rows().stream()
                            .map(row -> new Block.Row(row.tone(), resolve(row.cells())))
                            .toList());
        } else if (block instanceof Block.Figure figure) {
            return new Block.Figure(resolve(figure.caption()), figure.chart());
        } else if (block instanceof Block.Image image) {
            return new Block.Image(
                    resolve(image.caption()), image.widthPixels(), image.heightPixels(), image.picture());
        }
        return block;
    }

    private Block.Fact resolve(Block.Fact fact) {
        return new Block.Fact(resolve(fact.label()), resolve(fact.text()), fact.tone());
    }

    private List<String> resolve(List<String> texts) {
        return texts.stream().map(this::resolve).toList();
    }

    private String resolve(String text) {
        return MARK.matcher(text).replaceAll(mark -> Matcher.quoteReplacement(names.apply(mark.group(1))));
    }
}
