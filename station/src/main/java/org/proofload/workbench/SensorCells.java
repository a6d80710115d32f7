package org.proofload.workbench;

import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.ResolverStyle;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.proofload.plan.Channel.Kind;
import org.proofload.plan.InputException;
import org.proofload.plan.Spelling;
import org.proofload.plan.Unit;

/** Turns the cells of one row of a sensor list into a channel's keys. What could mean two things is refused. */
final class SensorCells {
    private static final Pattern QUANTITY =
            Pattern.compile("([+-]?(?:\\d+(?:[.,]\\d*)?|[.,]\\d+)(?:[eE][+-]?\\d{1,2})?) ?([\\p{L}°‰][^\\d]*\\d?)?");
    private static final Pattern MAYBE_THOUSANDS = Pattern.compile("[+-]?[1-9]\\d{0,2},\\d{3}");
    private static final Map<Kind, String> KINDS = Map.of(
            Kind.LOAD, "load|force|loadcell",
            Kind.STRAIN, "strain|straingau?ge|sg",
            Kind.DISPLACEMENT, "displacement|deflection|lvdt|laser|dialgau?ge",
            Kind.CRACK_WIDTH, "crack|crackwidth|crackgau?ge|crackmeter",
            Kind.TEMPERATURE, "temperature|thermocouple|thermometer",
            Kind.OTHER, "other");
    private static final List<DateTimeFormatter> DATES = Stream.of(
                    "uuuu-M-d",
                    "uuuu/M/d",
                    "uuuu.M.d",
                    "d.M.uuuu",
                    "d-M-uuuu",
                    "M-d-uuuu",
                    "d/M/uuuu",
                    "M/d/uuuu",
                    "d-MMM-uuuu",
                    "d-MMM-uu",
                    "d MMM uuuu",
                    "d MMMM uuuu",
                    "MMM d, uuuu",
                    "MMMM d, uuuu")
            .map(pattern -> new DateTimeFormatterBuilder()
                    .parseCaseInsensitive()
                    .appendPattern(pattern)
                    .toFormatter(Locale.ENGLISH)
                    .withResolverStyle(ResolverStyle.STRICT))
            .toList();

    record Cell(String text, String heading) {}

    private record Quantity(String digits, String unit) {}

    private final long line;
    private final Map<SensorColumn, Cell> cells;

    /** @param cells those that are not empty */
    SensorCells(long line, Map<SensorColumn, Cell> cells) {
        this.line = line;
        this.cells = cells;
    }

    ListedSensor sensor() {
        String input = cell(SensorColumn.CHANNEL).map(Cell::text).orElse("");
        String name = cell(SensorColumn.NAME).map(Cell::text).orElse(input);
        if (name.isEmpty()) {
            throw InputException.at(SensorList.NAME, line, "the sensor has no name", "Name it, or leave the row out");
        }
        if (name.matches("(?i)(grand )?totals?:?")) {
            throw InputException.at(SensorList.NAME, line, "this looks like a row of totals", "Leave it out");
        }
        Optional<Unit> unit = cell(SensorColumn.UNIT).map(this::unit);
        Optional<Kind> kind = cell(SensorColumn.KIND).map(this::kind).or(() -> unit.flatMap(SensorKinds::usualFor));
        if (kind.isPresent()
                && unit.isPresent()
                && !SensorKinds.symbolsOf(kind.get()).contains(unit.get().symbol())) {
            throw InputException.at(
                    SensorList.NAME,
                    line,
                    "a " + kind.get().label() + " cannot be in " + unit.get(),
                    "Give the unit of the calibrated reading, and not that of the signal");
        }
        Map<String, Object> channel = new LinkedHashMap<>();
        kind.ifPresent(known -> channel.put("kind", known.label()));
        unit.ifPresent(known -> channel.put("unit", known.symbol()));
        put(channel, "label", SensorColumn.LABEL, Cell::text);
        put(channel, "position", SensorColumn.POSITION, this::length);
        put(channel, "across", SensorColumn.ACROSS, this::length);
        Map<String, Object> calibration = new LinkedHashMap<>();
        put(calibration, "gain", SensorColumn.GAIN, cell -> gain(cell, unit));
        put(calibration, "offset", SensorColumn.OFFSET, this::offset);
        put(calibration, "sign", SensorColumn.SIGN, this::sign);
        put(calibration, "serial", SensorColumn.SERIAL, Cell::text);
        put(calibration, "date", SensorColumn.DATE, this::date);
        return new ListedSensor(name, input, channel, calibration);
    }

    private Optional<Cell> cell(SensorColumn column) {
        return Optional.ofNullable(cells.get(column));
    }

