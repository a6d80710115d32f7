package org.proofload.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.proofload.ingest.file.Table;
import org.proofload.monitor.Readings;
import org.proofload.monitor.State;
import org.proofload.plan.Channel;
import org.proofload.plan.Plan;
import org.proofload.plan.Section;
import org.proofload.plan.Words;

/** Reads the table that {@code assess} takes: one row a step. */
final class StepsTable {
    private static final String LOAD = "load";
    private static final int MOST_ROWS = 1000;
    // Beyond these multiples of the plan's steps, a load is a slip of unit or separator.
    private static final double IMPLAUSIBLE = 100;

    private final Plan plan;
    private final Table table;
    private final Map<Channel, Integer> columns = new LinkedHashMap<>();

    private StepsTable(Plan plan, Table table) {
        this.plan = plan;
        this.table = table;
    }

    static State assess(Plan plan, Path file, Consumer<String> remarks) {
        List<String> expected = new ArrayList<>(plan.channels().names());
        expected.add(0, LOAD);
        try (Table table = Table.open(file, expected)) {
            State state = new StepsTable(plan, table).assess();
            table.remarks().forEach(remark -> remarks.accept(file + ": " + remark));
            return state;
        }
    }

    private State assess() {
        List<Channel.Term> cells = plan.load().cells();
        boolean byCells = table.column(LOAD).isEmpty()
                && cells.stream().allMatch(cell -> table.column(cell.channel()).isPresent());
        int loadColumn = byCells ? -1 : table.require(LOAD);
        for (Section section : plan.sections()) {
            if (section.indicator() != null) {
                section.indicator().weights().forEach(term -> need(term.channel()));
            }
        }
        plan.criteria().stream()
                .filter(criterion -> criterion.kind().isDirect())
                .forEach(criterion -> criterion.channels().forEach(this::need));
        // Whatever else the table holds is judged too: deflections, expected responses and the cells' shares.
        plan.channels()
                .all()
                .forEach(channel -> table.column(channel.name()).ifPresent(column -> {
                    if (!channel.name().equalsIgnoreCase(LOAD)
                            && channel.kind() != Channel.Kind.TEMPERATURE
                            && channel.kind() != Channel.Kind.OTHER) {
                        columns.putIfAbsent(channel, column);
                    }
                }));
        Readings readings = new Readings(plan);
        int rows = 0;
        for (Table.Row row : table) {
            double load = byCells
                    ? sum(cells, row)
                    : row.number(loadColumn, plan.load().unit());
            Map<String, Double> values = new HashMap<>();
            columns.forEach((channel, column) -> values.put(channel.name(), row.number(column, channel.unit())));
            if (load == 0 && rows == 0 && values.values().stream().allMatch(value -> value == 0)) {
                continue;
            }
            check(load, row, ++rows);
            readings.add(load, values);
        }
        if (rows == 0) {
            throw table.error("there are no steps under the header", "Add one row for each step");
        }
        return readings.state();
    }

    private double sum(List<Channel.Term> cells, Table.Row row) {
        double load = 0;
        for (Channel.Term cell : cells) {
            Channel channel = plan.channels().get(cell.channel());
            load += cell.factor() * row.number(table.require(channel.name()), channel.unit());
        }
        return load;
    }

    private void need(String name) {
        Channel channel = plan.channels().get(name);
        if (channel.derived() && table.column(name).isEmpty()) {
            channel.terms().forEach(term -> need(term.channel()));
        } else {
            columns.put(channel, table.require(name));
        }
    }

    private void check(double load, Table.Row row, int rows) {
        List<Double> steps = plan.load().steps();
        if (rows > MOST_ROWS) {
            throw row.error("there are more than " + MOST_ROWS + " steps", "For a logger's file, use import");
        }
        if (Double.isNaN(load)) {
            throw row.error("the load is missing", "Give the held load, or remove the row");
        }
        boolean tooLow = rows == 1 ? load < steps.get(0) / IMPLAUSIBLE : load < 0;
        if (tooLow || load > steps.get(steps.size() - 1) * IMPLAUSIBLE) {
            throw row.error(
                    "a load of " + Words.quantity(load, plan.load().unit()) + " is far from the plan's steps",
                    "Check its sign, its unit and its decimal mark");
        }
    }
}
