package org.proofload.report.document;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.proofload.plan.Picture;

/**
 * What a document is printed on.
 *
 * @param logo stands beside the title
 * @param titleBlock stands under it
 * @param reference the job and the revision, for the foot of every page; may be empty
 */
public record Stationery(Paper paper, @Nullable Picture logo, List<Block.Fact> titleBlock, String reference) {
    private static final int LONGEST_IN_MARGIN = 50;

    static final Stationery PLAIN = new Stationery(Paper.A4, null, List.of(), "");

    /** As much of a name as a margin has room for. */
    public static String forMargin(String name) {
        return name.codePointCount(0, name.length()) <= LONGEST_IN_MARGIN
                ? name
                : name.substring(0, name.offsetByCodePoints(0, LONGEST_IN_MARGIN - 1)) + "…";
    }
}
