package org.proofload.plan;

import java.util.ArrayList;
import java.util.List;
import org.proofload.Internal;

/** Reads {@code basis}, in which a plan and each of its sections say where their values come from. */
@Internal
public final class ValueSources {
    /** The source of one value. The section is empty for a value of the plan as a whole. */
    public record Stated(String section, String key, String source) {}

    private static final String[] OF_PLAN = {
        "target",
        "minBeta",
        "serviceLoad",
        "steps",
        "hold",
        "tolerance",
        "contract",
        "testLoad",
        "span",
        "depth",
        "expected"
    };
    private static final String[] OF_SECTION = {
        "effectPerLoad",
        "deadLoad",
        "superimposedLoad",
        "traffic",
        "trafficBias",
        "liveLoad",
        "snowLoad",
        "changeOfUse",
        "resistanceModel",
        "effectModel",
        "proofEffectModel",
        "correlation",
        "proofLoadCov",
        "weights",
        "offset",
        "ratio",
        "prior"
    };

    private ValueSources() {}

    public static List<Stated> of(Plan plan) {
        return read(YamlNode.parse("the plan", plan.text()));
    }

    static List<Stated> read(YamlNode root) {
        List<Stated> stated = new ArrayList<>();
        add(root, "", OF_PLAN, stated);
        for (YamlNode section : root.find("sections").map(YamlNode::items).orElse(List.of())) {
            add(section, section.get("name").text(), OF_SECTION, stated);
        }
        return stated;
    }

    private static void add(YamlNode owner, String section, String[] keys, List<Stated> stated) {
        owner.find("basis").map(basis -> basis.allow(keys)).ifPresent(basis -> {
            for (String key : keys) {
                basis.find(key).ifPresent(source -> stated.add(new Stated(section, key, source.text())));
            }
        });
    }
}
