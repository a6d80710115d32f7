package org.proofload.workbench;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The columns of a sensor list. A sensitivity or a gauge factor is not a gain, so no such heading is known. */
enum SensorColumn {
    NAME("name|sensor|sensorname|id|sensorid|tag|gauge"),
    /** The logger's name for it, or its own name if there is no other. */
    CHANNEL("channel|channelname|loggerchannel|input|from|ch"),
    KIND("kind|type|sensortype|measures|quantity"),
    UNIT("units?"),
    GAIN("gain|slope|multiplier|scale|scalefactor|calibrationfactor|calfactor"),
    OFFSET("offset"),
    SIGN("sign|polarity"),
    SERIAL("serial|serialnumber|serialno|sn"),
    DATE("date|calibrated|calibrationdate|caldate"),
    LABEL("label|description|location"),
    POSITION("position|x|along"),
    ACROSS("across|y");

    private static final Pattern WITH_UNIT = Pattern.compile("(.*?) ?[(（\\[]([^()（）\\[\\]]*)[)）\\]]");

    private final String headings;

    SensorColumn(String headings) {
        this.headings = headings;
    }

    static Optional<SensorColumn> headed(String heading) {
        Matcher parts = WITH_UNIT.matcher(heading.length() > 100 ? "" : heading);
        String word = (parts.matches() ? parts.group(1) : heading)
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\p{N}]", "");
        return Arrays.stream(values())
                .filter(column -> word.matches(column.headings))
                .findFirst();
    }

    /** What a heading such as {@code x (m)} has in brackets; empty if it has none. */
    static String unitIn(String heading) {
        Matcher parts = WITH_UNIT.matcher(heading);
        return parts.matches() ? parts.group(2).strip() : "";
    }

    static String others() {
        return "Channel, Kind, Unit, Gain, Offset, Sign, Serial, Date, Label, Position and Across";
    }
}
