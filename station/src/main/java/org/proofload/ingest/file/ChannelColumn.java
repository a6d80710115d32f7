package org.proofload.ingest.file;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.proofload.plan.Channel;
import org.proofload.plan.ImportSettings;
import org.proofload.plan.Spelling;
import org.proofload.plan.Unit;

/**
 * The column that holds a channel. A unit that differs from the plan's is converted or refused, never ignored.
 *
 * @param unit of the column; null if the plan says to take its values as they stand
 * @param remark for the user; it may be empty
 */
record ChannelColumn(Channel channel, int index, @Nullable Unit unit, String remark) {

    static List<ChannelColumn> allIn(ColumnIndex table, List<Channel> channels, ImportSettings settings) {
        List<ChannelColumn> columns = new ArrayList<>();
        Map<Integer, String> taken = new HashMap<>();
        for (Channel channel : channels) {
            ImportSettings.Column mapping = settings.column(channel);
            int index = table.column(mapping.name()).orElse(-1);
            if (index < 0) {
                continue;
            }
            String other = taken.put(index, channel.name());
            if (other != null) {
                throw table.error(
                        "column " + Spelling.quote(mapping.name()) + " would feed both " + other + " and "
                                + channel.name(),
                        "Give each its own column under 'import: columns' in the plan");
            }
            columns.add(
                    mapping.raw() ? new ChannelColumn(channel, index, null, "") : of(table, index, channel, mapping));
        }
        return columns;
    }

    private static ChannelColumn of(ColumnIndex table, int index, Channel channel, ImportSettings.Column mapping) {
        String label = table.unit(index).orElse("");
        Optional<Unit> stated = ColumnHeading.unitOf(label, channel.unit());
        String column = "column " + Spelling.quote(mapping.name()) + " is in " + Spelling.quote(label);
        String entry = " for " + channel.name() + " under 'import: columns' in the plan";
        boolean calibrated = channel.calibration().gain() != 1;
        Unit unit = mapping.unit();
        if (unit != null && stated.isPresent() && !stated.get().equals(unit)) {
            throw table.error(column + ", but the plan says " + unit, "Correct or remove the unit" + entry);
        }
        if (unit == null && !label.isEmpty()) {
            unit = stated.filter(known -> known.dimension() == channel.unit().dimension())
                    .orElseThrow(() -> table.error(
                            column + ", which cannot be converted to " + channel.unit(),
                            calibrated
                                    ? "If the channel's gain takes that unit, write {unit: raw}" + entry
                                    : "Give the channel a calibration, or say what is meant with {unit: …}" + entry));
            if (calibrated && !unit.equals(channel.unit())) {
                throw table.error(
                        column + ", and the channel's gain may or may not convert that to " + channel.unit(),
                        "Write {unit: " + unit + "} to convert first, or {unit: raw}," + entry);
            }
            if (calibrated) {
                return new ChannelColumn(
                        channel,
                        index,
                        unit,
                        channel.name() + " is already in " + unit + ", and the plan's gain is applied all the same");
            }
        }
        return unit == null || unit.equals(channel.unit())
                ? new ChannelColumn(
                        channel,
                        index,
                        channel.unit(),
                        unit == null && !calibrated ? endingTakenForAName(channel, mapping) : "")
                : new ChannelColumn(
                        channel, index, unit, channel.name() + " is converted from " + unit + " to " + channel.unit());
    }

    /** "Kraft_N" may be in newtons, or the northern load cell. */
    private static String endingTakenForAName(Channel channel, ImportSettings.Column mapping) {
        String name = mapping.name();
        int gap = Math.max(name.lastIndexOf('_'), name.lastIndexOf(' '));
        return Unit.parse(name.substring(gap + 1))
                .filter(ending -> gap > 0 && !name.equals(channel.name()))
                .filter(ending -> ending.dimension() == channel.unit().dimension() && !ending.equals(channel.unit()))
                .map(ending -> Spelling.quote(name) + " is read in " + channel.unit() + ", so write {unit: " + ending
                        + "} in the plan if its name ends in its unit")
                .orElse("");
    }

    static List<String> names(List<ChannelColumn> columns) {
        return columns.stream().map(each -> each.channel.name()).toList();
    }

    /** To follow a file's account. */
    static String remarks(List<ChannelColumn> columns) {
        return columns.stream()
                .filter(each -> !each.remark.isEmpty())
                .map(each -> "; " + each.remark)
                .collect(Collectors.joining());
    }

    /** The same for the values that stand for no reading. */
    static String marked(long count) {
        return count == 0 ? "" : "; values that are marked as no reading are missing (" + count + ")";
    }

    /** @param markers the numbers that stand for no reading */
    double read(Table.Row row, double[] markers) {
        return converted(unit == null ? row.number(index) : row.numberOrQuantity(index, unit), markers);
    }

    double converted(double value, double[] markers) {
        for (double marker : markers) {
            // A marker that went through a 32-bit float has lost digits.
            if (value == marker || value == (float) marker) {
                return Double.NaN;
            }
        }
        return unit == null ? value : unit.convert(value, channel.unit());
    }
}
