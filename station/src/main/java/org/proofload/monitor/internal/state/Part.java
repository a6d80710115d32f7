package org.proofload.monitor.internal.state;

/**
 * A working part of the monitor. Its final fields are what it was given, and its other fields are its state, which
 * {@link SavedState} saves and restores. So state must be plain values that no other part shares. A field that is set
 * late while wiring, or that is empty between two events, is no state and is marked {@code transient}. A set must keep its order,
 * as a {@code LinkedHashSet} does, since saved states are compared.
 */
public interface Part {}
