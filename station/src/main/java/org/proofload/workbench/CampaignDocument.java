package org.proofload.workbench;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.proofload.campaign.Campaign;
import org.proofload.campaign.PositionPlan;
import org.proofload.plan.Criterion;
import org.proofload.plan.InputException;
import org.proofload.plan.Plan;
import org.proofload.plan.YamlEditor;
import org.proofload.plan.YamlPath;
import org.proofload.web.Refusal;
import org.proofload.workbench.plan.PlanDocument.Problem;
import org.proofload.workbench.plan.SharedPlanText;
import org.proofload.workbench.plan.YamlFile;

/**
 * A job's campaign as the page gets it.
 *
 * @param exists false while the job has one position, which the text then describes
 * @param tree the values, each as text; null if the text is no YAML map
 * @param planComplete whether the shared plan is; until then the positions are checked only for empty fields
 * @param criteria the names of the shared plan's criteria, once that plan is complete
 * @param tested for each position, whether it has a test that it must keep
 */
record CampaignDocument(
        boolean exists,
        String text,
        String version,
        @Nullable JsonNode tree,
        List<Problem> errors,
        boolean planComplete,
        List<String> criteria,
        List<Boolean> tested) {

    private static final YamlPath POSITIONS = YamlPath.of("positions");

    /** @param isTest whether a recording, by its name, says anything of the structure */
    static CampaignDocument of(JobFolder job, String text, Predicate<String> isTest) {
        CampaignFile file = new CampaignFile(job);
        String version = YamlFile.version(text);
        YamlEditor campaign;
        try {
            campaign = CampaignFile.editor(text);
        } catch (InputException noYaml) {
            List<Problem> errors = List.of(Problem.of(noYaml.problem()));
            return new CampaignDocument(true, text, version, null, errors, false, List.of(), List.of());
        }
        SharedPlanText shared = new SharedPlanText(job.planText());
        Optional<Plan> plan = shared.withStandIns();
        List<Problem> errors = emptyFields(campaign, shared);
        if (plan.isPresent()) {
            faults(file, text, errors);
        }
        JsonNode tree = campaign.at(YamlPath.ROOT);
        return new CampaignDocument(
                file.exists(),
                text,
                version,
                tree.isObject() ? tree : null,
                errors,
                plan.isPresent(),
                plan.map(Plan::criteria).orElse(List.of()).stream()
                        .map(Criterion::name)
                        .toList(),
                CampaignFile.positionsOf(text).stream()
                        .map(position -> position.recordings().stream().anyMatch(entry -> isTest.test(entry.file())))
                        .toList());
    }

    /** The reader stops at the first, and would lay a value that neither file has at the shared plan's door. */
    private static List<Problem> emptyFields(YamlEditor campaign, SharedPlanText shared) {
        List<YamlPath> needed = new ArrayList<>();
        for (YamlPath position : CampaignFile.items(campaign, POSITIONS)) {
            needed.add(position.then("name"));
            YamlPath sections = position.then("sections");
            if (!shared.sectionNames().isEmpty()) {
                needed.add(sections);
            }
            for (String section : CampaignFile.namesAt(campaign, sections)) {
                if (shared.lacksEffectOf(section)) {
                    needed.add(sections.then(section, "effectPerLoad"));
                }
            }
            if (shared.lacksSteps() && campaign.at(position.then("code")).isMissingNode()) {
                needed.add(position.then("load", "steps"));
            }
        }
        List<Problem> empty = new ArrayList<>();
        needed.stream()
                .filter(path -> SharedPlanText.isEmpty(campaign.at(path)))
                .forEach(path -> empty.add(new Problem(path.steps(), 0, "this is still empty. Fill it in.", true)));
        return empty;
    }

    /** Adds the first fault of the file, or else the first of each position that has no empty field. */
    private static void faults(CampaignFile file, String text, List<Problem> errors) {
        Campaign campaign;
        try {
            campaign = file.parse(text);
        } catch (InputException fault) {
            add(errors, spelt(fault));
            return;
        } catch (Refusal outside) {
            add(errors, new Problem(List.of(), 0, String.valueOf(outside.getMessage()), false));
            return;
        }
        // Sharing out the target takes seconds, and can show no fault.
        Campaign quick = new Campaign(
                campaign.name(),
                campaign.shared(),
                Campaign.Decides.SECTIONS,
                campaign.positions(),
                List.of(),
                List.of());
        for (int i = 0; i < quick.positions().size(); i++) {
            List<Object> own = POSITIONS.then(i).steps();
            if (errors.stream()
                    .anyMatch(error -> error.path().size() > 2
                            && error.path().subList(0, 2).equals(own))) {
                continue;
            }
            try {
                PositionPlan.beforeAnyTest(quick, quick.positions().get(i));
            } catch (InputException fault) {
                boolean inCampaign = String.valueOf(fault.getMessage()).startsWith(CampaignFile.NAME);
                add(
                        errors,
                        inCampaign
                                ? spelt(fault)
                                : new Problem(own, 0, fault.problem().message(), false));
            }
        }
    }

    private static Problem spelt(InputException fault) {
        Problem typed = Problem.of(fault.problem());
        YamlPath path = YamlPath.ROOT;
        for (Object step : typed.path()) {
            path = path.then(step instanceof String key ? CampaignFile.spelling(path, key) : step);
        }
        return new Problem(path.steps(), typed.line(), typed.message(), typed.missing());
    }

    private static void add(List<Problem> errors, Problem found) {
        if (errors.stream().noneMatch(error -> error.path().equals(found.path()))) {
            errors.add(found);
        }
    }
}
