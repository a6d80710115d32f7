package org.proofload.ingest.payload;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.proofload.ingest.support.ForeignText;
import org.proofload.ingest.support.RecentMap;
import org.proofload.plan.Channel;
import org.proofload.plan.Source.Input;

/** Turns one source's names for its values into the plan's channels. */
public final class ChannelLookup {
    static final int MOST_UNLISTED = 4096;
    private static final int LONGEST = 128;
    private static final int MOST_PASSED_OVER = 64;

    private final Function<String, Optional<Channel>> channels;
    private final double[] missing;
    private final List<ChannelMapping> listed = new ArrayList<>();
    private final Map<String, List<ChannelMapping>> listedByName = new HashMap<>();
    private final Map<String, ChannelMapping> unlisted = new HashMap<>();
    private final Map<String, String> units = new RecentMap<>(MOST_UNLISTED);
    private final Map<String, Boolean> lists = new RecentMap<>(MOST_UNLISTED);

    // These are about the message in hand.
    private final List<String> newNames = new ArrayList<>();
    private final Set<String> passedOver = new LinkedHashSet<>();

    /**
     * A lookup for one source's inputs.
     *
     * @param channels finds a channel of the plan by its name
     */
    public ChannelLookup(Function<String, Optional<Channel>> channels, List<Input> inputs, List<Double> missing) {
        this.channels = channels;
        this.missing = missing.stream().mapToDouble(Double::doubleValue).toArray();
        for (Input input : inputs) {
            ChannelMapping target =
                    new ChannelMapping(input, channels.apply(input.channel()).orElse(null), this.missing);
            listed.add(target);
            listedByName
                    .computeIfAbsent(fold(input.from()), name -> new ArrayList<>())
                    .add(target);
        }
    }

    /** The channels that the plan lists for this source. */
    public List<ChannelMapping> listed() {
        return listed;
    }

    /** Null if the plan lists this source's channels, and this is not one of them. */
    @Nullable
    ChannelMapping find(String topic, String name) {
        if (listed.isEmpty()) {
            return unlisted(name);
        }
        ChannelMapping found = null;
        for (ChannelMapping target : listedByName.getOrDefault(fold(name), List.of())) {
            if (target.isOn(topic) && (found == null || target.input().from().equals(name))) {
                found = target;
            }
        }
        if (found == null) {
            passOver(name);
        }
        return found;
    }

    /** Like {@link #find}, but with every channel that takes an element of the value. */
    List<ChannelMapping> findAll(String topic, String name, String unitLabel) {
        ChannelMapping one = find(topic, name, unitLabel);
        if (one == null || one.input().index() == null) {
            return one == null ? List.of() : List.of(one);
        }
        return listedByName.getOrDefault(fold(name), List.of()).stream()
                .filter(target -> target.isOn(topic))
                .map(target -> target.stating(unitLabel))
                .toList();
    }

    void beginMessage() {
        newNames.clear();
        passedOver.clear();
    }

    /** A message that is refused uses up none of the source's allowance of names. */
    void refuseMessage() {
        newNames.forEach(unlisted::remove);
    }

    /** Notes a value of the message in hand that is not read. */
    void passOver(String name) {
        if (passedOver.size() < MOST_PASSED_OVER) {
            passedOver.add(name.length() > LONGEST ? name.substring(0, LONGEST) : name);
        }
    }

    Set<String> passedOver() {
        return passedOver;
    }

    /** Notes that a channel comes as a list without times. */
    void noteList(String channel) {
        lists.put(channel, true);
    }

    boolean isList(String channel) {
        return lists.containsKey(channel);
    }

    /** The same for a value whose unit the source states; the label may be empty. */
    @Nullable
    ChannelMapping find(String topic, String name, String unitLabel) {
        ChannelMapping target = find(topic, name);
        if (target == null || unitLabel.isBlank()) {
            return target;
        }
        units.put(target.name(), ForeignText.line(unitLabel, LONGEST));
        return target.stating(unitLabel);
    }

    /** The unit that the source last stated for a channel, or nothing. */
    public String statedUnit(String channel) {
        return units.getOrDefault(channel, "");
    }

    private ChannelMapping unlisted(String name) {
        ChannelMapping known = unlisted.get(name);
        if (known != null) {
            return known;
        }
        Channel channel = channels.apply(name).orElse(null);
        String spelling = channel == null ? ForeignText.line(name, LONGEST) : channel.name();
        ChannelMapping target = new ChannelMapping(Input.of(spelling, spelling), channel, missing);
        if (unlisted.size() < MOST_UNLISTED) {
            // Keyed by the cut name, so that long names cannot fill the memory.
            String key = name.length() > LONGEST ? spelling : name;
            if (unlisted.putIfAbsent(key, target) == null) {
                newNames.add(key);
            }
        } else if (channel == null && !unlisted.containsKey(spelling)) {
            throw new IllegalArgumentException("its source has sent more than " + MOST_UNLISTED
                    + " different names. List the source's channels in the plan");
        }
        return target;
    }

    private static String fold(String name) {
        return name.strip().toLowerCase(Locale.ROOT);
    }
}
