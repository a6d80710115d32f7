package org.proofload.workbench;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.nio.file.Files;
import java.util.Base64;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.proofload.plan.InputException;
import org.proofload.plan.Picture;
import org.proofload.plan.YamlEditor;
import org.proofload.plan.YamlPath;
import org.proofload.report.details.Details;
import org.proofload.report.details.DetailsEditor;
import org.proofload.report.details.DetailsReader;
import org.proofload.web.Refusal;
import org.proofload.workbench.plan.Edits;
import org.proofload.workbench.plan.PlanDocument;
import org.proofload.workbench.plan.YamlFile;

/** Reading and changing a job's report.yaml. A value that will not do is saved too, and named, so no typing is lost. */
final class DetailsRoutes {
    private static final String PATH = "jobs/:job/report";

    /**
     * The file as the page gets it.
     *
     * @param tree null if the text is no YAML map
     * @param paper that which a report would have now, like the zone
     */
    private record Shown(
            String version, @Nullable JsonNode tree, List<PlanDocument.Problem> errors, String paper, String zone) {}

    private DetailsRoutes() {}

    static void addTo(Routes routes) {
        routes.get(PATH, call -> shown(call, text(call.job())));
        routes.patch(PATH, DetailsRoutes::change);
        routes.get(PATH + "/logo", call -> {
            Picture logo = Details.in(call.job().folder()).logo();
            return logo == null ? null : List.of(logo.dataUri());
        });
    }

    /** Empty if the job has no such file. */
    static String text(JobFolder job) {
        return Files.exists(job.file(Details.FILE)) ? new YamlFile(job, Details.FILE).text() : "";
    }

    private static Shown shown(Call call, String text) {
        JsonNode tree = null;
        Details details = Details.NONE;
        List<PlanDocument.Problem> errors = List.of();
        try {
            JsonNode root = DetailsEditor.of(text).at(YamlPath.ROOT);
            tree = root.isObject() ? root : null;
            details = DetailsReader.read(call.job().file(Details.FILE), text, true);
        } catch (InputException fault) {
            errors = List.of(PlanDocument.Problem.of(fault.problem()));
        }
        Details local = details.orLocal(call.parameter("zone"));
        return new Shown(
                YamlFile.version(text),
                tree,
                errors,
                local.paper().toString(),
                local.zone().getId().replaceFirst("^Z$", "UTC"));
    }

    private static Shown change(Call call) {
        JobFolder job = call.job();
        synchronized (job) {
            String before = text(job);
            YamlFile.requireVersion(Details.FILE, before, call.text("version"));
            YamlEditor editor = DetailsEditor.of(before);
            if (DetailsReader.isEmpty(before)) {
                // The job then gives the same report on any computer, and from the command line.
                Shown local = shown(call, before);
                editor.set(YamlPath.of("paper"), new TextNode(local.paper));
                editor.set(YamlPath.of("zone"), new TextNode(local.zone));
            }
            if (!call.text("logo").isEmpty()) {
                editor.set(YamlPath.of("logo"), new TextNode(saveLogo(job, call.text("logo"))));
            }
            String after = Edits.apply(editor, call.json().path("edits"));
            new YamlFile(job, Details.FILE).save(after);
            return shown(call, after);
        }
    }

    /** Returns the name of its file. */
    private static String saveLogo(JobFolder job, String base64) {
        Picture logo;
        try {
            logo = DetailsReader.logo(Base64.getMimeDecoder().decode(base64));
        } catch (IllegalArgumentException unfit) {
            throw Refusal.badRequest("The logo " + unfit.getMessage() + ". Save it anew as a smaller PNG or JPEG.");
        }
        String name = "report-logo." + (logo.mediaType().equals("image/png") ? "png" : "jpg");
        job.write(name, logo.bytes());
        return name;
    }
}
