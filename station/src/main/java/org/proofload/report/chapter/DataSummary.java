package org.proofload.report.chapter;

import static org.proofload.report.chapter.ConclusionChapter.LONGEST_ITEM;
import static org.proofload.report.chapter.ConclusionChapter.MOST_LISTED;
import static org.proofload.report.chapter.Phrases.brief;
import static org.proofload.report.chapter.Phrases.count;
import static org.proofload.report.chapter.Phrases.some;

import java.util.ArrayList;
import java.util.List;
import org.proofload.monitor.State;
import org.proofload.plan.Words;
import org.proofload.report.document.Block.Tone;

/** What the first page says of gaps and faults. */
final class DataSummary {
    private DataSummary() {}

    static Qualification of(Evidence evidence) {
        State state = evidence.state();
        List<String> lines = new ArrayList<>();
        List<ChannelStatistics> sensors = evidence.collected().sensors();
        List<ChannelStatistics> broken =
                sensors.stream().filter(statistics -> statistics.gapCount() > 0).toList();
        if (!broken.isEmpty()) {
            long longest = broken.stream()
                    .flatMap(statistics -> statistics.longestGaps().stream())
                    .mapToLong(ChannelStatistics.Gap::nanos)
                    .max()
                    .orElseThrow();
            lines.add("Gaps in " + names(broken) + "; the longest lasted " + Words.duration(longest / 1e9) + "."
                    + (broken.stream()
                                    .flatMap(statistics -> statistics.longestGaps().stream())
                                    .anyMatch(gap ->
                                            evidence.collected().cycles.isLoadedWithin(gap.fromNanos(), gap.toNanos()))
                            ? " Data is missing under load."
                            : ""));
        }
        List<ChannelStatistics> silent =
                sensors.stream().filter(statistics -> !statistics.hasReadings()).toList();
        if (!silent.isEmpty()) {
            lines.add("No usable readings from " + names(silent) + ".");
        }
        State.Counts counts = state.counts();
        if (counts.lostFrames() + counts.malformed() > 0) {
            lines.add(count(counts.lostFrames() + counts.malformed(), "message") + " lost or unreadable.");
        }
        List<String> faulty = state.channels().stream()
                .filter(channel -> channel.health().isImpaired())
                .map(channel -> channel.name() + " (" + channel.status() + ")")
                .toList();
        if (!faulty.isEmpty()) {
            lines.add("At fault or dropped at the end: " + brief(some(faulty, MOST_LISTED, ", "), LONGEST_ITEM) + ".");
        }
        List<String> doubts = evidence.collected().incidents.doubts.entrySet().stream()
                .map(doubt -> doubt.getKey().label().replace('-', ' ') + " ("
                        + brief(some(List.copyOf(doubt.getValue()), 3, ", "), 60) + ")")
                .toList();
        if (!doubts.isEmpty()) {
            lines.add("Faults during the test: " + String.join("; ", doubts) + ".");
        }
        return lines.isEmpty()
                ? new Qualification("No gaps", "Every sensor read throughout, and none was in doubt.", Tone.PLAIN)
                : new Qualification(
                                "Gaps and faults",
                                brief(String.join(" ", lines), 90),
                                String.join(" ", lines),
                                Tone.CAUTION)
                        .in("gaps");
    }

    private static String names(List<ChannelStatistics> channelStatistics) {
        return brief(
                some(
                        channelStatistics.stream()
                                .map(statistics -> statistics.name)
                                .toList(),
                        6,
                        ", "),
                LONGEST_ITEM);
    }
}
