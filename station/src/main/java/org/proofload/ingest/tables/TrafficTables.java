package org.proofload.ingest.tables;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.proofload.ingest.file.Table;
import org.proofload.plan.ImportSettings.DateOrder;
import org.proofload.plan.Spelling;
import org.proofload.plan.Unit;
import org.proofload.plan.Words;
import org.proofload.plan.YamlNode;
import org.proofload.planning.Figures;
import org.proofload.planning.beam.Vehicle;
import org.proofload.planning.traffic.BlockMaxima;
import org.proofload.planning.traffic.SpanRow;
import org.proofload.planning.traffic.TrafficTool;

/** Reads block maxima, and weigh-in-motion records with a row for each vehicle or for each axle. */
final class TrafficTables implements TrafficTool.Records {
    private static final Unit KN = Unit.of("kN");
    private static final Unit METRE = Unit.of("m");
    private static final double HEAVIEST_AXLE = 600;

    /** Scales weigh in units of mass. */
    private static final Map<String, String> WEIGHTS = Map.of("kg", "kgf", "t", "tf", "tonne", "tf", "tonnes", "tf");

    private final InputTables inputTables;

    TrafficTables(InputTables inputTables) {
        this.inputTables = inputTables;
    }

    @Override
    public List<Double> maxima(YamlNode source, Unit unit) {
        String name = source.allow("file", "column").get("column").text();
        List<Double> maxima = new ArrayList<>();
        try (Table table = inputTables.open(source, List.of(name))) {
            int column = table.require(name);
            long[] empty = {0};
            inputTables.eachRow(source, table, row -> {
                double value = row.number(column, unit);
                if (value <= 0) {
                    throw row.error("the maximum is not above zero", "Leave the cell empty if there was no record");
                }
                if (Double.isNaN(value)) {
                    empty[0]++;
                } else if (maxima.size() == TrafficTool.MOST_MAXIMA) {
                    throw row.error("there are too many maxima", "Give at most " + TrafficTool.MOST_MAXIMA);
                } else {
                    maxima.add(value);
                }
            });
            if (empty[0] > 0) {
                inputTables.remark(source, "rows without a value were left out: " + empty[0]);
            }
        }
        return maxima;
    }

    @Override
    public List<SpanRow> bySpan(YamlNode source, Unit unit) {
        return new SpanTables(inputTables, source, unit).read();
    }

    @Override
    public void vehicles(YamlNode source, BlockMaxima into) {
        source.allow("file", "time", "dates", "vehicle", "load", "spacing", "loadUnit", "spacingUnit");
        String load = InputTables.column(source, "load");
        String spacing = InputTables.column(source, "spacing");
        List<String> wanted = Stream.concat(
                        Stream.of(
                                InputTables.column(source, "time"),
                                InputTables.column(source, "vehicle"),
                                load,
                                spacing),
                        IntStream.rangeClosed(1, Vehicle.MOST_AXLES)
                                .boxed()
                                .flatMap(n -> Stream.of(load + n, spacing + n)))
                .toList();
        try (Table table = inputTables.open(source, wanted)) {
            Function<Table.Row, LocalDate> day = days(source, table.require(InputTables.column(source, "time")));
            if (table.column(load + 1).isPresent()) {
                byVehicle(source, table, day, into);
            } else {
                byAxle(source, table, day, into);
            }
        }
    }

    /** Only the day matters to block maxima, so the time of day is not read. */
    private static Function<Table.Row, LocalDate> days(YamlNode source, int column) {
        DateOrder order = source.find("dates")
                .map(given -> given.choice(List.of("day-first", "month-first")))
                .map(choice -> choice.equals("day-first") ? DateOrder.DAY_FIRST : DateOrder.MONTH_FIRST)
                .orElse(null);
        return row -> row.day(column, order, "under vehicles");
    }

    /** Columns load1, load2 … and spacing1 …, each from its axle to the next. Axles that a vehicle lacks are empty or 0. */
    private void byVehicle(YamlNode source, Table table, Function<Table.Row, LocalDate> day, BlockMaxima into) {
        String load = InputTables.column(source, "load");
        String spacing = InputTables.column(source, "spacing");
        int last = IntStream.rangeClosed(1, Vehicle.MOST_AXLES + 1)
                .filter(n -> table.column(load + n).isPresent())
                .max()
                .orElseThrow();
        if (last > Vehicle.MOST_AXLES) {
            throw table.error("there are too many axles", "Give at most " + Vehicle.MOST_AXLES);
        }
        List<ToDoubleFunction<Table.Row>> loads = IntStream.rangeClosed(1, last)
                .mapToObj(n -> reader(source, "loadUnit", table, load + n, KN))
                .toList();
        List<ToDoubleFunction<Table.Row>> spacings = IntStream.range(1, last)
                .mapToObj(n -> reader(source, "spacingUnit", table, spacing + n, METRE))
                .toList();
        inputTables.eachRow(source, table, row -> {
            double[] weights = Figures.column(loads, column -> column.applyAsDouble(row));
            int axles = weights.length;
            while (axles > 1 && (Double.isNaN(weights[axles - 1]) || weights[axles - 1] == 0)) {
                axles--;
            }
            into.add(
                    day.apply(row),
                    Vehicle.spaced(
                            IntStream.range(0, axles)
                                    .mapToDouble(i -> axle(row, weights[i]))
                                    .toArray(),
                            Figures.column(
                                    spacings.subList(0, axles - 1), column -> gap(row, column.applyAsDouble(row)))));
        });
    }

