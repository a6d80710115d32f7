package org.proofload.cli.planning;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;
import org.proofload.campaign.Campaign;
import org.proofload.campaign.PositionPlan;
import org.proofload.ingest.tables.InputTables;
import org.proofload.plan.InputException;
import org.proofload.plan.Plan;
import org.proofload.plan.Spelling;
import org.proofload.plan.TextFile;
import org.proofload.plan.YamlNode;
import org.proofload.planning.Inputs;
import org.proofload.planning.sensitivity.InputRanges;
import org.proofload.planning.sensitivity.Sensitivity;
import org.proofload.planning.sensitivity.SensitivityRequest;
import org.proofload.planning.sensitivity.SensitivityTool;
import org.proofload.planning.sensitivity.SensitivityView;
import org.proofload.planning.target.TargetTool;
import org.proofload.report.RecordedSensitivity;
import org.proofload.report.UnverifiedException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "sensitivity", description = "Which inputs govern β, and how β and the needed load move with each.")
final class SensitivityCommand implements Callable<Integer> {
    private static final int CHECK_FAILED = 1;

    @Parameters(paramLabel = "FILE", description = "A plan, a recording, or a file that names one and gives ranges.")
    Path file;

    @Option(names = "--mean", paramLabel = "PERCENT", description = "The range of each mean. Default: 10.")
    @Nullable
    String mean;

    @Option(
            names = "--cov",
            paramLabel = "PERCENT",
            description = "The range of each COV, as a part of it. Default: 25.")
    @Nullable
    String cov;

    @Option(names = "--section", paramLabel = "NAME", description = "A section to study; it can be repeated.")
    List<String> sections = new ArrayList<>();

    @Mixin
    OutputOptions output;

    @Override
    public Integer call() throws Exception {
        try {
            return output.show(PlanCommand.bars(output.spec), progress -> SensitivityView.answer(study(progress)));
        } catch (UnverifiedException failure) {
            output.spec
                    .commandLine()
                    .getErr()
                    .println(String.valueOf(failure.getMessage()).replaceAll("\\p{Cc}", " "));
            return CHECK_FAILED;
        }
    }

    private Sensitivity study(DoubleConsumer progress) {
        if (isRecording()) {
            return RecordedSensitivity.of(file, withOptions(SensitivityRequest.USUAL), progress);
        }
        YamlNode root = YamlNode.read(file);
        if (Campaign.isOne(root)) {
            throw root.error(
                    "a campaign has a β for each position",
                    "Give a position's recording, or the plan that 'campaign plan' writes for it");
        }
        if (TargetTool.isPlan(root)) {
            return SensitivityTool.ofPlan(Plan.read(file), withOptions(SensitivityRequest.USUAL), progress);
        }
        boolean recorded = Inputs.oneOf(root, "plan", "recording").equals("recording");
        SensitivityRequest request = withOptions(SensitivityRequest.read(root));
        return recorded
                ? RecordedSensitivity.of(InputTables.beside(file, root.get("recording")), request, progress)
                : SensitivityTool.ofPlan(plan(root), request, progress);
    }

    private Plan plan(YamlNode root) {
        Path named = InputTables.beside(file, root.get("plan"));
        if (!root.has("position")) {
            return Plan.read(named);
        }
        Campaign campaign = Campaign.read(named);
        return PositionPlan.beforeAnyTest(
                        campaign, campaign.position(root.get("position").text()))
                .plan();
    }

    /** By its content, as a recording may have any name. */
    private boolean isRecording() {
        try (InputStream in = Files.newInputStream(file)) {
            return new String(in.readNBytes(15), StandardCharsets.US_ASCII).equals("SQLite format 3")
                    || file.toString().endsWith(".proofload");
        } catch (IOException e) {
            throw TextFile.unreadable(file, e);
        }
    }

    private SensitivityRequest withOptions(SensitivityRequest request) {
        InputRanges ranges = request.ranges();
        if (mean != null) {
            ranges = ranges.with(InputRanges.MEAN, fraction("--mean", mean));
        }
        if (cov != null) {
            ranges = ranges.with(InputRanges.COV, fraction("--cov", cov));
        }
        return new SensitivityRequest(
                ranges, sections.isEmpty() ? request.sections() : sections, request.load(), request.expected());
    }

    /** A bare 0.1 could be a tenth or a thousandth, so under 1 the sign is required. */
    private static double fraction(String option, String typed) {
        String digits = typed.replace("%", "").replace(',', '.').strip();
        double percent = digits.matches("\\d{1,2}(\\.\\d{1,6})?") ? Double.parseDouble(digits) : Double.NaN;
        if (!(percent <= InputRanges.MOST_PERCENT) || (percent > 0 && percent < 1 && !typed.contains("%"))) {
            throw new InputException(
                    option + " is " + Spelling.quote(typed) + ". Give a percentage from 0 to 90, such as 15%.");
        }
        return percent / 100;
    }
}
