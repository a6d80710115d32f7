package org.proofload.planning;

import java.util.List;
import org.proofload.chart.Chart;

/**
 * What a tool found, in each form that it can be shown.
 *
 * @param document a record, to be written as JSON
 * @param lines the same for a person
 * @param block YAML for a plan; empty if the tool writes none
 */
public record Answer(Object document, List<String> lines, List<Chart> charts, String block, List<String> cautions) {}
