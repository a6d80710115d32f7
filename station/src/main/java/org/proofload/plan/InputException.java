package org.proofload.plan;

import org.jspecify.annotations.Nullable;
import org.proofload.Internal;

/** A fault in what the user gave. Its message names the place, the cause and the remedy, and is shown as it is. */
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient @Nullable FieldProblem problem;

    public InputException(String message) {
        super(message);
        problem = null;
    }

    public InputException(String message, Throwable cause) {
        super(message, cause);
        problem = null;
    }

    InputException(String file, FieldProblem problem) {
        super(file + ", line " + problem.line() + ": " + problem.message());
        this.problem = problem;
    }

    /** A fault at a line of a file, counted from 1. */
    public static InputException at(String file, long line, String cause, String remedy) {
        return new InputException(file, new FieldProblem(YamlPath.ROOT, line, cause + ". " + remedy + ".", false));
    }

    /** A fault in a file as a whole. */
    public static InputException in(String file, String cause, String remedy) {
        return new InputException(file + ": " + cause + ". " + remedy + ".");
    }

    /** The fault as a form shows it, at its field. */
    @Internal
    public FieldProblem problem() {
        return problem == null ? new FieldProblem(YamlPath.ROOT, 0, String.valueOf(getMessage()), false) : problem;
    }
}
