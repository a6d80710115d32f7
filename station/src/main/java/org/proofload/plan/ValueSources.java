package org.proofload.plan;

import java.util.ArrayList;
import java.util.List;
import org.proofload.Internal;

/** Reads {@code basis}, in which a plan and each of its sections say where their values come from. */
@Internal
public final class ValueSources {
    /** The source of a value, which is named in words. The section is empty for a value of the plan as a whole. */
    public record Stated(String section, String value, String source) {}

    private record Key(String key, String words) {}

    private static final List<Key> OF_PLAN = List.of(
            new Key("target", "target"),
            new Key("minBeta", "lowest β of a step"),
            new Key("serviceLoad", "service load"),
            new Key("steps", "steps"),
            new Key("hold", "hold"),
            new Key("tolerance", "tolerance"),
            new Key("contract", "contract load"),
            new Key("testLoad", "code's test load"),
            new Key("span", "span"),
            new Key("depth", "depth"),
            new Key("expected", "expected response"));
    private static final List<Key> OF_SECTION = List.of(
            new Key("effectPerLoad", "effect of the test load"),
            new Key("deadLoad", "dead load"),
            new Key("superimposedLoad", "superimposed load"),
            new Key("traffic", "traffic Q"),
            new Key("trafficBias", "factor C"),
            new Key("liveLoad", "live load"),
            new Key("snowLoad", "snow load"),
            new Key("changeOfUse", "change of use"),
            new Key("resistanceModel", "θR"),
            new Key("effectModel", "θE"),
            new Key("proofEffectModel", "θP"),
            new Key("correlation", "correlation"),
            new Key("proofLoadCov", "COV of P"),
            new Key("weights", "indicator's weights"),
            new Key("offset", "indicator's offset"),
            new Key("ratio", "ratio curve"),
            new Key("prior", "prior"));

    private ValueSources() {}

    public static List<Stated> of(Plan plan) {
        return read(YamlNode.parse("the plan", plan.text()));
    }

    static List<Stated> read(YamlNode root) {
        List<Stated> stated = new ArrayList<>();
        root.find("basis").ifPresent(basis -> add(basis, "", OF_PLAN, stated));
        for (YamlNode section : root.find("sections").map(YamlNode::items).orElse(List.of())) {
            section.find("basis")
                    .ifPresent(basis -> add(basis, section.get("name").text(), OF_SECTION, stated));
        }
        return stated;
    }

    private static void add(YamlNode basis, String section, List<Key> keys, List<Stated> stated) {
        basis.allow(keys.stream().map(Key::key).toArray(String[]::new));
        for (Key key : keys) {
            basis.find(key.key()).ifPresent(source -> stated.add(new Stated(section, key.words(), source.text())));
        }
    }
}
