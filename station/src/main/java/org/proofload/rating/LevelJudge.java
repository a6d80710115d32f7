package org.proofload.rating;

import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.proofload.monitor.Step;
import org.proofload.plan.LifePlan;
import org.proofload.plan.Plan;
import org.proofload.plan.Section;
import org.proofload.plan.TargetClass;
import org.proofload.plan.Words;
import org.proofload.plan.YamlNode;
import org.proofload.reliability.Beta;
import org.proofload.reliability.SeriesSystem;

/** Says which of the plans' targets are reached, and until which year each holds. */
final class LevelJudge {
    /** Files without a date are counted from the first day of this year. */
    private static final int UNDATED_YEAR = 2000;

    /** A section with the test that it counts by; null for one that counts by its prior alone. */
    private record Counted(SectionProof proof, @Nullable CreditRules test) {}

    /** A section's β for each year from the first. */
    private record Curve(String section, int first, List<Beta> betas) {
        Beta in(int year) {
            return betas.get(year - first);
        }
    }

    private final List<CreditRules> tests;
    private final OwnerTerms.Job job;
    private final List<String> cautions;
    private final Map<CreditRules, LifePlan> lives = new LinkedHashMap<>();
    private final List<Counted> counted = new ArrayList<>();
    private final List<Level> targets;
    private final double beta;
    private final @Nullable YearsAhead years;

    LevelJudge(List<CreditRules> tests, OwnerTerms.Job job, Briefs briefs, List<String> cautions) {
        this.tests = tests;
        this.job = job;
        this.cautions = cautions;
        tests.forEach(test -> briefs.of(test.test(), "life", LifePlan::in).ifPresent(life -> lives.put(test, life)));
        targets = targets();
        boolean sound = !targets.isEmpty()
                && job.undone().isEmpty()
                && tests.stream().allMatch(test -> test.lastSoundStep() != null);
        if (sound) {
            tests.forEach(this::count);
            job.byPrior().forEach(section -> counted.add(new Counted(SectionProof.untested(section), null)));
        }
        beta = counted.isEmpty()
                ? Double.NEGATIVE_INFINITY
                : Math.min(
                        together(counted.stream()
                                        .map(each -> Beta.of(each.proof.beta(), 0))
                                        .toList())
                                .value(),
                        Objects.requireNonNullElse(job.decidingBeta(), Beta.LIMIT));
        boolean reached = targets.stream().anyMatch(target -> beta >= target.beta());
        years = reached && !lives.isEmpty() ? yearsAhead() : null;
        if (!lives.isEmpty() && targets.isEmpty()) {
            cautions.add("'life' gives no year, as the plan has no sections and so no β.");
        }
    }

    @Nullable
    YearsAhead years() {
        return years;
    }

    boolean isWithheld() {
        return !targets.isEmpty() && counted.isEmpty();
    }

    List<Level> levels() {
        return targets.stream().map(this::judge).toList();
    }

    /** A target with no name of its own is listed only if there is more to say of it than the verdict does. */
    private List<Level> targets() {
        List<Level> named = new ArrayList<>();
        Plan whole = job.decidingBeta() == null ? null : job.presentPlan();
        for (Plan plan :
                whole == null ? tests.stream().map(test -> test.test().plan()).toList() : List.of(whole)) {
            if (plan.goal() == null) {
                continue;
            }
            List<YamlNode> nodes = Briefs.root(plan).get("target").items();
            for (int i = 0; i < nodes.size(); i++) {
                TargetClass given =
                        nodes.get(i).find("class").map(TargetClass::read).orElse(null);
                String status = given == null ? "" : given.status;
                if (!plan.targets().isEmpty()) {
                    named.add(new Level(
                            plan.targets().get(i).name(), plan.targets().get(i).beta(), false, status, null, false));
                } else if (!lives.isEmpty() || !status.isEmpty()) {
                    named.add(new Level(
                            given == null ? "The target" : given.label,
                            plan.goal().targetBeta(),
                            false,
                            status,
                            null,
                            false));
                }
            }
        }
        return named.stream()
                .filter(target -> !target.name().equals(Level.POSITION_SHARE))
                .distinct()
                .toList();
    }

    private Level judge(Level target) {
        boolean reached = beta >= target.beta();
        List<YearsAhead.Year> all = years == null || !reached ? List.of() : years.years();
        int held = (int)
                all.stream().takeWhile(year -> year.beta() >= target.beta()).count();
        return new Level(
                target.name(),
                target.beta(),
                reached,
                target.status(),
                held == 0 ? null : all.get(held - 1).year(),
                held > 0 && held == all.size());
    }

