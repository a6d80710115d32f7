package org.proofload.report.details;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.proofload.plan.Spelling;
import org.proofload.plan.YamlEditor;
import org.proofload.plan.YamlPath;

/** Changes the text of report.yaml. */
public final class DetailsEditor {
    private static final YamlPath CHAPTERS = YamlPath.of("chapters");
    private static final YamlPath REVISION = YamlPath.of("revision");

    private DetailsEditor() {}

    /** An editor in which the keys are spelt as in the manual, however the text spells them. The text may be empty. */
    public static YamlEditor of(String text) {
        YamlEditor editor = new YamlEditor(
                Details.FILE, DetailsReader.isEmpty(text) ? (text + "\nformat: 1\n").stripLeading() : text);
        respell(editor, YamlPath.ROOT, DetailsReader.KEYS);
        respell(editor, CHAPTERS, DetailsReader.CHAPTER_KEYS);
        JsonNode revisions = editor.at(REVISION);
        for (int i = 0; i < (revisions.isArray() ? revisions.size() : 1); i++) {
            respell(editor, REVISION.then(i), DetailsReader.REVISION_KEYS);
        }
        return editor;
    }

    /** For a new job that is like this one. What was found and concluded there must not pass for its own. */
    public static String withoutFindings(String text) {
        YamlEditor editor = of(text).remove(REVISION);
        for (EngineersChapter chapter : EngineersChapter.values()) {
            if (chapter != EngineersChapter.PURPOSE && chapter != EngineersChapter.STRUCTURE) {
                editor.remove(CHAPTERS.then(chapter.key()));
            }
        }
        return editor.text();
    }

    private static void respell(YamlEditor editor, YamlPath map, List<String> keys) {
        List<String> written =
                editor.at(map).propertyStream().map(entry -> entry.getKey()).toList();
        for (String key : keys) {
            written.stream()
                    .filter(typed -> !typed.equals(key) && Spelling.fold(typed).equals(Spelling.fold(key)))
                    .forEach(typed -> editor.rename(map.then(typed), key));
        }
    }
}
