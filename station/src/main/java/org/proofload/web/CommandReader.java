package org.proofload.web;

import io.vertx.ext.web.RoutingContext;
import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.proofload.monitor.Command;
import org.proofload.monitor.Command.Kind;
import org.proofload.plan.Channel;
import org.proofload.plan.Loading;
import org.proofload.plan.Plan;

/** Reads a command from a request, if its caller may give it. Whether it makes sense now is for the monitor to say. */
final class CommandReader {
    static final int LONGEST_REASON = 2000;

    private CommandReader() {}

    static JsonBody body(RoutingContext context) {
        return new JsonBody(
                context,
                "kind",
                "by",
                "reason",
                "channel",
                "criterion",
                "steps",
                "from",
                "to",
                "values",
                "entry",
                "plan",
                "requestId");
    }

    static Command read(JsonBody body, Caller caller, Plan plan, long nowNanos) {
        Kind kind = kind(body.required("kind", JsonBody.LONGEST_NAME));
        boolean watches = caller.role == Caller.Role.SUPERVISOR || caller.role == Caller.Role.CREW;
        if (watches && kind != Kind.NOTE && kind != Kind.REQUEST_STOP) {
            throw new Refusal(
                    403,
                    "A supervisor may leave a note or ask for a stop, and so may the crew. Only the operator commands.");
        }
        Map<String, Double> values =
                kind == Kind.ENTER || kind == Kind.CORRECT ? body.numbersByName("values") : Map.of();
        if (caller.role == Caller.Role.READER && (kind != Kind.ENTER || hasLoad(values, plan))) {
            throw new Refusal(403, "A reader may only type in gauges. The load and all else is for the operator.");
        }
        if (kind == Kind.REQUEST_STOP) {
            caller.stopRequests.take("requests for a stop");
        } else if (kind != Kind.STOP) {
            caller.commands.take("commands");
        }
        return new Command(
                nowNanos,
                kind,
                caller.signature(body),
                body.text("reason", LONGEST_REASON),
                body.text(kind == Kind.WAIVE ? "criterion" : "channel", LONGEST_REASON),
                kind == Kind.AMEND_STEPS || kind == Kind.GO_ON ? body.numbers("steps", Loading.MOST_STEPS) : List.of(),
                from(kind, body),
                kind == Kind.VOID ? nanos("to", body.required("to", JsonBody.LONGEST_NAME)) : 0,
                values,
                kind == Kind.AMEND_PLAN ? body.document("plan") : "");
    }

    private static boolean hasLoad(Map<String, Double> values, Plan plan) {
        return values.keySet().stream()
                .flatMap(name -> plan.channels().find(name).stream())
                .anyMatch(channel -> channel.kind() == Channel.Kind.LOAD);
    }

    private static long from(Kind kind, JsonBody body) {
        if (kind == Kind.VOID) {
            return nanos("from", body.required("from", JsonBody.LONGEST_NAME));
        }
        String entry = kind == Kind.CORRECT ? body.text("entry", JsonBody.LONGEST_NAME) : "";
        return entry.isEmpty() ? 0 : nanos("entry", entry);
    }

    static long nanos(String key, String time) {
        try {
            return ChronoUnit.NANOS.between(Instant.EPOCH, Instant.parse(time));
        } catch (DateTimeParseException | ArithmeticException e) {
            throw Refusal.badRequest("\"" + key + "\" must be a time with its zone, such as 2026-05-06T10:00:00Z.");
        }
    }

    private static Kind kind(String label) {
        return Stream.of(Kind.values())
                .filter(kind -> kind.label().equalsIgnoreCase(label.replace('_', '-')))
                .findFirst()
                .orElseThrow(() -> Refusal.badRequest("Unknown command \"" + label + "\". Use "
                        + String.join(
                                ", ", Stream.of(Kind.values()).map(Kind::label).toList()) + "."));
    }
}
