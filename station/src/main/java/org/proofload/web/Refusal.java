package org.proofload.web;

import org.proofload.Internal;

/** A request that is turned down, with its HTTP status and a message for the person who made it. */
@Internal
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    final int status;

    public Refusal(int status, String message) {
        super(message, null, false, false);
        this.status = status;
    }

    public static Refusal badRequest(String message) {
        return new Refusal(400, message);
    }
}
