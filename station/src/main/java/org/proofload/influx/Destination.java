package org.proofload.influx;

import java.net.URI;
import java.net.URISyntaxException;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.proofload.plan.InputException;

/**
 * Where a copy goes.
 *
 * @param bucket the bucket or, without an organisation, the database of InfluxDB 1.x
 * @param token for a database, {@code user:password}
 */
public record Destination(
        String url,
        String bucket,
        @Nullable String organisation,
        @Nullable String token) {

    public static final String TOKEN_VARIABLE = "PROOFLOAD_INFLUX_TOKEN";

    /** Throws InputException, which repeats neither the address nor the token. */
    public Destination {
        url = checked(url.strip());
        token = token == null || token.isBlank() ? null : token.strip();
        if (bucket.isBlank() || (organisation != null && organisation.isBlank())) {
            throw new InputException("InfluxDB's bucket, organisation or database is empty. Give its name.");
        }
        if (token != null && organisation == null && !token.contains(":")) {
            throw new InputException("With --influx-database, set " + TOKEN_VARIABLE + " to user:password.");
        }
        if (token != null && organisation != null && !token.matches("[ -~]+")) {
            throw new InputException(TOKEN_VARIABLE + " cannot be sent in a header. Copy the token again.");
        }
    }

    private static String checked(String url) {
        try {
            URI parts = new URI(url);
            String authority = parts.getRawAuthority();
            if (parts.getRawQuery() != null || (authority != null && authority.contains("@"))) {
                throw new InputException("The --influx address takes no password or query. Put the token in "
                        + TOKEN_VARIABLE + ", and name the bucket or database with its own flag.");
            }
            String scheme = String.valueOf(parts.getScheme()).toLowerCase(Locale.ROOT);
            if (scheme.matches("https?")
                    && authority != null
                    && authority.matches("([\\w.-]+|\\[[\\p{XDigit}:.]+])(:\\d{1,5})?")
                    && parts.getPort() <= 65_535) {
                // People paste the address of the write route too.
                return scheme + "://" + authority + parts.getRawPath().replaceFirst("(/api/v2)?(/write)?/*$", "");
            }
            throw notAnAddress();
        } catch (URISyntaxException e) {
            throw notAnAddress();
        }
    }

    static InputException notAnAddress() {
        return new InputException("--influx needs an address such as http://127.0.0.1:8086.");
    }

    @Override
    public String toString() {
        return url + (organisation == null ? ", database " + bucket : ", bucket " + bucket + " of " + organisation);
    }
}
