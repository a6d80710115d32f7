package org.proofload.workbench.tools;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;
import org.proofload.chart.Chart;
import org.proofload.ingest.tables.InputTables;
import org.proofload.monitor.Json;
import org.proofload.plan.InputException;
import org.proofload.plan.TextFile;
import org.proofload.plan.YamlEditor;
import org.proofload.plan.YamlNode;
import org.proofload.plan.YamlPath;
import org.proofload.planning.Answer;
import org.proofload.workbench.JobFolder;
import org.proofload.workbench.plan.Edits;
import org.proofload.workbench.plan.PlanDocument.Problem;
import org.proofload.workbench.plan.YamlFile;
import org.proofload.workbench.tools.PageTool.Finding;

/** One tool on one section of a job: its input file, and the result that is kept beside it. */
final class ToolUse {
    /** The page removes a source that begins like this when its value is typed over. */
    private static final String OURS = "Proofload's ";

    private static final int MOST_RESULT_BYTES = 16 << 20;

    /** A result on disk. {@code of} names the input and the tables that it came from. */
    record Kept(String of, List<String> lines, List<String> cautions, List<String> plots, String block) {}

    record Edit(List<Object> path, JsonNode value) {}

    /**
     * A result as the page gets it.
     *
     * @param current whether it is of the present input; if not, it has no edits
     * @param inPlan whether the plan holds its values
     * @param values the block as a tree; null if there is none
     */
    record Result(
            boolean current,
            boolean inPlan,
            List<String> lines,
            List<String> cautions,
            List<String> plots,
            String block,
            @Nullable JsonNode values,
            List<Edit> edits) {}

    /** What the page gets. The errors say why a run has failed. */
    record Shown(
            String file,
            String text,
            String version,
            JsonNode tree,
            List<Problem> errors,
            List<String> tables,
            @Nullable Result result) {}

    private final JobFolder job;
    private final ToolFolder folder;
    private final PageTool tool;
    private final PlanPart plan;
    private final String file;

    ToolUse(JobFolder job, PageTool tool, PlanPart plan) {
        this.job = job;
        this.tool = tool;
        this.plan = plan;
        folder = new ToolFolder(job);
        file = ToolFolder.inJob(
                tool.isPerSection()
                        ? fileOfSection()
                        : plan.position().isEmpty()
                                ? tool.id() + ".yaml"
                                : fileOf(plan.position().toLowerCase(Locale.ROOT)));
    }

