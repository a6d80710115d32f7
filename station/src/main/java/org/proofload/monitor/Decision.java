package org.proofload.monitor;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A change in the station's advice, as a recording keeps it.
 *
 * @param conditions each fault that rules out CONTINUE, as its name and subject
 * @param steps all steps so far if one is new or has changed, and else null
 */
public record Decision(
        Verdict verdict,
        Action.Kind action,
        List<String> conditions,
        @Nullable List<Step> steps,
        List<String> reasons) {}
