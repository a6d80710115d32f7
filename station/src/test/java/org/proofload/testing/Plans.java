package org.proofload.testing;

import static org.assertj.core.api.Assertions.assertThat;

import org.proofload.plan.Plan;

/** The example plans, and variations on them. */
public final class Plans {
    private Plans() {}

    public static Plan example(String name) {
        return Plan.read(Cli.CONFIG.resolve(name + ".yaml"));
    }

    public static String deBeekText() {
        return example("de-beek").text();
    }

    /** De Beek with pieces of its text replaced, given in pairs. */
    public static String deBeekWith(String... oldAndNew) {
        String text = deBeekText();
        for (int i = 0; i < oldAndNew.length; i += 2) {
            assertThat(text).contains(oldAndNew[i]);
            text = text.replace(oldAndNew[i], oldAndNew[i + 1]);
        }
        return text;
    }

    public static Plan parse(String text) {
        return Plan.parse("plan.yaml", text);
    }
}
