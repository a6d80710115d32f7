package org.proofload.report.details;

import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.Optional;
import java.util.regex.Pattern;
import org.proofload.report.document.Paper;

/** Time zones as people name them, and the paper that is used there. */
public final class Zones {
    public static final String REMEDY = "Give a name such as Europe/Amsterdam, or an offset such as +02:00";

    /** Those of the time zone database, with the older names that browsers still give. */
    private static final Pattern US_OR_CANADIAN = Pattern.compile("(US|Canada)/.*"
            + "|Pacific/(Honolulu|Guam|Saipan|Pago_Pago)"
            + "|America/((Indiana|Kentucky|North_Dakota)/.*|Adak|Anchorage|Boise|Chicago|Denver|Detroit|Indianapolis"
            + "|Juneau|Los_Angeles|Louisville|Menominee|Metlakatla|New_York|Nome|Phoenix|Puerto_Rico|Sitka|St_Thomas"
            + "|Yakutat|Atikokan|Blanc-Sablon|Cambridge_Bay|Coral_Harbour|Creston|Dawson|Dawson_Creek|Edmonton"
            + "|Fort_Nelson|Glace_Bay|Goose_Bay|Halifax|Inuvik|Iqaluit|Moncton|Montreal|Nipigon|Pangnirtung"
            + "|Rainy_River|Rankin_Inlet|Regina|Resolute|St_Johns|Swift_Current|Thunder_Bay|Toronto|Vancouver"
            + "|Whitehorse|Winnipeg|Yellowknife)");

    private Zones() {}

    /** In any letter case, and with a space for an underscore. */
    public static Optional<ZoneId> named(String typed) {
        String name = typed.strip().replace(' ', '_');
        try {
            return Optional.of(ZoneId.of(ZoneId.getAvailableZoneIds().stream()
                    .filter(name::equalsIgnoreCase)
                    .findFirst()
                    .orElse(name)));
        } catch (DateTimeException unknown) {
            return Optional.empty();
        }
    }

    static Paper paperIn(ZoneId zone) {
        return US_OR_CANADIAN.matcher(zone.getId()).matches() ? Paper.LETTER : Paper.A4;
    }
}
