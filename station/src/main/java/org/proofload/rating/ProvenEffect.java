package org.proofload.rating;

import java.util.Comparator;
import java.util.List;
import org.proofload.plan.Unit;

/**
 * L_p: the effect that a section is credited with.
 *
 * @param effect in the section's unit, and divided by the transfer factor
 * @param complete whether its test went as planned
 * @param tolerance by which that test's load may miss a target and still have reached it
 */
record ProvenEffect(
        RatedSection section, String test, double effect, double transferFactor, boolean complete, double tolerance) {
    /** A load with this much more effect on a section stands in another place. */
    private static final double OTHER_PLACE = 1.1;

    /** What one test did to the section. */
    record Loaded(CreditRules rules, Credit credit, double effectPerLoad) {
        double effect() {
            return credit.load() * effectPerLoad;
        }

        /**
         * Whether this test lifts the limit that a stopped one set. Zeroing hides what distress left behind, so a repeat of
         * the same load undoes only an operator's STOP. A load placed to do more to this section may show it was elsewhere.
         */
        boolean lifts(Loaded stopped) {
            return rules.isAfter(stopped.rules)
                    && effect() > stopped.effect()
                    && (stopped.rules.wasStoppedByAnOperator() || perNewton() > OTHER_PLACE * stopped.perNewton());
        }

        private double perNewton() {
            Unit unit = rules.test().plan().load().unit();
            return unit.dimension() == Unit.Dimension.FORCE
                    ? effectPerLoad / unit.factorTo(Unit.of("N"))
                    : effectPerLoad;
        }
    }

    /**
     * The highest effect of the tests that loaded the section. Distress may have begun at any section that a test
     * loaded, so such a test sets a limit, and what was carried before it no longer counts.
     */
    static ProvenEffect of(RatedSection section, List<Loaded> tests, double transferFactor) {
        Comparator<Loaded> byEffect = Comparator.comparingDouble(Loaded::effect);
        Loaded counted = tests.stream()
                .filter(test -> test.credit.outcome().isDistress())
                .map(stopped -> tests.stream()
                        .filter(later -> later.lifts(stopped))
                        .max(byEffect)
                        .orElse(stopped))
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
