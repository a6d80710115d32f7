package org.proofload.plan;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;

/**
 * A plan's {@code residuals}: what earlier loadings left in each channel. Zeroing hides it from the readings, so it is
 * added to the indicators' offsets and taken off the limits.
 */
final class CarriedResiduals {
    private final Map<String, Double> sizes = new HashMap<>();
    private final Map<String, YamlNode> nodes = new HashMap<>();

    CarriedResiduals(YamlNode root, Channels channels) {
        root.find("residuals")
                .ifPresent(map -> map.entries().forEach((name, node) -> {
                    Channel channel = channels.named(name, node);
                    if (channel.kind() == Channel.Kind.LOAD || channel.kind() == Channel.Kind.TEMPERATURE) {
                        throw node.error(
                                channel.name() + " is a " + channel.kind().label() + " channel", "Give it no residual");
                    }
                    if (nodes.put(channel.name(), node) != null) {
                        throw node.error(channel.name() + " is given twice", "Keep one of the two");
                    }
                    sizes.put(channel.name(), node.in(channel.unit()));
                }));
    }

    /** The offset rises by the largest weighted residual. One that would lower it is not counted. */
    Section addTo(Section section) {
        Section.Indicator indicator = section.indicator();
        if (indicator == null || sizes.isEmpty()) {
            return section;
        }
        double offset = indicator.offset();
        for (Channel.Term term : indicator.weights()) {
            offset = Math.max(offset, indicator.offset() + term.factor() * sizes.getOrDefault(term.channel(), 0.0));
            if (offset >= indicator.ratio().top()) {
                throw usedUp(term.channel(), "the ratio curve of " + Spelling.quote(section.name()));
            }
        }
        return new Section(
                section.name(),
                section.unit(),
                section.effectPerLoad(),
                section.model(),
                new Section.Indicator(indicator.unit(), indicator.weights(), offset, indicator.ratio()),
                section.prior(),
                section.referenceYears(),
                section.cautions());
    }

    /** A limit holds in both directions, so the size of the residual counts whatever its sign. */
    Criterion takeOff(Criterion criterion) {
        String channel = criterion.channels().get(0);
        if (!criterion.kind().isDirect() || !sizes.containsKey(channel)) {
            return criterion;
        }
        double limit = criterion.limit() - Math.abs(sizes.getOrDefault(channel, 0.0));
        if (limit <= 0) {
            throw usedUp(channel, "the limit of " + Spelling.quote(criterion.name()));
        }
        return new Criterion(
                criterion.name(),
                criterion.kind(),
                criterion.channels(),
                limit,
                criterion.relative(),
                criterion.warn(),
                criterion.confirm(),
                criterion.period(),
                criterion.settle(),
                criterion.ignoreBelow(),
                criterion.basis());
    }

    private InputException usedUp(String channel, String what) {
        return Objects.requireNonNull(nodes.get(channel))
                .error(
                        "what earlier loadings left in " + channel + " uses up " + what,
                        "Inspect the structure and the gauge before any more load");
    }
}
