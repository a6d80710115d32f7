package org.proofload.report.chapter;

import static org.proofload.report.document.Block.Column.number;
import static org.proofload.report.document.Block.Column.text;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.proofload.monitor.Nanos;
import org.proofload.monitor.internal.signal.ChannelId;
import org.proofload.plan.Channel;
import org.proofload.plan.Plan;
import org.proofload.plan.Words;
import org.proofload.report.chapter.CycleReadings.Result;
import org.proofload.report.chapter.CycleReadings.Swing;
import org.proofload.report.document.Block.Column;
import org.proofload.report.document.Block.Row;
import org.proofload.report.document.Block.Tone;
import org.proofload.report.document.Document;

/** What the sensors read: each one's peak and residual in each cycle, the profiles, and the engineer's model. */
final class ResponseChapter {
    /** Up to so many cycles, peaks and residuals stand side by side. */
    private static final int MOST_IN_ONE_TABLE = 4;

    private static final int MOST_COLUMNS = 12;
    private static final int MOST_SHOWN = 3 * MOST_COLUMNS;

    private final Evidence evidence;
    private final Document document;
    private final Plan plan;
    private final List<Result> all;
    private final List<ChannelId> channels;
    private final String cycle;

    ResponseChapter(Evidence evidence, Document document) {
        this.evidence = evidence;
        this.document = document;
        plan = evidence.plan();
        all = evidence.collected().cycles.all();
        cycle = plan.load().passes() ? "pass" : "cycle";
        channels = ChannelId.all(plan).stream()
                .filter(id -> id.isTotalLoad() || isShown(id.channel(plan)))
                .toList();
    }

    /** A temperature does not answer the load, and a lone load cell is the total load. */
    private boolean isShown(Channel channel) {
        return channel.kind() != Channel.Kind.TEMPERATURE
                && !(plan.load().cells().size() == 1
                        && plan.load().cells().get(0).channel().equals(channel.name()));
    }

    void write() {
        document.chapter("response", "Response of the structure");
        if (all.isEmpty()) {
            document.paragraph(
                    "The structure was not loaded to half of the first step, so there are no peaks to give.");
        } else {
            tables();
        }
        new ProfileFigures(evidence).write(document);
        new ExpectedReadings(evidence).write(document);
    }

    private void tables() {
        List<Result> shown = all.size() <= MOST_SHOWN
                ? all
                : Stream.concat(
                                all.stream().limit(MOST_COLUMNS),
                                all.stream().skip(all.size() - MOST_SHOWN + MOST_COLUMNS))
                        .toList();
        document.table(
                "Each " + cycle,
                shown.stream().map(this::overview).toList(),
                number(Phrases.capital(cycle)),
                text("Began"),
                number("Elapsed"),
                number("Peak load (" + plan.load().unit() + ")"),
                number("Under load for"),
                number("Residuals read after"));
        if (shown.size() <= MOST_IN_ONE_TABLE) {
            sideBySide(shown);
        } else {
            apart("Peak", "Peak", shown, this::peak);
            apart("Residual", "Res.", shown, this::residual);
        }
        boolean marked = shown.stream()
                .anyMatch(result ->
                        channels.stream().anyMatch(id -> peak(id, result).endsWith("*")));
        document.note(
                "Values count from the test's zero, so a residual includes those of earlier loadings. A peak is the reading of"
                        + " the largest size under load. A residual is the median of the gauge's last 5 s of readings at rest, before the next"
                        + " loading or the end. Lone spikes, jumps that returned and voided stretches are left out."
                        + (plan.load().baseline() > 0
                                ? " The baseline load stays on at rest, and its elastic part is in each residual."
                                : "")
                        + (marked
                                ? " * Readings under load are missing or left out, so the true peak may be larger."
                                : "")
                        + (evidence.collected().log.droppedNanos.isEmpty() ? "" : " A dropped gauge has no values.")
                        + (plan.criteria().isEmpty() && plan.code() == null
                                ? ""
                                : " A criterion on a residual counts from the start of its own cycle instead.")
                        + (shown.size() == all.size()
                                ? ""
                                : " Left out from the middle: " + (all.size() - shown.size()) + ".")
                        + (evidence.collected().cycles.isCut()
                                ? " Loadings after the first " + CycleReadings.MOST_CYCLES + " are not worked out."
                                : "")
                        + " For a spreadsheet, run: proofload export FILE --cycles -o cycles.csv");
    }

