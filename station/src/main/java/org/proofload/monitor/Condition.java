package org.proofload.monitor;

/**
 * A named fault of a sensor, a link or the station.
 *
 * @param name the kind's label, such as "out-of-range"
 * @param subject the channel, stream or source
 * @param blocking whether it rules out CONTINUE
 */
public record Condition(String name, String subject, String text, boolean blocking) {}