    /** Columns vehicle, load and spacing, which is from the axle before. A vehicle's rows follow each other. */
    private void byAxle(YamlNode source, Table table, Function<Table.Row, LocalDate> day, BlockMaxima into) {
        ToDoubleFunction<Table.Row> load = reader(source, "loadUnit", table, InputTables.column(source, "load"), KN);
        ToDoubleFunction<Table.Row> spacing =
                reader(source, "spacingUnit", table, InputTables.column(source, "spacing"), METRE);
        int vehicle = table.require(InputTables.column(source, "vehicle"));
        Axles axles = new Axles(into);
        inputTables.eachRow(source, table, row -> {
            double gap = spacing.applyAsDouble(row);
            if (row.text(vehicle).isEmpty()) {
                throw row.error("the row names no vehicle", "Fill in the vehicle in every row");
            }
            if (row.text(vehicle).equals(axles.vehicle)) {
                axles.spacings.add(gap(row, gap));
            } else if (gap > 0) {
                throw row.error(
                        "a vehicle's first axle has a spacing",
                        "Keep each vehicle's rows together, and measure each spacing from the axle before");
            } else {
                axles.start(row.text(vehicle), day.apply(row));
            }
            axles.loads.add(axle(row, load.applyAsDouble(row)));
            if (axles.loads.size() > Vehicle.MOST_AXLES) {
                throw row.error("the vehicle has too many axles", "Give at most " + Vehicle.MOST_AXLES);
            }
        });
        axles.start("", null);
    }

    /** The vehicle being read. */
    private static final class Axles {
        private final BlockMaxima into;
        private final List<Double> loads = new ArrayList<>();
        private final List<Double> spacings = new ArrayList<>();
        private String vehicle = "";
        private @Nullable LocalDate day;

        Axles(BlockMaxima into) {
            this.into = into;
        }

        /** Hands over the vehicle before. */
        void start(String next, @Nullable LocalDate nextDay) {
            if (day != null) {
                into.add(day, Vehicle.spaced(Figures.column(loads, x -> x), Figures.column(spacings, x -> x)));
            }
            loads.clear();
            spacings.clear();
            vehicle = next;
            day = nextDay;
        }
    }

    /** A column's values in the wanted unit. Scales differ so much that a unit is never assumed. */
    private static ToDoubleFunction<Table.Row> reader(
            YamlNode source, String key, Table table, String name, Unit wanted) {
        int column = table.require(name);
        String spelt = table.unit(column)
                .or(() -> source.find(key).map(YamlNode::text))
                .orElseThrow(() -> table.error(
                        Spelling.quote(name) + " states no unit",
                        "Write it like '" + name + " [" + wanted + "]', or give " + key));
        Unit unit = Unit.parse(WEIGHTS.getOrDefault(Spelling.fold(spelt), spelt))
                .filter(known -> known.dimension() == wanted.dimension())
                .orElseThrow(() -> table.error(
                        Spelling.quote(name) + " is in " + Spelling.quote(spelt),
                        "Use one of: " + Unit.symbols(wanted.dimension()) + (wanted.equals(KN) ? ", kg, t" : "")));
        double factor = unit.factorTo(wanted);
        return WEIGHTS.containsKey(Spelling.fold(spelt))
                ? row -> factor * row.number(column)
                : row -> factor * row.number(column, unit);
    }

    private static double axle(Table.Row row, double load) {
        if (!(load >= 0.5 && load <= HEAVIEST_AXLE)) {
            throw row.error(
                    Double.isNaN(load) ? "an axle has no load" : "an axle weighs " + Words.quantity(load, KN),
                    "Check the unit, or delete the faulty record; from 0.5 to 600 kN is accepted");
        }
        return load;
    }

    private static double gap(Table.Row row, double spacing) {
        if (!(spacing >= 0.1 && spacing <= 50)) {
            throw row.error(
                    Double.isNaN(spacing)
                            ? "an axle has no spacing"
                            : "two axles are " + Words.quantity(spacing, METRE) + " apart",
                    "Check the unit, or delete the faulty record; from 0.1 to 50 m is accepted");
        }
        return spacing;
    }
}
