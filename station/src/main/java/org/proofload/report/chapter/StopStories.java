package org.proofload.report.chapter;

import static org.proofload.report.chapter.ConclusionChapter.LONGEST_ITEM;
import static org.proofload.report.chapter.Phrases.brief;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.proofload.monitor.Command;
import org.proofload.monitor.LogEntry;
import org.proofload.monitor.Step;
import org.proofload.monitor.Verdict;
import org.proofload.monitor.internal.rules.LoadRules;
import org.proofload.plan.Words;
import org.proofload.report.chapter.Incidents.Ending;
import org.proofload.report.chapter.Incidents.Incident;
import org.proofload.report.chapter.Incidents.Kind;
import org.proofload.report.document.Block.Tone;

/** What became of each request to stop, each STOP and each PROVEN. */
final class StopStories {
    private final Evidence evidence;
    private final Incidents incidents;
    private final LoadMarks loads;

    StopStories(Evidence evidence) {
        this.evidence = evidence;
        incidents = evidence.collected().incidents;
        loads = incidents.loads;
    }

    void addTo(List<Qualification> all) {
        requests(all);
        if (evidence.isIntact()) {
            loadedAtStop(all);
            withdrawn(all);
            lifted(all);
            beyondTheProof(all);
        }
    }

    private void requests(List<Qualification> all) {
        Tellings ignored = new Tellings(evidence);
        Tellings heeded = new Tellings(evidence);
        for (Incident request : incidents.of(Kind.STOP_REQUEST)) {
            String asked = brief(String.valueOf(request.entry.by()), 40) + " asked for a stop";
            String why = request.entry.reason() == null
                    ? ""
                    : " The reason given: " + brief(request.entry.reason(), LONGEST_ITEM);
            Double risen = loads.risenTo(request.later, null);
            Step completed = stepCompletedAfter(request);
            if (risen != null) {
                ignored.add(
                        request,
                        asked + ", and the load then rose to " + evidence.load(risen) + ".",
                        answer(request) + why);
            } else if (completed != null) {
                ignored.add(
                        request,
                        asked + ", and the step at " + evidence.load(completed.load()) + " was then completed.",
                        answer(request) + why);
            } else {
                double highest = loads.highest(request.load, null);
                heeded.add(
                        request,
                        asked
                                + (loads.isLoaded(highest)
                                                && highest
                                                        > LoadRules.topOf(
                                                                loads.at(request.load),
                                                                evidence.plan().load())
                                        ? ", and the loading ended at " + evidence.load(highest) + "."
                                        : ", and no more load was applied."),
                        answer(request) + why);
            }
        }
        ignored.addTo(all, "Stop request not followed", Tone.BAD);
        heeded.addTo(all, "Stop requested", Tone.CAUTION);
    }

    /** A hold that runs out under a STOP is no step that the crew chose to complete. */
    private @Nullable Step stepCompletedAfter(Incident request) {
        Instant asked = Objects.requireNonNullElse(request.entry.testTime(), request.entry.time());
        return evidence.state().steps().stream()
                .filter(step -> step.time() != null
                        && step.verdict() != Verdict.STOP
                        && step.time()
                                .isAfter(
                                        loads.isRise(loads.at(request.load), step.load())
                                                ? asked
                                                : asked.plus(request.lapse)))
                .filter(step -> incidents.of(Kind.STOP).stream()
                        .noneMatch(stop -> stop.ending == null && stop.step < step.load()))
                .findFirst()
                .orElse(null);
    }

    private String answer(Incident request) {
        if (!evidence.isIntact()) {
            return "";
        }
        for (Incident stop : incidents.of(Kind.STOP)) {
            if (stop.ending == null || stop.ending.entry().id() > request.entry.id()) {
                return (stop.entry.id() < request.entry.id()
                                ? " The verdict was STOP already"
                                : " STOP came " + between(request.entry, stop.entry) + " later")
                        + (stop.ending == null ? "." : ", and was lifted.");
            }
        }
        return " No operator stopped the test.";
    }

    private static String between(LogEntry from, LogEntry to) {
        return Words.duration(Duration.between(from.time(), to.time()).toMillis() / 1e3);
    }

