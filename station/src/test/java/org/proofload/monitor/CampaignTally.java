package org.proofload.monitor;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;

/** The counts of a fault campaign by kind of fault, and a line for each test that went wrong. */
record CampaignTally(List<CampaignOutcome> outcomes) {
    private record Column(String title, Predicate<CampaignOutcome> counts) {}

    private static final List<Column> COLUMNS = List.of(
            new Column("tests", outcome -> true),
            new Column("PROVEN", outcome -> outcome.verdict() == Verdict.PROVEN),
            new Column("STOP", outcome -> outcome.verdict() == Verdict.STOP),
            new Column("wrong PROVEN", CampaignOutcome::isWrongProven),
            new Column("failures", CampaignOutcome::failed),
            new Column("without STOP", CampaignOutcome::isMissedFailure),
            new Column("unseen", CampaignOutcome::isUnseenFailure));

    private static final List<Column> LISTED = List.of(
            new Column("Wrong PROVEN", CampaignOutcome::isWrongProven),
            new Column("Failure without a STOP", CampaignOutcome::isMissedFailure),
            new Column("Unseen failure", CampaignOutcome::isUnseenFailure),
            new Column("Sound test stopped", CampaignOutcome::isSoundButStopped),
            new Column("Sound test not PROVEN unaided", CampaignOutcome::isSoundButNotProvenUnaided));

    List<Long> seeds(Predicate<CampaignOutcome> which) {
        return outcomes.stream().filter(which).map(each -> each.test().seed()).toList();
    }

    int count(Predicate<CampaignOutcome> which) {
        return seeds(which).size();
    }

    String report() {
        List<String> lines = new ArrayList<>();
        for (Column column : LISTED) {
            outcomes.stream().filter(column.counts).forEach(each -> lines.add(column.title + ", " + each.describe()));
        }
        lines.add("");
        lines.addAll(table());
        lines.add("");
        lines.addAll(summary());
        return String.join("\n", lines);
    }

    /** A test with two kinds counts in both rows. */
    private List<String> table() {
        Map<String, List<CampaignOutcome>> byKind = new TreeMap<>();
        for (CampaignOutcome outcome : outcomes) {
            outcome.test()
                    .kinds()
                    .forEach(kind -> byKind.computeIfAbsent(kind, key -> new ArrayList<>())
                            .add(outcome));
        }
        List<String> rows = new ArrayList<>();
        rows.add(row("Simulated", COLUMNS.stream().map(Column::title).toList()));
        byKind.forEach((kind, some) -> rows.add(new CampaignTally(some).countsRow(kind)));
        rows.add(countsRow("all"));
        return rows;
    }

    private String countsRow(String name) {
        return row(name, COLUMNS.stream().map(column -> count(column.counts)).toList());
    }

    private static String row(String name, List<?> cells) {
        StringBuilder row = new StringBuilder(format("%-36s", name));
        for (int i = 0; i < cells.size(); i++) {
            row.append(format("%" + (COLUMNS.get(i).title.length() + 2) + "s", cells.get(i)));
        }
        return row.toString();
    }

    private List<String> summary() {
        int sound = count(outcome -> outcome.test().isSound());
        CampaignOutcome slowest = outcomes.stream()
                .max(Comparator.comparingDouble(CampaignOutcome::stopDelaySeconds))
                .orElseThrow();
        return List.of(
                format(
                        "Wrong PROVEN: %d with an allowance of %.2f in β, and %d with none",
                        count(CampaignOutcome::isWrongProven),
                        CampaignOutcome.BETA_ALLOWANCE,
                        count(outcome -> outcome.isWrongProven() || outcome.isProvenShortBy(0))),
                format(
                        "Failures without a STOP: %d of %d, and %d more unseen (a sensor that shows it was dead or dropped)",
                        count(CampaignOutcome::isMissedFailure),
                        count(CampaignOutcome::failed),
                        count(CampaignOutcome::isUnseenFailure)),
                format(
                        "STOP over 30 s after the failure: %d; the latest after %.0f s, in seed %d",
                        count(outcome -> outcome.stopDelaySeconds() > 30),
                        slowest.stopDelaySeconds(),
                        slowest.test().seed()),
                format(
                        "Weak bridges PROVEN past their resistance, with damage too slight to count as failure: %d",
                        count(outcome -> outcome.verdict() == Verdict.PROVEN
                                && !outcome.failed()
                                && outcome.heldLoad() > outcome.test().bridge().resistance())),
                format("Sound tests stopped: %d of %d", count(CampaignOutcome::isSoundButStopped), sound),
                format(
                        "Sound tests not PROVEN unaided: %d of %d",
                        count(CampaignOutcome::isSoundButNotProvenUnaided), sound));
    }

    private static String format(String pattern, Object... values) {
        return String.format(Locale.ROOT, pattern, values);
    }
}
