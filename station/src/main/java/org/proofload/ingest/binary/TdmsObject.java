package org.proofload.ingest.binary;

import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.proofload.plan.Spelling;

/** The root, a group or a channel of a TDMS file, with the properties that bear on its values. */
final class TdmsObject {
    private static final String UNIT = "unit_string";
    private static final String DAQMX_UNIT = "NI_UnitDescription";
    static final String INCREMENT = "wf_increment";
    private static final String START = "wf_start_time";
    private static final String OFFSET = "wf_start_offset";
    private static final String AXIS_UNIT = "wf_xunit_string";
    private static final Set<String> KEPT =
            Set.of(UNIT, DAQMX_UNIT, INCREMENT, START, OFFSET, AXIS_UNIT, "NI_Number_Of_Scales");
    private static final Pattern PATH = Pattern.compile("/(?:'((?:[^']++|'')*+)'(?:/'((?:[^']++|'')*+)')?)?");
    /** A program that stamps each block with the computer's clock is off by far less. */
    private static final double START_SLACK_SECONDS = 1;

    final String group;
    /** Null for the root and for a group. */
    final @Nullable String name;
    /** Each a Double, a String or an Instant. */
    final Map<String, Object> properties = new HashMap<>();

    @Nullable
    TdmsIndex index;

    long values;
    /** Why its values cannot all be read in one way; null if they can. */
    @Nullable
    String inconsistency;

    private TdmsObject(String group, @Nullable String name) {
        this.group = group;
        this.name = name;
    }

    static TdmsObject at(String path, HeaderReader header) {
        Matcher parts = PATH.matcher(path);
        if (!parts.matches()) {
            throw header.damaged(Spelling.quote(path) + " is no path of a group or a channel");
        }
        return new TdmsObject(
                parts.group(1) == null ? "" : parts.group(1).replace("''", "'"),
                parts.group(2) == null ? null : parts.group(2).replace("''", "'"));
    }

    static boolean matters(String property) {
        return KEPT.contains(property) || property.startsWith("NI_Scal");
    }

    /**
     * Takes the properties of one segment.
     *
     * @param late whether values that they bear on have come before
     * @return a unit or a scale that is new or changed though it is late; null if there is none
     */
    @Nullable
    String update(Map<String, Object> given, boolean late) {
        if (late && properties.containsKey(START) && (given.containsKey(START) || given.containsKey(OFFSET))) {
            checkStart(given.remove(START), given.remove(OFFSET));
        }
        if (!text(UNIT).isEmpty()) {
            given.remove(DAQMX_UNIT);
        }
        String surprise = null;
        for (Map.Entry<String, Object> each : given.entrySet()) {
            Object before = properties.put(each.getKey(), each.getValue());
            if (late && !each.getValue().equals(before)) {
                if (before != null && !before.equals("")) {
                    inconsistency = "changes its " + each.getKey() + " in the middle of the file";
                }
                surprise = before == null && each.getKey().startsWith("wf_") ? surprise : each.getKey();
            }
        }
        return surprise;
    }

    /** Some programs state the start again with each block. It must then follow on from the values so far. */
    private void checkStart(@Nullable Object start, @Nullable Object offset) {
        double moved = offset instanceof Double seconds ? seconds - number(OFFSET, 0) : 0;
        if (start instanceof Instant now && properties.get(START) instanceof Instant first) {
            moved += Duration.between(first, now).toNanos() / 1e9;
        }
        if (moved != 0 && !(Math.abs(moved - values * number(INCREMENT, 0)) <= START_SLACK_SECONDS)) {
            inconsistency = "starts again at another " + START + " in the middle of the file";
        }
    }

    double number(String property, double otherwise) {
        return properties.get(property) instanceof Double number ? number : otherwise;
    }

    String text(String property) {
        return properties.get(property) instanceof String text ? text.strip() : "";
    }

    String unit() {
        return text(UNIT).isEmpty() ? text(DAQMX_UNIT) : text(UNIT);
    }

    /** LabVIEW dates a waveform with relative time to 1904. */
    NativeChannel.Timing timing() {
        double interval = number(INCREMENT, 0);
        double offset = number(OFFSET, 0);
        boolean inSeconds = text(AXIS_UNIT).matches("(?i)|s|sec|seconds?");
        return interval > 0 && Double.isFinite(interval + offset) && inSeconds
                ? new NativeChannel.Timing(
                        properties.get(START) instanceof Instant start && !start.isBefore(Instant.EPOCH) ? start : null,
                        false,
                        offset,
                        interval,
                        -1)
                : NativeChannel.Timing.UNKNOWN;
    }
}
