package org.proofload.ingest.follow;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.HexFormat;

/**
 * Tells a file by what it holds, under any name: a hash of the start and the end of its first so many bytes. It still
 * fits when the file has grown, and no longer when it has been cut or replaced.
 */
record FilePrint(long length, String hash) {
    /** Fits every file. */
    static final FilePrint NONE = new FilePrint(0, "");

    private static final int SAMPLED_BYTES = 4096;
    private static final byte[] TDMS_TAG = "TDSm".getBytes(StandardCharsets.US_ASCII);
    private static final int TDMS_LENGTH_FROM = 12;
    private static final int TDMS_LENGTH_TO = 20;

    static FilePrint of(FileChannel file, long length) throws IOException {
        if (length == 0) {
            return NONE;
        }
        try {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            digest.update(steadyBytes(file, 0, Math.min(length, SAMPLED_BYTES)));
            digest.update(steadyBytes(file, Math.max(0, length - SAMPLED_BYTES), length));
            return new FilePrint(length, HexFormat.of().formatHex(digest.digest(), 0, 8));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every JVM has SHA-256", e);
        }
    }

    boolean fits(FileChannel file) throws IOException {
        return file.size() >= length && equals(of(file, length));
    }

    /** Without the lengths of TDMS segments, which LabVIEW corrects afterwards. */
    private static ByteBuffer steadyBytes(FileChannel file, long from, long to) throws IOException {
        int before = (int) Math.min(from, TDMS_LENGTH_TO);
        ByteBuffer read = ByteBuffer.allocate((int) (to - from) + before);
        while (read.hasRemaining() && file.read(read, from - before + read.position()) >= 0) {
            // A read may stop short.
        }
        byte[] bytes = read.array();
        for (int at = 0; at + TDMS_LENGTH_FROM < bytes.length; at++) {
            if (bytes[at] == TDMS_TAG[0]
                    && Arrays.equals(bytes, at, at + TDMS_TAG.length, TDMS_TAG, 0, TDMS_TAG.length)) {
                Arrays.fill(bytes, at + TDMS_LENGTH_FROM, Math.min(at + TDMS_LENGTH_TO, bytes.length), (byte) 0);
            }
        }
        return ByteBuffer.wrap(bytes, before, bytes.length - before);
    }
}
