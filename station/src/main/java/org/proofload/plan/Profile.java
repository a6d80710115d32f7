package org.proofload.plan;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.proofload.Internal;

/**
 * Channels of one kind and unit whose readings are drawn as one curve.
 *
 * @param name of the deck's line or the DIC line, or where the row lies; empty if nothing tells it from others
 * @param across whether it runs across the structure, and not along it
 * @param unit of the places; null if the plan places none of the channels, which then stand at 0, 1, 2…
 * @param places rising
 */
@Internal
public record Profile(String name, boolean across, @Nullable Unit unit, List<Channel> channels, List<Double> places) {
    private static final Set<String> US_LENGTHS = Set.of("in", "mil", "ft");
    private static final List<Channel.Kind> GROUPED = List.of(Channel.Kind.DISPLACEMENT, Channel.Kind.CRACK_WIDTH);

    /** Any two gauges on a grid are in line, which says nothing of a shape. */
    private static final int LEAST_IN_A_ROW = 3;

    /** The deck's lines. Deflections and crack widths that have none are grouped by their places. */
    public static List<Profile> of(Plan plan) {
        List<Profile> profiles = new ArrayList<>();
        for (Deck.Line line : Objects.requireNonNullElse(plan.deck(), Deck.BARE).lines()) {
            List<Channel> gauges =
                    line.channels().stream().map(plan.channels()::get).toList();
            boolean across = gauges.stream().allMatch(gauge -> gauge.across() != null)
                    && spread(gauges, true) > spread(gauges, false);
            profiles.add(placed(line.name(), across, gauges, plan));
        }
        for (Channel.Kind kind : GROUPED) {
            boolean named = profiles.stream().anyMatch(profile -> profile.kind() == kind);
            List<Channel> gauges = plan.channels().all().stream()
                    .filter(channel -> channel.kind() == kind)
                    .toList();
            for (List<Channel> alike : grouped(gauges, gauge -> List.of(dicLine(gauge, plan), gauge.unit()))) {
                String dicLine = dicLine(alike.get(0), plan);
                if (alike.size() > 1 && !dicLine.isEmpty()) {
                    profiles.add(placed(dicLine, false, alike, plan));
                } else if (alike.size() > 1 && !named) {
                    profiles.addAll(rows(alike, plan));
                }
            }
        }
        return List.copyOf(profiles);
    }

    public Channel.Kind kind() {
        return channels.get(0).kind();
    }

    private static List<Profile> rows(List<Channel> alike, Plan plan) {
        List<Channel> placed =
                alike.stream().filter(gauge -> gauge.position() != null).toList();
        if (placed.size() < 2) {
            List<Double> places =
                    IntStream.range(0, alike.size()).asDoubleStream().boxed().toList();
            return List.of(new Profile("", false, null, alike, places));
        }
        Unit unit = unitOfPlaces(alike.get(0), plan);
        List<Channel> onMap =
                placed.stream().filter(gauge -> gauge.across() != null).toList();
        List<Profile> rows = new ArrayList<>();
        for (List<Channel> row : grouped(placed, gauge -> millimetres(gauge.across()))) {
            Double across = row.get(0).across();
            if (across == null ? row.size() > 1 : row.size() >= LEAST_IN_A_ROW && spread(row, false) > 0) {
                String name = across == null ? "" : "row at " + Words.quantity(across / unit.inSi(), unit);
                rows.add(placed(name, false, row, plan));
            }
        }
        for (List<Channel> row : grouped(onMap, gauge -> millimetres(gauge.position()))) {
            if (row.size() >= LEAST_IN_A_ROW && spread(row, true) > 0) {
                String at = Words.quantity(metres(row.get(0), false) / unit.inSi(), unit);
                rows.add(placed("cross-section at " + at, true, row, plan));
            }
        }
        return rows;
    }

    private static Profile placed(String name, boolean across, List<Channel> gauges, Plan plan) {
        Unit unit = unitOfPlaces(gauges.get(0), plan);
        List<Channel> ordered = gauges.stream()
                .sorted(Comparator.comparingDouble(gauge -> metres(gauge, across)))
                .toList();
        List<Double> places = ordered.stream()
                .map(gauge -> metres(gauge, across) / unit.inSi())
                .toList();
        return new Profile(name, across, unit, ordered, places);
    }

    private static Unit unitOfPlaces(Channel gauge, Plan plan) {
        Deck deck = plan.deck();
        return deck != null
                ? deck.unit()
                : Unit.of(US_LENGTHS.contains(gauge.unit().symbol()) ? "ft" : "m");
    }

    private static Collection<List<Channel>> grouped(List<Channel> gauges, Function<Channel, Object> key) {
        Map<Object, List<Channel>> groups = new LinkedHashMap<>();
        gauges.forEach(gauge -> groups.computeIfAbsent(key.apply(gauge), none -> new ArrayList<>())
                .add(gauge));
        return groups.values();
    }

    private static String dicLine(Channel channel, Plan plan) {
        return plan.dic().stream()
                .filter(line -> line.channels().contains(channel.name()))
                .map(DicLine::name)
                .findFirst()
                .orElse("");
    }

    private static double spread(List<Channel> gauges, boolean across) {
        DoubleSummaryStatistics places =
                gauges.stream().mapToDouble(gauge -> metres(gauge, across)).summaryStatistics();
        return places.getMax() - places.getMin();
    }

    private static double metres(Channel gauge, boolean across) {
        return Objects.requireNonNull(across ? gauge.across() : gauge.position());
    }

    /** So that one place written in two units is still one. */
    private static long millimetres(@Nullable Double metres) {
        return metres == null ? Long.MIN_VALUE : Math.round(1000 * metres);
    }
}