    private String fileOf(String name) {
        String plain = name.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "-");
        return tool.id() + "-"
                + (plain.equals(name) && name.length() <= 40
                        ? name
                        : plain.substring(0, Math.min(40, plain.length())) + "-"
                                + YamlFile.version(name).substring(0, 6))
                + ".yaml";
    }

    /** By name and not by place, so that removing a section never hands its input to the next. */
    private String fileOfSection() {
        String own = fileOf(plan.ofSection("name").asText(""));
        List<String> earlier = folder.names().stream()
                .filter(each -> each.startsWith(tool.id() + "-") && each.endsWith(".yaml"))
                .toList();
        // The only section keeps its input when it is renamed.
        return plan.sectionCount() == 1 && earlier.size() == 1 ? earlier.get(0) : own;
    }

    /** The input as the tool would get it now. The file is made at the first change or run. */
    private String input() {
        boolean exists = Files.exists(job.file(file));
        YamlEditor editor = new YamlEditor(file, exists ? new YamlFile(job, file).text() : starter());
        if (!exists) {
            tool.begin(editor, plan);
        }
        tool.follow(editor, plan);
        return editor.text();
    }

    private String starter() {
        try (InputStream in = Objects.requireNonNull(ToolUse.class.getResourceAsStream(tool.id() + ".yaml"))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Shown show() {
        return show(List.of());
    }

    private Shown show(List<Problem> errors) {
        String input = input();
        Result result = kept().map(kept -> result(kept, input)).orElse(null);
        return new Shown(file, input, YamlFile.version(input), tree(input), errors, folder.tables(), result);
    }

    Shown edit(String version, JsonNode edits) {
        synchronized (job) {
            String input = input();
            YamlFile.requireVersion(file, input, version);
            save(Edits.apply(new YamlEditor(file, input), edits));
        }
        return show();
    }

    private void save(String input) {
        YamlEditor editor = new YamlEditor(file, input);
        tool.follow(editor, plan);
        new YamlFile(job, file).save(editor.text());
    }

    Shown run(String version, DoubleConsumer progress) {
        String input;
        synchronized (job) {
            input = input();
            YamlFile.requireVersion(file, input, version);
            save(input);
        }
        String of = fingerprint(input);
        Answer answer;
        try {
            ToolRun run = new ToolRun(job, new InputTables(folder::table, progress), progress);
            answer = tool.run(YamlNode.parse(file, input), run);
        } catch (InputException fault) {
            // A fault in a table has a line of that table, which only the whole message names.
            String message = String.valueOf(fault.getMessage());
            return show(List.of(
                    message.startsWith(file)
                            ? Problem.of(fault.problem())
                            : new Problem(List.of(), 0, message, false)));
        }
        List<String> plots = answer.charts().stream().map(Chart::svg).toList();
        job.write(resultFile(), Json.write(new Kept(of, answer.lines(), answer.cautions(), plots, answer.block())));
        return show();
    }

    /** Whether the plan cites this tool for values that it would no longer give. */
    boolean isOutdated() {
        List<YamlPath> citations = citations();
        if (citations.isEmpty()) {
            return false;
        }
        String input = input();
        return !kept().map(kept -> findings(kept, input)).orElse(List.of()).stream()
                .filter(this::isInPlan)
                .map(Finding::basis)
                .toList()
                .containsAll(citations);
    }

    /** Where the plan names this tool as a source. */
    private List<YamlPath> citations() {
        YamlPath basis = (tool.isPerSection() ? plan.sectionPath() : YamlPath.ROOT).then("basis");
        return plan.get(basis).properties().stream()
                .filter(entry -> entry.getValue().asText().startsWith(OURS + tool.id() + " tool"))
                .map(entry -> basis.then(entry.getKey()))
                .toList();
    }

    private boolean isInPlan(Finding finding) {
        return plan.get(finding.path()).equals(finding.value());
    }

    /** With the source and limits that the tool's own block states for the value, if any. */
    private TextNode source(Kept kept, Finding finding) {
        String stated = kept.block().isEmpty()
                ? ""
                : tree(kept.block())
                        .path("basis")
                        .path(finding.basis().last().toString())
                        .asText("");
        return new TextNode(OURS + tool.id() + " tool, on " + file + (stated.isEmpty() ? "" : ". " + stated));
    }

    /** None for a result that is out of date. */
    private List<Finding> findings(Kept kept, String input) {
        if (!kept.of().equals(fingerprint(input))) {
            return List.of();
        }
        JsonNode block = kept.block().isEmpty() ? MissingNode.getInstance() : tree(kept.block());
        return tool.findings(block, tree(input), plan);
    }

    private JsonNode tree(String text) {
        return new YamlEditor(file, text).at(YamlPath.ROOT);
    }

    private Result result(Kept kept, String input) {
        boolean current = kept.of().equals(fingerprint(input));
        List<Finding> findings = findings(kept, input);
        List<Edit> edits = new ArrayList<>();
        for (Finding finding : findings) {
            edits.add(new Edit(finding.path().steps(), finding.value()));
            // A unit is no finding of its own, and has no source.
            if (!finding.path().last().equals("unit")) {
                edits.add(new Edit(finding.basis().steps(), source(kept, finding)));
            }
        }
        // What only an earlier run gave is no longer this tool's.
        citations().stream()
                .filter(path -> !findings.isEmpty()
                        && findings.stream()
                                .noneMatch(finding -> finding.basis().equals(path)))
                .forEach(path -> edits.add(new Edit(path.steps(), NullNode.getInstance())));
        boolean inPlan = current && findings.stream().allMatch(this::isInPlan);
        JsonNode values = current && !kept.block().isEmpty() ? tree(kept.block()) : null;
        return new Result(current, inPlan, kept.lines(), kept.cautions(), kept.plots(), kept.block(), values, edits);
    }

    /** Comments, layout and names have no part in a result. */
    private String fingerprint(String input) {
        JsonNode values =
                new YamlEditor(file, input).remove(YamlPath.of("name")).at(YamlPath.ROOT);
        return YamlFile.version(values + folder.stamp(values.toString()) + tool.stamp(values, job));
    }

    private String resultFile() {
        return file.replaceFirst("\\.yaml$", ".json");
    }

    /** A result that cannot be read counts as none, since it can be worked out again. */
    private Optional<Kept> kept() {
        if (!Files.exists(job.file(resultFile()))) {
            return Optional.empty();
        }
        try {
            Kept kept = Json.value(Json.read(TextFile.read(job.file(resultFile()), MOST_RESULT_BYTES)), Kept.class);
            return Optional.of(new Kept(
                    Objects.requireNonNull(kept.of()),
                    List.copyOf(kept.lines()),
                    List.copyOf(kept.cautions()),
                    List.copyOf(kept.plots()),
                    Objects.requireNonNull(kept.block())));
        } catch (RuntimeException damaged) {
            return Optional.empty();
        }
    }
}
