package org.proofload.workbench.tools;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Semaphore;
import org.proofload.plan.InputException;
import org.proofload.plan.Spelling;
import org.proofload.web.Refusal;
import org.proofload.workbench.Call;
import org.proofload.workbench.JobFolder;
import org.proofload.workbench.PositionDraft;
import org.proofload.workbench.Routes;

/** The planning tools of a job. A section is named by its place in the plan, from 0. */
public final class ToolRoutes {
    private static final List<PageTool> TOOLS = List.of(
            new TrafficPageTool(),
            new SectionPageTool(),
            new SpecimenPageTool(),
            new PriorPageTool(),
            new TargetPageTool(),
            new SensitivityPageTool(),
            new CardPageTool(),
            new SystemPageTool(),
            new TransferPageTool(),
            new PhiPageTool());
    private static final String ONE = "jobs/:job/tools/:tool/:section";
    private static final String OF_A_POSITION = "jobs/:job/positions/:place/tools/:tool/:section";
    private static final int MOST_SECTIONS = 64;

    private record Outdated(String tool, int section) {}

    /** A tool can take every core, and a test may be running beside it. */
    private final Semaphore running = new Semaphore(1);

    /** How far the running tool has come, from 0 to 1. */
    private volatile double done;

    private volatile boolean cancelled;

    public void addTo(Routes routes) {
        routes.get("jobs/:job/tools", call -> Map.of("outdated", outdated(call.job())));
        routes.put(
                "jobs/:job/tool-tables/:name",
                call -> Map.of("name", new ToolFolder(call.job()).add(call.parameter("name"), call.bytes())));
        routes.get("tool-progress", call -> Map.of("done", done));
        routes.delete("tool-progress", call -> {
            cancelled = true;
            return Map.of("done", done);
        });
        for (String one : List.of(ONE, OF_A_POSITION)) {
            routes.get(one, call -> use(call).show());
            routes.patch(
                    one,
                    call -> use(call).edit(call.text("version"), call.json().path("edits")));
            routes.post(one + "/run", this::run);
        }
    }

    private ToolUse.Shown run(Call call) {
        if (!running.tryAcquire()) {
            throw new Refusal(429, "Another tool is still running. Try again when it has finished.");
        }
        cancelled = false;
        try {
            return use(call).run(call.text("version"), this::progress);
        } catch (CancellationException stopped) {
            return use(call).show();
        } finally {
            done = 0;
            running.release();
        }
    }

    /** A tool that is cancelled ends at its next report of progress, and its earlier result stays. */
    private void progress(double fraction) {
        if (cancelled) {
            throw new CancellationException();
        }
        done = fraction;
    }

    private static ToolUse use(Call call) {
        PageTool tool = TOOLS.stream()
                .filter(each -> each.id().equals(call.parameter("tool")))
                .findFirst()
                .orElseThrow(
                        () -> new Refusal(404, "There is no tool " + Spelling.quote(call.parameter("tool")) + "."));
        String place = call.parameter("place");
        PlanPart plan = place.isEmpty()
                ? new PlanPart(call.job().planText())
                : new PlanPart(PositionDraft.of(call.job(), place));
        String section = call.parameter("section");
        if (!section.matches("\\d{1,2}")
                || Integer.parseInt(section) >= (tool.isPerSection() ? plan.sectionCount() : 1)) {
            throw new Refusal(404, "The plan has no such section. Add one first.");
        }
        return new ToolUse(call.job(), tool, plan.atSection(Integer.parseInt(section)));
    }

    private static List<Outdated> outdated(JobFolder job) {
        PlanPart plan = new PlanPart(job.planText());
        List<Outdated> outdated = new ArrayList<>();
        for (PageTool tool : TOOLS) {
            for (int i = 0; i < Math.min(tool.isPerSection() ? MOST_SECTIONS : 1, plan.sectionCount()); i++) {
                if (isOutdated(new ToolUse(job, tool, plan.atSection(i)))) {
                    outdated.add(new Outdated(tool.id(), i));
                }
            }
        }
        return outdated;
    }

    private static boolean isOutdated(ToolUse use) {
        try {
            return use.isOutdated();
        } catch (InputException inputUnreadable) {
            return true;
        }
    }
}
