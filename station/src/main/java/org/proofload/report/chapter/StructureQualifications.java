package org.proofload.report.chapter;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.proofload.campaign.StructureConclusion;
import org.proofload.report.chapter.StructureChapters.TestPart;
import org.proofload.report.document.Block.Tone;
import org.proofload.report.document.Document;

/** What qualifies a campaign's conclusion: its own cautions, and those of its tests with one item for each kind. */
final class StructureQualifications {
    private static final List<Tone> GRAVEST_FIRST = List.of(Tone.BAD, Tone.CAUTION, Tone.PLAIN);
    private static final int MOST_LISTED = 4;

    private record OfTest(TestPart part, Qualification found) {}

    private StructureQualifications() {}

    static List<Qualification> of(StructureConclusion conclusion, List<TestPart> parts) {
        List<Qualification> all = new ArrayList<>();
        for (StructureConclusion.Caution caution : conclusion.cautions()) {
            if (!caution.kind().isToldByTheTests()) {
                all.add(new Qualification(
                        caution.kind().label(), Phrases.brief(caution.text(), 110), caution.text(), Tone.CAUTION));
            }
        }

        Map<String, List<OfTest>> byLabel = new LinkedHashMap<>();
        for (TestPart part : parts) {
            for (Qualification found : Qualifications.of(part.evidence())) {
                if (found.tone() != Tone.PLAIN) {
                    byLabel.computeIfAbsent(found.label(), label -> new ArrayList<>())
                            .add(new OfTest(part, found));
                }
            }
        }
        byLabel.forEach((label, tests) -> all.add(new Qualification(
                label,
                "In "
                        + Phrases.some(
                                tests.stream()
                                        .map(test -> Phrases.brief(test.part.title(), 40))
                                        .toList(),
                                MOST_LISTED,
                                ", ")
                        + ".",
                tests.stream()
                        .map(test ->
                                test.part.title() + " (" + Document.ref(test.part.key()) + "): " + test.found.text())
                        .collect(Collectors.joining("\n")),
                tests.stream()
                        .map(test -> test.found.tone())
                        .min(Comparator.comparingInt(GRAVEST_FIRST::indexOf))
                        .orElseThrow())));

        List<String> assumptions = new ArrayList<>(conclusion.assumptions());
        assumptions.add("β holds for the listed sections and the plan's model of the loads, and for nothing else.");
        all.add(new Qualification(
                "Assumptions",
                Phrases.brief(assumptions.get(0), 110),
                Phrases.bullets(assumptions, 2 * MOST_LISTED, 1200),
                Tone.PLAIN));
        all.sort(Comparator.comparingInt(each -> GRAVEST_FIRST.indexOf(each.tone())));
        return all;
    }
}
