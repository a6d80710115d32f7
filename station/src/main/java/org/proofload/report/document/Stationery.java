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
    static final Stationery PLAIN = new Stationery(Paper.A4, null, List.of(), "");
}