    private Row overview(Result result) {
        Swing load = result.of(ChannelId.TOTAL_LOAD);
        Long unloaded = result.unloadedNanos();
        long rest = channels.stream()
                .mapToLong(id -> result.of(id).restNanos())
                .max()
                .orElse(0);
        return Row.of(
                unloaded == null ? Tone.CAUTION : Tone.PLAIN,
                String.valueOf(result.number()),
                evidence.time(Nanos.instant(result.fromNanos())),
                evidence.elapsed(Nanos.instant(result.fromNanos())),
                Words.number(load.peak()),
                unloaded == null ? "not unloaded" : Words.duration((unloaded - result.fromNanos()) / 1e9),
                unloaded == null ? "" : Words.duration(rest / 1e9));
    }

    private void sideBySide(List<Result> shown) {
        List<Column> columns = new ArrayList<>(List.of(text("Channel"), text("Unit")));
        for (Result result : shown) {
            String which = shown.size() == 1 ? "" : " " + result.number();
            columns.addAll(List.of(number("Peak" + which), number("Residual" + which)));
        }
        List<Row> rows = channels.stream()
                .map(id -> row(id, shown.stream().flatMap(result -> Stream.of(peak(id, result), residual(id, result)))))
                .toList();
        document.table("Peak and residual of each sensor, by " + cycle, rows, columns.toArray(Column[]::new));
    }

    private void apart(String what, String head, List<Result> shown, BiFunction<ChannelId, Result, String> cell) {
        // Long names or numbers leave room for fewer columns.
        boolean wide = channels.stream()
                .anyMatch(id -> (!id.isTotalLoad() && statistics(id).name.length() > 8)
                        || shown.stream()
                                .anyMatch(result -> cell.apply(id, result).length() > 6));
        int columns = wide ? MOST_COLUMNS / 2 : MOST_COLUMNS;
        int tables = (shown.size() + columns - 1) / columns;
        for (int table = 0; table < tables; table++) {
            List<Result> some = shown.subList(table * shown.size() / tables, (table + 1) * shown.size() / tables);
            document.table(
                    what + " of each sensor, by " + cycle,
                    channels.stream()
                            .map(id -> row(id, some.stream().map(result -> cell.apply(id, result))))
                            .toList(),
                    Stream.concat(
                                    Stream.of(text("Channel"), text("Unit")),
                                    some.stream().map(result -> number(head + "\n" + result.number())))
                            .toArray(Column[]::new));
        }
    }

    private Row row(ChannelId id, Stream<String> cells) {
        ChannelStatistics statistics = statistics(id);
        return new Row(
                evidence.isDropped(statistics.name) ? Tone.CAUTION : Tone.PLAIN,
                Stream.concat(Stream.of(id.isTotalLoad() ? "Load" : statistics.name, statistics.unit), cells)
                        .toList());
    }

    private ChannelStatistics statistics(ChannelId id) {
        return id.isTotalLoad()
                ? evidence.collected().load()
                : evidence.collected().statistics(id.channel(plan).name());
    }

    private String peak(ChannelId id, Result result) {
        String digits = digits(id, result.of(id).peak());
        return digits.isEmpty() || !result.of(id).incomplete() ? digits : digits + "*";
    }

    private String residual(ChannelId id, Result result) {
        return digits(id, result.of(id).residual());
    }

    /** A channel has the same decimals throughout: three or four digits of its largest peak. */
    private String digits(ChannelId id, double value) {
        if (Double.isNaN(value) || evidence.isDropped(statistics(id).name)) {
            return "";
        }
        double size = all.stream()
                .mapToDouble(result -> Math.abs(result.of(id).peak()))
                .filter(Double::isFinite)
                .max()
                .orElse(0);
        int decimals = size == 0 ? 0 : (int) Math.max(0, Math.min(6, 2 - Math.floor(Math.log10(size / 2))));
        return BigDecimal.valueOf(value)
                .setScale(decimals, RoundingMode.HALF_UP)
                .toPlainString();
    }
}
