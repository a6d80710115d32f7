package org.proofload.recording;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Consumer;

/**
 * Finds entries in the pages of a file that SQLite refuses, as when its end, its header or a page of its tree is lost.
 * The layout is that of sqlite.org/fileformat.html, sections 1.6 and 2.1. Nothing found here is trusted until its hash
 * fits the chain.
 */
final class PageScan implements AutoCloseable {
    private static final int PAGE = Database.PAGE_BYTES;
    private static final int TABLE_LEAF = 0x0d;
    private static final int TABLE_INTERIOR = 0x05;
    private static final int MOST_LOCAL = PAGE - 35;
    private static final int LEAST_LOCAL = (PAGE - 12) * 32 / 255 - 23;
    private static final int MOST_ENTRY_BYTES = 1 << 28;
    private static final int LONGEST_KIND = 16;
    private static final int[] INTEGER_BYTES = {0, 1, 2, 3, 4, 6, 8, 0, 0, 0};

    private final RandomAccessFile file;
    private final long pages;
    private final NavigableMap<Long, Long> pageByFirstId = new TreeMap<>();

    PageScan(Path path) throws IOException {
        file = new RandomAccessFile(path.toFile(), "r");
        pages = (file.length() + PAGE - 1) / PAGE;
        for (long number = 2; number <= pages; number++) {
            List<Entry> entries = entriesOn(number, 1);
            if (!entries.isEmpty()) {
                pageByFirstId.put(entries.get(0).id(), number);
            }
        }
    }

    /** A quick look for a file without a header, so that a large file of another kind is not read through. */
    static boolean mayHoldEntries(Path path) throws IOException {
        try (RandomAccessFile other = new RandomAccessFile(path.toFile(), "r")) {
            other.seek(PAGE);
            int type = other.read();
            return type == TABLE_LEAF || type == TABLE_INTERIOR;
        }
    }

    /** The entries that follow this one on its page or the next; empty if the very next is not found. */
    List<Entry> after(long id) throws IOException {
        Map.Entry<Long, Long> page = pageByFirstId.floorEntry(id + 1);
        List<Entry> found = page == null
                ? List.of()
                : entriesOn(page.getValue(), PAGE).stream()
                        .dropWhile(entry -> entry.id() <= id)
                        .toList();
        return found.isEmpty() || found.get(0).id() != id + 1 ? List.of() : found;
    }

    /** Gives every entry that can be found beyond this one, across any holes. */
    void beyond(long id, Consumer<Entry> to) throws IOException {
        for (long number : pageByFirstId
                .tailMap(Objects.requireNonNullElse(pageByFirstId.floorKey(id), id))
                .values()) {
            entriesOn(number, PAGE).stream().filter(entry -> entry.id() > id).forEach(to);
        }
    }

    /** The last id on the last page that was found. */
    long lastId() throws IOException {
        return pageByFirstId.isEmpty()
                ? 0
                : pageByFirstId.lastKey()
                        + entriesOn(pageByFirstId.lastEntry().getValue(), PAGE).size()
                        - 1;
    }

    private List<Entry> entriesOn(long number, int most) throws IOException {
        ByteBuffer page = page(number);
        List<Entry> entries = new ArrayList<>();
        int cells = page.get(0) == TABLE_LEAF ? Math.min(most, Short.toUnsignedInt(page.getShort(3))) : 0;
        try {
            for (int cell = 0; cell < cells; cell++) {
                page.position(Short.toUnsignedInt(page.getShort(8 + 2 * cell)));
                long size = varint(page);
                long id = varint(page);
                entries.add(entry(id, payload(page, size)));
            }
        } catch (IllegalArgumentException | IndexOutOfBoundsException | BufferUnderflowException notAnEntry) {
            // The page is another table's, or is damaged from here on.
        }
        return entries;
    }

    private ByteBuffer payload(ByteBuffer page, long size) throws IOException {
        require(size > 0 && size <= Math.min(MOST_ENTRY_BYTES, pages * PAGE));
        int spilled = (int) (LEAST_LOCAL + (size - LEAST_LOCAL) % (PAGE - 4));
        int local = size <= MOST_LOCAL ? (int) size : spilled <= MOST_LOCAL ? spilled : LEAST_LOCAL;
        byte[] bytes = new byte[(int) size];
        page.get(bytes, 0, local);
        long next = local < size ? Integer.toUnsignedLong(page.getInt()) : 0;
        for (int have = local; have < size; have += PAGE - 4) {
            require(next >= 2 && next <= pages);
            ByteBuffer overflow = page(next);
            next = Integer.toUnsignedLong(overflow.getInt());
            overflow.get(bytes, have, Math.min(PAGE - 4, bytes.length - have));
        }
        return ByteBuffer.wrap(bytes);
    }

    /** The columns are the id, which is left empty, then kind, time, body and hash. */
    private static Entry entry(long id, ByteBuffer row) {
        long headerBytes = varint(row);
        require(varint(row) == 0);
        long kind = varint(row);
        long time = varint(row);
        long body = varint(row);
        long hash = varint(row);
        require(row.position() == headerBytes
                && time > 0
                && time < INTEGER_BYTES.length
                && length(kind) <= LONGEST_KIND
                && length(hash) == Entry.HASH_BYTES);
        return new Entry(
                id,
                new String(bytes(row, kind), StandardCharsets.UTF_8),
                integer(row, (int) time),
                bytes(row, body),
                bytes(row, hash));
    }

    private static long length(long type) {
        return (type - 12) / 2;
    }

    private static byte[] bytes(ByteBuffer row, long type) {
        require(type >= 12 && length(type) <= row.remaining());
        byte[] bytes = new byte[(int) length(type)];
        row.get(bytes);
        return bytes;
    }

    private static long integer(ByteBuffer row, int type) {
        long value = INTEGER_BYTES[type] == 0 ? type - 8 : row.get();
        for (int i = 1; i < INTEGER_BYTES[type]; i++) {
            value = (value << 8) | Byte.toUnsignedLong(row.get());
        }
        return value;
    }

    private static long varint(ByteBuffer bytes) {
        long value = 0;
        for (int i = 0; i < 8; i++) {
            byte next = bytes.get();
            value = (value << 7) | (next & 0x7f);
            if (next >= 0) {
                return value;
            }
        }
        return (value << 8) | Byte.toUnsignedLong(bytes.get());
    }

    private ByteBuffer page(long number) throws IOException {
        byte[] bytes = new byte[PAGE];
        file.seek((number - 1) * PAGE);
        file.readFully(bytes, 0, (int) Math.min(PAGE, file.length() - file.getFilePointer()));
        return ByteBuffer.wrap(bytes);
    }

    private static void require(boolean holds) {
        if (!holds) {
            throw new IllegalArgumentException();
        }
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}
