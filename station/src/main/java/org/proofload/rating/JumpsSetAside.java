package org.proofload.rating;

import java.time.Instant;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.proofload.Internal;
import org.proofload.monitor.Command;
import org.proofload.monitor.LogEntry;
import org.proofload.monitor.internal.log.CommandGiven;
import org.proofload.monitor.internal.log.Fault;
import org.proofload.monitor.internal.log.LogEvent;
import org.proofload.plan.Channel;
import org.proofload.plan.Plan;

/** Follows the log for jumps whose gauge was dropped or vouched for. The state no longer shows that they await an inspection. */
@Internal
public final class JumpsSetAside {
    private final Set<String> gauges = new HashSet<>();
    private @Nullable Instant setAsideAt;

    public void logged(LogEntry entry, LogEvent event) {
        if (event instanceof CommandGiven given) {
            Command.Kind kind = given.command().kind();
            setAsideAt = kind == Command.Kind.DROP || kind == Command.Kind.VOUCH ? entry.time() : null;
            if (kind == Command.Kind.INSPECTION) {
                gauges.clear();
            }
        } else if (event instanceof LogEvent.FaultCleared cleared
                && cleared.fault().kind() == Fault.Kind.JUMP
                && entry.time().equals(setAsideAt)) {
            gauges.add(cleared.fault().subject());
        }
    }

    /** A strain gauge's jump needs no inspection. */
    public boolean awaitInspection(Plan plan) {
        return gauges.stream()
                .flatMap(name -> plan.channels().find(name).stream())
                .anyMatch(gauge -> gauge.kind() != Channel.Kind.STRAIN);
    }
}
