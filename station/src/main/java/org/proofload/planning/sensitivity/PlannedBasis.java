package org.proofload.planning.sensitivity;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.proofload.monitor.Step.Basis;
import org.proofload.plan.Channel;
import org.proofload.plan.ExpectedResponse;
import org.proofload.plan.Plan;
import org.proofload.plan.Section;
import org.proofload.plan.Words;
import org.proofload.plan.YamlNode;
import org.proofload.planning.target.ExpectedIndicator;
import org.proofload.reliability.Beta;
import org.proofload.reliability.SectionReliability;

/** The load and the readings that the β of a test is expected to rest on, before there is a test. */
final class PlannedBasis {
    final List<StudiedSection> sections = new ArrayList<>();
    final List<String> cautions = new ArrayList<>();
    final double load;

    private final Plan plan;

    PlannedBasis(Plan plan, SensitivityRequest request) {
        this.plan = plan;
        YamlNode expected = request.expected();
        if (expected != null) {
            expected.allow(plan.sections().stream().map(Section::name).toArray(String[]::new));
        }
        for (Section section : plan.sections()) {
            sections.add(foreseen(
                    section,
                    expected == null ? null : expected.find(section.name()).orElse(null)));
        }
        YamlNode given = request.load();
        load = given == null
                ? expectedEnd()
                : given.positive(given.in(plan.load().unit()));
        sections.replaceAll(this::checked);
    }

    private StudiedSection foreseen(Section section, @Nullable YamlNode given) {
        Section.Indicator indicator = section.indicator();
        if (indicator == null) {
            if (given != null) {
                throw given.error("this section has no indicator", "Remove its expected readings");
            }
            return new StudiedSection(section, section.prior() == null ? Basis.LOWER_BOUND : Basis.PRIOR, null);
        }
        NavigableMap<Double, Double> readings = given == null
                ? ofChannels(section, indicator)
                : ExpectedIndicator.read(
                        given, section.effectPerLoad(), plan.load().unit(), indicator.unit());
        if (!readings.isEmpty()) {
            return new StudiedSection(section, Basis.INDICATOR, readings);
        }
        if (section.prior() != null) {
            cautions.add("The readings of " + section.name() + " are foreseen from its prior.");
            return new StudiedSection(section, Basis.INDICATOR, null);
        }
        cautions.add(
                "Section " + section.name()
                        + " has neither expected readings nor a prior, so its lower bound is studied. Give its gauges 'expected' readings to study the indicator.");
        return new StudiedSection(section, Basis.LOWER_BOUND, null);
    }

    /** Empty unless every gauge has an expected response, as any of them may give the indicator. */
    private NavigableMap<Double, Double> ofChannels(Section section, Section.Indicator indicator) {
        NavigableMap<Double, Double> readings = new TreeMap<>();
        List<ExpectedResponse> responses = new ArrayList<>();
        for (Channel.Term gauge : indicator.weights()) {
            ExpectedResponse response = plan.channels().get(gauge.channel()).expected();
            if (response == null) {
                return readings;
            }
            responses.add(response);
        }
        double largest = 0;
        double last =
                responses.stream().mapToDouble(ExpectedResponse::lastLoad).min().orElse(0);
        double first = Math.min(last, plan.load().steps().get(0));
        List<Double> loads = new ArrayList<>(List.of(first));
        responses.forEach(response -> response.points().forEach(point -> loads.add(point.load())));
        for (double at :
                loads.stream().filter(each -> each <= last).distinct().sorted().toList()) {
            for (int i = 0; i < responses.size(); i++) {
                largest = Math.max(
                        largest,
                        indicator.weights().get(i).factor() * responses.get(i).at(at));
            }
            readings.put(at * section.effectPerLoad(), largest + indicator.offset());
        }
        return readings;
    }

    /** The first step that meets the target and any contract load; else the last that keeps every indicator on its curve. */
    private double expectedEnd() {
        List<SectionReliability> engines = sections.stream()
                .map(each -> new SectionReliability(each.section().model()))
                .toList();
        double contract = Objects.requireNonNullElse(plan.contractLoad(), 0.0);
        double end = plan.load().steps().get(0);
        int lacking = 0;
        for (double step : plan.load().steps()) {
            if (sections.stream().anyMatch(each -> leavesItsCurve(each, step))) {
                break;
            }
            end = step;
            // The section that fell short at the step before is asked first.
            int met = 0;
            while (step >= contract
                    && met < sections.size()
                    && meetsTarget(sections.get(lacking), engines.get(lacking), step)) {
                lacking = (lacking + 1) % sections.size();
                met++;
            }
            if (met == sections.size()) {
                break;
            }
        }
        return end;
    }

    private boolean meetsTarget(StudiedSection studied, SectionReliability engine, double at) {
        Beta beta = studied.beta(SectionInputs.of(studied.section()), engine, at);
        return beta != null
                && beta.value() >= Objects.requireNonNull(plan.goal()).targetBeta();
    }

    private static boolean leavesItsCurve(StudiedSection studied, double at) {
        return studied.basis() == Basis.INDICATOR && studied.indicator(SectionInputs.of(studied.section()), at) == null;
    }

    private StudiedSection checked(StudiedSection studied) {
        String name = studied.section().name();
        if (leavesItsCurve(studied, load)) {
            cautions.add(
                    "At this load the indicator of " + name
                            + " is expected beyond the top of its ratio curve, where the station stops. Its lower bound is studied.");
            return new StudiedSection(studied.section(), Basis.LOWER_BOUND, null);
        }
        if (studied.lastRead(load) < load) {
            cautions.add("The expected readings of " + name + " end at "
                    + Words.quantity(studied.lastRead(load), plan.load().unit())
                    + ". Above that, survival alone counts.");
        }
        return studied;
    }
}
