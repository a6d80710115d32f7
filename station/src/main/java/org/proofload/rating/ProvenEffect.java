package org.proofload.rating;

import java.util.Comparator;
import java.util.List;

/**
 * L_p: the effect that a section is credited with.
 *
 * @param effect in the section's unit, and divided by the transfer factor
 * @param complete whether its test went as planned
 * @param tolerance by which that test's load may miss a target and still have reached it
 */
record ProvenEffect(
        RatedSection section, String test, double effect, double transferFactor, boolean complete, double tolerance) {
    /** What one test did to the section. */
    record Loaded(CreditRules rules, Credit credit, double effectPerLoad) {
        double effect() {
            return credit.load() * effectPerLoad;
        }
    }

    /**
     * The highest effect of the tests that loaded the section. Distress may have begun at any section that a test
     * loaded, so such a test sets a limit, until a later one has carried more there.
     */
    static ProvenEffect of(RatedSection section, List<Loaded> tests, double transferFactor) {
        Comparator<Loaded> byEffect = Comparator.comparingDouble(Loaded::effect);
        Loaded counted = tests.stream()
                .filter(test -> test.credit.outcome().isDistress())
                .filter(test -> tests.stream()
                        .noneMatch(later -> later.rules.isAfter(test.rules) && later.effect() > test.effect()))
                .min(byEffect)
                .orElseGet(() -> tests.stream().max(byEffect).orElseThrow());
        return new ProvenEffect(
                section,
                counted.credit.test(),
                counted.effect() / transferFactor,
                transferFactor,
                counted.credit.outcome() == Credit.Outcome.COMPLETE,
                counted.rules.test().plan().load().tolerance());
    }
}
