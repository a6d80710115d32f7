package org.proofload.reliability;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.proofload.Internal;

/**
 * Models that differ from each other in one input. Their updates share the tables that the input does not touch, which
 * changes no result. It keeps every table, so use one for one study and let it go.
 */
@Internal
public final class RelatedModels {
    private final Map<List<?>, Object> tables = new ConcurrentHashMap<>();

    public SectionReliability of(SectionModel model) {
        return new SectionReliability(model, new Folding(tables, null, 0));
    }

    /** With the standard normal variable behind one basic variable moved by {@code shift}. */
    public SectionReliability shifted(SectionModel model, BasicVariable variable, double shift) {
        return new SectionReliability(model, new Folding(tables, variable, shift));
    }
}
