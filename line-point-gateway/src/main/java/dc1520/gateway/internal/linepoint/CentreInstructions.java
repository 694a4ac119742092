package dc1520.gateway.internal.linepoint;

import dc1520.gateway.internal.command.CentreCommandRules;
import dc1520.gateway.internal.command.CommandRequest;
import dc1520.gateway.internal.command.CommandResult;
import dc1520.gateway.internal.report.ReportSession;
import dc1520.railway.id.RouteId;
import dc1520.railway.id.StationId;
import dc1520.railway.indication.ControlMode;
import dc1520.railway.wire.Instruction;
import dc1520.railway.wire.Report;
import dc1520.railway.wire.SignedInstruction;
import dc1520.railway.wire.StationKey;
import dc1520.railway.wire.UnreadableRecord;
import java.time.Duration;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Carries out the centre's instructions for one station, and answers each command with a receipt. */
final class CentreInstructions {
    private static final Logger LOG = LoggerFactory.getLogger(CentreInstructions.class);

    private final StationId station;
    private final StationKey key;
    private final ReportSession session;
    private final CentreCommandRules centreRules;
    private final CommandPulser pulser;
    private final StationPoller poller;
    private final Supplier<ControlMode> mode;
    private final LongSupplier nanos;
    private long complaintDue;

    CentreInstructions(
            StationId station,
            StationKey key,
            ReportSession session,
            CentreCommandRules centreRules,
            CommandPulser pulser,
            StationPoller poller,
            Supplier<ControlMode> mode,
            LongSupplier nanos) {
        this.station = station;
        this.key = key;
        this.session = session;
        this.centreRules = centreRules;
        this.pulser = pulser;
        this.poller = poller;
        this.mode = mode;
        this.nanos = nanos;
        complaintDue = nanos.getAsLong();
    }

    /** Reads the value of a Kafka record, on any thread. The task that it gives must run on the station's thread. */
    StationLoop.Task taskFor(byte @Nullable [] value) {
        try {
            SignedInstruction signed = SignedInstruction.read(value, station, key);
            return new StationLoop.Task(() -> coilOf(signed), () -> accept(signed));
        } catch (UnreadableRecord unreadable) {
            return new StationLoop.Task(
                    OptionalInt::empty, () -> complain("cannot be read: " + unreadable.getMessage()));
        }
    }

    private OptionalInt coilOf(SignedInstruction signed) {
        return signed.authentic()
                        && signed.instruction() instanceof Instruction.Command command
                        && session.inTime(command.deadline())
                ? pulser.coil(request(command))
                : OptionalInt.empty();
    }

    private void accept(SignedInstruction signed) {
        if (!signed.authentic()) {
            complain("does not bear the station's signature; do the centre and the gateway have the same key?");
            if (signed.instruction() instanceof Instruction.Command command) {
                receipt(command, pulser.refuseForged(request(command)), Optional.empty());
            }
            return;
        }
        centreRules.hear(signed);
        if (signed.instruction() instanceof Instruction.Command command) {
            receipt(command, give(signed, command), Optional.of(new Report.Given(command.order(), command.author())));
        } else if (signed.instruction() instanceof Instruction.Poll poll) {
            poller.ask(poll.object().filter(id -> id.station().equals(station) && !(id instanceof RouteId)));
        }
    }

    private CommandResult give(SignedInstruction signed, Instruction.Command command) {
        CommandRequest request = request(command);
        if (request.onlyRestricts() && session.startedAfter(command.deadline())) {
            return pulser.unknownBeforeStart(request);
        }
        return pulser.give(
                request,
                () -> centreRules.veto(signed, command, poller.lost() ? Optional.empty() : Optional.of(mode.get())),
                () -> session.inTime(command.deadline()));
    }

    private static CommandRequest request(Instruction.Command command) {
        return new CommandRequest(command.id(), command.order(), command.stage(), command.author());
    }

    private void receipt(Instruction.Command command, CommandResult result, Optional<Report.Given> given) {
        session.report(new Report.Receipt(
                command.id(), command.stage(), result.outcome(), result.reason().code(), given));
    }

    private void complain(String fault) {
        if (nanos.getAsLong() - complaintDue >= 0) {
            complaintDue = nanos.getAsLong() + Duration.ofMinutes(1).toNanos();
            LOG.warn("An instruction for station {} {}", station, fault);
        }
    }
}
