package org.proofload.ingest.binary;

import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.proofload.plan.Spelling;

/** What the segments of a TDMS file have said so far: its objects, and which of them the next chunks hold. */
final class TdmsMetadata {
    static final int MOST_OBJECTS = 20_000;
    private static final int MOST_KEPT_BYTES = 64 << 20;
    private static final long NO_DATA = 0xFFFF_FFFFL;
    private static final long INDEX_AS_BEFORE = 0;

    private final Map<String, TdmsObject> byPath = new LinkedHashMap<>();
    /** In the order of their values, each with whether it has any. */
    private final Map<TdmsObject, Boolean> listed = new LinkedHashMap<>();

    private final Set<String> groupsWithValues = new HashSet<>();
    private long keptBytes;

    /** @param surprises hears of a unit or a scale that comes or changes after values that it bears on */
    void read(HeaderReader header, boolean newList, BiConsumer<TdmsObject, String> surprises) {
        if (newList) {
            listed.clear();
        }
        for (long left = header.unsigned(4); left > 0; left--) {
            String path = header.text(4, StandardCharsets.UTF_8);
            TdmsObject object = object(path, header);
            long word = header.unsigned(4);
            if (word != NO_DATA && word != INDEX_AS_BEFORE) {
                setIndex(object, TdmsIndex.read(word, header));
            } else if (word == INDEX_AS_BEFORE && object.index == null && object.name != null) {
                throw header.damaged(Spelling.quote(path) + " repeats a layout that it never had");
            }
            listed.put(object, word != NO_DATA);
            boolean late = object.name != null
                    ? object.values > 0
                    : path.equals("/") ? !groupsWithValues.isEmpty() : groupsWithValues.contains(object.group);
            String surprise = object.update(properties(object, header), late);
            if (surprise != null) {
                surprises.accept(object, surprise);
            }
        }
    }

    private TdmsObject object(String path, HeaderReader header) {
        TdmsObject object = byPath.get(path);
        if (object == null) {
            if (byPath.size() == MOST_OBJECTS) {
                throw header.damaged("it has more than " + MOST_OBJECTS + " groups and channels");
            }
            keep(path, header);
            object = TdmsObject.at(path, header);
            byPath.put(path, object);
        }
        return object;
    }

    private static void setIndex(TdmsObject object, TdmsIndex index) {
        TdmsIndex before = object.index;
        if (object.values > 0 && index.count() == 0 && index.type() == null) {
            object.index =
                    before == null ? null : new TdmsIndex(before.type(), 0, 0, before.scalers(), before.widths());
            return;
        }
        if (object.values > 0
                && before != null
                && (before.type() != index.type() || !before.scalers().equals(index.scalers()))) {
            object.inconsistency = "changes its data type in the middle of the file";
        }
        object.index = index;
    }

    private Map<String, Object> properties(TdmsObject object, HeaderReader header) {
        Map<String, Object> given = new LinkedHashMap<>();
        for (long left = header.unsigned(4); left > 0; left--) {
            String name = header.text(4, StandardCharsets.UTF_8);
            long code = header.unsigned(4);
            StoredType type = TdmsIndex.type(code);
            if (!TdmsObject.matters(name) || (type == null && code != TdmsIndex.TEXT)) {
                header.skip(code == TdmsIndex.TEXT ? header.unsigned(4) : TdmsIndex.size(code, header));
                continue;
            }
            Object value = type == null
                    ? header.text(4, StandardCharsets.UTF_8)
                    : type == StoredType.LABVIEW_TIME
                            ? Instant.EPOCH.plusNanos(header.nanos(type))
                            : header.number(type);
            if (!object.properties.containsKey(name)) {
                keep(value instanceof String text ? name + text : name, header);
            }
            given.put(name, value);
        }
        return given;
    }

    private void keep(String text, HeaderReader header) {
        keptBytes += 100 + text.length();
        if (keptBytes > MOST_KEPT_BYTES) {
            throw header.damaged("its names and scales take more than " + (MOST_KEPT_BYTES >> 20) + " MB");
        }
    }

    /** The objects that have values in the chunks that follow, in their order. */
    Map<TdmsObject, TdmsIndex> withValues() {
        Map<TdmsObject, TdmsIndex> found = new LinkedHashMap<>();
        listed.forEach((object, hasValues) -> {
            if (hasValues && object.index != null && object.index.count() > 0) {
                found.put(object, object.index);
            }
        });
        return found;
    }

    void counted(TdmsObject object, long values) {
        if (object.values == 0 && values > 0) {
            groupsWithValues.add(object.group);
        }
        object.values += values;
    }

    List<TdmsObject> channels() {
        return byPath.values().stream().filter(object -> object.name != null).toList();
    }

    /** A channel, its group and the root, as far as the file has them. */
    List<TdmsObject> lineage(TdmsObject channel) {
        return Stream.of(channel, byPath.get("/'" + channel.group.replace("'", "''") + "'"), byPath.get("/"))
                .filter(Objects::nonNull)
                .toList();
    }
}
