package org.proofload.ingest.file;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.proofload.ingest.binary.FileBytes;

/** A text file that is being written, seen up to its last line end. A pass goes on when more lines have come. */
record GrowingText(TextSheet text, FileBytes bytes) implements Sheet {
    private static final int WINDOW_BYTES = 64 * 1024;
    private static final int LONGEST_WINDOW = 4 * TextSheet.LONGEST_ROW;

    @Override
    public char separator() {
        return text.separator();
    }

    @Override
    public String name() {
        return "";
    }

    @Override
    public boolean endsAbruptly() {
        return false;
    }

    @Override
    public Pass open() {
        return new Pass(text.skippedBytes());
    }

    /** The last lines, of which the first may lack its beginning. Their numbers mean nothing. */
    Lines openNearEnd() {
        long skipped = Math.max(0, bytes.size() - text.skippedBytes() - 4 * WINDOW_BYTES);
        return new Pass(text.skippedBytes() + skipped / 4 * 4);
    }

    /** Splits the file a window of whole lines at a time. */
    final class Pass implements Lines {
        private final byte[] lineFeed = "\n".getBytes(text.charset());
        private final byte[] carriageReturn = "\r".getBytes(text.charset());
        private @Nullable Lines window;
        private long position;
        private long lines;
        private boolean afterCarriageReturn;
        private boolean unended;
        private int lastSize;
        private long cutBytes;

        private Pass(long from) {
            position = from;
        }

        @Override
        public @Nullable RawRow next() {
            RawRow row = window == null ? null : window.next();
            while (row == null && nextWindow()) {
                row = Objects.requireNonNull(window).next();
            }
            if (row != null && unended && row.width() < lastSize) {
                cutBytes = String.join(",", row.cells()).length();
                return null;
            }
            lastSize = row == null ? lastSize : row.width();
            return row;
        }

        /** The bytes of a last line that has no end, or that lacks cells in a file that is finished. */
        long unfinishedBytes() {
            long left = bytes.size() - position;
            return cutBytes
                    + (left > WINDOW_BYTES
                            ? left
                            : CellText.trim(decoded(bytes.read(position, (int) left), (int) left))
                                    .length());
        }

        private boolean nextWindow() {
            window = null;
            long left = bytes.size() - position;
            if (left <= 0) {
                return false;
            }
            for (int length = WINDOW_BYTES; length <= LONGEST_WINDOW; length *= 4) {
                byte[] read = bytes.read(position, (int) Math.min(length, left));
                int end = afterLastLineEnd(read);
                unended = end == 0 && read.length == left && !bytes.isGrowing();
                if (end > 0 || unended) {
                    split(read, unended ? read.length : end);
                    return true;
                }
                if (read.length == left || isReserved(read)) {
                    return false;
                }
            }
            throw text.tooLong(lines + 1);
        }

        /** Some loggers fill a file with zeros ahead of their rows. */
        private static boolean isReserved(byte[] read) {
            return IntStream.range(read.length / 2, read.length).allMatch(i -> read[i] == 0);
        }

        private int afterLastLineEnd(byte[] read) {
            int unit = lineFeed.length;
            int end = read.length / unit * unit;
            while (end > 0
                    && !Arrays.equals(read, end - unit, end, lineFeed, 0, unit)
                    && !Arrays.equals(read, end - unit, end, carriageReturn, 0, unit)) {
                end -= unit;
            }
            return end;
        }

        /** Without the zeros that a logger may have reserved. */
        private String decoded(byte[] read, int length) {
            String decoded = new String(read, 0, length, text.charset());
            int end = decoded.length();
            while (end > 0 && decoded.charAt(end - 1) == 0) {
                end--;
            }
            return decoded.substring(0, end);
        }

        private void split(byte[] read, int length) {
            String whole = decoded(read, length);
            List<String> each = (afterCarriageReturn && whole.startsWith("\n") ? whole.substring(1) : whole)
                    .lines()
                    .map(this::withQuotesClosed)
                    .toList();
            afterCarriageReturn = whole.endsWith("\r");
            window = text.split(String.join("\n", each), lines);
            lines += each.size();
            position += length;
            bytes.usedTo(position);
        }

        /** A line that the logger broke off inside quotation marks must not take in those that follow. */
        private String withQuotesClosed(String line) {
            boolean open = false;
            for (int at = line.indexOf('"'); at >= 0; at = line.indexOf('"', at + 1)) {
                open = !open && (at == 0 || line.charAt(at - 1) == separator() || line.charAt(at - 1) == '"');
            }
            return open ? line + '"' : line;
        }

        @Override
        public double progress() {
            return (double) position / Math.max(1, bytes.size());
        }

        @Override
        public void close() {}
    }
}
