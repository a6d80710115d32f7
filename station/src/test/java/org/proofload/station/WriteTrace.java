package org.proofload.station;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What a process wrote, flushed and deleted in one folder, as strace saw it, and what a power cut could leave of that. */
final class WriteTrace {
    static final String CALLS = "openat,write,pwrite64,ftruncate,fsync,fdatasync,unlink";
    private static final int SECTOR = 512;
    private static final Pattern CALL =
            Pattern.compile("\\d+ +(\\w+)\\((?:\\d+<([^>]*)>|(?:AT_FDCWD[^,]*, )?\"([^\"]*)\")(.*)\\) += \\d+.*");

    /** A write has bytes. A truncation has only an offset. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Call(String kind, String name, long offset, byte[] bytes) {}

    /** A file as it is on the platter, and what is still in the cache. Its name is safe once it or its folder was flushed. */
    private static final class CachedFile {
        byte[] flushed = {};
        boolean named;
        final List<Call> cached = new ArrayList<>();
    }

    private final List<Call> calls = new ArrayList<>();

    WriteTrace(Path trace, Path folder) throws IOException {
        try (Stream<String> lines = Files.lines(trace)) {
            lines.map(CALL::matcher).filter(Matcher::matches).forEach(call -> take(call, folder));
        }
    }

    private void take(Matcher call, Path folder) {
        Path path = Path.of(
                new String(bytes(call.group(2) == null ? call.group(3) : call.group(2)), StandardCharsets.UTF_8));
        String kind = call.group(1);
        String rest = call.group(4);
        String name = path.equals(folder) ? "" : String.valueOf(path.getFileName());
        // The index of SQLite's log is mapped into memory, and made anew after a crash.
        if (!path.startsWith(folder) || name.endsWith("-shm") || (kind.equals("openat") && !rest.contains("O_CREAT"))) {
            return;
        }
        boolean writes = kind.contains("write");
        // The station writes its note whole, from the start.
        long offset = kind.equals("pwrite64") || kind.equals("ftruncate")
                ? Long.parseLong(rest.substring(rest.lastIndexOf(' ') + 1))
                : 0;
        calls.add(new Call(
                kind,
                name,
                offset,
                writes ? bytes(rest.substring(rest.indexOf('"') + 1, rest.lastIndexOf('"'))) : null));
    }

    private static byte[] bytes(String escaped) {
        return HexFormat.of().withPrefix("\\x").parseHex(escaped);
    }

    int size() {
        return calls.size();
    }

    /** How many writes to a file came among the first so many calls. */
    int writesTo(String name, int moment) {
        return (int) calls.subList(0, moment).stream()
                .filter(call -> call.name.equals(name) && call.bytes != null)
                .count();
    }

    /**
     * The files after a power cut that follows so many calls. Of what was not flushed, each write is kept, dropped, or torn
     * sector by sector, and a new file may be missing or a deleted one back.
     */
    Map<String, byte[]> afterPowerCut(Map<String, byte[]> before, int moment, SplittableRandom random) {
        Map<String, CachedFile> files = new TreeMap<>();
        Map<String, CachedFile> deleted = new TreeMap<>();
        before.forEach((name, bytes) -> {
            CachedFile file = files.computeIfAbsent(name, key -> new CachedFile());
            file.flushed = bytes.clone();
            file.named = true;
        });
        for (Call call : calls.subList(0, moment)) {
            if (call.name.isEmpty()) {
                files.values().forEach(file -> file.named = true);
                deleted.clear();
            } else if (call.kind.equals("unlink")) {
                Optional.ofNullable(files.remove(call.name)).ifPresent(file -> deleted.put(call.name, file));
            } else {
                CachedFile file = files.computeIfAbsent(call.name, key -> new CachedFile());
                if (call.kind.endsWith("sync")) {
                    file.cached.forEach(each -> file.flushed = apply(file.flushed, each, () -> true));
                    file.cached.clear();
                    file.named = true;
                } else if (!call.kind.equals("openat")) {
                    file.cached.add(call);
                }
            }
        }
        deleted.forEach((name, file) -> {
            if (random.nextBoolean()) {
                files.putIfAbsent(name, file);
            }
        });
        Map<String, byte[]> left = new TreeMap<>();
        files.forEach((name, file) -> {
            for (Call call : file.cached) {
                int fate = random.nextInt(3);
                file.flushed =
                        fate == 0 ? file.flushed : apply(file.flushed, call, () -> fate == 1 || random.nextBoolean());
            }
            if (file.named || random.nextBoolean()) {
                left.put(name, file.flushed);
            }
        });
        return left;
    }

    private static byte[] apply(byte[] file, Call call, BooleanSupplier sectorArrives) {
        int from = (int) call.offset;
        if (call.bytes == null) {
            return Arrays.copyOf(file, from);
        }
        int end = from + call.bytes.length;
        byte[] grown = file.length >= end ? file : Arrays.copyOf(file, end);
        for (int at = from; at < end; at = (at / SECTOR + 1) * SECTOR) {
            if (sectorArrives.getAsBoolean()) {
                System.arraycopy(call.bytes, at - from, grown, at, Math.min(end, (at / SECTOR + 1) * SECTOR) - at);
            }
        }
        return grown;
    }
}
