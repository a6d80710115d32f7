package org.proofload.monitor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.proofload.plan.Plan;
import org.proofload.rating.Credit;
import org.proofload.rating.LoadRating;
import org.proofload.rating.OwnerTerms;
import org.proofload.rating.Posting;
import org.proofload.rating.Posting.Sign;
import org.proofload.rating.ReferenceValues;
import org.proofload.testing.Plans;

/** A test of a 60 ft span whose gauges read a tenth of the load, and what the owner is told. At midspan a kip gives 10 kip-ft. */
final class RatedSite {
    static final String PLAN = """
            format: 1
            name: Sixty feet
            channels:
              F1: {kind: load, unit: kip}
              F2: {kind: load, unit: kip}
              D1: {kind: displacement, unit: mm}
              D2: {kind: displacement, unit: mm}
            load: {channels: [F1, F2], unit: kip, steps: [30, 60, 90, 112.0924], hold: 10 s, tolerance: 2 %}
            criteria:
              - {name: sag, kind: deflection, channel: D1, limit: 50 mm}
            rating:
              lanes: 1
              sections:
                - {name: midspan, unit: kip-ft, effectPerLoad: 10, influence: {spans: 60 ft, at: 30 ft}}
            """;
    static final String MIDSPAN = "- {name: midspan, unit: kip-ft, effectPerLoad: 10,";
    static final String SUPPORT = "- {name: support, unit: kip, %s influence: {spans: 60 ft, at: 0 ft}}\n    ";

    final Plan plan;
    final Site site;

    RatedSite(String... oldAndNew) {
        String text = PLAN;
        for (int i = 0; i < oldAndNew.length; i += 2) {
            assertThat(text).contains(oldAndNew[i]);
            text = text.replace(oldAndNew[i], oldAndNew[i + 1]);
        }
        plan = Plans.parse(text);
        site = new Site(plan);
        site.gauges.putAll(Map.of(
                "F1", load -> load / 2, "F2", load -> load / 2, "D1", load -> load / 10, "D2", load -> load / 10));
    }

    RatedSite held(double... loads) {
        if (site.state().phase() == State.Phase.SETUP) {
            site.start();
        }
        for (double load : loads) {
            site.ramp(load, 10).hold(14);
        }
        return this;
    }

    RatedSite proven() {
        return held(
                plan.load().steps().stream().mapToDouble(Double::doubleValue).toArray());
    }

    OwnerTerms.Test test(String name) {
        return new OwnerTerms.Test(name, plan, site.state());
    }

    OwnerTerms terms() {
        return OwnerTerms.of(List.of(test("The test")));
    }

    Credit credit() {
        return rating(terms()).loads().get(0);
    }

    static LoadRating rating(OwnerTerms terms) {
        return Objects.requireNonNull(terms.rating());
    }

    static Posting posting(OwnerTerms terms) {
        return Objects.requireNonNull(rating(terms).posting());
    }

    static Posting.Row row(OwnerTerms terms, String vehicle) {
        return posting(terms).vehicles().stream()
                .filter(row -> row.name().equals(vehicle))
                .findFirst()
                .orElseThrow();
    }

    static double value(OwnerTerms terms, ReferenceValues.Value value) {
        String quantity = value.quantity();
        if (quantity.startsWith("RF ")) {
            return row(terms, quantity.substring(3)).ratingFactor();
        }
        if (quantity.startsWith("posting load ")) {
            return row(terms, quantity.replaceAll("posting load | US tons", "")).postingTons();
        }
        return quantity.startsWith("L_T")
                ? row(terms, "Type 3S2").targetEffect()
                : posting(terms).sections().get(0).operating();
    }

    static String answer(OwnerTerms terms) {
        return terms.answers().get(0).text();
    }

    static void assertWithheld(OwnerTerms terms, String why) {
        assertThat(rating(terms).vouched()).as(why).isFalse();
        assertThat(answer(terms)).contains(why).doesNotContain("Post,", "No posting", "LM1");
        assertThat(posting(terms).vehicles())
                .filteredOn(row -> row.kind() != Posting.Kind.DESIGN)
                .allMatch(row -> row.sign() == Sign.WITHHELD && row.postedTons() == null);
    }
}