    private void loadedAtStop(List<Qualification> all) {
        Tellings ignored = new Tellings(evidence);
        Tellings overshot = new Tellings(evidence);
        for (Incident stop : incidents.of(Kind.STOP)) {
            Double late = loads.risenTo(stop.later, stop.end());
            Double risen = loads.risenTo(stop.load, stop.end());
            if (late != null) {
                ignored.add(
                        stop, "the verdict became STOP, and the load still rose to " + evidence.load(late) + ".", "");
            } else if (risen != null) {
                overshot.add(
                        stop,
                        "the verdict became STOP, and the loading ended only at " + evidence.load(risen) + ".",
                        "");
            }
        }
        ignored.addTo(all, "Loaded despite STOP", Tone.BAD);
        overshot.addTo(all, "Load ran on after STOP", Tone.CAUTION);
    }

    private void withdrawn(List<Qualification> all) {
        Tellings told = new Tellings(evidence);
        boolean provenAgain = evidence.state().verdict() == Verdict.PROVEN;
        // The latest comes first, as it decides how the test stands.
        List<Incident> proofs = new ArrayList<>(incidents.of(Kind.PROOF));
        Collections.reverse(proofs);
        for (Incident proof : proofs) {
            Ending end = proof.ending;
            boolean givenAgain =
                    incidents.of(Kind.PROOF).stream().anyMatch(later -> later.entry.id() > proof.entry.id());
            boolean wentOn =
                    end != null && end.cause() != null && end.cause().command().kind() == Command.Kind.GO_ON;
            if (end != null && !(wentOn && provenAgain)) {
                told.add(
                        proof,
                        "the station showed PROVEN, and took it back " + between(proof.entry, end.entry()) + " later"
                                + (givenAgain ? ". It gave it again afterwards." : ", for good."),
                        cause(end) + " The verdict became " + brief(end.words(), LONGEST_ITEM));
            }
        }
        told.addTo(all, "PROVEN withdrawn", provenAgain ? Tone.CAUTION : Tone.BAD);
    }

    private static String cause(Ending end) {
        return end.cause() == null
                ? ""
                : " " + brief(end.cause().by(), 40) + ": " + brief(end.cause().text(), 100);
    }

    private void lifted(List<Qualification> all) {
        List<Incident> lifted = incidents.of(Kind.STOP).stream()
                .filter(stop -> stop.ending != null)
                .toList();
        Tellings told = new Tellings(evidence);
        for (Incident stop : lifted) {
            Ending end = Objects.requireNonNull(stop.ending);
            told.add(
                    stop,
                    "the verdict became STOP, which was lifted " + between(stop.entry, end.entry()) + " later"
                            + (end.cause() == null
                                    ? "."
                                    : " by " + brief(end.cause().by(), 40) + "."),
                    " " + brief(stop.subject, LONGEST_ITEM));
        }
        told.addTo(all, lifted.size() == 1 ? "STOP lifted" : lifted.size() + " STOPs lifted", Tone.CAUTION);
    }

    private void beyondTheProof(List<Qualification> all) {
        Tellings told = new Tellings(evidence);
        List<LogEntry> orders = evidence.collected().log.given(Command.Kind.GO_ON);
        incidents.of(Kind.PROOF).stream().limit(1).forEach(proof -> {
            double highest = loads.highest(proof.load, null);
            if (loads.isRise(proof.step, highest)) {
                told.add(
                        proof,
                        "the proof was complete, and the load then rose to " + evidence.load(highest) + ".",
                        orders.isEmpty()
                                ? " No order to go on was recorded."
                                : " " + brief(String.valueOf(orders.get(0).by()), 40) + " gave the order to go on.");
            }
        });
        told.addTo(all, "Loaded beyond the proof", Tone.CAUTION);
        Tellings refused = new Tellings(evidence);
        incidents
                .of(Kind.GOING_ON_REFUSED)
                .forEach(each -> refused.add(each, "the station refused more load as too risky.", " " + each.subject));
        refused.addTo(all, "Further load refused", Tone.CAUTION);
    }
}
