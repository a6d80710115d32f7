package org.proofload.report.chapter;

import java.util.ArrayList;
import java.util.List;
import org.proofload.report.chapter.Incidents.Incident;
import org.proofload.report.document.Block.Tone;

/** Makes one qualification of the incidents of one kind, each with its time and its load. */
final class Tellings {
    private static final int MOST_TOLD = 3;

    private final Evidence evidence;
    private final List<String> texts = new ArrayList<>();
    private String summary = "";

    Tellings(Evidence evidence) {
        this.evidence = evidence;
    }

    /**
     * Tells one incident.
     *
     * @param gist a sentence that can follow "At 10:00, under 600 kN,"
     * @param more further sentences, each with a space before it
     */
    void add(Incident incident, String gist, String more) {
        LoadMarks loads = evidence.collected().incidents.loads;
        double load = loads.at(incident.load);
        String under = loads.isLoaded(load)
                ? "under " + evidence.load(load) + ", "
                : Double.isNaN(load) ? "" : "without load, ";
        add(
                "At " + evidence.time(incident.entry.time()) + ", " + under + gist + more,
                under.isEmpty() ? gist : Phrases.capital(under) + gist);
    }

    void add(String text, String gist) {
        summary = texts.isEmpty() ? gist : summary;
        texts.add(text);
    }

    /** Adds nothing if nothing was told. */
    void addTo(List<Qualification> all, String label, Tone tone) {
        if (!texts.isEmpty()) {
            all.add(new Qualification(
                    label,
                    summary + (texts.size() == 1 ? "" : " And " + (texts.size() - 1) + " more."),
                    Phrases.bullets(texts, MOST_TOLD, 1500),
                    tone));
        }
    }
}
