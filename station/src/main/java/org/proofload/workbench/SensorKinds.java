package org.proofload.workbench;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.proofload.ingest.support.FoundChannel;
import org.proofload.plan.Channel.Kind;
import org.proofload.plan.SensorCheck;
import org.proofload.plan.Unit;

/** What a sensor can measure, and in which units, as the Sensors page offers it. */
final class SensorKinds {
    /** A reading in this unit is {@code (value + origin) × inSi} in N, m, Pa or K. */
    record Known(String symbol, String dimension, double inSi, double origin) {
        static Known of(Unit unit) {
            double origin =
                    unit.dimension() == Unit.Dimension.TEMPERATURE ? unit.convert(0, Unit.of("K")) / unit.inSi() : 0;
            return new Known(unit.symbol(), unit.dimension().label(), unit.inSi(), origin);
        }
    }

    record Offered(String kind, List<String> units) {}

    /** @param tolerance of a check on site */
    record All(List<Offered> kinds, double tolerance) {}

    /** A plan allows every unit for these, which would make too long a list. */
    private static final List<String> OTHER_UNITS = List.of("V", "mV", "bar", "MPa", "psi", "deg", "mrad", "m/s2");

    private SensorKinds() {}

    static void addTo(Routes routes) {
        routes.get("sensor-kinds", call -> {
            List<Offered> kinds = Arrays.stream(Kind.values())
                    .map(kind -> new Offered(kind.label(), kind == Kind.OTHER ? OTHER_UNITS : symbolsOf(kind)))
                    .toList();
            return new All(kinds, SensorCheck.TOLERANCE);
        });
        routes.post(
                "sensor-list", call -> SensorList.read(call.json().path("text").asText()));
        routes.get(
                "unit",
                call -> Unit.parse(call.parameter("spelling")).map(Known::of).orElse(null));
    }

    static List<String> symbolsOf(Kind kind) {
        return List.of(Unit.symbols(kind.dimensions()).split(", "));
    }

    /** The only kind that has this unit, or else the usual one; a length is mostly a displacement. */
    static Optional<Kind> usualFor(Unit unit) {
        return Arrays.stream(Kind.values())
                .filter(kind -> kind != Kind.OTHER && symbolsOf(kind).contains(unit.symbol()))
                .findFirst();
    }

    static Map<String, Object> guessFrom(String statedUnit) {
        return Unit.parse(statedUnit)
                .flatMap(unit ->
                        usualFor(unit).map(kind -> Map.<String, Object>of("kind", kind.label(), "unit", unit.symbol())))
                .orElse(Map.of("kind", FoundChannel.UNKNOWN, "unit", FoundChannel.UNKNOWN));
    }
}
