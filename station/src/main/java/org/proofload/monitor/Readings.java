package org.proofload.monitor;

import java.util.Map;
import org.proofload.monitor.internal.verdict.StepTable;
import org.proofload.plan.Plan;

/** Assesses a test from one row of zeroed readings a step, by the rules of a live one as far as a table allows. */
public final class Readings {
    private final StepTable table;

    public Readings(Plan plan) {
        table = new StepTable(plan);
    }

    /** Takes the next row: a held load above zero, and readings by channel name, of which NaN is missing. */
    public void add(double load, Map<String, Double> readings) {
        table.add(load, readings);
    }

    /** The state after the last row, of which there is at least one. */
    public State state() {
        return table.state();
    }
}
