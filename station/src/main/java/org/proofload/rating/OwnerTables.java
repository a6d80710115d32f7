package org.proofload.rating;

import java.util.List;
import org.proofload.plan.Words;

/** The tables of {@link OwnerTerms}, the same for the terminal and the report. A table that does not apply has no rows. */
public final class OwnerTables {
    /** Its rows are in the order of the values that they show. */
    public record Table(String caption, List<String> headings, List<List<String>> rows) {
        private static final Table NONE = new Table("", List.of(), List.of());
    }

    private final OwnerTerms terms;

    public OwnerTables(OwnerTerms terms) {
        this.terms = terms;
    }

    public Table postings() {
        LoadRating rating = terms.rating();
        Posting posting = rating == null ? null : rating.posting();
        if (rating == null || posting == null) {
            return Table.NONE;
        }
        return new Table(
                "Postings by the AASHTO MBE (rules partly recalled), for " + OwnerWords.lanes(rating)
                        + " and a dynamic allowance of " + Words.percent(rating.dynamicAllowance())
                        + ". Weights are in US tons." + unvouched(rating),
                List.of("Vehicle", "Sign", "Weight", "Rating factor", "By the formula", "Static effect", "Governed by"),
                posting.vehicles().stream().map(OwnerTables::cells).toList());
    }

    private static List<String> cells(Posting.Row row) {
        Posting.Sign sign = row.sign();
        return List.of(
                row.name(),
                sign == null
                        ? "design load"
                        : switch (sign) {
                            case NONE -> "none needed";
                            case POST -> "post " + row.postedTons() + " tons";
                            case CLOSED -> "closed";
                            case WITHHELD -> "withheld";
                        },
                sign == null ? "" : Words.number(row.weightTons()),
                OwnerWords.down(row.ratingFactor(), 2),
                row.isRestricted() ? OwnerWords.down(row.postingTons(), 1) : "",
                Words.number(row.staticEffect()) + " " + row.unit(),
                row.section() + (row.loadCase().isEmpty() ? "" : "; " + row.loadCase()));
    }

    public Table capacities() {
        LoadRating rating = terms.rating();
        Posting posting = rating == null ? null : rating.posting();
        if (rating == null || posting == null) {
            return Table.NONE;
        }
        boolean several = rating.loads().size() > 1;
        return new Table(
                "What each section may carry, with XpA = " + Words.number(posting.xpA())
                        + (posting.adjustments().isEmpty()
                                ? "."
                                : " (" + String.join(", ", posting.adjustments()) + ").")
                        + unvouched(rating),
                List.of("Section", "Test", "Proven effect Lp", "kO (recalled)", "Capacity OP (recalled)"),
                posting.sections().stream()
                        .map(each -> List.of(
                                each.section(),
                                several ? each.test() : "",
                                Words.number(each.provenEffect()) + " " + each.unit(),
                                OwnerWords.down(each.kO(), 2),
                                Words.number(each.operating()) + " " + each.unit()))
                        .toList());
    }

    public Table multiples() {
        LoadRating rating = terms.rating();
        if (rating == null) {
            return Table.NONE;
        }
        return new Table(
                "The proven effect as a multiple of each unfactored load model, in " + OwnerWords.lanes(rating) + "."
                        + unvouched(rating),
                List.of(
                        "Section",
                        "Transfer factor",
                        "Proven effect",
                        "× LM1",
                        "× HL-93, static",
                        "× HL-93, with " + Words.percent(rating.dynamicAllowance())),
                rating.multiples().stream()
                        .map(each -> List.of(
                                each.section(),
                                each.transferFactor() == 1 ? "" : Words.number(each.transferFactor()),
                                Words.number(each.provenEffect()) + " " + each.unit(),
                                OwnerWords.down(each.ofLm1(), 2),
                                OwnerWords.down(each.ofHl93Static(), 2),
                                OwnerWords.down(each.ofHl93Dynamic(), 2)))
                        .toList());
    }

    private static String unvouched(LoadRating rating) {
        return rating.vouched() ? "" : " Not vouched for: the true values may be lower.";
    }
}
