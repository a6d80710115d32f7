package org.proofload.monitor.internal.steps;

import java.util.List;
import org.proofload.monitor.Step;

/**
 * A step's numbers, which have yet to be given a verdict.
 *
 * @param index counts the steps from 0; one that has come before is assessed again
 * @param doubts why its data cannot be trusted, if it cannot
 * @param goesOn whether later steps or further cycles of this one follow, so that the plan does not end here
 */
public record Assessed(int index, Step step, List<String> doubts, boolean goesOn) {}
