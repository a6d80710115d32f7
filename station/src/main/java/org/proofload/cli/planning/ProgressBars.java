package org.proofload.cli.planning;

import java.io.PrintWriter;
import java.util.function.DoubleConsumer;

/** Opens a progress bar, which is fed the fraction done and closed at the end. */
public interface ProgressBars<B extends DoubleConsumer & AutoCloseable> {
    B open(PrintWriter err, String label);
}
