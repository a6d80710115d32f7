package org.proofload.plan;

/** A fault in what the user gave. Its message names the place, the cause and the remedy, and is shown as it is. */
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public InputException(String message) {
        super(message);
    }

    public InputException(String message, Throwable cause) {
        super(message, cause);
    }

    /** A fault at a line of a file, counted from 1. */
    public static InputException at(String file, long line, String cause, String remedy) {
        return new InputException(file + ", line " + line + ": " + cause + ". " + remedy + ".");
    }

    /** A fault in a file as a whole. */
    public static InputException in(String file, String cause, String remedy) {
        return new InputException(file + ": " + cause + ". " + remedy + ".");
    }
}
