package org.proofload.web;

/** Whoever holds one token. Each has limits of its own, so that no supervisor can use up the operator's. */
final class Caller {
    enum Role {
        OPERATOR,
        SUPERVISOR,
        /** Reads dial gauges, and types them in. */
        READER
    }

    final Role role;
    final String id;
    final String name;
    final RateLimit requests;
    final RateLimit commands;
    final RateLimit stopRequests = new RateLimit(5, 0.1);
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

    static Caller supervisor(String id, String name) {
        return new Caller(Role.SUPERVISOR, id, name, new RateLimit(2000, 600), new RateLimit(20, 0.2));
    }

    static Caller reader(String id, String name) {
        return new Caller(Role.READER, id, name, new RateLimit(2000, 600), new RateLimit(60, 1));
    }

    boolean isOperator() {
        return role == Role.OPERATOR;
    }
}
