package org.proofload.campaign;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.proofload.plan.InputException;
import org.proofload.plan.Plan;
import org.proofload.plan.Section;
import org.proofload.plan.Words;
import org.proofload.plan.YamlEditor;
import org.proofload.plan.YamlPath;

/** A position as the campaign describes it today, which may not be what a test of it was sealed with. */
final class PlannedPosition {
    /** More than the rounding of a typed value. */
    private static final double SAME_EFFECT = 1.005;

    private final Campaign campaign;
    private final Campaign.Position position;
    private boolean made;
    private @Nullable Plan plan;

    PlannedPosition(Campaign campaign, Campaign.Position position) {
        this.campaign = campaign;
        this.position = position;
    }

    /** Without the raised target and the residuals. Null if it has a fault, which must not hide a sealed result. */
    @Nullable
    Plan plan() {
        if (!made) {
            made = true;
            SharedPlan shared = campaign.shared();
            try {
                YamlEditor text = shared.laidOver(
                        position, shared.whole(campaign.positions().get(0)));
                plan = shared.parse(text.set(YamlPath.of("name"), new TextNode(position.name())), position);
            } catch (InputException fault) {
                plan = null;
            }
        }
        return plan;
    }

    /** Why a verified test cannot stand for this position; null if it can. */
    @Nullable
    String misfit(CheckedTest test) {
        List<String> lacking = test.lacking(position.sections());
        if (!lacking.isEmpty()) {
            return test.name() + " is no test of " + String.join(", ", lacking) + ": its plan has no such section.";
        }
        String other = test.madeForAnother(campaign, position);
        if (other != null) {
            return test.name() + " is a test of the position " + other + ".";
        }
        Plan now = plan();
        Plan then = test.verifiedPlan();
        if (now == null || now.load().unit().dimension() != then.load().unit().dimension()) {
            return null;
        }
        for (Section section : now.sections()) {
            Section sealed = named(then, section.name());
            if (sealed.unit().dimension() != section.unit().dimension()) {
                continue;
            }
            double effect = section.effectPerLoad()
                    * section.unit().factorTo(sealed.unit())
                    * then.load().unit().factorTo(now.load().unit());
            if (sealed.effectPerLoad() > SAME_EFFECT * effect) {
                return test.name() + " credits " + section.name() + " with "
                        + Words.quantity(sealed.effectPerLoad(), sealed.unit()) + " per "
                        + then.load().unit()
                        + ", but the campaign says " + Words.number(effect)
                        + ". Correct the campaign, or re-assess the test.";
            }
        }
        return null;
    }

    /** The sections whose indicator, ratio curve or prior is no longer written as the test has it. */
    List<String> changedSince(CheckedTest test) {
        Plan now = plan();
        return now == null || !test.lacking(position.sections()).isEmpty()
                ? List.of()
                : position.sections().stream()
                        .filter(name -> !evidence(now, name).equals(evidence(test.verifiedPlan(), name)))
                        .toList();
    }

    private static List<JsonNode> evidence(Plan plan, String section) {
        YamlEditor text = YamlEditor.ofPlan(plan.name(), plan.text());
        JsonNode written = SharedPlan.items(text.at(YamlPath.of("sections")))
                .get(plan.sections().indexOf(named(plan, section)));
        return Stream.of("indicator", "ratio", "prior").map(written::path).toList();
    }

    private static Section named(Plan plan, String name) {
        return plan.sections().stream()
                .filter(each -> each.name().equals(name))
                .findFirst()
                .orElseThrow();
    }
}
