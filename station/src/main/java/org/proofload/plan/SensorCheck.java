package org.proofload.plan;

import java.time.LocalDate;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.proofload.Internal;
import org.proofload.plan.Channel.Calibration;

/**
 * A check of a sensor on site. It keeps raw values, so it is always judged by the calibration that the test uses.
 *
 * @param knownChange what the reading should have changed by; null for a check of the sign
 * @param setGain whether the gain was taken from this check, which then cannot confirm it
 */
@Internal
public record SensorCheck(
        Kind kind,
        @Nullable LocalDate date,
        String by,
        double rawBefore,
        double rawAfter,
        @Nullable Double knownChange,
        boolean setGain) {
    /** This project's choice: wide enough for lead wires and a gauge block held by hand. */
    public static final double TOLERANCE = 0.02;

    static final int MOST = 20;

    /** What was done to the sensor. */
    public enum Kind {
        /** It was moved in the direction that counts as positive. */
        SIGN,
        SHUNT,
        TWO_POINT;

        public String label() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    static SensorCheck read(YamlNode node, Unit unit) {
        node.allow("kind", "date", "by", "raw", "known", "setGain");
        Kind kind = node.get("kind").choice(Kind.class);
        if (kind == Kind.SIGN && node.has("known")) {
            throw node.get("known").error("a check of the sign has no known values", "Remove them, or change its kind");
        }
        YamlNode raw = pair(node.get("raw"));
        return new SensorCheck(
                kind,
                node.find("date").map(ChannelReader::date).orElse(null),
                node.find("by").map(YamlNode::text).orElse(""),
                raw.items().get(0).number(),
                raw.items().get(1).number(),
                kind == Kind.SIGN ? null : change(pair(node.get("known")), unit),
                node.find("setGain").map(YamlNode::bool).orElse(false));
    }

    private static YamlNode pair(YamlNode node) {
        if (node.items().size() != 2) {
            throw node.error(node.key() + " is not two values", "Write the value before and after, like [0, 10]");
        }
        return node;
    }

    private static double change(YamlNode known, Unit unit) {
        double change = known.items().get(1).in(unit) - known.items().get(0).in(unit);
        if (change == 0) {
            throw known.error("the two known values are the same", "Give two that differ");
        }
        return change;
    }

    public double measuredChange(Calibration calibration) {
        return calibration.apply(rawAfter) - calibration.apply(rawBefore);
    }

    /** Measured ÷ known − 1; null for a check of the sign. */
    public @Nullable Double deviation(Calibration calibration) {
        return knownChange == null ? null : measuredChange(calibration) / knownChange - 1;
    }

    public boolean agrees(Calibration calibration) {
        Double deviation = deviation(calibration);
        return deviation == null ? measuredChange(calibration) > 0 : Math.abs(deviation) <= TOLERANCE + 1e-12;
    }

    /** A check that was repeated counts as its last try. */
    static Optional<String> caution(Channel channel) {
        Calibration calibration = channel.calibration();
        Map<Kind, SensorCheck> latest = new EnumMap<>(Kind.class);
        calibration.checks().forEach(check -> latest.put(check.kind, check));
        for (SensorCheck check : latest.values()) {
            if (!check.agrees(calibration)) {
                return Optional.of("Channel " + channel.name() + ": in its " + check.kind.label()
                        + " check the reading changed by "
                        + Words.quantity(check.measuredChange(calibration), channel.unit()) + ", and should have "
                        + (check.knownChange == null
                                ? "risen"
                                : "changed by " + Words.quantity(check.knownChange, channel.unit()))
                        + ". Correct its calibration, or check it again.");
            }
        }
        return Optional.empty();
    }
}
