package org.proofload.cli.planning;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.proofload.ingest.tables.InputTables;
import org.proofload.plan.YamlNode;
import org.proofload.planning.section.SectionTool;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Makes the curve that turns an indicator into a resistance ratio, and calibrates a resistance factor. */
@Command(
        name = "calibrate",
        description = "Make a ratio curve from specimens or a section model, or find a resistance factor.")
public final class CalibrateCommand {
    private final ProgressBars<?> bars;

    public CalibrateCommand(ProgressBars<?> bars) {
        this.bars = bars;
    }

    @Command(name = "lab", description = "A ratio curve from specimens that were tested to failure.")
    int lab(
            @Parameters(paramLabel = "FILE", description = "Lists the specimens' records.") Path file,
            @Mixin OutputOptions.WithBlock output)
            throws Exception {
        return output.show(bars, progress -> new InputTables(file, progress).runLab(YamlNode.read(file)));
    }

    @Command(name = "section", description = "A ratio curve and the permanent-load offset from a concrete section.")
    int section(
            @Parameters(paramLabel = "FILE", description = "Describes the section.") Path file,
            @Mixin OutputOptions.WithBlock output)
            throws Exception {
        return output.show(bars, progress -> SectionTool.run(YamlNode.read(file), progress));
    }

    @Command(name = "phi", description = "β against the resistance factor φ, and the φ that meets a target.")
    int phi(
            @Parameters(paramLabel = "FILE", arity = "0..1", description = "Describes the resistance and the loads.")
                    @Nullable
                    Path file,
            @Mixin PhiOptions options,
            @Mixin OutputOptions output)
            throws Exception {
        return output.show(bars, progress -> options.run(file));
    }
}
