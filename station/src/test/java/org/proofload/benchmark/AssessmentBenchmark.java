package org.proofload.benchmark;

import static org.proofload.reliability.PublishedModels.DE_BEEK;
import static org.proofload.reliability.PublishedModels.DE_BEEK_CURVE;
import static org.proofload.reliability.PublishedModels.GOAL;
import static org.proofload.reliability.PublishedModels.SHEAR_SLAB;
import static org.proofload.reliability.PublishedModels.SHEAR_SLAB_CURVE;

import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.proofload.reliability.Assessment;
import org.proofload.reliability.Distribution;
import org.proofload.reliability.Prior;
import org.proofload.reliability.SectionReliability;

/**
 * One section's full assessment after a load step, with the section's tables prepared as they are during a test. Steps
 * short of the target cost the most, since they also search for two loads.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(value = 1, jvmArgsAppend = "-Xmx512m")
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 3, time = 1)
public class AssessmentBenchmark {
    @Param({"de-beek-1", "de-beek-2", "de-beek-3", "de-beek-4", "de-beek-5", "shear-slab-1", "prior"})
    public String step;

    private Supplier<Assessment> assessment;

    @Setup
    public void prepare() {
        var deBeek = new SectionReliability(DE_BEEK);
        var slab = new SectionReliability(SHEAR_SLAB);
        assessment = switch (step) {
            case "de-beek-1" -> () -> deBeek.withIndicator(1125, DE_BEEK_CURVE.at(419), 1875.0, GOAL);
            case "de-beek-2" -> () -> deBeek.withIndicator(1875, DE_BEEK_CURVE.at(594), 2625.0, GOAL);
            case "de-beek-3" -> () -> deBeek.withIndicator(2625, DE_BEEK_CURVE.at(824), 3187.5, GOAL);
            case "de-beek-4" -> () -> deBeek.withIndicator(3187.5, DE_BEEK_CURVE.at(1044), 3281.25, GOAL);
            case "de-beek-5" -> () -> deBeek.withIndicator(3281.25, DE_BEEK_CURVE.at(1084), null, GOAL);
            case "shear-slab-1" -> () -> slab.withIndicator(457, SHEAR_SLAB_CURVE.at(0.034), 549.0, GOAL);
            case "prior" ->
                () -> deBeek.withPrior(new Prior(Distribution.lognormal(4000, 600), 50), 1125, 1875.0, GOAL);
            default -> throw new IllegalArgumentException("unknown step " + step);
        };
    }

    @Benchmark
    public Assessment assess() {
        return assessment.get();
    }
}
