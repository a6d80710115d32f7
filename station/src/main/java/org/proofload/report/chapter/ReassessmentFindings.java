package org.proofload.report.chapter;

import java.util.List;
import org.proofload.monitor.State;
import org.proofload.plan.Plan;

/**
 * What a replay under a changed plan found, as the chapters need it.
 *
 * @param changes for each value that differs: its key, the recorded value and the changed one
 * @param steps the steps under both plans, as rows of text under a head
 */
public record ReassessmentFindings(
        Plan changedPlan,
        State original,
        State reassessed,
        String summary,
        List<String> cautions,
        List<List<String>> changes,
        List<List<String>> steps) {}
