package org.proofload.monitor.internal.distress;

/**
 * A gauge's mean over about a second.
 *
 * @param largest its largest sustained reading up to then, in the direction in which the load moves it
 */
record Point(long timeNanos, double load, double reading, double largest) {}
