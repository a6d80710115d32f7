package org.proofload.ingest.binary;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.proofload.plan.Spelling;
import org.proofload.plan.TextFile;
import org.proofload.plan.Unit;

/** NI DIAdem's DAT: a header of numbered keys, whose values stand in rows in a text file beside it. */
final class DiademFile implements NativeFile {
    private static final int LONGEST_HEADER = 16 << 20;
    private static final int MOST_DATA_FILES = 64;
    private static final String MISSING = "111";
    private static final String NAME = "200";
    private static final String UNIT = "202";
    private static final String KIND = "210";
    private static final String DATA_FILE = "211";
    private static final String LAYOUT = "213";
    private static final String TYPE = "214";
    private static final String COUNT = "220";
    private static final String FIRST_LINE = "221";
    private static final String COLUMN = "223";
    private static final String SEPARATOR = "230";
    private static final String DECIMAL_MARK = "231";
    private static final String EXPONENT_MARK = "232";
    private static final String OFFSET = "240";
    private static final String FACTOR = "241";
    private static final String OWN_MISSING = "254";
    private static final double USUAL_MISSING = 9.9e34;

    private final FileBytes bytes;
    private final Map<String, String> global = new HashMap<>();
    private final List<Map<String, String>> headers = new ArrayList<>();
    private final List<NativeChannel> channels = new ArrayList<>();
    private final Map<String, FileBytes> dataFiles = new LinkedHashMap<>();

    DiademFile(FileBytes bytes) {
        this.bytes = bytes;
        if (bytes.size() > LONGEST_HEADER) {
            throw bytes.refusal("the DIAdem header is over 16 MB", "Export fewer channels");
        }
        readHeader(HeaderText.decode(bytes.read(0, (int) bytes.size())));
        bytes.usedTo(bytes.size());
        Map<Long, Integer> clocks = new HashMap<>();
        for (int i = 0; i < headers.size(); i++) {
            if (Unit.parse(unit(headers.get(i)))
                    .filter(unit -> unit.dimension() == Unit.Dimension.TIME)
                    .isPresent()) {
                clocks.putIfAbsent(whole(headers.get(i), COUNT, 0), i);
            }
        }
        for (Map<String, String> header : headers) {
            long count = whole(header, COUNT, 0);
            String refusal = refusal(header);
            if (refusal == null) {
                dataFile(header);
            }
            // The header's date may be that of saving, so the times are left without one.
            channels.add(new NativeChannel(
                    "",
                    header.getOrDefault(NAME, ""),
                    unit(header),
                    NativeChannel.Content.NUMBERS,
                    count,
                    NativeChannel.Timing.by(clocks.getOrDefault(count, -1)),
                    refusal));
        }
    }

    private void readHeader(String text) {
        Map<String, String> block = null;
        for (String line : (Iterable<String>) text.lines().map(String::strip)::iterator) {
            int comma = line.indexOf(',');
            if (line.equals("#BEGINGLOBALHEADER")) {
                block = global;
            } else if (line.equals("#BEGINCHANNELHEADER")) {
                block = new HashMap<>();
                headers.add(block);
            } else if (line.startsWith("#END")) {
                block = null;
            } else if (block != null && comma > 0) {
                block.put(
                        line.substring(0, comma).strip(),
                        line.substring(comma + 1).strip());
            }
            if (headers.size() > TdmsMetadata.MOST_OBJECTS) {
                throw bytes.refusal("it has more than " + TdmsMetadata.MOST_OBJECTS + " channels", "Export fewer");
            }
        }
        if (block != null || headers.isEmpty()) {
            throw bytes.refusal("the DIAdem header ends before its last channel", "Copy it again");
        }
    }

    /** Without a remark such as that in "s (ab Start)". */
    private static String unit(Map<String, String> header) {
        String unit = header.getOrDefault(UNIT, "");
        int remark = unit.indexOf(" (");
        return remark > 0 && unit.endsWith(")") ? unit.substring(0, remark) : unit;
    }

