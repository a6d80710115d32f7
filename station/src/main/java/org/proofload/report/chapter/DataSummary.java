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
import org.proofload.report.document.Block.Fact;
import org.proofload.report.document.Block.Tone;
import org.proofload.report.document.Document;

/** What the first page says of gaps and faults. */
final class DataSummary {
    private DataSummary() {}

    static Fact of(Evidence evidence) {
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
            lines.add("Gaps in " + names(broken) + "; the longest lasted " + Words.duration(longest / 1e9) + ".");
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
        Tone tone = lines.isEmpty() ? Tone.PLAIN : Tone.CAUTION;
        long invalid = sensors.stream().mapToLong(ChannelStatistics::invalid).sum();
        if (invalid > 0) {
            lines.add((broken.isEmpty() ? "No gaps. " : "") + count(invalid, "sample")
                    + " left out as empty, out of range or a lone spike.");
        }
        return lines.isEmpty()
                ? new Fact("Gaps in the data", "None.")
                : new Fact("Gaps and faults\n(" + Document.ref("gaps") + ")", String.join(" ", lines), tone);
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
