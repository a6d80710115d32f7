package org.proofload.ingest.file;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.proofload.plan.Unit;

/**
 * A column's heading.
 *
 * @param text as the file has it, on one line
 * @param name the text without its unit
 * @param unit as spelt in the file; empty if it states none
 */
record ColumnHeading(String text, String name, String unit) {
    private static final int LONGEST = 200;
    private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}]+");
    private static final Pattern BRACKETED = Pattern.compile("(.*?)[ ,_/]*[\\[({<]([^\\[\\](){}<>]*)[\\])}>]");
    private static final Pattern UNIT_AFTER = Pattern.compile("(?: in | ?[/,] ?| - |[ _])");
    private static final Pattern NEVER_A_LABEL =
            Pattern.compile("MN|(?iu:kN|lbf|lbs|kips?|kPa|psf|psi|mm|cm|[µu]m|inch(?:es)?)");
    /** Units that need the plan's word, and must not pass for part of a name. */
    private static final Pattern OTHER_UNIT = Pattern.compile("%|t|mN|nm|(?i:tons?|tonnes?|kg|daN)");

    private static final Pattern SINCE_1970 = Pattern.compile("(\\S+) since (?:0?1[./]0?1[./])?1970(?:-01-01)?");
    private static final Pattern NO_UNIT = Pattern.compile("[-–/1]?|--");

    /** Splits "load [kN]" and "load (kN)", but not "DiffVolt(1)" or "M/(Vd)". */
    static ColumnHeading of(String cell) {
        String text = oneLine(cell);
        Matcher parts = BRACKETED.matcher(text);
        if (text.isEmpty() || "])}>".indexOf(text.charAt(text.length() - 1)) < 0 || !parts.matches()) {
            return new ColumnHeading(text, text, "");
        }
        String unit = parts.group(2).strip();
        boolean partOfName = parts.group(1).isEmpty()
                || unit.matches("[\\d, ]+")
                || (text.contains("/(") && Unit.parse(unit).isEmpty());
        return partOfName ? new ColumnHeading(text, text, "") : new ColumnHeading(text, parts.group(1), unit(unit));
    }

    /** A logger's heading, whose unit stands in another row. */
    static ColumnHeading named(String name, String unit) {
        ColumnHeading own = of(name);
        Optional<Unit> inName = unitOf(own.unit, Unit.of("strain"));
        // A name may carry the unit as well, or in place of that row.
        boolean agrees =
                inName.isPresent() && (unit(unit).isEmpty() || inName.equals(unitOf(unit(unit), Unit.of("strain"))));
        return agrees ? own : new ColumnHeading(own.text, own.text, unit(unit));
    }

    private static String oneLine(String cell) {
        String start = cell.length() > LONGEST ? cell.substring(0, LONGEST) : cell;
        return SPACES.matcher(Normalizer.normalize(start, Normalizer.Form.NFC))
                .replaceAll(" ")
                .strip();
    }

    /** A cell of a row of units, without its brackets. */
    static String unit(String cell) {
        String unit = oneLine(cell).replaceAll("^[\\[(](.*)[\\])]$", "$1").strip();
        unit = SINCE_1970.matcher(unit).replaceFirst("$1");
        // A µ that was put in capitals, or UTF-8 that was once read as Windows-1252.
        return NO_UNIT.matcher(unit).matches()
                ? ""
                : unit.replace('\u039c', 'µ').replaceAll("Â(?=[µ°²])", "");
    }

    /** What two spellings of one name share. */
    static String key(String name) {
        return oneLine(name).toLowerCase(Locale.ROOT);
    }

    /** Splits "load in kN", "load/kN" or "load_kN" if that leaves a name that is looked for. */
    ColumnHeading splitFor(ColumnNames wanted) {
        if (wanted.has(text)) {
            return new ColumnHeading(text, text, unitInWholeName());
        }
        if (!name.equals(text)) {
            return this;
        }
        for (Matcher gap = UNIT_AFTER.matcher(text); gap.find(); ) {
            String before = text.substring(0, gap.start());
            String after = text.substring(gap.end());
            // "F_N" and "SG C" name sensors more often than newtons and degrees.
            boolean label = gap.group().matches("[ _]") && after.length() == 1 && !after.equals("s");
            if (!label && wanted.resembles(before) && Unit.parse(after).isPresent()) {
                return new ColumnHeading(text, before, after);
            }
        }
        return wanted.resembles(text) ? new ColumnHeading(text, text, unitInWholeName()) : this;
    }

    /** A column that is asked for by its whole heading still has the unit that the heading states. */
    private String unitInWholeName() {
        ColumnHeading split = of(text);
        if (!split.name.equals(text)) {
            return Unit.parse(split.unit).isPresent()
                            || OTHER_UNIT.matcher(split.unit).matches()
                    ? split.unit
                    : "";
        }
        for (Matcher gap = UNIT_AFTER.matcher(text); gap.find(); ) {
            String after = text.substring(gap.end());
            // "LVDT_in" and "F_N" name sensors more often than inches and newtons.
            boolean label =
                    gap.group().matches("[ _]") && !NEVER_A_LABEL.matcher(after).matches();
            if (gap.start() > 0 && !label && Unit.parse(after).isPresent()) {
                return after;
            }
        }
        return "";
    }

    ColumnHeading withUnit(String other) {
        return new ColumnHeading(text, name, other);
    }

    /** The unit of this spelling. Per cent is a unit only of strain. */
    static Optional<Unit> unitOf(String spelling, Unit target) {
        return Unit.parse(spelling.equals("%") && target.dimension() == Unit.Dimension.STRAIN ? "cm/m" : spelling);
    }
}
