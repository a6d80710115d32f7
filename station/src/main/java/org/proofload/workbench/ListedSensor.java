package org.proofload.workbench;

import java.util.Map;

/**
 * One row of a pasted list.
 *
 * @param input what the logger calls it; empty if the list does not say
 * @param channel its keys under the plan's channels, but for the calibration; only those that the row gives
 * @param calibration likewise
 */
public record ListedSensor(String name, String input, Map<String, Object> channel, Map<String, Object> calibration) {}
