package org.proofload.monitor.internal.log;

import org.jspecify.annotations.Nullable;
import org.proofload.monitor.Command;
import org.proofload.monitor.LogEntry;
import org.proofload.monitor.Nanos;

/**
 * A command has been carried out.
 *
 * @param channel or the waived criterion, as the plan spells it; empty for all or none
 * @param override whether it sets the plan or the station's judgement aside
 * @param details what it did, where the command alone does not say: the steps to come, typed values with their units,
 *     or the effects of an amendment
 */
public record CommandGiven(Command command, String channel, boolean override, String details) implements LogEvent {
    @Override
    public LogEntry.Kind kind() {
        if (command.kind() == Command.Kind.NOTE) {
            return LogEntry.Kind.NOTE;
        }
        return override ? LogEntry.Kind.OVERRIDE : LogEntry.Kind.COMMAND;
    }

    @Override
    public String by() {
        return command.by();
    }

    @Override
    public @Nullable String reason() {
        return command.kind() == Command.Kind.NOTE || command.reason().isBlank() ? null : command.reason();
    }

    @Override
    public String text() {
        String which = channel.isEmpty() ? "all channels" : channel;
        return switch (command.kind()) {
            case ZERO -> "Zeroed " + which + ".";
            case ZERO_ON_NEXT_DATA -> "Zeroing " + which + " on the next second of data.";
            case START -> "Started the test.";
            case NOTE -> command.reason();
            case ACKNOWLEDGE -> "Acknowledged the alarms.";
            case STOP -> "Stopped the test.";
            case REQUEST_STOP -> "Asked for a stop.";
            case AMEND_STEPS -> "Amended the steps to " + details + ".";
            case VOUCH -> "Vouched for " + which + ".";
            case DROP -> "Dropped " + which + ".";
            case VOID ->
                "Voided " + which + " from " + Nanos.instant(command.fromNanos()) + " to "
                        + Nanos.instant(command.toNanos()) + ".";
            case ALIGN_CLOCKS -> "Aligned the clocks.";
            case FINISH -> "Finished the test.";
            case INSPECTION -> "Inspected the structure.";
            case INDEPENDENT_CHECK -> "Checked " + which + " and the load cells by independent means.";
            case WAIVE -> "Waived the criterion " + channel + ".";
            case ENTER -> "Typed in " + details + ".";
            case CORRECT -> "Corrected " + details;
            case AMEND_PLAN -> "Amended the plan. " + details;
            case GO_ON ->
                details.isEmpty()
                        ? "Ended the loading at the target."
                        : "Going on past the target, to " + details + ".";
            case LIFT_STOP -> "Lifted the STOP.";
            case SUSPEND -> "Suspended the test.";
            case RESUME -> "Resumed the test.";
        };
    }
}
