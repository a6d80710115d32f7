package org.proofload.workbench;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.proofload.campaign.Campaign;
import org.proofload.plan.InputException;
import org.proofload.plan.Spelling;
import org.proofload.plan.YamlEditor;
import org.proofload.plan.YamlPath;
import org.proofload.web.Refusal;
import org.proofload.workbench.plan.YamlFile;

/**
 * A job's campaign. Its recordings are read and entered without checking the rest, so that a field that is half filled
 * in never keeps a seal out.
 */
public final class CampaignFile {
    public static final String NAME = "campaign.yaml";

    private static final YamlPath POSITIONS = YamlPath.of("positions");

    /** The keys that the forms read, by their folded spelling. */
    private static final Map<String, String> KEYS =
            Stream.of("""
                    plan name decides positions alike notTested section sections mode components recordings rehearsal file
                    seal effectPerLoad load steps hold tolerance cycles baseline contract channels shares criteria basis
                    code testLoad deck patches at size position across""".split("\\s+")).collect(Collectors.toMap(Spelling::fold, key -> key));

    /** @param seal empty until the test is finished */
    record Entry(String file, String seal) {}

    record Position(
            String name, List<Entry> recordings, @Nullable Entry rehearsal) {}

    private final JobFolder job;

    public CampaignFile(JobFolder job) {
        this.job = job;
    }

    public boolean exists() {
        return Files.exists(job.file(NAME));
    }

    String text() {
        return new YamlFile(job, NAME).text();
    }

    /** Throws InputException at the first fault. */
    public Campaign read() {
        return parse(text());
    }

    Campaign parse(String text) {
        if (!editor(text).at(YamlPath.of("plan")).asText().equals(JobFolder.PLAN)) {
            throw InputException.in(
                    NAME, "the workbench edits only the job's own plan", "Write 'plan: " + JobFolder.PLAN + "'");
        }
        return Campaign.parse(NAME, text, name -> JobRecordings.confined(job, name));
    }

    /** None if the job has no campaign. */
    List<Position> positions() {
        return exists() ? positionsOf(text()) : List.of();
    }

    static List<Position> positionsOf(String text) {
        YamlEditor campaign = editor(text);
        List<Position> positions = new ArrayList<>();
        for (YamlPath position : items(campaign, POSITIONS)) {
            positions.add(new Position(
                    campaign.at(position.then("name")).asText(),
                    items(campaign, position.then("recordings")).stream()
                            .map(path -> entry(campaign, path))
                            .toList(),
                    items(campaign, position.then("rehearsal")).stream()
                            .map(path -> entry(campaign, path))
                            .findFirst()
                            .orElse(null)));
        }
        return positions;
    }

    /** The name of the position that has this recording as a test. */
    Optional<String> positionOf(String recording) {
        return positions().stream()
                .filter(position -> position.recordings().stream()
                        .anyMatch(entry -> entry.file().equals(recording)))
                .map(Position::name)
                .findFirst();
    }

    /**
     * Adds a test to a position's recordings, unless the campaign could not be read with it.
     *
     * @param isUnused whether an earlier one, by its name, was never started. The new test takes the place of those
     */
    void enterTest(String position, String recording, Predicate<String> isUnused) {
        change(campaign -> {
            YamlPath list = pathOf(campaign, position).then("recordings");
            for (int i = items(campaign, list).size() - 1; i >= 0; i--) {
                if (isUnused.test(entry(campaign, list.then(i)).file())) {
                    campaign.remove(list.then(i));
                }
            }
            campaign.set(list.then(items(campaign, list).size()), unsealed(recording));
            parse(campaign.text());
        });
    }

    /** A position keeps only its latest rehearsal. */
    void enterRehearsal(String position, String recording) {
        change(campaign -> campaign.set(pathOf(campaign, position).then("rehearsal"), unsealed(recording)));
    }

    /** A seal that is there already is never replaced. */
    void seal(String recording, String seal) {
        changeUnsealed(recording, unsealed(recording).put("seal", seal));
    }

    /** Puts the sound part of an unfinished test in the place of its damaged recording. */
    void replace(String recording, String salvaged) {
        changeUnsealed(recording, unsealed(salvaged));
    }

    private void changeUnsealed(String recording, JsonNode changed) {
        change(campaign -> items(campaign, POSITIONS).stream()
                .flatMap(position -> Stream.of("recordings", "rehearsal").map(position::then))
                .flatMap(list -> items(campaign, list).stream())
                .filter(path -> entry(campaign, path).equals(new Entry(recording, "")))
                .toList()
                .forEach(path -> campaign.set(path, changed)));
    }

    /** For a job that is to be tested anew. */
    static String withoutRecordings(String text) {
        YamlEditor campaign = editor(text);
        for (YamlPath position : items(campaign, POSITIONS)) {
            campaign.remove(position.then("recordings")).remove(position.then("rehearsal"));
        }
        return campaign.remove(YamlPath.of("name")).text();
    }

    void change(Consumer<YamlEditor> change) {
        synchronized (job) {
            new YamlFile(job, NAME).change(YamlFile.version(text()), text -> {
                YamlEditor campaign = editor(text);
                change.accept(campaign);
                return campaign.text();
            });
        }
    }

    /** Its tree spells the keys as the forms do, however the file spells them. */
    static YamlEditor editor(String text) {
        return new YamlEditor(NAME, text, CampaignFile::spelling);
    }

    /** The keys of a position's sections and channels are the user's names. */
    static String spelling(YamlPath map, String key) {
        boolean isName = map.steps().size() == 3
                && Set.of("sections", "channels")
                        .contains(Spelling.fold(map.last().toString()));
        return isName ? key : KEYS.getOrDefault(Spelling.fold(key), key);
    }

    /** The paths of a list's items, of which there may be none or a lone one. */
    static List<YamlPath> items(YamlEditor file, YamlPath list) {
        List<YamlPath> items = new ArrayList<>();
        while (!file.at(list.then(items.size())).isMissingNode()) {
            items.add(list.then(items.size()));
        }
        return items;
    }

    /** The keys of a map, or the items of a list. */
    static List<String> namesAt(YamlEditor file, YamlPath path) {
        return file.at(path).isObject()
                ? file.at(path).properties().stream().map(Map.Entry::getKey).toList()
                : items(file, path).stream().map(item -> file.at(item).asText()).toList();
    }

    private static YamlPath pathOf(YamlEditor campaign, String position) {
        return items(campaign, POSITIONS).stream()
                .filter(path -> campaign.at(path.then("name")).asText().equalsIgnoreCase(position))
                .findFirst()
                .orElseThrow(() -> new Refusal(404, "The job has no position " + Spelling.quote(position) + "."));
    }

    private static Entry entry(YamlEditor campaign, YamlPath path) {
        JsonNode file = campaign.at(path).isObject() ? campaign.at(path.then("file")) : campaign.at(path);
        return new Entry(
                file.asText().replaceFirst("^\\.[/\\\\]", ""),
                campaign.at(path.then("seal")).asText());
    }

    private static ObjectNode unsealed(String recording) {
        return JsonNodeFactory.instance.objectNode().set("file", new TextNode(recording));
    }
}
