package org.proofload.plan;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** A unit of measure, SI or US customary. Factors are exact by definition (NIST SP 811). */
public final class Unit {
    /** What a unit measures. */
    public enum Dimension {
        FORCE,
        MOMENT,
        LINE_LOAD,
        PRESSURE,
        LENGTH,
        AREA,
        STRAIN,
        TIME,
        TEMPERATURE,
        VOLTAGE,
        ANGLE,
        ACCELERATION;

        public String label() {
            return name().toLowerCase(Locale.ROOT).replace('_', ' ');
        }
    }

    private static final double POUND = 4.4482216152605;
    private static final double FOOT = 0.3048;
    private static final double INCH = 0.0254;
    private static final double GRAVITY = 9.80665;

    // Letter case is otherwise ignored, which would read these as units a billion times larger.
    private static final Set<String> TOO_SMALL = Set.of("mN", "mNm", "mPa");
    private static final List<Unit> ALL = new ArrayList<>();
    private static final Map<String, Unit> BY_SPELLING = new HashMap<>();

    static {
        define(Dimension.FORCE, 1e3, "kN", "kilonewton");
        define(Dimension.FORCE, 1, "N", "newton");
        define(Dimension.FORCE, 1e6, "MN");
        define(Dimension.FORCE, 1e3 * GRAVITY, "tf");
        define(Dimension.FORCE, GRAVITY, "kgf");
        define(Dimension.FORCE, 1e3 * POUND, "kip", "kips", "kipf", "klbf");
        define(Dimension.FORCE, POUND, "lbf", "lb", "lbs");
        define(Dimension.MOMENT, 1e3, "kNm");
        define(Dimension.MOMENT, 1, "Nm");
        define(Dimension.MOMENT, 1e-3, "Nmm");
        define(Dimension.MOMENT, 1e6, "MNm");
        define(Dimension.MOMENT, 1e3 * POUND * FOOT, "kip-ft", "ft-kip", "ft-kips", "kips-ft", "k-ft");
        define(Dimension.MOMENT, 1e3 * POUND * INCH, "kip-in", "in-kip", "in-kips", "k-in");
        define(Dimension.MOMENT, POUND * FOOT, "lbf-ft", "ft-lbf", "lb-ft", "ft-lb");
        define(Dimension.MOMENT, POUND * INCH, "lbf-in", "in-lbf", "lb-in", "in-lb");
        define(Dimension.LINE_LOAD, 1e3, "kN/m", "N/mm");
        define(Dimension.LINE_LOAD, 1e3 * POUND / FOOT, "kip/ft", "klf");
        define(Dimension.LINE_LOAD, POUND / FOOT, "lbf/ft", "lb/ft", "plf");
        define(Dimension.PRESSURE, 1e6, "MPa", "N/mm2");
        define(Dimension.PRESSURE, 1e3, "kPa", "kN/m2");
        define(Dimension.PRESSURE, 1e9, "GPa", "kN/mm2");
        define(Dimension.PRESSURE, 1, "Pa", "N/m2");
        define(Dimension.PRESSURE, 1e5, "bar");
        define(Dimension.PRESSURE, POUND / (INCH * INCH), "psi");
        define(Dimension.PRESSURE, 1e3 * POUND / (INCH * INCH), "ksi");
        define(Dimension.PRESSURE, POUND / (FOOT * FOOT), "psf");
        define(Dimension.PRESSURE, 1e3 * POUND / (FOOT * FOOT), "ksf");
        define(Dimension.LENGTH, 1e-3, "mm", "millimetre", "millimeter");
        define(Dimension.LENGTH, 1e-6, "µm", "micron", "micrometre", "micrometer");
        define(Dimension.LENGTH, 1e-2, "cm");
        define(Dimension.LENGTH, 1, "m", "metre", "meter");
        define(Dimension.LENGTH, INCH, "in", "inch", "inches");
        define(Dimension.LENGTH, INCH / 1000, "mil", "mils");
        define(Dimension.LENGTH, FOOT, "ft", "foot", "feet");
        define(Dimension.AREA, 1e-6, "mm2");
        define(Dimension.AREA, 1e-4, "cm2");
        define(Dimension.AREA, 1, "m2");
        define(Dimension.AREA, INCH * INCH, "in2", "sqin");
        define(Dimension.STRAIN, 1e-6, "microstrain", "microstrains", "µε", "µe", "µm/m", "µstrain", "µin/in");
        define(Dimension.STRAIN, 1e-3, "mm/m", "millistrain", "‰");
        define(Dimension.STRAIN, 1e-2, "cm/m");
        define(Dimension.STRAIN, 1, "strain", "m/m", "mm/mm", "in/in");
        define(Dimension.TIME, 1, "s", "sec", "secs", "second", "seconds");
        define(Dimension.TIME, 1e-3, "ms", "msec", "millisecond", "milliseconds");
        define(Dimension.TIME, 1e-6, "µs", "microsecond", "microseconds");
        define(Dimension.TIME, 1e-9, "ns", "nanosecond", "nanoseconds");
        define(Dimension.TIME, 60, "min", "mins", "minute", "minutes");
        define(Dimension.TIME, 3600, "h", "hr", "hrs", "hour", "hours");
        define(Dimension.TIME, 86400, "d", "day", "days");
        register(new Unit("°C", Dimension.TEMPERATURE, 1, 273.15), "degC", "C", "celsius");
        register(new Unit("°F", Dimension.TEMPERATURE, 5.0 / 9, 459.67), "degF", "F", "fahrenheit");
        define(Dimension.TEMPERATURE, 1, "K", "kelvin");
        define(Dimension.VOLTAGE, 1, "V", "volt", "volts");
        define(Dimension.VOLTAGE, 1e-3, "mV");
        define(Dimension.ANGLE, Math.PI / 180, "deg", "°", "degrees");
        define(Dimension.ANGLE, 1e-3, "mrad");
        define(Dimension.ACCELERATION, 1, "m/s2");
    }

