package org.proofload.plan;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.proofload.Internal;
import org.proofload.reliability.Goal;

/**
 * A checked test plan.
 *
 * @param text the YAML as the user wrote it, which is what a recording keeps
 * @param assumptions the engineer's remarks, for the dashboard and the report
 * @param goal null for a plan without sections
 * @param serviceLoad steps up to this load are not risk-checked
 * @param targets the named ones, of which the first is the goal's and decides the verdict
 * @param contractLoad the step to go on to after the target has been reached
 * @param deck null if the plan does not describe it
 * @param uncorrectedPresets whether it is the plan of a test that began when as-designed took 1.2 D + 1.6 L with every
 *     preset. Such a test keeps that strength, so that its recorded results still follow from its plan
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
        @Nullable CodeTest code,
        List<Target> targets,
        @Nullable Double contractLoad,
        @Internal @Nullable Deck deck,
        @Internal boolean uncorrectedPresets) {
    /** The most that a plan's text may take, in UTF-8. */
    @Internal
    public static final int MOST_BYTES = YamlDocument.MAX_BYTES;

    /** A level of reliability with a name, such as "reconstruction". */
    public record Target(String name, double beta) {}

    /** The plan of a new test. */
    public Plan(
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
            @Nullable CodeTest code,
            List<Target> targets,
            @Nullable Double contractLoad,
            @Nullable Deck deck) {
        this(
                text,
                name,
                assumptions,
                goal,
                serviceLoad,
                channels,
                dic,
                sources,
                importing,
                load,
                sections,
                criteria,
                code,
                targets,
                contractLoad,
                deck,
                false);
    }

    /** A plan with no named targets, no contract load and no deck. */
    public Plan(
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
        this(
                text,
                name,
                assumptions,
                goal,
                serviceLoad,
                channels,
                dic,
                sources,
                importing,
                load,
                sections,
                criteria,
                code,
                List.of(),
                null,
                null);
    }

    /** This plan as if it named other sources. Its text is unchanged. */
    @Internal
    public Plan withSources(List<Source> others) {
        return new Plan(
                text,
                name,
                assumptions,
                goal,
                serviceLoad,
                channels,
                dic,
                others,
                importing,
                load,
                sections,
                criteria,
                code,
                targets,
                contractLoad,
                deck,
                uncorrectedPresets);
    }

    /** Reads and checks a plan, or throws {@link InputException}. */
    public static Plan read(Path file) {
        return parse(file.toString(), TextFile.read(file, YamlDocument.MAX_BYTES));
    }

    /** The same from text; the file name is for messages. */
    public static Plan parse(String file, String text) {
        return recorded(file, text, false);
    }

    /** A plan as the station that recorded it read it. */
    @Internal
    public static Plan recorded(String file, String text, boolean uncorrectedPresets) {
        return PlanReader.read(YamlNode.parse(file, text), text, uncorrectedPresets);
    }

    /** Another plan for the same test. Its presets mean what they mean in this one. */
    @Internal
    public Plan amendedTo(String file, String amended) {
        return recorded(file, amended, uncorrectedPresets);
    }
}
