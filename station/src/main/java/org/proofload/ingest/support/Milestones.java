package org.proofload.ingest.support;

/** Counts what is usual but must not go unsaid. It is due to be told at 1, 100, 10,000 and so on. */
public final class Milestones {
    private long total;
    private long next = 1;

    /** Whether the total should be told now. */
    public boolean add(long more) {
        total += more;
        boolean due = total >= next;
        while (total >= next) {
            next *= 100;
        }
        return due;
    }

    public long total() {
        return total;
    }
}
