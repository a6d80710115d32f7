package org.proofload.plan;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.proofload.reliability.Goal;

/**
 * A checked test plan.
 *
 * @param text the YAML as the user wrote it, which is what a recording keeps
 * @param assumptions the engineer's remarks, for the dashboard and the report
 * @param goal null for a plan without sections
 * @param serviceLoad steps up to this load are not risk-checked
 */
public record Plan(
        String text,
        String name,
        List<String> assumptions,
        @Nullable Goal goal,
        double serviceLoad,
        Channels channels,
        List<DicLine> dic,
        List<Source> sources,
        ImportSettings importing,
        Loading load,
        List<Section> sections,
        List<Criterion> criteria,
        @Nullable CodeTest code) {

    /** Reads and checks a plan, or throws {@link InputException}. */
    public static Plan read(Path file) {
        return parse(file.toString(), TextFile.read(file, YamlDocument.MAX_BYTES));
    }

    /** The same from text; the file name is for messages. */
    public static Plan parse(String file, String text) {
        return PlanReader.read(YamlNode.parse(file, text), text);
    }
}
