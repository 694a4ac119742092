package dc1520.gateway.internal.command;

import dc1520.railway.wire.Reason;
import dc1520.railway.wire.Report;

/** The outcome of one stage of a command, with its reason. */
public record CommandResult(Report.Outcome outcome, Reason reason) {
    public static final CommandResult PULSED = new CommandResult(Report.Outcome.PULSED, Reason.NONE);

    public static CommandResult refused(Reason reason) {
        return new CommandResult(Report.Outcome.REFUSED, reason);
    }
}
