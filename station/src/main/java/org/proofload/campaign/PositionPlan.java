package org.proofload.campaign;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.proofload.plan.Channel;
import org.proofload.plan.InputException;
import org.proofload.plan.Plan;
import org.proofload.plan.Section;
import org.proofload.plan.Words;
import org.proofload.plan.YamlEditor;
import org.proofload.plan.YamlNode;
import org.proofload.plan.YamlPath;
import org.proofload.rating.Level;

/**
 * The plan for one position's test, given the tests that the campaign holds so far. It is an ordinary plan.
 *
 * @param residuals what those tests left, as the plan has them
 * @param notes what was changed for the campaign's sake; they are among the plan's assumptions too
 */
public record PositionPlan(Plan plan, List<Residual> residuals, List<String> notes) {
    private static final double HIGHEST_TARGET = 7;
    private static final int MOST_RESIDUALS_NAMED = 6;

    /** What the earlier tests left in a channel, in its unit. */
    public record Residual(String channel, double value, String unit) {}

    /** Throws InputException if the position's plan is faulty, or a recording of the campaign does not verify. */
    public static PositionPlan of(
            Campaign campaign, Campaign.Position position, Function<Campaign.Recorded, CheckedTest> checked) {
        Structure structure = Structure.of(campaign, checked);
        for (CheckedTest test : structure.tests()) {
            if (!test.isVerified()) {
                throw InputException.in(
                        test.file().toString(),
                        "the next position cannot build on this recording. "
                                + test.verification().message().replaceFirst("\\.\\s*$", ""),
                        "Put its sound copy in its place, or salvage it");
            }
        }
        SharedPlan shared = campaign.shared();
        YamlEditor text = shared.laidOver(position, Objects.requireNonNull(structure.described()));
        text.set(YamlPath.of("name"), new TextNode(campaign.name() + ": " + position.name()));
        Plan own = shared.parse(text, position);

        List<String> notes = new ArrayList<>();
        if (own.goal() != null && !position.keys().has("target")) {
            raiseTarget(text, own, PositionTarget.of(structure, position, own), notes);
        }
        List<Residual> residuals = carryOver(text, own, structure.tests(), notes);
        for (TestedPosition earlier : structure.positions()) {
            if (earlier.ending() == StructureConclusion.Ending.FAILED) {
                notes.add(SealedNotes.failure(earlier.name()));
            }
            CheckedTest uninspected = earlier.uninspected();
            if (uninspected != null && earlier.name().equals(position.name())) {
                notes.add(uninspected.name() + " ended with an inspection due. Inspect the structure and record that in"
                        + " this test, or the position stays undecided.");
            }
        }
        ArrayNode assumptions = JsonNodeFactory.instance.arrayNode();
        if (campaign.positions().size() > 1) {
            assumptions.add(SealedNotes.oneOf(campaign.positions().size()));
        }
        Stream.concat(notes.stream(), own.assumptions().stream()).forEach(assumptions::add);
        if (assumptions.size() > own.assumptions().size()) {
            text.set(YamlPath.of("assumptions"), assumptions);
        }
        return new PositionPlan(shared.parse(text, position), residuals, List.copyOf(notes));
    }

    /** As it would be before any test, for checking a campaign and for planning. */
    public static PositionPlan beforeAnyTest(Campaign campaign, Campaign.Position position) {
        return of(campaign.untested(), position, recorded -> CheckedTest.of(recorded, done -> {}));
    }

    private static void raiseTarget(YamlEditor text, Plan own, double needed, List<String> notes) {
        double target = Objects.requireNonNull(own.goal()).targetBeta();
        if (needed <= target + 1e-9) {
            return;
        }
        String beta = BigDecimal.valueOf(Math.min(HIGHEST_TARGET, needed))
                .setScale(2, RoundingMode.CEILING)
                .toPlainString();
        ObjectNode share = JsonNodeFactory.instance.objectNode();
        YamlPath key = YamlPath.of("target");
        if (own.targets().isEmpty()) {
            text.set(key, share.put("beta", beta));
        } else {
            ArrayNode targets = JsonNodeFactory.instance
                    .arrayNode()
                    .add(share.put("name", Level.POSITION_SHARE).put("beta", beta));
            text.set(key, targets.addAll(SharedPlan.items(text.at(key).deepCopy())));
        }
        notes.add("This position must reach β " + beta + ", so that the structure as a whole reaches "
                + Words.beta(target) + ".");
        List<Double> steps = own.load().steps();
        for (Section section : own.sections()) {
            if (Transfer.atBest(section, steps.get(steps.size() - 1)) < needed) {
                notes.add("The planned steps cannot bring " + section.name()
                        + " that far. Add steps, test more of the alike components, or name them as not tested.");
            }
        }
    }

    private static List<Residual> carryOver(YamlEditor text, Plan own, List<CheckedTest> earlier, List<String> notes) {
        Map<String, Double> sums = new LinkedHashMap<>();
        for (CheckedTest test : earlier) {
            Map<String, Double> left = test.residuals();
            if (left == null) {
                notes.add(test.name()
                        + " ended with load on the structure, so its residuals are not known and not carried over.");
                continue;
            }
            left.forEach((name, value) -> own.channels().find(name).ifPresent(channel -> {
                Channel then = test.verifiedPlan().channels().get(name);
                // A channel that is not zeroed still shows its residual, and one that was moved measures another place.
                if (channel.zeroed() && isInTheSamePlace(channel, then)) {
                    sums.merge(channel.name(), then.unit().convert(value, channel.unit()), Double::sum);
                }
            }));
        }
        List<Residual> residuals = new ArrayList<>();
        sums.forEach((name, sum) -> {
            Channel channel = own.channels().get(name);
            YamlPath key = YamlPath.of("residuals", name);
            double stated = text.at(key).isMissingNode()
                    ? 0
                    : YamlNode.parse("the plan", own.text())
                            .get("residuals")
                            .get(name)
                            .in(channel.unit());
            String value = Words.number(stated + sum);
            text.set(key, new TextNode(value));
            residuals.add(
                    new Residual(name, Double.parseDouble(value), channel.unit().symbol()));
        });
        if (!residuals.isEmpty()) {
            notes.add("Residuals of the earlier tests count towards the indicators and the limits: "
                    + residuals.stream()
                            .limit(MOST_RESIDUALS_NAMED)
                            .map(each -> each.channel() + " " + Words.number(each.value()) + " " + each.unit())
                            .collect(Collectors.joining(", "))
                    + (residuals.size() > MOST_RESIDUALS_NAMED
                            ? " and " + (residuals.size() - MOST_RESIDUALS_NAMED) + " more."
                            : "."));
        }
        return List.copyOf(residuals);
    }

    static boolean isInTheSamePlace(Channel now, Channel then) {
        return now.kind() == then.kind()
                && now.unit().dimension() == then.unit().dimension()
                && Objects.equals(now.position(), then.position())
                && Objects.equals(now.across(), then.across());
    }
}
