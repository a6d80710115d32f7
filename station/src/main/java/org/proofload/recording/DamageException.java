package org.proofload.recording;

/** A recording's content is not what was written. */
public final class DamageException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final long entry;

    DamageException(long entry, String what) {
        super(what);
        this.entry = entry;
    }

    /** The first entry that is altered or missing. */
    public long entry() {
        return entry;
    }
}
