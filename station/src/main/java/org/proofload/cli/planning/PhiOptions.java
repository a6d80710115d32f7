package org.proofload.cli.planning;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.proofload.monitor.Json;
import org.proofload.plan.FieldProblem;
import org.proofload.plan.InputException;
import org.proofload.plan.Plan;
import org.proofload.plan.TextFile;
import org.proofload.plan.YamlEditor;
import org.proofload.plan.YamlNode;
import org.proofload.plan.YamlPath;
import org.proofload.planning.Answer;
import org.proofload.planning.phi.PhiTool;
import picocli.CommandLine.Option;

/** The options of {@code calibrate phi}. Each stands for a key of its file, and is checked as that key is. */
final class PhiOptions {
    @Option(names = "--preset", paramLabel = "NAME", description = "A resistance that 'plan prior' lists.")
    @Nullable
    String preset;

    @Option(names = "--bias", paramLabel = "X", description = "Or your own mean ÷ nominal resistance.")
    @Nullable
    String bias;

    @Option(names = "--cov", paramLabel = "X", description = "Its coefficient of variation.")
    @Nullable
    String cov;

    @Option(names = "--distribution", paramLabel = "NAME", description = "normal or lognormal, if it is simulated.")
    @Nullable
    String distribution;

    @Option(
            names = "--target",
            paramLabel = "BETA",
            description = "The β to meet; by default that of the preset's source.")
    @Nullable
    String target;

    @Option(names = "--procedure", paramLabel = "NAME", description = "macgregor, nowak-szerszen or aguilar.")
    @Nullable
    String procedure;

    @Option(names = "--load-statistics", paramLabel = "NAME", description = "cast-in-place, precast or macgregor.")
    @Nullable
    String loadStatistics;

    @Option(names = "--load-factors", paramLabel = "SUM", description = "Such as 1.2D+1.6L.")
    @Nullable
    String loadFactors;

    @Option(names = "--dead-shares", paramLabel = "R", split = ",", description = "The values of D ÷ (D + L).")
    @Nullable
    List<String> deadShares;

    @Option(names = "--trials", paramLabel = "PHI", split = ",", description = "The values of φ to give β for.")
    @Nullable
    List<String> trials;

    @Option(names = "--tail", paramLabel = "PERCENT", description = "The lower tail to fit, such as 5%%.")
    @Nullable
    String tail;

    @Option(names = "--simulations", paramLabel = "N", description = "From 500000 to 2000000.")
    @Nullable
    String simulations;

    /** An option takes the place of the file's key. */
    Answer run(@Nullable Path file) {
        if (file == null && (preset == null) == (bias == null)) {
            throw new InputException(
                    "Give a file, or either --preset or --bias and --cov. 'plan prior' lists the presets.");
        }
        String name = file == null ? "the options" : file.toString();
        Map<String, JsonNode> given = given();
        String text = file == null ? "{}" : TextFile.read(file, Plan.MOST_BYTES);
        // A file that holds no keys is refused in the reader's words, not the editor's.
        YamlNode.parse(name, text).entries();
        YamlEditor input = new YamlEditor(name, text);
        given.forEach((key, value) -> input.set(YamlPath.of(key), value));
        try {
            return PhiTool.run(YamlNode.parse(name, input.text()));
        } catch (InputException fault) {
            FieldProblem problem = fault.problem();
            List<Object> path = problem.path().steps();
            String key = path.isEmpty() ? "" : path.get(0).toString();
            if (file != null && !given.containsKey(key)) {
                throw fault;
            }
            String option = "--" + key.replaceAll("([A-Z])", "-$1").toLowerCase(Locale.ROOT);
            throw new InputException(
                    problem.missing()
                            ? "Give " + option + "."
                            : (key.isEmpty() ? "" : option + ": ") + problem.message(),
                    fault);
        }
    }

    private Map<String, JsonNode> given() {
        Map<String, @Nullable Object> all = new LinkedHashMap<>();
        all.put("preset", preset);
        all.put("bias", bias);
        all.put("cov", cov);
        all.put("distribution", distribution);
        all.put("target", target);
        all.put("procedure", procedure);
        all.put("loadStatistics", loadStatistics);
        all.put("loadFactors", loadFactors);
        all.put("deadShares", deadShares);
        all.put("trials", trials);
        all.put("tail", tail);
        all.put("simulations", simulations);
        Map<String, JsonNode> given = new LinkedHashMap<>();
        all.forEach((key, value) -> {
            if (value != null) {
                given.put(key, Json.tree(value));
            }
        });
        return given;
    }
}
