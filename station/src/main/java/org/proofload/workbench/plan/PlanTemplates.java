package org.proofload.workbench.plan;

import com.fasterxml.jackson.databind.node.TextNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import org.proofload.plan.Spelling;
import org.proofload.plan.YamlEditor;
import org.proofload.plan.YamlPath;
import org.proofload.web.Refusal;

/** The plans that a new job can start from. Every value that belongs to one structure or one owner is left empty. */
public final class PlanTemplates {
    public record Template(String id, String title, String about) {}

    private static final List<Template> ALL = List.of(
            new Template(
                    "slab-bending",
                    "Slab bridge in bending",
                    "Jacks load in steps. A strain gauge indicates the resistance."),
            new Template(
                    "slab-shear",
                    "Slab bridge in shear",
                    "Jacks load near a support. Crack widths indicate the resistance."),
            new Template(
                    "three-spans",
                    "Slab bridge in bending and shear",
                    "Two load positions on one of three alike spans, with one conclusion."),
            new Template(
                    "aci-floor",
                    "Floor to ACI 437.2",
                    "A floor is loaded in cycles, and judged by the code's criteria."),
            new Template("truck", "Truck test", "A ballasted vehicle crosses the bridge, heavier each time."),
            new Template(
                    "truck-posting",
                    "US truck test, for posting",
                    "Weighed trucks cross the bridge, and give postings by the AASHTO MBE. It needs no reliability model."));

    private PlanTemplates() {}

    public static List<Template> all() {
        return ALL;
    }

    /** The text of a new plan with this title. */
    public static String text(String id, String title) {
        List<String> ids = ALL.stream().map(Template::id).toList();
        if (!ids.contains(id)) {
            throw Refusal.badRequest(
                    "There is no template " + Spelling.quote(id) + ". " + Spelling.remedy(id, ids) + ".");
        }
        return YamlEditor.ofPlan(id, resource(id + ".yaml").orElseThrow())
                .set(YamlPath.of("name"), new TextNode(title))
                .text();
    }

    /** The positions of a template that has several. */
    public static Optional<String> campaign(String id) {
        return resource(id + "-campaign.yaml");
    }

    private static Optional<String> resource(String name) {
        try (InputStream in = PlanTemplates.class.getResourceAsStream(name)) {
            return in == null ? Optional.empty() : Optional.of(new String(in.readAllBytes(), StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
