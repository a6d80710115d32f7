package org.proofload.campaign;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.proofload.plan.InputException;
import org.proofload.plan.Plan;
import org.proofload.plan.Section;
import org.proofload.reliability.Goal;

/**
 * All that is known of one structure, whether a campaign describes it or recordings alone do.
 *
 * @param described the campaign's plan with every critical section; null for recordings alone
 */
record Structure(
        String name,
        List<TestedPosition> positions,
        Campaign.Decides decides,
        List<Campaign.Alike> alike,
        List<String> notTested,
        @Nullable Plan described) {

    static Structure of(Campaign campaign, Function<Campaign.Recorded, CheckedTest> checked) {
        return new Structure(
                campaign.name(),
                campaign.positions().stream()
                        .map(position -> TestedPosition.of(campaign, position, checked))
                        .toList(),
                campaign.decides(),
                campaign.alike(),
                campaign.notTested(),
                campaign.shared().whole(campaign.positions().get(0)));
    }

    /** A recording that is given twice, also as a copy, counts once. */
    static Structure of(List<CheckedTest> given) {
        Map<Object, CheckedTest> tests = new LinkedHashMap<>();
        given.forEach(test -> tests.putIfAbsent(
                test.isVerified() ? String.valueOf(test.verification().seal()) : test.file(), test));
        List<String> names = tests.values().stream().map(Structure::planName).toList();
        List<String> files = tests.values().stream().map(CheckedTest::name).toList();
        List<TestedPosition> positions = new ArrayList<>();
        for (CheckedTest test : tests.values()) {
            String name = planName(test);
            String file =
                    Collections.frequency(files, test.name()) > 1 ? test.file().toString() : test.name();
            positions.add(new TestedPosition(
                    Collections.frequency(names, name) > 1 ? name + " (" + file + ")" : name,
                    List.of(),
                    List.of(test),
                    true,
                    null));
        }
        return new Structure(
                String.join("; ", names.stream().distinct().toList()),
                List.copyOf(positions),
                Campaign.Decides.SYSTEM,
                List.of(),
                List.of(),
                null);
    }

    private static String planName(CheckedTest test) {
        Plan plan = test.plan();
        return plan == null ? test.name() : plan.name();
    }

    List<CheckedTest> tests() {
        return positions.stream().flatMap(position -> position.tests().stream()).toList();
    }

    /** The campaign's own target, or else the highest of the recordings'. */
    @Nullable
    Double target() {
        Stream<Plan> plans = described != null && described.goal() != null
                ? Stream.of(described)
                : tests().stream().flatMap(test -> Stream.ofNullable(test.plan()));
        return plans.flatMap(plan -> Stream.ofNullable(plan.goal()))
                .map(Goal::targetBeta)
                .max(Comparator.naturalOrder())
                .orElse(null);
    }

    /** "annual" or "50-year". Probabilities for different periods cannot be added, so a mixture is refused. */
    String period() {
        List<String> periods = Stream.concat(
                        Stream.ofNullable(described),
                        tests().stream().filter(CheckedTest::isVerified).map(CheckedTest::verifiedPlan))
                .flatMap(plan -> plan.sections().stream())
                .map(Section::period)
                .distinct()
                .toList();
        if (periods.size() > 1) {
            throw new InputException("These tests give " + String.join(" and ", periods)
                    + " β values, which cannot be added. Conclude each reference period by itself.");
        }
        return periods.isEmpty() ? Section.period(1) : periods.get(0);
    }

    /** The described sections that no position is planned to load. */
    List<Section> unloaded() {
        return described == null
                ? List.of()
                : described.sections().stream()
                        .filter(section -> positions.stream()
                                .noneMatch(position -> position.sections().contains(section.name())))
                        .toList();
    }
}
