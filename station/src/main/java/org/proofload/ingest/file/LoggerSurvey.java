package org.proofload.ingest.file;

import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.proofload.Internal;
import org.proofload.ingest.binary.ChannelValues;
import org.proofload.ingest.binary.FileBytes;
import org.proofload.ingest.binary.NativeChannel;
import org.proofload.ingest.binary.NativeFile;
import org.proofload.plan.InputException;
import org.proofload.plan.Spelling;
import org.proofload.plan.Unit;

/**
 * What a logger's file holds, to choose channels from before there is a plan.
 *
 * @param file its name, without its folder
 */
@Internal
public record LoggerSurvey(String file, String format, Instant modified, List<Column> columns) {
    private static final int MOST_FILES_TRIED = 20;
    private static final ColumnNames TIME_NAMES = new ColumnNames(TimeColumn.TIME_NAMES);

    /**
     * One column or channel.
     *
     * @param name by which a plan finds it
     * @param unit as the file spells it; empty if it states none
     * @param latest NaN if it is missing, or no number
     * @param time whether it holds times, not readings
     * @param refusal why it cannot be used; null if it can
     */
    public record Column(
            String name,
            String unit,
            double latest,
            boolean time,
            @Nullable String refusal) {}

    /**
     * Of the newest readable file that a source's {@code path} means. Throws {@link InputException} if there is none.
     *
     * @param base the folder from which a relative path starts
     * @param root the folder outside which nothing is read; null for no such bound
     */
    public static LoggerSurvey of(Path base, String path, @Nullable Path root) {
        List<FilePattern.Listed> files = new FilePattern(base, path, new FileScope(root)).list();
        InputException newest = null;
        for (int i = files.size() - 1; i >= Math.max(0, files.size() - MOST_FILES_TRIED); i--) {
            FilePattern.Listed file = files.get(i);
            try (FileBytes bytes = FileBytes.growing(file.path(), file.size())) {
                return NativeFile.open(bytes).map(own -> ofNative(file, own)).orElseGet(() -> ofTable(file, bytes));
            } catch (InputException fault) {
                newest = newest == null ? fault : newest;
            }
        }
        throw newest != null
                ? newest
                : InputException.in(path, "there is no such file yet", "Start the logger, or check the path");
    }

    private static LoggerSurvey ofNative(FilePattern.Listed listed, NativeFile file) {
        List<NativeChannel> channels = file.channels();
        List<Integer> readable = IntStream.range(0, channels.size())
                .filter(i -> channels.get(i).count() > 0 && channels.get(i).refusal() == null)
                .filter(i -> channels.get(i).content() == NativeChannel.Content.NUMBERS)
                .boxed()
                .toList();
        double[] latest = new double[channels.size()];
        Arrays.fill(latest, Double.NaN);
        try {
            List<ChannelValues> values = file.read(readable);
            for (boolean more = true; more; ) {
                more = false;
                for (int i = 0; i < values.size(); i++) {
                    if (values.get(i).hasNext()) {
                        latest[readable.get(i)] = values.get(i).next();
                        more = true;
                    }
                }
            }
        } finally {
            file.companions().forEach(FileBytes::close);
        }
        ColumnIndex index = NativeColumns.index(listed.path(), file, TIME_NAMES);
        List<Column> columns = IntStream.range(0, channels.size())
                .filter(i -> channels.get(i).count() > 0)
                .mapToObj(i -> column(
                        index,
                        i,
                        latest[i],
                        channels.get(i).content() != NativeChannel.Content.NUMBERS,
                        channels.get(i).refusal()))
                .toList();
        return new LoggerSurvey(listed.name(), file.format(), listed.modified(), columns);
    }

    private static LoggerSurvey ofTable(FilePattern.Listed listed, FileBytes bytes) {
        try (Table table = Table.growing(bytes, TIME_NAMES, null, null)) {
            String[] latest = new String[table.names().size()];
            Arrays.fill(latest, "");
            try (Sheet.Lines lines = table.sheet() instanceof GrowingText text
                    ? text.openNearEnd()
                    : table.sheet().open()) {
                for (RawRow line = lines.next(); line != null; line = lines.next()) {
                    for (int i = 0; i < latest.length; i++) {
                        latest[i] = line.cell(i).isEmpty() ? latest[i] : line.cell(i);
                    }
                }
            }
            List<Column> columns = IntStream.range(0, latest.length)
                    .filter(i -> !table.names().get(i).isEmpty())
                    .mapToObj(i -> column(
                            table.index(),
                            i,
                            number(table, latest[i]),
                            table.layout().timeColumn(i) == i,
                            null))
                    .toList();
            return new LoggerSurvey(listed.name(), table.layout().format(), listed.modified(), columns);
        }
    }

    private static double number(Table table, String cell) {
        double value = CellText.ungrouped(cell);
        return table.layout().marksMissing(value) || Double.isInfinite(value) ? Double.NaN : value;
    }

    private static Column column(
            ColumnIndex index, int column, double latest, boolean times, @Nullable String refusal) {
        String unit = index.unit(column).orElse("");
        boolean time = times
                || TIME_NAMES.has(index.headings().get(column).name())
                || Unit.parse(unit)
                        .filter(known -> known.dimension() == Unit.Dimension.TIME)
                        .isPresent();
        String name = index.uniqueName(column);
        return new Column(
                name, unit, latest, time, refusal == null ? null : Spelling.quote(name) + " " + refusal + ".");
    }
}
