package org.proofload.ingest.binary;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.proofload.plan.InputException;
import org.proofload.plan.TextFile;

/**
 * A file's bytes up to a stated size, read by position through a small cache. The file is opened when a byte is needed,
 * so closing this only lets go of the file, and leaves it to the logger to rename or delete.
 */
public final class FileBytes implements AutoCloseable {
    private static final int PAGE_BYTES = 16 * 1024;
    private static final int MOST_PAGES = 512;

    private final Map<Long, byte[]> pages = new LinkedHashMap<>(16, 0.75f, true);
    private Path path;
    private long size;
    private boolean growing;
    private @Nullable FileChannel channel;
    private byte[] page = {};
    private long pageFrom;
    private long readTo;

    private FileBytes(Path path, long size, boolean growing) {
        this.path = path;
        this.size = size;
        this.growing = growing;
    }

    /** A file that is no longer being written. */
    public static FileBytes whole(Path path) {
        try {
            return new FileBytes(path, Files.size(path), false);
        } catch (IOException e) {
            throw TextFile.unreadable(path, e);
        }
    }

    /** The first bytes of a file whose last line, record or segment may be half written. */
    public static FileBytes growing(Path path, long size) {
        return new FileBytes(path, size, true);
    }

    /** Takes note of the file's present name and size, and of whether more may be written. */
    public void update(Path now, long newSize, boolean stillGrowing) {
        close();
        path = now;
        size = newSize;
        growing = stillGrowing;
    }

    public Path path() {
        return path;
    }

    public long size() {
        return size;
    }

    public boolean isGrowing() {
        return growing;
    }

    /** The end of the furthest value or line that has been used. */
    public long readTo() {
        return readTo;
    }

    public void usedTo(long position) {
        readTo = Math.max(readTo, position);
    }

    /** An unsigned number of up to eight bytes. */
    long bits(long position, int length, boolean bigEndian) {
        long bits = 0;
        for (int i = 0; i < length; i++) {
            long each = at(position + i);
            bits = bigEndian ? bits << 8 | each : bits | each << (8 * i);
        }
        return bits;
    }

    public byte[] read(long position, int length) {
        byte[] bytes = new byte[length];
        for (int done = 0; done < length; ) {
            turnTo(position + done);
            int from = (int) (position + done - pageFrom);
            int part = Math.min(length - done, page.length - from);
            System.arraycopy(page, from, bytes, done, part);
            done += part;
        }
        return bytes;
    }

    int at(long position) {
        if (position < pageFrom || position - pageFrom >= page.length) {
            turnTo(position);
        }
        return page[(int) (position - pageFrom)] & 0xff;
    }

    private void turnTo(long position) {
        if (position < 0 || position >= size) {
            throw damaged(position, "it refers to a place outside the file");
        }
        long from = position - position % PAGE_BYTES;
        page = pages.computeIfAbsent(from, this::load);
        pageFrom = from;
        if (pages.size() > MOST_PAGES) {
            pages.remove(pages.keySet().iterator().next());
        }
    }

    private byte[] load(long from) {
        ByteBuffer buffer = ByteBuffer.allocate((int) Math.min(PAGE_BYTES, size - from));
        try {
            FileChannel open = channel == null ? FileChannel.open(path) : channel;
            channel = open;
            while (buffer.hasRemaining()) {
                if (open.read(buffer, from + buffer.position()) < 0) {
                    throw refusal("the file changed while it was read", "Stop the logger, or use a copy");
                }
            }
            return buffer.array();
        } catch (IOException e) {
            throw TextFile.unreadable(path, e);
        }
    }

    InputException damaged(long position, String cause) {
        return refusal(
                "the file is damaged at byte " + position + ", as " + cause,
                "Copy it from the logger again, or export it as text");
    }

    InputException refusal(String cause, String remedy) {
        return InputException.in(path.toString(), cause, remedy);
    }

    @Override
    public void close() {
        pages.clear();
        page = new byte[0];
        try {
            if (channel != null) {
                channel.close();
            }
        } catch (IOException ignored) {
            // Nothing was written, so nothing is lost.
        }
        channel = null;
    }
}
