package org.proofload.reliability;

/** A computed value with its numerical error, in the same unit. */
public record Estimate(double value, double error) {}
