package org.proofload.planning.phi;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.proofload.plan.Building.Nominal;
import org.proofload.plan.Building.Statistics;
import org.proofload.plan.LoadFactors;
import org.proofload.plan.Preset.Kind;
import org.proofload.plan.YamlNode;
import org.proofload.planning.Inputs;
import org.proofload.planning.phi.Resistance.Usual;

/** Reads the procedure, the target and the loads. What the file leaves out is taken as the preset's source has it. */
final class CalibrationReader {
    private static final int MOST_SHARES = 21;

    private CalibrationReader() {}

    /** @param usual null for the user's own statistics */
    static Calibration read(YamlNode root, @Nullable Usual usual) {
        Procedure procedure = root.find("procedure")
                .map(given -> given.choice(Procedure.class))
                .orElse(
                        usual != null
                                ? usual.procedure()
                                : root.has("factors") ? Procedure.AGUILAR : Procedure.NOWAK_SZERSZEN);
        Statistics loads = root.find("loadStatistics")
                .map(given -> given.choice(Statistics.class))
                .orElse(
                        usual != null
                                ? usual.loads()
                                : procedure == Procedure.MACGREGOR ? Statistics.MACGREGOR : Statistics.CAST_IN_PLACE);
        return new Calibration(
                procedure,
                usual == null || root.has("target") ? Inputs.targetBeta(root.get("target")) : usual.target(),
                root.find("deadShares")
                        .map(CalibrationReader::shares)
                        .orElse(usualShares(procedure, usual == null ? Kind.BEAM : usual.kind())),
                load(root, "deadLoad", loads, new Nominal(1, 0, 0, 0)),
                load(root, "liveLoad", loads, new Nominal(0, 0, 1, 0)),
                root.find("loadFactors")
                        .map(LoadCombination::read)
                        .orElse(
                                procedure == Procedure.MACGREGOR
                                        ? LoadCombination.COMMON
                                        : LoadCombination.of(
                                                usual == null ? LoadFactors.SINCE_2002 : usual.factors())));
    }

    private static List<Double> shares(YamlNode list) {
        return list.items(MOST_SHARES).stream()
                .map(share -> share.fraction(1))
                .distinct()
                .sorted()
                .toList();
    }

    private static List<Double> usualShares(Procedure procedure, Kind kind) {
        return procedure == Procedure.AGUILAR
                ? IntStream.rangeClosed(0, 10).mapToObj(tenths -> tenths / 10.0).toList()
                : kind.deadShares();
    }

    private static BiasAndCov load(YamlNode root, String key, Statistics loads, Nominal unit) {
        return root.find(key)
                .map(given -> BiasAndCov.read(given.allow("bias", "cov")))
                .orElse(BiasAndCov.of(loads.total(unit)));
    }
}
