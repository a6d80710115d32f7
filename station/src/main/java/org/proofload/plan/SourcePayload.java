package org.proofload.plan;

import java.time.Duration;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * How a source's MQTT messages are read.
 *
 * @param zone of times that state none
 * @param missing values that stand for no reading
 * @param decimalComma whether a number sent as text has one
 * @param dic the lines whose gauges a field is read for
 * @param repeat whether a Sparkplug metric that is not sent counts as unchanged while its node is alive
 * @param hostId the name under which the station is a Sparkplug host
 */
public record SourcePayload(
        Format format,
        @Nullable ZoneId zone,
        List<Double> missing,
        boolean decimalComma,
        Paths paths,
        List<DicLine> dic,
        boolean repeat,
        @Nullable String hostId) {

    public static final SourcePayload NATIVE = of(Format.PROOFLOAD);

    /** With nothing said of Sparkplug. */
    public SourcePayload(
            Format format,
            @Nullable ZoneId zone,
            List<Double> missing,
            boolean decimalComma,
            Paths paths,
            List<DicLine> dic) {
        this(format, zone, missing, decimalComma, paths, dic, true, null);
    }

    /** For any format but DIC fields. */
    public SourcePayload(
            Format format, @Nullable ZoneId zone, List<Double> missing, boolean decimalComma, Paths paths) {
        this(format, zone, missing, decimalComma, paths, List.of());
    }

    /** The values of {@code payload}, each with the keys that it takes. */
    public enum Format {
        PROOFLOAD("zone"),
        CSIJSON("zone"),
        SPARKPLUG("repeat", "hostId"),
        OPCUA_JSON("zone"),
        NUMBER("decimal"),
        DIC("zone", "dic"),
        JSON("zone", "decimal", "records", "names", "values", "time", "timeUnit", "interval", "seq");

        @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable
        final List<String> keys;

        Format(String... keys) {
            this.keys = List.of(keys);
        }

        public String label() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    /**
     * Where a JSON message keeps things. An empty path is the message, or the record, itself.
     *
     * @param records a list of records, or an object of them
     * @param names the names of values that are given by position
     * @param time the first of these that a record has; none means that the source has no clock
     * @param timeUnit of a time given as a number since 1970
     * @param interval between the values of an array that has one time
     */
    public record Paths(
            String records,
            String names,
            String values,
            List<String> time,
            @Nullable Unit timeUnit,
            @Nullable Duration interval,
            String seq) {
        /** As a time path: the key that the record stands under. */
        public static final String KEY = "$key";

        public static final Paths NONE = new Paths("", "", "", List.of(), null, null, "");
    }

    /** A format with nothing more said. */
    public static SourcePayload of(Format format) {
        return new SourcePayload(format, null, List.of(), false, Paths.NONE);
    }

    /** Whether messages say when their values were measured. */
    public boolean timed() {
        return format != Format.NUMBER && !(format == Format.JSON && paths.time.isEmpty());
    }
}
