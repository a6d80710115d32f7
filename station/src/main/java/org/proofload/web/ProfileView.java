package org.proofload.web;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.proofload.plan.Channel;
import org.proofload.plan.DicLine;
import org.proofload.plan.Plan;
import org.proofload.plan.Unit;

/**
 * Channels of one kind and unit that can be drawn along the structure.
 *
 * @param name of the DIC line; else empty
 * @param positionUnit null if the plan places none of them: they then stand at 0, 1, 2…
 */
record ProfileView(
        String kind,
        String name,
        String unit,
        @Nullable String positionUnit,
        List<String> channels,
        List<Double> positions) {

    private static final Set<String> US_LENGTHS = Set.of("in", "mil", "ft");

    static List<ProfileView> of(Plan plan) {
        Map<List<String>, List<Channel>> groups = new LinkedHashMap<>();
        for (Channel.Kind kind : List.of(Channel.Kind.DISPLACEMENT, Channel.Kind.CRACK_WIDTH)) {
            for (Channel channel : plan.channels().all()) {
                if (channel.kind() == kind) {
                    List<String> key = List.of(
                            lineOf(channel, plan), kind.label(), channel.unit().symbol());
                    groups.computeIfAbsent(key, none -> new ArrayList<>()).add(channel);
                }
            }
        }
        return groups.entrySet().stream()
                .filter(group -> group.getValue().size() > 1)
                .map(group -> along(group.getKey().get(0), group.getValue()))
                .toList();
    }

    private static String lineOf(Channel channel, Plan plan) {
        return plan.dic().stream()
                .filter(line -> line.channels().contains(channel.name()))
                .map(DicLine::name)
                .findFirst()
                .orElse("");
    }

    private static ProfileView along(String name, List<Channel> group) {
        String kind = group.get(0).kind().label();
        String unit = group.get(0).unit().symbol();
        List<Channel> placed = group.stream()
                .filter(each -> each.position() != null)
                .sorted(Comparator.comparing(ProfileView::metres))
                .toList();
        if (placed.size() < 2) {
            List<Double> places =
                    IntStream.range(0, group.size()).asDoubleStream().boxed().toList();
            return new ProfileView(kind, name, unit, null, names(group), places);
        }
        Unit length = Unit.of(US_LENGTHS.contains(unit) ? "ft" : "m");
        List<Double> positions =
                placed.stream().map(each -> metres(each) / length.inSi()).toList();
        return new ProfileView(kind, name, unit, length.symbol(), names(placed), positions);
    }

    private static double metres(Channel channel) {
        return Objects.requireNonNull(channel.position());
    }

    private static List<String> names(List<Channel> channels) {
        return channels.stream().map(Channel::name).toList();
    }
}
