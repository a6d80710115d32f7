package org.proofload.workbench.tools;

import java.util.function.DoubleConsumer;
import org.proofload.ingest.tables.InputTables;
import org.proofload.workbench.JobFolder;

/**
 * What a tool may use while it runs.
 *
 * @param progress takes the fraction done, from any thread, and the page shows it
 */
record ToolRun(JobFolder job, InputTables tables, DoubleConsumer progress) {}
