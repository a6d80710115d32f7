package org.proofload.recording;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.proofload.monitor.Event;
import org.proofload.monitor.Json;
import org.proofload.recording.FrameCodec.Layout;

/** Turns entries into items. It remembers the layouts that frames refer to. */
final class EntryDecoder {
    final Map<Integer, Layout> layouts = new HashMap<>();

    /** Null for an entry that is no item. Throws DamageException. */
    @Nullable
    Item item(Entry entry) {
        try {
            return decode(entry);
        } catch (RuntimeException e) {
            throw new DamageException(entry.id(), entry.describe() + " cannot be decoded.");
        }
    }

    /** The method that the entries after the plan begin with. Reading them in order names any damage. */
    static int firstMethod(List<Entry> entries) {
        try {
            return !entries.isEmpty() && new EntryDecoder().item(entries.get(0)) instanceof Item.Opened opened
                    ? opened.method()
                    : Versions.METHOD;
        } catch (DamageException damage) {
            return Versions.METHOD;
        }
    }

    private @Nullable Item decode(Entry entry) {
        long id = entry.id();
        return switch (entry.kind()) {
            case Entry.FRAME -> new Item.Happened(id, FrameCodec.read(entry, layouts));
            case Entry.TICK -> new Item.Happened(id, new Event.Tick(entry.timeNanos()));
            case Entry.NOTICE -> new Item.Happened(id, EventJson.notice(entry));
            case Entry.COMMAND -> new Item.Happened(id, EventJson.command(entry));
            case Entry.VERDICT -> new Item.Decided(id, entry.timeNanos(), Json.read(entry.text()));
            case Entry.OPENED -> {
                JsonNode body = Json.read(entry.text());
                yield new Item.Opened(
                        id,
                        entry.timeNanos(),
                        body.required("program").asText(),
                        body.required("method").asInt(),
                        body.required("java").asText());
            }
            case Entry.LAYOUT -> {
                JsonNode body = Json.read(entry.text());
                layouts.put(
                        body.required("number").asInt(),
                        new Layout(
                                body.required("stream").asText(),
                                EventJson.list(body.required("channels"), JsonNode::asText)));
                yield null;
            }
            case Entry.PHOTO -> null;
            default -> throw new IllegalArgumentException("unknown kind");
        };
    }
}
