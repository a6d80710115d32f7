package org.proofload.planning.beam;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.proofload.Internal;
import org.proofload.plan.BeamShape;
import org.proofload.plan.Unit;
import org.proofload.plan.YamlNode;
import org.proofload.planning.beam.InfluenceLine.Effect;

/** The influence lines of a beam that a file describes, and the effects of the axles that it places there. */
public final class Beam {
    private final BeamShape shape;

    /** Reads the keys {@code spans} and {@code stiffness}. */
    public Beam(YamlNode node) {
        shape = BeamShape.read(node);
    }

    /** An {@code influence} block, with its effects in the unit. */
    public static InfluenceLine influence(YamlNode node, Unit unit) {
        return line(BeamShape.Cut.read(node, unit));
    }

    /** Reads the keys {@code at}, {@code sign} and {@code share}. The unit says whether moment or shear is meant. */
    public InfluenceLine line(YamlNode node, Unit unit) {
        return line(shape.cut(node, unit));
    }

    @Internal
    public static InfluenceLine line(BeamShape.Cut cut) {
        double[] spans = array(cut.beam().spans());
        double[] stiffness = array(cut.beam().stiffness());
        Effect effect = cut.isShear() ? Effect.SHEAR : Effect.MOMENT;
        // By default the section fails in the direction in which its own weight loads it.
        boolean negative = Objects.requireNonNullElseGet(
                cut.negative(), () -> new InfluenceLine(spans, stiffness, effect, cut.at(), 1).wholeArea() < -1e-6);
        double factor = cut.share() * Unit.of(cut.isShear() ? "kN" : "kNm").factorTo(cut.unit());
        return new InfluenceLine(spans, stiffness, effect, cut.at(), negative ? -factor : factor);
    }

    /**
     * Reads axles that stand {@code at} places, or that cross with {@code spacings} between them.
     *
     * @param loads in kN: one for all axles, or one for each
     * @return their effect on a line of this beam, the largest one if they move
     */
    public ToDoubleFunction<InfluenceLine> axles(YamlNode node, double[] loads) {
        BeamShape.Axles axles = shape.axles(node, Arrays.stream(loads).boxed().toList());
        Vehicle vehicle = vehicle(axles);
        return line -> axles.moving() ? line.largest(vehicle) : line.of(vehicle);
    }

    @Internal
    public static Vehicle vehicle(BeamShape.Axles axles) {
        return new Vehicle(array(axles.loads()), array(axles.places()));
    }

    public static int axleCount(YamlNode node) {
        return BeamShape.axleCount(node);
    }

    private static double[] array(List<Double> values) {
        return values.stream().mapToDouble(Double::doubleValue).toArray();
    }
}
