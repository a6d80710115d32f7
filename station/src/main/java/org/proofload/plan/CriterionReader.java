package org.proofload.plan;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.proofload.plan.Criterion.Kind;

/** Reads a plan's {@code criteria}. No limit has a default. */
final class CriterionReader {
    private static final int MOST = 4096;
    private static final double DEFAULT_WARN = 0.8;
    // A ratio of two noisy readings needs a moment to be sure of; a reading needs only the spike filter.
    private static final Duration COMPUTED_CONFIRM = Duration.ofSeconds(3);
    private static final List<String> COMMON =
            List.of("name", "kind", "channel", "channels", "limit", "warn", "confirm", "basis");

    private CriterionReader() {}

    static List<Criterion> read(YamlNode list, Channels channels) {
        List<Criterion> criteria = new ArrayList<>();
        Set<String> names = new HashSet<>();
        for (YamlNode node : list.items()) {
            for (Criterion criterion : expand(node, channels)) {
                if (!names.add(criterion.name())) {
                    throw node.error("two criteria are called " + Spelling.quote(criterion.name()), "Give each a name");
                }
                criteria.add(criterion);
            }
            if (criteria.size() > MOST) {
                throw node.error("the plan has more than " + MOST + " criteria", "Keep those that can govern");
            }
        }
        return List.copyOf(criteria);
    }

    private static List<Criterion> expand(YamlNode node, Channels channels) {
        if (!node.has("kind")) {
            allow(node, Stream.of(Kind.values()).flatMap(kind -> ownKeys(kind).stream()));
        }
        Kind kind = node.get("kind").choice(Kind.class);
        allow(node, ownKeys(kind).stream());
        if (node.has("channel") && node.has("channels")) {
            throw node.error("the criterion has both channel and channels", "Keep one of the two");
        }
        YamlNode listed = node.find("channels").orElseGet(() -> node.get("channel"));
        List<Channel> watched = channels.listed(listed, channelKinds(kind));
        boolean existing = node.find("crack")
                .map(crack -> crack.choice(List.of("new", "existing")).equals("existing"))
                .orElse(false);
        String what = existing ? "crack growth" : kind.label().replace('-', ' ');
        if (kind == Kind.DEFLECTION_PROFILE) {
            if (watched.size() < 2) {
                throw listed.error("a profile needs at least two channels", "List the deflections along the span");
            }
            return List.of(
                    criterion(node, kind, node.find("name").map(YamlNode::text).orElse(what), watched));
        }
        return watched.stream()
                .map(channel -> criterion(
                        node,
                        kind,
                        node.find("name")
                                .map(name -> name.text() + (watched.size() > 1 ? " " + channel.name() : ""))
                                .orElse(what + " " + channel.name()),
                        List.of(channel)))
                .toList();
    }

    private static void allow(YamlNode node, Stream<String> ownKeys) {
        node.allow(Stream.concat(COMMON.stream(), ownKeys).distinct().toArray(String[]::new));
    }

    private static List<String> ownKeys(Kind kind) {
        return switch (kind) {
            case STRAIN -> List.of("section", "permanent");
            case CRACK_WIDTH -> List.of("section", "crack");
            case RESIDUAL_DEFLECTION, RESIDUAL_CRACK_WIDTH -> List.of("wait", "ignoreBelow");
            case CREEP -> List.of("over", "after");
            case DEFLECTION, STIFFNESS_LOSS, DEFLECTION_PROFILE -> List.of();
        };
    }

    private static Channel.Kind[] channelKinds(Kind kind) {
        return switch (kind) {
            case STRAIN -> new Channel.Kind[] {Channel.Kind.STRAIN};
            case DEFLECTION, RESIDUAL_DEFLECTION, DEFLECTION_PROFILE -> new Channel.Kind[] {Channel.Kind.DISPLACEMENT};
            case CRACK_WIDTH, RESIDUAL_CRACK_WIDTH ->
                new Channel.Kind[] {Channel.Kind.CRACK_WIDTH, Channel.Kind.DISPLACEMENT};
            case STIFFNESS_LOSS, CREEP ->
                new Channel.Kind[] {Channel.Kind.DISPLACEMENT, Channel.Kind.STRAIN, Channel.Kind.CRACK_WIDTH};
        };
    }

    private static Criterion criterion(YamlNode node, Kind kind, String name, List<Channel> watched) {
        Unit unit = watched.get(0).unit();
        boolean relative = kind == Kind.STIFFNESS_LOSS
                || kind == Kind.DEFLECTION_PROFILE
                || (kind.isResidual() && node.get("limit").suffix().equals("%"));
        Duration period = Duration.ZERO;
        if (kind.isResidual()) {
            period = node.get("wait").duration();
        } else if (kind == Kind.CREEP) {
            period = node.get("over").positiveDuration();
        }
        return new Criterion(
                name,
                kind,
                watched.stream().map(Channel::name).toList(),
                relative ? node.get("limit").percent(0.1, 100) : limit(node, kind, unit),
                relative,
                node.find("warn").map(warn -> warn.percent(1, 100)).orElse(DEFAULT_WARN),
                node.find("confirm")
                        .map(YamlNode::duration)
                        .orElse(kind.isDirect() || kind.isResidual() ? Duration.ZERO : COMPUTED_CONFIRM),
                period,
                node.find("after").map(YamlNode::duration).orElse(Duration.ZERO),
                node.find("ignoreBelow")
                        .map(least -> least.positive(least.quantity(unit)))
                        .orElse(0.0),
                node.find("basis").map(YamlNode::text).orElse(node.has("section") ? FlexuralLimits.BASIS : ""));
    }

    private static double limit(YamlNode node, Kind kind, Unit unit) {
        if (node.has("section") && node.has("limit")) {
            throw node.get("limit").error("the limit is both stated and derived", "Keep either limit or section");
        }
        double limit;
        if (node.has("section")) {
            limit = kind == Kind.STRAIN
                    ? FlexuralLimits.soffitStrain(node.get("section"), unit)
                    : FlexuralLimits.crackWidth(node.get("section"), unit);
        } else {
            limit = node.get("limit").positive(node.get("limit").quantity(unit));
        }
        if (kind == Kind.STRAIN && (node.has("section") || node.has("permanent"))) {
            YamlNode permanent = node.get("permanent");
            if (permanent.quantity(unit) < 0 || permanent.quantity(unit) >= limit) {
                throw permanent.error(
                        "the permanent strain is not between 0 and the limit of " + Words.quantity(limit, unit),
                        "Check both values");
            }
            limit -= permanent.quantity(unit);
        }
        return limit;
    }
}
