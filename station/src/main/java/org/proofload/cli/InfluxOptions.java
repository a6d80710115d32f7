package org.proofload.cli;

import java.io.PrintWriter;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.proofload.influx.Copier;
import org.proofload.influx.Destination;
import org.proofload.plan.InputException;
import org.proofload.station.Station;
import picocli.CommandLine.Option;

/** The flags that name an InfluxDB. The token has no flag, since any user of the computer can read a command line. */
final class InfluxOptions {
    private static final String DEFAULT_NAME = "proofload";

    @Option(
            names = "--influx",
            paramLabel = "URL",
            description = "The InfluxDB to copy to. Its token is read from " + Destination.TOKEN_VARIABLE + ".")
    @Nullable
    String url;

    @Option(names = "--influx-bucket", paramLabel = "NAME", description = "Its bucket. Default: proofload.")
    @Nullable
    String bucket;

    @Option(names = "--influx-org", paramLabel = "NAME", description = "Its organisation. Default: proofload.")
    @Nullable
    String organisation;

    @Option(
            names = "--influx-database",
            paramLabel = "NAME",
            description = "For InfluxDB 1.x, in place of a bucket and an organisation.")
    @Nullable
    String database;

    /** Null if no copy is asked for. */
    @Nullable
    Destination destination() {
        boolean version2 = bucket != null || organisation != null;
        if (url == null) {
            if (version2 || database != null) {
                throw addressMissing();
            }
            return null;
        }
        String token = System.getenv(Destination.TOKEN_VARIABLE);
        if (database == null) {
            return new Destination(
                    url,
                    Objects.requireNonNullElse(bucket, DEFAULT_NAME),
                    Objects.requireNonNullElse(organisation, DEFAULT_NAME),
                    token);
        }
        if (version2) {
            throw new InputException(
                    "Give --influx-database for InfluxDB 1.x, or a bucket and organisation, not both.");
        }
        return new Destination(url, database, null, token);
    }

    /** Null if no copy is asked for. Bad flags are refused here, before a recording is made. */
    @Nullable
    Function<Station, Copier> copier(PrintWriter err) {
        Destination destination = destination();
        return destination == null ? null : station -> Copier.start(station, destination, err::println);
    }

    static InputException addressMissing() {
        return new InputException("InfluxDB's address is missing. Add --influx URL.");
    }
}
