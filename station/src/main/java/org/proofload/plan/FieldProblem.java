package org.proofload.plan;

import org.proofload.Internal;

/**
 * A fault in a YAML file, tied to its field.
 *
 * @param line counted from 1; 0 for the file as a whole
 * @param message the cause and the remedy, without the place
 * @param missing whether the field has yet to be filled in, as against filled in wrongly
 */
@Internal
public record FieldProblem(YamlPath path, long line, String message, boolean missing) {}