    private void put(Map<String, Object> keys, String key, SensorColumn column, Function<Cell, String> reading) {
        cell(column).map(reading).ifPresent(value -> keys.put(key, value));
    }

    private Unit unit(Cell cell) {
        return Unit.parse(cell.text())
                .orElseThrow(() -> wrong(cell, "is no known unit", "Write the unit of the reading, such as kN or mm"));
    }

    private Kind kind(Cell cell) {
        String word = cell.text().toLowerCase(Locale.ROOT).replaceAll("[ _-]", "");
        return Stream.of(Kind.values())
                .filter(kind -> word.matches(KINDS.getOrDefault(kind, "")))
                .findFirst()
                .orElseThrow(() -> wrong(
                        cell,
                        "is no known kind",
                        "Write load, strain, displacement, crack width, temperature or other"));
    }

    private Quantity quantity(Cell cell) {
        Matcher parts =
                QUANTITY.matcher(cell.text().length() > 80 ? "" : cell.text().replace('−', '-'));
        if (!parts.matches()) {
            throw wrong(cell, "is not a number", "Write one number, with no thousands mark");
        }
        String digits = parts.group(1);
        if (MAYBE_THOUSANDS.matcher(digits).matches()) {
            throw wrong(
                    cell,
                    "could mean " + digits.replace(',', '.') + " or " + digits.replace(",", ""),
                    "Show one more decimal in the spreadsheet, or none");
        }
        return new Quantity(
                new BigDecimal(digits.replace(',', '.')).stripTrailingZeros().toPlainString(),
                parts.group(2) == null ? SensorColumn.unitIn(cell.heading()) : parts.group(2));
    }

    /** A certificate often gives the inverse, such as V/mm, which would read wrong without any sign of it. */
    private String gain(Cell cell, Optional<Unit> unit) {
        Quantity gain = quantity(cell);
        Optional<Unit> above =
                Unit.parse(gain.unit()).or(() -> Unit.parse(gain.unit().split("/", 2)[0]));
        Optional<Unit> first = Unit.parse(gain.unit().split("/", 2)[0]);
        if (above.isPresent() && !above.equals(unit) && !first.equals(unit)) {
            throw wrong(
                    cell,
                    "is in " + gain.unit() + ", which does not begin with the sensor's unit",
                    "Give the reading for each unit of the signal, such as mm/V, and the sensor's unit in its row");
        }
        if (new BigDecimal(gain.digits()).signum() == 0) {
            throw wrong(cell, "would hide every reading", "Give the sensor's gain, or leave the cell empty");
        }
        return gain.digits();
    }

    private String offset(Cell cell) {
        Quantity offset = quantity(cell);
        return (offset.digits() + " " + offset.unit()).strip();
    }

    private String length(Cell cell) {
        Quantity length = quantity(cell);
        return length.digits() + " "
                + Unit.parse(length.unit())
                        .filter(unit -> unit.dimension() == Unit.Dimension.LENGTH)
                        .orElseThrow(() -> wrong(cell, "has no unit of length", "Put it in the heading, like x (m)"));
    }

    private String sign(Cell cell) {
        return switch (cell.text().toLowerCase(Locale.ROOT).replace('−', '-').replaceFirst("[.,]0+$", "")) {
            case "1", "+1", "+", "positive", "normal" -> "1";
            case "-1", "negative", "reversed" -> "-1";
            case "-" -> throw wrong(cell, "could mean reversed, or no entry", "Write 1 or -1");
            default -> throw wrong(cell, "is no sign", "Write 1 or -1");
        };
    }

    private String date(Cell cell) {
        String day = cell.text().replaceFirst("[ T]\\d\\d?:\\d\\d.*", "");
        List<LocalDate> meanings = DATES.stream()
                .flatMap(format -> parsed(day, format).stream())
                .distinct()
                .toList();
        if (meanings.size() != 1) {
            throw wrong(
                    cell,
                    meanings.isEmpty() ? "is no date" : "could mean " + meanings.get(0) + " or " + meanings.get(1),
                    "Write year-month-day, like 2026-05-06");
        }
        return meanings.get(0).toString();
    }

    private static Optional<LocalDate> parsed(String text, DateTimeFormatter format) {
        try {
            return Optional.of(LocalDate.parse(text, format));
        } catch (DateTimeException otherForm) {
            return Optional.empty();
        }
    }

    private InputException wrong(Cell cell, String cause, String remedy) {
        return InputException.at(
                SensorList.NAME,
                line,
                Spelling.quote(cell.text()) + " under " + Spelling.quote(cell.heading()) + " " + cause,
                remedy);
    }
}
