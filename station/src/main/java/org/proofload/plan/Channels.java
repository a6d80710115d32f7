package org.proofload.plan;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.proofload.Internal;

/** A plan's channels, in its order. Names match in any letter case. */
public final class Channels {
    public static final int MOST = 2048;

    private final List<Channel> all = new ArrayList<>();
    private final Map<String, Channel> byName = new HashMap<>();

    Channels() {}

    void add(Channel channel, YamlNode at) {
        if (all.size() == MOST) {
            throw at.error(
                    "the plan has more than " + MOST + " channels", "Leave out those that the test does not use");
        }
        if (byName.putIfAbsent(channel.name().toLowerCase(Locale.ROOT), channel) != null) {
            throw at.error("channel " + Spelling.quote(channel.name()) + " is given twice", "Rename one of the two");
        }
        all.add(channel);
    }

    public List<Channel> all() {
        return Collections.unmodifiableList(all);
    }

    public List<String> names() {
        return all.stream().map(Channel::name).toList();
    }

    /** Where each channel lies that has both a position and a place across, by its name. */
    @Internal
    public Map<String, Deck.Point> places() {
        Map<String, Deck.Point> places = new LinkedHashMap<>();
        for (Channel channel : all) {
            if (channel.position() != null && channel.across() != null) {
                places.put(channel.name(), new Deck.Point(channel.position(), channel.across()));
            }
        }
        return places;
    }

    public Optional<Channel> find(String name) {
        return Optional.ofNullable(byName.get(name.strip().toLowerCase(Locale.ROOT)));
    }

    /** A channel whose name is known to be right. */
    public Channel get(String name) {
        return find(name).orElseThrow(() -> new IllegalArgumentException("unknown channel " + name));
    }

    /** The channel that a place in the plan refers to. */
    Channel named(String name, YamlNode at) {
        return find(name)
                .orElseThrow(() -> at.error(
                        "unknown channel " + Spelling.quote(name),
                        all.isEmpty()
                                ? "Define it first under channels"
                                : Spelling.remedy(name, names()) + ", or define it first under channels"));
    }

    /** The channel that a node names, which must be of one of these kinds. */
    Channel named(YamlNode node, Channel.Kind... kinds) {
        Channel channel = named(node.text(), node);
        if (kinds.length > 0 && !List.of(kinds).contains(channel.kind())) {
            throw node.error(
                    channel.name() + " is a " + channel.kind().label() + " channel",
                    "Name a " + kinds[0].label() + " channel here");
        }
        return channel;
    }

    /** The channels that a list names, each once. */
    List<Channel> listed(YamlNode list, Channel.Kind... kinds) {
        List<Channel> listed = new ArrayList<>();
        for (YamlNode item : list.items(MOST)) {
            Channel channel = named(item, kinds);
            if (listed.stream().anyMatch(earlier -> earlier.name().equals(channel.name()))) {
                throw item.error(channel.name() + " is listed twice", "List it once");
            }
            listed.add(channel);
        }
        return listed;
    }

    /** A channel times a factor, converted to a unit. */
    static Channel.Term term(Channel channel, double factor, Unit unit, YamlNode at) {
        if (channel.unit().dimension() != unit.dimension()) {
            throw at.error(
                    channel.name() + " is in " + channel.unit() + ", which cannot be converted to " + unit,
                    "Use a channel of " + unit.dimension().label() + ", or correct the unit");
        }
        return new Channel.Term(channel.name(), factor * channel.unit().factorTo(unit));
    }

    /** A map from channels to their factors, converted to a unit. */
    List<Channel.Term> terms(YamlNode map, Unit unit) {
        List<Channel.Term> terms = new ArrayList<>();
        map.entries().forEach((name, factor) -> {
            if (factor.number() == 0) {
                throw factor.error(name + " has a factor of 0", "Give its factor, or leave it out");
            }
            terms.add(term(named(name, factor), factor.number(), unit, factor));
        });
        if (terms.isEmpty()) {
            throw map.error(map.key() + " is empty", "Name at least one channel");
        }
        return List.copyOf(terms);
    }
}
