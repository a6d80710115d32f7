package org.proofload.ingest.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.proofload.ingest.file.Table;
import org.proofload.plan.Spelling;
import org.proofload.plan.Unit;
import org.proofload.plan.Unit.Dimension;
import org.proofload.plan.Words;
import org.proofload.plan.YamlNode;
import org.proofload.planning.traffic.SpanRow;

/** Reads an owner's table of annual maxima by span. */
final class SpanTables {
    private static final int MOST_ROWS = 10_000;
    private static final Unit METRE = Unit.of("m");
    private static final Pattern PERCENTAGE = Pattern.compile("(\\d{1,3}(?:[.,]\\d{1,20})?)\\h?%");

    /** The range is narrow enough that a percentage is never taken for a fraction, nor the reverse. */
    private static final double LEAST_COV = 0.005;

    private static final double LARGEST_COV = 0.4;

    private final InputTables inputTables;
    private final YamlNode source;
    private final Unit unit;

    SpanTables(InputTables inputTables, YamlNode source, Unit unit) {
        this.inputTables = inputTables;
        this.source = source.allow("file", "source", "span", "mean", "cov", "spanUnit", "meanUnit");
        this.unit = unit;
    }

    /** By rising span. */
    List<SpanRow> read() {
        // One table may hold both effects.
        String effect = unit.dimension() == Dimension.MOMENT ? "moment" : "shear";
        List<String> spans = names("span", "span");
        List<String> means = names("mean", effect + " mean", "mean " + effect, effect, "mean");
        List<String> covs = names("cov", effect + " cov", "cov " + effect, "cov");
        NavigableMap<Double, SpanRow> rows = new TreeMap<>();
        try (Table table = inputTables.open(
                source, Stream.of(spans, means, covs).flatMap(List::stream).toList())) {
            ToDoubleFunction<Table.Row> span = quantity(table, column(table, "span", spans), "spanUnit", METRE);
            ToDoubleFunction<Table.Row> mean = quantity(table, column(table, "mean", means), "meanUnit", unit);
            ToDoubleFunction<Table.Row> cov = fraction(table, column(table, "cov", covs));
            inputTables.eachRow(source, table, row -> {
                SpanRow read = checked(row, span.applyAsDouble(row), mean.applyAsDouble(row), cov.applyAsDouble(row));
                if (!rows.subMap(read.spanMetres() - 0.01, read.spanMetres() + 0.01)
                        .isEmpty()) {
                    throw row.error(
                            "the span of " + Words.quantity(read.spanMetres(), METRE) + " has a row already",
                            "Keep one row for each span, and one road in each table");
                }
                if (rows.size() == MOST_ROWS) {
                    throw row.error("there are too many spans", "Give at most " + MOST_ROWS);
                }
                rows.put(read.spanMetres(), read);
            });
        }
        return new ArrayList<>(rows.values());
    }

    private List<String> names(String key, String... usual) {
        return source.find(key).map(given -> List.of(given.text())).orElse(List.of(usual));
    }

    private static int column(Table table, String key, List<String> names) {
        List<Integer> found = names.stream()
                .map(table::column)
                .filter(OptionalInt::isPresent)
                .map(OptionalInt::getAsInt)
                .distinct()
                .toList();
        if (found.size() > 1) {
            throw table.error(
                    "both " + Spelling.quote(table.names().get(found.get(0))) + " and "
                            + Spelling.quote(table.names().get(found.get(1))) + " could be the " + key,
                    "Name the right one with '" + key + "' under bySpan");
        }
        return found.isEmpty() ? table.require(names.get(names.size() - 1)) : found.get(0);
    }

    /** Owners write metres and feet, so a unit is never assumed. */
    private ToDoubleFunction<Table.Row> quantity(Table table, int column, String key, Unit wanted) {
        if (table.unit(column).isPresent()) {
            return row -> row.number(column, wanted);
        }
        Unit stated =
                source.find(key).map(given -> given.unit(wanted.dimension())).orElse(null);
        if (stated != null) {
            return row -> stated.convert(row.number(column, stated), wanted);
        }
        String name = table.names().get(column);
        return row -> {
            double value = row.number(column, wanted);
            if (!Double.isNaN(value)
                    && !Character.isLetter(
                            row.text(column).charAt(row.text(column).length() - 1))) {
                throw table.error(
                        Spelling.quote(name) + " states no unit",
                        "Write it like '" + name + " [" + wanted + "]', or give " + key);
            }
            return value;
        };
    }

    private static ToDoubleFunction<Table.Row> fraction(Table table, int column) {
        String stated = table.unit(column).orElse("");
        if (!stated.isEmpty() && !stated.equals("%")) {
            throw table.error("the COV is in " + Spelling.quote(stated), "Give it as a fraction, or in %");
        }
        return row -> {
            Matcher percentage = PERCENTAGE.matcher(row.text(column));
            return percentage.matches()
                    ? Double.parseDouble(percentage.group(1).replace(',', '.')) / 100
                    : row.number(column) / (stated.isEmpty() ? 1 : 100);
        };
    }

    private static SpanRow checked(Table.Row row, double span, double mean, double cov) {
        if (Double.isNaN(span + mean + cov)) {
            throw row.error(
                    "the row has no " + (Double.isNaN(span) ? "span" : Double.isNaN(mean) ? "mean" : "COV"),
                    "Fill it in, or delete the row");
        }
        if (span < 0.5 || span > 500) {
            throw row.error(
                    "the span is " + Words.quantity(span, METRE), "Check the unit; from 0.5 to 500 m is accepted");
        }
        if (mean <= 0 || mean > 1e15) {
            throw row.error("the mean is out of range", "Give the size of the effect, above zero");
        }
        if (cov < LEAST_COV || cov > LARGEST_COV) {
            throw row.error(
                    "the COV reads as " + Words.number(100 * cov) + " %",
                    "Give from 0.5 % to 40 %, like 0.025 or '2.5 %'. Under a heading with [%], write 2.5");
        }
        return new SpanRow(span, mean, cov);
    }
}
