package org.proofload.report.chapter;

import static org.proofload.report.chapter.ConclusionChapter.LONGEST_ITEM;
import static org.proofload.report.chapter.Phrases.brief;

import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.proofload.monitor.Command;
import org.proofload.monitor.State;
import org.proofload.monitor.internal.log.CommandGiven;
import org.proofload.plan.Words;
import org.proofload.recording.Versions;
import org.proofload.report.chapter.Incidents.Ending;
import org.proofload.report.chapter.Incidents.Incident;
import org.proofload.report.chapter.Incidents.Kind;
import org.proofload.report.document.Block.Tone;

/** What went wrong with the load, the structure or the station along the way. */
final class LoadingStories {
    private final Evidence evidence;
    private final Incidents incidents;
    private final LoadMarks loads;

    LoadingStories(Evidence evidence) {
        this.evidence = evidence;
        incidents = evidence.collected().incidents;
        loads = incidents.loads;
    }

    void addTo(List<Qualification> all) {
        inspected(
                all,
                Kind.OVERLOAD,
                "Overload",
                each -> "the load passed far above the cleared level, and reached "
                        + evidence.load(loads.highest(each.load, each.end())) + ".");
        inspected(
                all,
                Kind.LOAD_LOST,
                "Sudden loss of load",
                each -> "the load had just fallen at once from " + evidence.load(loads.lately(each.load)) + ".");
        inspected(
                all,
                Kind.JUMP,
                "Jump in a reading",
                each -> brief(each.subject, 40) + " jumped, as when a crack forms or a gauge is knocked.");
        Tellings relief = new Tellings(evidence);
        incidents
                .of(Kind.RELIEF)
                .forEach(each -> relief.add(
                        each,
                        brief(each.subject, 40) + " lost some of its reading, as when a crack forms nearby.",
                        ""));
        relief.addTo(all, "Sign of cracking", Tone.CAUTION);
        restarts(all);
        stationFaults(all);
        stillLoaded(all);
    }

    private void inspected(List<Qualification> all, Kind kind, String label, Function<Incident, String> gist) {
        Tellings told = new Tellings(evidence);
        List<Incident> uninspectedFirst = incidents.of(kind).stream()
                .sorted(Comparator.comparing(each -> each.ending != null))
                .toList();
        for (Incident each : uninspectedFirst) {
            told.add(
                    each,
                    gist.apply(each),
                    sequel(each.ending)
                            + (wasJudgedOtherwise(each)
                                    ? " The present method finds this; the crew may not have been shown it."
                                    : ""));
        }
        told.addTo(
                all,
                label,
                incidents.of(kind).stream().anyMatch(each -> each.ending == null) ? Tone.BAD : Tone.CAUTION);
    }

    private static String sequel(@Nullable Ending ending) {
        CommandGiven cause = ending == null ? null : ending.cause();
        if (cause == null) {
            return " No inspection was recorded after it.";
        }
        String who = " " + brief(cause.by(), 40);
        String why = brief(cause.command().reason(), LONGEST_ITEM);
        return cause.command().kind() == Command.Kind.INSPECTION
                ? who + " then inspected the structure: " + why
                : who + " then set those readings aside: " + why;
    }

    /** Faults are worked out anew in each replay, whichever method gave the verdicts. */
    private boolean wasJudgedOtherwise(Incident incident) {
        return Versions.otherMethod(evidence.verification().versions()).isPresent()
                && incidents.of(Kind.METHOD_CHANGED).stream()
                        .noneMatch(change -> change.entry.id() < incident.entry.id());
    }

    private void restarts(List<Qualification> all) {
        Tellings loaded = new Tellings(evidence);
        Tellings unloaded = new Tellings(evidence);
        for (Incident restart : incidents.of(Kind.RESTART)) {
            String off = "The station was off for up to " + Words.duration(restart.lapse.toMillis() / 1e3);
            String until = ", until " + evidence.time(restart.entry.time());
            // A logger may deliver afterwards what it measured meanwhile.
            double load = loads.highest(restart.load, restart.later);
            load = loads.after(restart.load) > load ? loads.after(restart.load) : load;
            if (loads.isLoaded(load)) {
                String under = ", with up to " + evidence.load(load) + " on the structure.";
                loaded.add(off + until + under + " It watched no limit in that time.", off + under);
            } else {
                unloaded.add(off + until + ". No load was read before or just after.", off + ", without load.");
            }
        }
        loaded.addTo(all, "Station down under load", Tone.BAD);
        unloaded.addTo(all, "Station restarted", Tone.PLAIN);
    }

    private void stationFaults(List<Qualification> all) {
        Tellings told = new Tellings(evidence);
        incidents
                .of(Kind.STATION_FAULT)
                .forEach(each -> told.add(each, "the station gave HOLD because " + each.subject + ".", ""));
        told.addTo(all, "Station at fault", Tone.CAUTION);
        Tellings changed = new Tellings(evidence);
        incidents
                .of(Kind.METHOD_CHANGED)
                .forEach(each ->
                        changed.add(each, "another version of the method took the test over.", " " + each.subject));
        changed.addTo(all, "Method changed", Tone.CAUTION);
    }

    private void stillLoaded(List<Qualification> all) {
        if (evidence.isIntact() && loads.isLoaded(loads.latest())) {
            boolean finished = evidence.state().phase() == State.Phase.FINISHED;
            String gist = (evidence.collected().typedLoad ? "The last load typed in was " : "The last load read was ")
                    + evidence.load(loads.latest()) + ".";
            all.add(new Qualification(
                    finished ? "Finished under load" : "Ends under load",
                    gist + " The unloading is not on record.",
                    gist + " The unloading is not on record, so nothing shows how the structure recovered, or what it"
                            + " carried afterwards.",
                    Tone.CAUTION));
        }
    }
}