    private static @Nullable String refusal(Map<String, String> header) {
        if (!header.getOrDefault(KIND, "").matches("(?i)EXPLI[ZC]IT")) {
            return "is an implicit DIAdem channel, which is not understood";
        }
        for (Map.Entry<String, String> needed : List.of(Map.entry(TYPE, "ASCII"), Map.entry(LAYOUT, "BLOCK"))) {
            String given = header.getOrDefault(needed.getKey(), "");
            if (!given.equalsIgnoreCase(needed.getValue())) {
                return "is stored as " + Spelling.quote(given)
                        + ", and only DIAdem's ASCII in BLOCK form is understood";
            }
        }
        return null;
    }

    /** Only in the header's own folder, and in any letter case, as the header may come from Windows. */
    private FileBytes dataFile(Map<String, String> header) {
        String name = header.getOrDefault(DATA_FILE, "").replaceFirst("(?s).*[/\\\\:]", "");
        if (!dataFiles.containsKey(name) && dataFiles.size() == MOST_DATA_FILES) {
            throw bytes.refusal("it names more than " + MOST_DATA_FILES + " files", "Export the channels as one block");
        }
        return dataFiles.computeIfAbsent(name, absent -> {
            try (Stream<Path> beside = Files.list(bytes.path().toAbsolutePath().resolveSibling(""))) {
                return FileBytes.whole(beside.filter(
                                file -> String.valueOf(file.getFileName()).equalsIgnoreCase(name))
                        .filter(file -> Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS))
                        .min(Comparator.comparing(
                                file -> !String.valueOf(file.getFileName()).equals(name)))
                        .orElseThrow(() -> bytes.refusal(
                                "its values are in " + Spelling.quote(name) + ", which is not in the same folder",
                                "Copy that file there")));
            } catch (IOException e) {
                throw TextFile.unreadable(bytes.path(), e);
            }
        });
    }

    private double number(Map<String, String> header, String key, double otherwise) {
        String text = header.getOrDefault(key, "");
        double value = text.isEmpty() ? otherwise : DiademRows.number(text.replace(',', '.'));
        if (!Double.isFinite(value)) {
            throw bytes.refusal("its key " + key + " is " + Spelling.quote(text) + ", not a number", "Correct it");
        }
        return value;
    }

    private long whole(Map<String, String> header, String key, long otherwise) {
        return (long) Math.max(0, number(header, key, (double) otherwise));
    }

    /** A character is given by its code, or as itself. */
    private static char mark(Map<String, String> header, String key, char otherwise) {
        String text = header.getOrDefault(key, "");
        return text.matches("\\d{1,3}")
                ? (char) Integer.parseInt(text)
                : text.length() == 1 ? text.charAt(0) : otherwise;
    }

    @Override
    public String format() {
        return "NI DIAdem";
    }

    @Override
    public List<NativeChannel> channels() {
        return channels;
    }

    @Override
    public List<FileBytes> companions() {
        return List.copyOf(dataFiles.values());
    }

    @Override
    public List<ChannelValues> read(List<Integer> wanted) {
        Map<List<Object>, DiademRows> shared = new HashMap<>();
        List<ChannelValues> all = new ArrayList<>();
        for (int index : wanted) {
            Map<String, String> header = headers.get(index);
            FileBytes data = dataFile(header);
            long count = channels.get(index).count();
            long firstLine = Math.max(1, whole(header, FIRST_LINE, 1));
            char separator = mark(header, SEPARATOR, ' ');
            DiademRows rows = shared.computeIfAbsent(
                    List.of(
                            data,
                            firstLine,
                            separator,
                            count,
                            channels.get(index).timing()),
                    absent -> new DiademRows(data, firstLine, separator, count, bytes.isGrowing()));
            double missing = number(header, OWN_MISSING, number(global, MISSING, USUAL_MISSING));
            double offset = number(header, OFFSET, 0);
            double factor = number(header, FACTOR, 1);
            all.add(rows.column(
                    whole(header, COLUMN, 1),
                    mark(header, DECIMAL_MARK, '.'),
                    mark(header, EXPONENT_MARK, 'E'),
                    stored -> (float) stored == (float) missing ? Double.NaN : offset + factor * stored));
        }
        return all;
    }
}
