package org.proofload.web;

import java.util.Locale;

/** Whoever holds one token. Each has limits of its own, so that no supervisor can use up the operator's. */
final class Caller {
    enum Role {
        OPERATOR,
        SUPERVISOR,
        /** Reads dial gauges, and types them in. */
        READER,
        /** A supervisor on site, whose page opens on the observations. */
        CREW
    }

    final Role role;
    final String id;
    final String name;
    final RateLimit requests;
    final RateLimit commands;
    final RateLimit stopRequests = new RateLimit(5, 0.1);
    final RateLimit observations = new RateLimit(30, 0.5);
    final RecentCommands recent = new RecentCommands();

    private Caller(Role role, String id, String name, RateLimit requests, RateLimit commands) {
        this.role = role;
        this.id = id;
        this.name = name;
        this.requests = requests;
        this.commands = commands;
    }

    static Caller operator() {
        return new Caller(Role.OPERATOR, "", "", new RateLimit(5000, 2000), new RateLimit(300, 2));
    }

    /** The holder of a link that the operator has issued. */
    static Caller linked(Role role, String id, String name) {
        return new Caller(
                role,
                id,
                name,
                new RateLimit(2000, 600),
                role == Role.READER ? new RateLimit(60, 1) : new RateLimit(20, 0.2));
    }

    /** The name under which a request is recorded. Only the operator chooses it. */
    String signature(JsonBody body) {
        return isOperator()
                ? body.required("by", JsonBody.LONGEST_NAME)
                : name + " (" + role.name().toLowerCase(Locale.ROOT) + ")";
    }

    boolean isOperator() {
        return role == Role.OPERATOR;
    }
}
