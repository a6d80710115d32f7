package org.proofload.workbench.plan;

import com.fasterxml.jackson.databind.JsonNode;
import org.proofload.plan.ChannelEdits;
import org.proofload.plan.InputException;
import org.proofload.plan.YamlEditor;
import org.proofload.plan.YamlPath;
import org.proofload.web.Refusal;

/** The list of edits that a request carries. */
public final class Edits {
    private static final int MOST = 20_000;
    private static final int MOST_OF_WHOLE_CHANNELS = 256;
    private static final int DEEPEST = 16;

    private Edits() {}

    /** The text with all of the edits made. If one cannot be made, it throws. */
    public static String apply(YamlEditor editor, JsonNode edits) {
        if (!edits.isArray() || edits.size() > MOST) {
            throw Refusal.badRequest("\"edits\" must be a list of at most " + MOST + " edits.");
        }
        int wholeChannels = 0;
        try {
            for (JsonNode edit : edits) {
                // Each of those searches the whole plan.
                if (!edit.has("path") && ++wholeChannels > MOST_OF_WHOLE_CHANNELS) {
                    throw Refusal.badRequest(
                            "Rename or remove at most " + MOST_OF_WHOLE_CHANNELS + " channels at once.");
                }
                applyOne(editor, edit);
            }
            return editor.text();
        } catch (InputException impossible) {
            throw new Refusal(422, String.valueOf(impossible.getMessage()));
        }
    }

    private static void applyOne(YamlEditor editor, JsonNode edit) {
        if (edit.has("path") && edit.has("value") && edit.size() == 2) {
            editor.set(path(edit.get("path")), edit.get("value"));
        } else if (edit.path("renameChannel").isTextual() && edit.path("to").isTextual() && edit.size() == 2) {
            ChannelEdits.rename(
                    editor, edit.get("renameChannel").asText(), edit.get("to").asText());
        } else if (edit.path("removeChannel").isTextual() && edit.size() == 1) {
            ChannelEdits.remove(editor, edit.get("removeChannel").asText());
        } else {
            throw Refusal.badRequest("An edit is {path, value}, {renameChannel, to} or {removeChannel}.");
        }
    }

    private static YamlPath path(JsonNode steps) {
        YamlPath path = YamlPath.ROOT;
        for (JsonNode step : steps) {
            if (path.steps().size() < DEEPEST
                    && (step.isInt() || (step.isTextual() && !step.asText().isBlank()))) {
                path = path.then(step.isInt() ? step.asInt() : step.asText());
            }
        }
        if (!steps.isArray() || steps.isEmpty() || path.steps().size() != steps.size()) {
            throw Refusal.badRequest(
                    "A path is a list of 1 to " + DEEPEST + " keys and places, such as [\"sections\", 0, \"name\"].");
        }
        return path;
    }
}