    /** A section counts once: by its latest test, or by the lower β if their order is not known. */
    private void count(CreditRules test) {
        List<Section> sections = test.test().plan().sections();
        Step step = Objects.requireNonNull(test.lastSoundStep());
        for (int i = 0; i < sections.size(); i++) {
            Section section = sections.get(i);
            SectionProof proof = SectionProof.tested(
                    section, step.sections().get(i), job.transferFactors().getOrDefault(section.name(), 1.0));
            Counted earlier = counted.stream()
                    .filter(each -> each.proof.section().name().equals(section.name())
                            && each.proof.section().model().equals(section.model()))
                    .findFirst()
                    .orElse(null);
            if (earlier != null) {
                CreditRules other = Objects.requireNonNull(earlier.test);
                if (other.isAfter(test) || (!test.isAfter(other) && earlier.proof.beta() <= proof.beta())) {
                    continue;
                }
                counted.remove(earlier);
            }
            counted.add(new Counted(proof, test));
        }
    }

    private Beta together(List<Beta> sections) {
        return job.system() && sections.size() > 1
                ? SeriesSystem.sumBound(sections)
                : sections.stream().min(Comparator.comparingDouble(Beta::value)).orElseThrow();
    }

    private @Nullable YearsAhead yearsAhead() {
        Map.Entry<CreditRules, LifePlan> usual = lives.entrySet().iterator().next();
        List<Curve> curves = new ArrayList<>();
        for (Counted each : counted) {
            CreditRules test = each.test == null ? usual.getKey() : each.test;
            Curve curve = curve(each.proof, test, lives.getOrDefault(test, usual.getValue()));
            if (curve == null) {
                return null;
            }
            curves.add(curve);
        }
        int first = curves.stream().mapToInt(Curve::first).max().orElseThrow();
        int end = curves.stream()
                .mapToInt(curve -> curve.first + curve.betas.size())
                .min()
                .orElseThrow();
        List<YearsAhead.Year> all = new ArrayList<>();
        double deficit = 0;
        for (int year = first; year < end; year++) {
            int now = year;
            Beta whole = together(curves.stream().map(curve -> curve.in(now)).toList());
            // The conclusion may count more than is known here, and the years never start above it.
            deficit = year == first ? Math.max(0, whole.value() - beta) : deficit;
            Curve governing = curves.stream()
                    .min(Comparator.comparingDouble(curve -> curve.in(now).value()))
                    .orElseThrow();
            all.add(new YearsAhead.Year(
                    year,
                    deficit > 0 && year == first ? beta : whole.value() - deficit,
                    whole.error(),
                    governing.section));
        }
        List<String> assumptions =
                lives.values().stream().map(LifePlan::assumptions).distinct().toList();
        return all.isEmpty()
                ? null
                : new YearsAhead(String.join("; or ", assumptions), job.system() && curves.size() > 1, all);
    }

    private @Nullable Curve curve(SectionProof proof, CreditRules test, LifePlan life) {
        Instant time = test.test().state().testTime();
        int recorded = time == null ? UNDATED_YEAR : time.atZone(ZoneOffset.UTC).getYear();
        int year = Objects.requireNonNullElse(life.tested(), recorded);
        if (life.tested() == null && recorded <= UNDATED_YEAR) {
            return none("the readings have no date. Give the year as 'tested' under 'life'.");
        }
        if (year < life.built() || year >= life.lastYear(year)) {
            return none("the test of " + year + " is not between 'built' and 'until' under 'life'.");
        }
        if (recorded > UNDATED_YEAR && year != recorded) {
            cautions.add(
                    "The years count from " + year + ", as 'life' says, but the readings are of " + recorded + ".");
        }
        double growth = life.growth().start().mean() + life.growth().perYear().mean() * (year - life.built());
        if (!life.growsFromTest() && Math.abs(growth - 1) > 0.05) {
            cautions.add("'growth' gives " + Words.number(growth) + " for " + year
                    + ". The sections' traffic counts as that of " + year
                    + " all the same, and only later growth is added.");
        }
        List<Beta> betas = proof.years(life, year, life.lastYear(year));
        return betas.isEmpty()
                ? none("sampling does not find the recorded β of "
                        + proof.section().name() + " again.")
                : new Curve(proof.section().name(), year, betas);
    }

    private @Nullable Curve none(String why) {
        cautions.add("No year can be given, as " + why);
        return null;
    }
}
