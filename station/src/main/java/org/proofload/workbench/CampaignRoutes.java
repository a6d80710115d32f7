package org.proofload.workbench;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.proofload.campaign.Campaign;
import org.proofload.campaign.PositionPlan;
import org.proofload.plan.InputException;
import org.proofload.plan.Section;
import org.proofload.plan.Spelling;
import org.proofload.plan.YamlEditor;
import org.proofload.plan.YamlPath;
import org.proofload.web.Refusal;
import org.proofload.workbench.plan.Edits;
import org.proofload.workbench.plan.SharedPlanText;
import org.proofload.workbench.plan.YamlFile;

/** Reading and changing a job's load positions. No change takes a test from its position, or touches a seal. */
final class CampaignRoutes {
    private static final String CAMPAIGN = "jobs/:job/campaign";
    private static final String FIRST_TEXT = """
            # The load positions of this job. What they share is in its plan.
            format: 1
            plan: plan.yaml
            positions:
              - name: Position 1
            """;

    private final JobRecordings recordings;
    private final CampaignKeeper keeper;

    CampaignRoutes(JobRecordings recordings, CampaignKeeper keeper) {
        this.recordings = recordings;
        this.keeper = keeper;
    }

    void addTo(Routes routes) {
        routes.get(CAMPAIGN, call -> shown(call.job()));
        routes.patch(
                CAMPAIGN,
                call -> change(
                        call,
                        before -> Edits.apply(
                                CampaignFile.editor(before), call.json().path("edits"))));
        routes.put(
                CAMPAIGN,
                call -> change(
                        call, before -> YamlFile.typedOver(before, call.json().path("text"))));
        routes.get(CAMPAIGN + "/outlook", call -> outlook(new CampaignFile(call.job()).read()));
        routes.delete(CAMPAIGN, this::remove);
        routes.post("jobs/:job/recordings/:recording/position", this::assign);
    }

    private CampaignDocument shown(JobFolder job) {
        keeper.settleQuietly(job);
        return CampaignDocument.of(job, text(job), name -> keeper.isTest(job, name));
    }

    /** What each position's test would be if it came first. */
    private static List<PositionOutlook> outlook(Campaign campaign) {
        return campaign.positions().stream()
                .map(position -> PositionOutlook.of(position.name(), PositionPlan.beforeAnyTest(campaign, position)))
                .toList();
    }

    private String text(JobFolder job) {
        CampaignFile file = new CampaignFile(job);
        return file.exists() ? file.text() : asOnePosition(job);
    }

    /** The campaign that says what a job without one does: one position, with every section and every test. */
    private String asOnePosition(JobFolder job) {
        YamlEditor campaign = CampaignFile.editor(FIRST_TEXT);
        YamlPath position = YamlPath.of("positions", 0);
        for (String section : new SharedPlanText(job.planText()).sectionNames()) {
            if (!section.isEmpty()) {
                campaign.set(position.then("sections", section), JsonNodeFactory.instance.objectNode());
            }
        }
        // A campaign cannot list a test twice. A copy began in the same instant as its original, and is left as a
        // stray.
        Map<Instant, String> originals = new TreeMap<>();
        for (String name : keeper.tests(job)) {
            originals.merge(
                    recordings.listed(job, name).begun(),
                    name,
                    (one, other) -> one.length() <= other.length() ? one : other);
        }
        List<String> tests = new ArrayList<>(originals.values());
        // One that has not been started may yet be resumed.
        recordings.of(job).stream()
                .filter(each -> each.kind() == JobRecordings.Kind.TEST && each.saysNothing())
                .forEach(each -> tests.add(each.name()));
        for (int i = 0; i < tests.size(); i++) {
            ObjectNode entry = JsonNodeFactory.instance.objectNode().put("file", tests.get(i));
            campaign.set(position.then("recordings", i), entry);
        }
        return campaign.text();
    }

    private CampaignDocument change(Call call, UnaryOperator<String> change) {
        JobFolder job = call.job();
        synchronized (job) {
            String before = text(job);
            YamlFile.requireVersion(CampaignFile.NAME, before, call.text("version"));
            String after = change.apply(before);
            requireSameTests(job, readable(before), CampaignFile.positionsOf(after));
            new YamlFile(job, CampaignFile.NAME).save(after);
        }
        return shown(job);
    }

    /** A file that is no YAML may be mended. A test that is then left out stands in the way as a stray. */
    private static List<CampaignFile.Position> readable(String text) {
        try {
            return CampaignFile.positionsOf(text);
        } catch (InputException unreadable) {
            return List.of();
        }
    }

    private void requireSameTests(
            JobFolder job, List<CampaignFile.Position> before, List<CampaignFile.Position> after) {
        List<List<CampaignFile.Entry>> kept =
                after.stream().map(CampaignFile.Position::recordings).toList();
        for (CampaignFile.Position position : before) {
            if (!kept.contains(position.recordings())) {
                requireUntested(job, position);
            }
        }
    }

    private void requireUntested(JobFolder job, CampaignFile.Position position) {
        for (CampaignFile.Entry entry : position.recordings()) {
            if (keeper.isTest(job, entry.file())) {
                throw new Refusal(
                        409,
                        "The position " + Spelling.quote(position.name()) + " has been tested, and keeps "
                                + entry.file() + ". Nothing was changed. To plan anew, duplicate the job.");
            }
        }
    }

    /** Makes it a job of one position again. */
    private CampaignDocument remove(Call call) throws IOException {
        JobFolder job = call.job();
        synchronized (job) {
            YamlFile.requireVersion(CampaignFile.NAME, text(job), call.text("version"));
            new CampaignFile(job).positions().forEach(position -> requireUntested(job, position));
            Files.deleteIfExists(job.file(CampaignFile.NAME));
        }
        return shown(job);
    }

    /** Gives a position a test that was made outside the campaign. That cannot be undone, so it must fit. */
    private @Nullable Object assign(Call call) {
        JobFolder job = call.job();
        String name = call.parameter("recording");
        CampaignFile file = new CampaignFile(job);
        synchronized (job) {
            Campaign campaign = file.read();
            Campaign.Position position = campaign.position(call.text("position"));
            if (!keeper.strays(job).contains(name)) {
                throw new Refusal(409, name + " has its position already, or is no test.");
            }
            List<String> tested = TestOpener.planInForce(JobRecordings.existing(job, name)).sections().stream()
                    .map(Section::name)
                    .toList();
            if (!tested.containsAll(position.sections())) {
                throw new Refusal(
                        409,
                        name + " is no test of " + String.join(", ", position.sections())
                                + ". Choose another position, or add one for it.");
            }
            String seal = keeper.sealOf(job, name);
            if (seal != null && campaign.recordings().stream().anyMatch(each -> seal.equals(each.seal()))) {
                throw new Refusal(
                        409, name + " is a copy of a recording that is listed. Move it out of the job's folder.");
            }
            keeper.enter(job, position.name(), name, false);
        }
        keeper.settle(job);
        return null;
    }
}
