package org.proofload.recording;

import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import org.proofload.Internal;

/** The versions that a recording names. */
public final class Versions {
    public static final String PROGRAM =
            Objects.requireNonNullElse(Versions.class.getPackage().getImplementationVersion(), "development");

    /** Raised whenever the same readings could give another verdict or another number in a step. */
    public static final int METHOD = 3;

    /** The layout of the file. */
    public static final int FORMAT = 3;

    /** The last method whose presets all took 1.2 D + 1.6 L. It has the present monitor, and differs in nothing else. */
    private static final int BEFORE_CORRECTED_PRESETS = 2;

    private Versions() {}

    static boolean hasUncorrectedPresets(int method) {
        return method <= BEFORE_CORRECTED_PRESETS;
    }

    /**
     * Whether this program gives a method's verdicts to the last bit. An older release that resumes a newer one's test
     * does not know that the two share a monitor, and so acts otherwise.
     *
     * @param newest of the methods that have written the recording so far, this one included
     */
    static boolean isRecomputed(int method, int newest) {
        return method == METHOD || (method == BEFORE_CORRECTED_PRESETS && method == newest);
    }

    /** The first method in a recording whose verdicts this program shows as recorded, and cannot give itself. */
    @Internal
    public static OptionalInt otherMethod(List<Item.Opened> openings) {
        int newest = 0;
        for (Item.Opened opened : openings) {
            newest = Math.max(newest, opened.method());
            if (!isRecomputed(opened.method(), newest)) {
                return OptionalInt.of(opened.method());
            }
        }
        return OptionalInt.empty();
    }
}
