package org.proofload.ingest.file;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.proofload.ingest.binary.ChannelValues;
import org.proofload.ingest.binary.NativeChannel;
import org.proofload.ingest.binary.NativeFile;
import org.proofload.plan.Spelling;
import org.proofload.plan.Unit;

/** The plan's channels in a logger's own file, and the clock that each of them keeps. */
final class NativeColumns {
    private static final double LABVIEW_DEFAULT_SECONDS = 1;

    /**
     * Channels that are read in step.
     *
     * @param timing with a time channel or an interval
     */
    record Group(List<ChannelColumn> columns, NativeChannel.Timing timing, long count) {}

    private final InputFile input;
    private final NativeFile file;
    private final ColumnIndex index;
    private final List<ChannelColumn> columns;

    NativeColumns(InputFile input, NativeFile file) {
        this.input = input;
        this.file = file;
        if (file.channels().stream().allMatch(channel -> channel.count() == 0)) {
            throw input.withoutRows();
        }
        index = index(input.path(), file, input.wanted());
        columns = input.columnsIn(index);
        columns.forEach(column -> requireNumbers(column.index()));
    }

    /** A channel without values is left nameless, so that it makes no other's name ambiguous. */
    static ColumnIndex index(Path path, NativeFile file, ColumnNames wanted) {
        List<ColumnHeading> headings = new ArrayList<>();
        for (NativeChannel channel : file.channels()) {
            ColumnHeading heading = ColumnHeading.named(channel.count() == 0 ? "" : channel.name(), channel.unit());
            boolean askedWithGroup = heading.unit().isEmpty() && wanted.has(channel.group() + "/" + heading.text());
            headings.add(askedWithGroup ? heading.splitFor(new ColumnNames(List.of(heading.text()))) : heading);
        }
        return new ColumnIndex(
                path.toString(),
                0,
                headings,
                file.channels().stream().map(NativeChannel::group).toList(),
                wanted);
    }

    private void requireNumbers(int column) {
        NativeChannel channel = file.channels().get(column);
        if (channel.refusal() != null || channel.content() != NativeChannel.Content.NUMBERS) {
            throw index.error(
                    Spelling.quote(channel.name()) + " "
                            + Objects.requireNonNullElse(channel.refusal(), "holds times, not readings"),
                    "Have the logger's program save or export it as scaled numbers");
        }
    }

    /** @param apart whether each channel is a group of its own */
    List<Group> groups(boolean apart) {
        Map<List<?>, Group> groups = new LinkedHashMap<>();
        for (ChannelColumn column : columns) {
            NativeChannel channel = file.channels().get(column.index());
            NativeChannel.Timing timing = timing(channel);
            int clock = timing.timeChannel();
            if (clock >= 0 && file.channels().get(clock).refusal() != null) {
                requireNumbers(clock);
            }
            groups.computeIfAbsent(
                            List.of(timing, channel.count(), apart ? column.index() : 0),
                            absent -> new Group(new ArrayList<>(), timing, channel.count()))
                    .columns()
                    .add(column);
        }
        return List.copyOf(groups.values());
    }

    /**
     * LabVIEW gives values that are no waveform an interval of 1 s and no date. So a channel of times beside them comes
     * before an interval without a date, and one that the plan names comes before any.
     */
    private NativeChannel.Timing timing(NativeChannel channel) {
        NativeChannel.Timing own = channel.timing();
        if (own.local()) {
            return own.timeChannel() >= 0 || own.intervalSeconds() > 0 ? own : byThePlan(channel, own);
        }
        List<String> stated = input.settings().time();
        int clock = stated.size() == 1 ? clockFor(channel, index.all(stated.get(0))) : -1;
        if (clock < 0 && (own.timeChannel() >= 0 || own.start() != null)) {
            return own;
        }
        clock = clock < 0 ? clockFor(channel, likelyClocks()) : clock;
        if (clock >= 0) {
            return new NativeChannel.Timing(null, false, 0, 0, clock);
        }
        if (own.intervalSeconds() == LABVIEW_DEFAULT_SECONDS && input.settings().interval() == null) {
            throw index.error(
                    Spelling.quote(channel.name()) + " has no date and an interval of 1 s, which LabVIEW also writes"
                            + " when it does not know the rate",
                    "Give the true 'interval' under 'import' in the plan, or name a channel of times as 'time' there");
        }
        return own.intervalSeconds() > 0 && own.intervalSeconds() != LABVIEW_DEFAULT_SECONDS
                ? own
                : byThePlan(channel, own);
    }

    private List<Integer> likelyClocks() {
        Stream<Integer> named = TimeColumn.TIME_NAMES.stream().flatMap(name -> index.all(name).stream());
        Stream<Integer> stamps = IntStream.range(0, file.channels().size())
                .filter(i -> file.channels().get(i).content() != NativeChannel.Content.NUMBERS)
                .boxed();
        return Stream.concat(stamps, named).toList();
    }

    /** One in the channel's own group, or else the only one with as many values. */
    private int clockFor(NativeChannel channel, List<Integer> candidates) {
        List<Integer> free = candidates.stream()
                .distinct()
                .filter(each -> file.channels().get(each).count() > 0)
                .filter(each -> columns.stream().noneMatch(column -> column.index() == each))
                .toList();
        return free.stream()
                .filter(each -> index.group(each).equals(channel.group()))
                .findFirst()
                .orElse(
                        free.size() == 1 && file.channels().get(free.get(0)).count() == channel.count()
                                ? free.get(0)
                                : -1);
    }

    private NativeChannel.Timing byThePlan(NativeChannel channel, NativeChannel.Timing own) {
        Duration interval = input.settings().interval();
        if (interval == null) {
            throw index.error(
                    "the file does not say when the values of " + Spelling.quote(channel.name()) + " were taken",
                    "Name its channel of times as 'time' under 'import' in the plan, or give the 'interval' there");
        }
        return new NativeChannel.Timing(own.start(), own.local(), 0, interval.toNanos() / 1e9, -1);
    }

    /** Begins one pass through the file, with a cursor for each group. */
    List<RowCursor> read(List<Group> groups) {
        List<Integer> wanted = new ArrayList<>();
        for (Group group : groups) {
            group.columns.forEach(column -> wanted.add(column.index()));
            if (group.timing.timeChannel() >= 0) {
                wanted.add(group.timing.timeChannel());
            }
        }
        Iterator<ChannelValues> values = file.read(wanted).iterator();
        List<RowCursor> cursors = new ArrayList<>();
        for (Group group : groups) {
            List<ChannelValues> own =
                    group.columns.stream().map(column -> values.next()).toList();
            int clock = group.timing.timeChannel();
            NativeClock times = clock < 0
                    ? NativeClock.even(group.timing, input.settings())
                    : NativeClock.of(
                            group.timing, file.channels().get(clock), values.next(), timeUnit(clock), input.settings());
            cursors.add(new DistinctTimes(
                    new NativeRows(input, file.format(), group.columns, own, times),
                    input.settings().interval(),
                    NativeRows.place(input)));
        }
        return cursors;
    }

    private @Nullable Unit timeUnit(int clock) {
        return index.unit(clock).isPresent() && file.channels().get(clock).content() == NativeChannel.Content.NUMBERS
                ? index.unit(clock, NumericTimes.SECONDS)
                : input.settings().timeUnit();
    }

    NativeFile file() {
        return file;
    }
}
