package org.proofload.ingest.file;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.proofload.plan.Channel;
import org.proofload.plan.InputException;
import org.proofload.plan.Plan;
import org.proofload.plan.Section;
import org.proofload.plan.Spelling;
import org.proofload.plan.Words;

/** Checks that the files, taken together, hold the test that the plan describes. */
final class CoverageCheck {

    private CoverageCheck() {}

    /** Refuses files that lack a channel the verdict needs, and returns cautions about the rest. */
    static List<String> check(Plan plan, List<TrackSpan> spans) {
        Set<String> present = new HashSet<>();
        List<String> cautions = new ArrayList<>();
        for (TrackSpan span : spans) {
            if (present.addAll(span.track().channels()) || plan.importing().tared()) {
                cautions.addAll(loadedAtZero(plan, span));
            }
        }
        Set<String> needed = needed(plan);
        List<String> absent = new ArrayList<>();
        for (Channel channel : plan.channels().all()) {
            if (!channel.derived() && !present.contains(channel.name())) {
                if (needed.contains(channel.name())) {
                    throw lacking(plan, channel, spans.get(0));
                }
                absent.add(channel.name());
            }
        }
        if (!absent.isEmpty()) {
            cautions.add("No file has " + String.join(", ", absent) + ", which the verdict does not need.");
        }
        cautions.addAll(taredUnannounced(plan, spans));
        cautions.addAll(apart(plan, spans));
        return cautions;
    }

    private static InputException lacking(Plan plan, Channel channel, TrackSpan first) {
        boolean virtual = plan.dic().stream().anyMatch(line -> line.channels().contains(channel.name()));
        return InputException.in(
                first.file(),
                "no file has a column "
                        + Spelling.quote(plan.importing().column(channel).name()) + ", and the verdict needs "
                        + channel.name(),
                virtual
                        ? "Import the DIC fields with it"
                        : "Add the file that has it, or name its column under 'import: columns' in the plan");
    }

    private static Set<String> needed(Plan plan) {
        Set<String> needed = new HashSet<>();
        plan.load().cells().forEach(cell -> needed.add(cell.channel()));
        plan.criteria().forEach(criterion -> needed.addAll(criterion.channels()));
        for (Section section : plan.sections()) {
            if (section.indicator() != null) {
                section.indicator().weights().forEach(term -> needed.add(term.channel()));
            }
        }
        if (plan.code() != null) {
            needed.add(plan.code().deflection());
        }
        // A derived channel comes after those that it uses.
        List<Channel> all = plan.channels().all();
        for (int i = all.size() - 1; i >= 0; i--) {
            if (needed.contains(all.get(i).name())) {
                all.get(i).terms().forEach(term -> needed.add(term.channel()));
            }
        }
        return needed;
    }

    private static List<String> loadedAtZero(Plan plan, TrackSpan span) {
        double load = 0;
        for (Channel.Term cell : plan.load().cells()) {
            Channel channel = plan.channels().get(cell.channel());
            int at = span.track().channels().indexOf(cell.channel());
            if (at >= 0 && channel.zeroed()) {
                load += cell.factor() * channel.calibration().apply(span.first().values()[at]);
            }
        }
        return plan.load().isLargeForAZero(load)
                ? List.of("The load reads " + Words.quantity(load, plan.load().unit()) + " at the start of "
                        + span.track().file().getFileName()
                        + ", and that is taken as zero. If the structure was already loaded, give the channels"
                        + " 'zero: false'.")
                : List.of();
    }

    private static List<String> taredUnannounced(Plan plan, List<TrackSpan> spans) {
        Map<List<String>, String> tares = new HashMap<>();
        for (TrackSpan span : spans) {
            String before = tares.put(span.track().channels(), span.track().tares());
            if (!plan.importing().tared()
                    && before != null
                    && !before.equals(span.track().tares())) {
                return List.of("The header of " + span.track().file().getFileName()
                        + " shows a new tare, but the zero is kept. Write 'tared: true' under 'import' in the plan to"
                        + " carry the readings on.");
            }
        }
        return List.of();
    }

    /** The usual cause is one program writing local time and another UTC. */
    private static Set<String> apart(Plan plan, List<TrackSpan> spans) {
        List<TrackSpan> loads = spans.stream()
                .filter(span -> span.track().channels().stream()
                        .anyMatch(name -> plan.channels().get(name).kind() == Channel.Kind.LOAD))
                .toList();
        Set<String> cautions = new LinkedHashSet<>();
        for (TrackSpan span : spans) {
            if (!loads.isEmpty()
                    && loads.stream().noneMatch(load -> load.from() <= span.to() && span.from() <= load.to())) {
                cautions.add(span.track().file().getFileName()
                        + " lies outside the time of the load's files. Check its clock and its zone.");
            }
        }
        return cautions;
    }
}
