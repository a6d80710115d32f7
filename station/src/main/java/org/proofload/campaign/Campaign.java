package org.proofload.campaign;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.proofload.plan.InputException;
import org.proofload.plan.Plan;
import org.proofload.plan.Spelling;
import org.proofload.plan.TextFile;
import org.proofload.plan.YamlNode;
import org.proofload.planning.system.TransferTool;

/**
 * A campaign file: one structure, the plan that its load positions share, and each position's recordings.
 *
 * @param alike the families of components of which only some are tested
 * @param notTested parts of the structure that the engineer names as outside the tests
 */
public record Campaign(
        String name,
        SharedPlan shared,
        Decides decides,
        List<Position> positions,
        List<Alike> alike,
        List<String> notTested) {

    /** Which β must meet the target. */
    public enum Decides {
        SYSTEM,
        SECTIONS
    }

    /**
     * One place of the load, with a test of its own.
     *
     * @param sections those that it tests, spelt as in the shared plan
     * @param recordings in the order in which they were made
     * @param keys its entry in the file
     */
    public record Position(
            String name,
            List<String> sections,
            List<Recorded> recordings,
            @Nullable Recorded rehearsal,
            YamlNode keys) {}

    /** A recording, and the seal that it had when its test was finished; null before that. */
    public record Recorded(Path file, @Nullable String seal) {}

    /** Components that are built alike. Each of the sections is one of them that is tested. */
    public record Alike(List<String> sections, TransferTool.Mode mode, int components) {}

    /** Reads a campaign whose files lie beside it, or throws InputException. */
    public static Campaign read(Path file) {
        return parse(file.toString(), TextFile.read(file, Plan.MOST_BYTES), file::resolveSibling);
    }

    /**
     * The same from text. A position's plan is checked only when it is made, so the shared plan may be incomplete.
     *
     * @param files finds a file that the campaign names
     */
    public static Campaign parse(String file, String text, Function<String, Path> files) {
        return new CampaignReader(file, text, files).read();
    }

    /** Whether a YAML file is a campaign, and not a plan. */
    public static boolean isOne(YamlNode root) {
        return root.isMap() && root.has("positions");
    }

    /** The position of this name, in any letter case. */
    public Position position(String typed) {
        return positions.stream()
                .filter(position -> position.name().equalsIgnoreCase(typed.strip()))
                .findFirst()
                .orElseThrow(() -> new InputException("The campaign has no position " + Spelling.quote(typed) + ". "
                        + Spelling.remedy(
                                typed, positions.stream().map(Position::name).toList()) + "."));
    }

    public List<Recorded> recordings() {
        return positions.stream()
                .flatMap(position -> position.recordings().stream())
                .toList();
    }

    /** This campaign with each position's rehearsal in the place of its recordings. */
    public Campaign rehearsed() {
        return withRecordings(
                position -> Stream.ofNullable(position.rehearsal()).toList());
    }

    Campaign untested() {
        return withRecordings(position -> List.of());
    }

    private Campaign withRecordings(Function<Position, List<Recorded>> recordings) {
        List<Position> changed = positions.stream()
                .map(each -> new Position(each.name(), each.sections(), recordings.apply(each), null, each.keys()))
                .toList();
        return new Campaign(name, shared, decides, changed, alike, notTested);
    }
}
