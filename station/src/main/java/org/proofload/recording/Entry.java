package org.proofload.recording;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;

/** A row of a recording. */
@SuppressWarnings("ArrayRecordComponent") // the bytes are never changed
record Entry(long id, String kind, long timeNanos, byte[] body, byte[] hash) {
    static final String PLAN = "plan";
    static final String OPENED = "opened";
    static final String LAYOUT = "layout";
    static final String FRAME = "frame";
    static final String TICK = "tick";
    static final String NOTICE = "notice";
    static final String COMMAND = "command";
    static final String VERDICT = "verdict";
    static final String PHOTO = "photo";
    static final int HASH_BYTES = 32;

    /** What the first entry is chained to. */
    static Entry origin() {
        return new Entry(0, "", 0, new byte[0], new byte[HASH_BYTES]);
    }

    static MessageDigest digest() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every JVM has SHA-256", e);
        }
    }

    /** The entry that follows this one in the chain. */
    Entry next(String nextKind, long nextTimeNanos, byte[] nextBody, MessageDigest sha256) {
        return next(
                nextKind, nextTimeNanos, nextBody, nextKind.equals(PHOTO) ? sha256.digest(nextBody) : nextBody, sha256);
    }

    /** A photo is chained by its own hash, which is worked out beforehand, so that no verdict waits for that. */
    Entry next(PhotoFile photo, long nextTimeNanos, MessageDigest sha256) {
        return next(PHOTO, nextTimeNanos, photo.bytes, photo.digest, sha256);
    }

    private Entry next(String nextKind, long nextTimeNanos, byte[] nextBody, byte[] hashed, MessageDigest sha256) {
        sha256.update(hash);
        sha256.update(ByteBuffer.allocate(2 * Long.BYTES)
                .putLong(id + 1)
                .putLong(nextTimeNanos)
                .array());
        sha256.update(nextKind.getBytes(StandardCharsets.UTF_8));
        sha256.update((byte) 0);
        return new Entry(id + 1, nextKind, nextTimeNanos, nextBody, sha256.digest(hashed));
    }

    String text() {
        return new String(body, StandardCharsets.UTF_8);
    }

    String describe() {
        return "Entry " + id + " (" + kind.replaceAll("[^a-z]", "?") + ")";
    }
}
