package org.proofload.cli.planning;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.proofload.ingest.tables.InputTables;
import org.proofload.plan.InputException;
import org.proofload.plan.Plan;
import org.proofload.plan.YamlNode;
import org.proofload.planning.life.LifeTool;
import org.proofload.planning.system.TransferTool;
import org.proofload.planning.target.PriorTool;
import org.proofload.planning.target.TargetTool;
import org.proofload.planning.traffic.TrafficTool;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Works out what goes into a plan. */
@Command(
        name = "plan",
        description = "Prepare a test: traffic, priors, target loads, service life, untested spans.",
        subcommands = {SensitivityCommand.class, CardCommand.class})
public final class PlanCommand {
    private final ProgressBars<?> bars;

    public PlanCommand(ProgressBars<?> bars) {
        this.bars = bars;
    }

    /** For a subcommand that is a class of its own. */
    static ProgressBars<?> bars(CommandSpec subcommand) {
        return ((PlanCommand) subcommand.parent().userObject()).bars;
    }

    @Command(
            name = "traffic",
            description = "A traffic model from records, a preset or a table; without a file, the presets.")
    int traffic(
            @Parameters(paramLabel = "FILE", arity = "0..1", description = "Describes the beam and its traffic.")
                    @Nullable
                    Path file,
            @Mixin OutputOptions.WithBlock output)
            throws Exception {
        if (file == null && (output.plotted() || output.block != null)) {
            throw new InputException("The list of presets has no plot and no block. Give a file.");
        }
        return output.show(
                bars,
                progress -> file == null
                        ? TrafficTool.presets()
                        : new InputTables(file, progress).runTraffic(YamlNode.read(file)));
    }

    @Command(name = "prior", description = "What the priors in a file come to; without a file, the presets.")
    int prior(
            @Parameters(paramLabel = "FILE", arity = "0..1", description = "A plan, or sections with priors.") @Nullable
                    Path file,
            @Mixin OutputOptions output)
            throws Exception {
        return output.show(bars, progress -> file == null ? PriorTool.presets() : PriorTool.run(checked(file)));
    }

    @Command(name = "target", description = "The load that reaches the target, its risk, code loads and steps.")
    int target(
            @Parameters(paramLabel = "FILE", description = "A plan, or sections with their models.") Path file,
            @Mixin OutputOptions.WithBlock output)
            throws Exception {
        return output.show(
                bars,
                progress -> TargetTool.run(
                        checked(file), named -> plan(InputTables.beside(file, named)), output.plotted(), progress));
    }

    @Command(name = "life", description = "The annual β through the years, and the load that buys more of them.")
    int life(
            @Parameters(paramLabel = "FILE", description = "Describes the section and its history.") Path file,
            @Mixin OutputOptions output)
            throws Exception {
        return output.show(bars, progress -> LifeTool.run(YamlNode.read(file), progress));
    }

    @Command(name = "system", description = "Transfer factors, β along a beam, or the test that needs least load.")
    int system(
            @Parameters(paramLabel = "FILE", arity = "0..1", description = "Describes a beam, or lists cases.")
                    @Nullable
                    Path file,
            @Mixin OneCase one,
            @Mixin CampaignOutput output)
            throws Exception {
        if (file != null) {
            if (one.mode != null || one.components != null || one.tested != null || one.target != null) {
                throw new InputException("A file holds its own cases and target. Give a file or options, not both.");
            }
            return output.show(bars, file);
        }
        output.requireSearch(null);
        TransferTool.Mode mode = one.mode;
        if (mode == null || one.components == null || one.tested == null) {
            throw new InputException("Give a file, or all of --mode, --components and --tested.");
        }
        int components = within("--components", one.components, TransferTool.MOST_COMPONENTS);
        int tested = within("--tested", one.tested, components);
        double target = one.target == null ? 4 : one.target;
        if (!(target >= 2 && target <= 6)) {
            throw new InputException("--target is out of range. Give a β from 2 to 6.");
        }
        return output.show(bars, progress -> TransferTool.run(mode, components, tested, target, output.plotted()));
    }

    /** A transfer factor for one of the published models. */
    static final class OneCase {
        @Option(names = "--mode", paramLabel = "bending|shear", description = "How the components would fail.")
        TransferTool.@Nullable Mode mode;

        @Option(names = "--components", paramLabel = "N", description = "How many like components there are.")
        @Nullable
        Integer components;

        @Option(names = "--tested", paramLabel = "n", description = "How many of them are tested.")
        @Nullable
        Integer tested;

        @Option(names = "--target", paramLabel = "BETA", description = "The system's annual β (default 4).")
        @Nullable
        Double target;
    }

    private static int within(String option, int value, int most) {
        if (value < 1 || value > most) {
            throw new InputException(option + " is " + value + ". Give from 1 to " + most + ".");
        }
        return value;
    }

    /** A file that is a plan must be a valid one. */
    private static YamlNode checked(Path file) {
        YamlNode root = YamlNode.read(file);
        return TargetTool.isPlan(root) ? plan(file) : root;
    }

    private static YamlNode plan(Path file) {
        return YamlNode.parse(file.toString(), Plan.read(file).text());
    }
}