    private final String symbol;
    private final Dimension dimension;
    private final double toSi;
    private final double origin;

    private Unit(String symbol, Dimension dimension, double toSi, double origin) {
        this.symbol = symbol;
        this.dimension = dimension;
        this.toSi = toSi;
        this.origin = origin;
    }

    private static void define(Dimension dimension, double toSi, String symbol, String... spellings) {
        register(new Unit(symbol, dimension, toSi, 0), spellings);
    }

    private static void register(Unit unit, String... spellings) {
        ALL.add(unit);
        BY_SPELLING.put(fold(unit.symbol), unit);
        for (String spelling : spellings) {
            BY_SPELLING.put(fold(spelling), unit);
        }
    }

    private static String fold(String spelling) {
        return spelling.replaceAll("[µμ]", "u")
                .replace('²', '2')
                .replace('º', '°')
                .replaceAll("[\\s·⋅*^.\\-]", "")
                .toLowerCase(Locale.ROOT);
    }

    /** The unit that a person or a logger means by this spelling. */
    public static Optional<Unit> parse(String spelling) {
        return TOO_SMALL.contains(spelling.strip())
                ? Optional.empty()
                : Optional.ofNullable(BY_SPELLING.get(fold(spelling)));
    }

    /** A unit whose spelling is known to be right. */
    public static Unit of(String spelling) {
        return parse(spelling).orElseThrow(() -> new IllegalArgumentException("unknown unit " + spelling));
    }

    /** The symbols of some dimensions, for a message. */
    public static String symbols(Dimension... dimensions) {
        return ALL.stream()
                .filter(unit -> List.of(dimensions).contains(unit.dimension))
                .map(Unit::symbol)
                .collect(Collectors.joining(", "));
    }

    public String symbol() {
        return symbol;
    }

    public Dimension dimension() {
        return dimension;
    }

    /** One of this unit in N, m, s, Pa or K. */
    public double inSi() {
        return toSi;
    }

    /** The factor that turns a difference in this unit into one in the other. */
    public double factorTo(Unit other) {
        if (other.dimension != dimension) {
            throw new IllegalArgumentException("cannot convert " + this + " to " + other);
        }
        return toSi / other.toSi;
    }

    /** A reading in this unit as one in the other; temperatures shift as well as scale. */
    public double convert(double value, Unit other) {
        return equals(other) ? value : (value + origin) * factorTo(other) - other.origin;
    }

    @Override
    public String toString() {
        return symbol;
    }
}
