package org.proofload.plan;

import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.proofload.plan.Unit.Dimension;

/**
 * A plan's {@code import}: what logger files do not say about themselves. Null leaves it to the file.
 *
 * @param time the time column, or the date column and the time column
 * @param start the moment at which times without a date read zero
 * @param interval between rows that have no time, or that share one
 * @param missing numbers that stand for no reading
 * @param tared whether the logger was zeroed before each file
 * @param columns by channel, for those that the plan maps
 */
public record ImportSettings(
        List<String> time,
        @Nullable Unit timeUnit,
        @Nullable Instant start,
        @Nullable Duration interval,
        @Nullable ZoneId zone,
        @Nullable DateOrder dates,
        @Nullable Decimal decimal,
        @Nullable String sheet,
        List<Double> missing,
        boolean tared,
        Map<String, Column> columns) {

    static final ImportSettings NONE =
            new ImportSettings(List.of(), null, null, null, null, null, null, null, List.of(), false, Map.of());

    /** The keys that a source which follows a file has as well. */
    static final List<String> FORMAT_KEYS =
            List.of("time", "timeUnit", "start", "interval", "zone", "dates", "decimal", "sheet", "missing");

    /** How to read 06/05/2026. */
    public enum DateOrder {
        DAY_FIRST,
        MONTH_FIRST
    }

    /** The decimal mark. */
    public enum Decimal {
        POINT,
        COMMA
    }

    /**
     * Where a channel is in the files.
     *
     * @param unit the column's unit, where the file states none that is known
     * @param raw whether the values go to the channel's calibration as they stand, whatever unit the file states
     */
    public record Column(String name, @Nullable Unit unit, boolean raw) {}

    public Column column(Channel channel) {
        return columns.getOrDefault(channel.name(), new Column(channel.name(), null, false));
    }

    /** These settings of a source, with the plan's for all that they leave open. Its start and tares are of other files. */
    ImportSettings over(ImportSettings plan, List<Source.Input> inputs) {
        Map<String, Column> mapped = new HashMap<>(plan.columns);
        for (Source.Input input : inputs) {
            Column general = mapped.getOrDefault(input.channel(), new Column(input.channel(), null, false));
            boolean hasUnit = input.raw() || input.unit() != null;
            if (hasUnit || !input.from().equals(input.channel())) {
                String name = input.from().equals(input.channel()) ? general.name : input.from();
                mapped.put(
                        input.channel(),
                        hasUnit || !name.equals(general.name) ? new Column(name, input.unit(), input.raw()) : general);
            }
        }
        return new ImportSettings(
                time.isEmpty() ? plan.time : time,
                timeUnit == null ? plan.timeUnit : timeUnit,
                start,
                interval == null ? plan.interval : interval,
                zone == null ? plan.zone : zone,
                dates == null ? plan.dates : dates,
                decimal == null ? plan.decimal : decimal,
                sheet == null ? plan.sheet : sheet,
                missing.isEmpty() ? plan.missing : missing,
                false,
                mapped);
    }

    static ImportSettings read(YamlNode node, Channels channels) {
        node.allow(Stream.of(List.of("columns"), FORMAT_KEYS, List.of("tared"))
                .flatMap(List::stream)
                .toArray(String[]::new));
        return read(
                node,
                node.find("columns").map(given -> columns(given, channels)).orElse(Map.of()));
    }

    static ImportSettings read(YamlNode node, Map<String, Column> columns) {
        ZoneId zone = node.find("zone").map(ImportSettings::zone).orElse(null);
        return new ImportSettings(
                node.find("time")
                        .map(given ->
                                given.items(2).stream().map(YamlNode::text).toList())
                        .orElse(List.of()),
                node.find("timeUnit").map(given -> given.unit(Dimension.TIME)).orElse(null),
                node.find("start")
                        .map(given -> start(given, zone == null ? ZoneOffset.UTC : zone))
                        .orElse(null),
                node.find("interval").map(YamlNode::positiveDuration).orElse(null),
                zone,
                node.find("dates").map(given -> given.choice(DateOrder.class)).orElse(null),
                node.find("decimal").map(given -> given.choice(Decimal.class)).orElse(null),
                node.find("sheet").map(YamlNode::text).orElse(null),
                node.find("missing")
                        .map(given ->
                                given.items(20).stream().map(YamlNode::number).toList())
                        .orElse(List.of()),
                node.find("tared").map(YamlNode::bool).orElse(false),
                columns);
    }

    private static ZoneId zone(YamlNode node) {
        String name = ZoneId.getAvailableZoneIds().stream()
                .filter(node.text()::equalsIgnoreCase)
                .findFirst()
                .orElse(node.text().toUpperCase(Locale.ROOT));
        try {
            return ZoneId.of(name);
        } catch (DateTimeException e) {
            throw node.error(
                    "unknown zone " + Spelling.quote(node.text()), "Write it like Europe/Amsterdam, UTC or +02:00");
        }
    }

    private static Instant start(YamlNode node, ZoneId zone) {
        String text =
                node.text().toUpperCase(Locale.ROOT).replaceFirst(" ", "T").replace(" ", "");
        try {
            Instant start;
            if (!text.contains("T")) {
                start = LocalDate.parse(text).atStartOfDay(zone).toInstant();
            } else if (text.matches(".*T.*[Z+-].*")) {
                start = OffsetDateTime.parse(text).toInstant();
            } else {
                start = LocalDateTime.parse(text).atZone(zone).toInstant();
            }
            if (start.isBefore(Instant.EPOCH) || start.atOffset(ZoneOffset.UTC).getYear() >= 2200) {
                throw node.error("start is not between 1970 and 2200", "Check the year");
            }
            return start;
        } catch (DateTimeException e) {
            throw node.error(
                    "start is " + Spelling.quote(node.text()) + ", which is not a date and time",
                    "Write it like 2026-05-06 10:00:00");
        }
    }

    private static Map<String, Column> columns(YamlNode map, Channels channels) {
        Map<String, Column> columns = new HashMap<>();
        Map<String, String> takenBy = new HashMap<>();
        map.entries().forEach((name, node) -> {
            Channel channel = channels.named(name, node);
            if (channel.derived()) {
                throw node.error(channel.name() + " is worked out from other channels", "Map those instead");
            }
            Column column = column(channel, node);
            if (columns.put(channel.name(), column) != null) {
                throw node.error(channel.name() + " is given twice", "Keep one of the two");
            }
            String other = takenBy.put(column.name().toLowerCase(Locale.ROOT), channel.name());
            if (other != null) {
                throw node.error(
                        other + " and " + channel.name() + " both take column " + Spelling.quote(column.name()),
                        "Give each channel its own column");
            }
        });
        return Map.copyOf(columns);
    }

    private static Column column(Channel channel, YamlNode node) {
        if (!node.isMap()) {
            return new Column(node.text(), null, false);
        }
        node.allow("column", "unit");
        Optional<YamlNode> unit = node.find("unit");
        boolean raw = unit.filter(given -> given.text().equalsIgnoreCase("raw")).isPresent();
        return new Column(
                node.find("column").map(YamlNode::text).orElse(channel.name()),
                raw
                        ? null
                        : unit.map(given -> given.unit(channel.unit().dimension()))
                                .orElse(null),
                raw);
    }
}
