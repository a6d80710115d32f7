package org.proofload.recording;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.proofload.monitor.Command;
import org.proofload.monitor.Event;
import org.proofload.monitor.Frame;
import org.proofload.monitor.Monitor;
import org.proofload.monitor.Notice;
import org.proofload.monitor.Observer;
import org.proofload.monitor.Step;
import org.proofload.monitor.Verdict;
import org.proofload.plan.Plan;
import org.proofload.recording.Verification.Outcome;

/**
 * Simulated tests that release 1.0.0 recorded and judged. They are never made again. The names of that release are
 * written out below, so that adding a kind later does not ask for a recording that it could not have made.
 */
class MethodOneTest {
    private static final String FOLDER = "src/test/resources/recordings/method-1";
    private static final String INDEX = FOLDER + "/index.csv";
    private static final String SUFFIX = ".proofload";

    /** Those that method 1 got wrong, each with the reason that is given now. */
    private static final Map<String, String> JUDGED_OTHERWISE = Map.of(
            "wrong-collapse", "The structure is damaged",
            "wrong-gauge-reads-a-tenth", "SG1 implies a resistance",
            "wrong-only-criterion-dropped", "its channel was dropped",
            "wrong-residual-not-judged", "A residual has yet to be judged",
            "wrong-shed-load", "the load dropped by",
            "wrong-vouched-loose-gauge", "too risky",
            // Its indicator is the larger of 0.6 and 0.4 times the strain, so it reads 40 % low.
            "several-sections", "SG1 implies a resistance");

    @ParameterizedTest(name = "{0}")
    @CsvFileSource(files = INDEX, numLinesToSkip = 1)
    void eachOpensWithTheResultThatWasRecorded(
            String name, String seal, Verdict verdict, int stepCount, Double betaAfter) {
        Verification found = Verification.of(Path.of(FOLDER, name + SUFFIX), seal);

        assertThat(found.outcome())
                .as(found.message())
                .isEqualTo(JUDGED_OTHERWISE.containsKey(name) ? Outcome.METHOD_DIFFERS : Outcome.VERIFIED);
        assertThat(found.message()).contains(JUDGED_OTHERWISE.getOrDefault(name, ""));
        assertThat(found.versions()).extracting(Item.Opened::method).containsOnly(1);
        assertThat(found.state().verdict()).isEqualTo(verdict);
        assertThat(found.state().steps()).hasSize(stepCount);
        List<Step.Result> last = found.state().steps().get(stepCount - 1).sections();
        assertThat(last.isEmpty() ? null : last.get(0).betaAfter()).isEqualTo(betaAfter);
    }

    @Test
    void theIndexNamesEveryFile() throws IOException {
        List<Path> indexed = Files.readAllLines(Path.of(INDEX)).stream()
                .skip(1)
                .map(row -> Path.of(FOLDER, row.substring(0, row.indexOf(',')) + SUFFIX))
                .toList();
        assertThat(files()).hasSize(34).containsExactlyInAnyOrderElementsOf(indexed);
    }

    @Test
    void theyUseEveryNoticeAndEveryOriginOfAFrame() throws IOException {
        Set<String> notices = new HashSet<>();
        Set<String> origins = new HashSet<>();
        for (Path file : files()) {
            for (Event event : events(file)) {
                if (event instanceof Notice notice) {
                    notices.add(notice.kind().name());
                } else if (event instanceof Frame frame) {
                    origins.add(frame.origin().name());
                }
            }
        }
        assertThat(notices).containsAll(names("""
                MALFORMED DUPLICATE LINK_DOWN LINK_UP DATA_LOST OVERLOAD STATION_STARTED DISK_LOW RECORDING_FAILED
                RECORDING_RESTORED INFO EVIDENCE"""));
        assertThat(origins).contains("SOURCE", "ARRIVAL", "RETAINED");
    }

    @Test
    void theyUseEveryCriterionAndCodeStandard() throws IOException {
        Set<String> criteria = new HashSet<>();
        Set<String> standards = new HashSet<>();
        for (Path file : files()) {
            Plan plan = plan(file);
            plan.criteria().forEach(criterion -> criteria.add(criterion.kind().name()));
            if (plan.code() != null) {
                standards.add(plan.code().standard().name());
            }
        }
        assertThat(criteria).containsAll(names("""
                STRAIN DEFLECTION CRACK_WIDTH RESIDUAL_DEFLECTION RESIDUAL_CRACK_WIDTH STIFFNESS_LOSS CREEP
                DEFLECTION_PROFILE"""));
        assertThat(standards).contains("ACI_437_CYCLIC", "ACI_437_MONOTONIC", "ACI_318", "CSA_A23_3");
    }

    /** A recording holds neither refusals nor the conditions that give no HOLD, so this test replays it. */
    @Test
    void theyCarryOutEveryCommandAndRaiseEveryCondition() throws IOException {
        Set<String> carriedOut = new HashSet<>();
        Set<String> refused = new HashSet<>();
        Set<String> conditions = new HashSet<>();
        for (Path file : files()) {
            Monitor monitor = new Monitor(plan(file), Observer.NONE);
            for (Event event : events(file)) {
                if (event instanceof Command command) {
                    Set<String> outcome = monitor.refusal(command).isEmpty() ? carriedOut : refused;
                    outcome.add(command.kind().name());
                }
                monitor.apply(event);
                monitor.state().conditions().forEach(condition -> conditions.add(condition.name()));
            }
        }
        assertThat(carriedOut).containsAll(names("""
                ZERO ZERO_ON_NEXT_DATA START NOTE ACKNOWLEDGE STOP REQUEST_STOP AMEND_STEPS VOUCH DROP VOID
                ALIGN_CLOCKS FINISH"""));
        assertThat(refused).contains("ZERO", "START", "AMEND_STEPS", "VOUCH", "DROP");
        assertThat(conditions).containsAll(names("""
                no-data not-zeroed stale missing out-of-range frozen loose reversed spiking unseen load-cells-disagree
                clock-differs clock-jump delayed duplicate late sequence-gap retained malformed unknown-channel
                link-down data-lost overload disk-low recording-failing"""));
    }

    private static List<String> names(String text) {
        return List.of(text.split("\\s+", -1));
    }

    private static List<Path> files() throws IOException {
        try (Stream<Path> files = Files.list(Path.of(FOLDER))) {
            return files.filter(file -> file.toString().endsWith(SUFFIX)).toList();
        }
    }

    private static Plan plan(Path file) {
        try (RecordingReader reader = RecordingReader.open(file)) {
            return reader.plan();
        }
    }

    private static List<Event> events(Path file) {
        List<Event> events = new ArrayList<>();
        try (RecordingReader reader = RecordingReader.open(file)) {
            for (Event event = reader.nextEvent(); event != null; event = reader.nextEvent()) {
                events.add(event);
            }
        }
        return events;
    }
}
