package dc1520.gateway.internal.linepoint;

import dc1520.gateway.internal.command.CommandRequest;
import dc1520.gateway.internal.command.CommandResult;
import dc1520.gateway.internal.command.TwoPersonRule;
import dc1520.gateway.internal.modbus.FieldLink;
import dc1520.gateway.internal.report.StationDecoder;
import dc1520.gateway.internal.storage.CommandLedger;
import dc1520.railway.address.AddressTable;
import dc1520.railway.address.Meaning;
import dc1520.railway.id.ObjectId;
import dc1520.railway.indication.Flag;
import dc1520.railway.order.Order;
import dc1520.railway.order.Stage;
import dc1520.railway.wire.Reason;
import dc1520.railway.wire.Report;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/**
 * Pulses a command's coil at most once, after recording it and never past its deadline. Every command goes through
 * here. A stop or an abort is pulsed even if the ledger cannot be written: the ledger's copy in memory then stops a
 * repeat, and after a restart its deadline is no longer valid.
 */
final class CommandPulser {
    private final StationDecoder decoder;
    private final FieldLink link;
    private final CommandLedger ledger;
    private final TwoPersonRule twoPersons;
    private final Set<ObjectId> acknowledging;

    CommandPulser(
            AddressTable table,
            StationDecoder decoder,
            FieldLink link,
            CommandLedger ledger,
            TwoPersonRule twoPersons) {
        this.decoder = decoder;
        this.link = link;
        this.ledger = ledger;
        this.twoPersons = twoPersons;
        this.acknowledging = table.rows().stream()
                .filter(row -> row.function().equals(new Meaning.Flagged(Flag.PREPARED)))
                .map(AddressTable.Row::object)
                .collect(Collectors.toSet());
    }

    /**
     * @param veto why the sender may not give this request, if it may not; not asked about a repeat
     * @param inTime asked last of all, since the disk may have been slow
     */
    CommandResult give(CommandRequest request, Supplier<Optional<Reason>> veto, BooleanSupplier inTime) {
        Optional<CommandResult> repeat = repeat(request);
        if (repeat.isPresent()) {
            return repeat.get();
        }
        OptionalInt coil = decoder.coil(request.order(), request.stage());
        CommandResult result = veto.get()
                .or(() -> link.connected() ? Optional.empty() : Optional.of(Reason.FIELD_LOST))
                .or(() -> twoPersons.veto(request, acknowledged(request.order().object())))
                .or(() -> coil.isPresent() ? Optional.empty() : Optional.of(Reason.NO_COIL))
                .map(CommandResult::refused)
                .orElseGet(() -> write(request, coil.getAsInt(), inTime));
        twoPersons.concluded(request, result);
        return conclude(request, result);
    }

    /**
     * Refuses a request that is not authentic. Its id is recorded as refused all the same: the centre will take the
     * receipt to mean that nothing was done under that id, and that must stay true.
     */
    CommandResult refuseForged(CommandRequest request) {
        return repeat(request).orElseGet(() -> conclude(request, CommandResult.refused(Reason.BAD_SIGNATURE)));
    }

    /**
     * Answers a stop or an abort that was sent before this gateway started. The former process may have given it with
     * no trace in the ledger, so it cannot be called refused.
     */
    CommandResult unknownBeforeStart(CommandRequest request) {
        return repeat(request)
                .orElseGet(() -> conclude(request, new CommandResult(Report.Outcome.UNKNOWN, Reason.EXPIRED)));
    }

    /** The coil that a request would pulse, unless it is a repeat. */
    OptionalInt coil(CommandRequest request) {
        return repeat(request).isPresent() ? OptionalInt.empty() : decoder.coil(request.order(), request.stage());
    }

    private Optional<CommandResult> repeat(CommandRequest request) {
        return ledger.outcome(request.id(), request.stage())
                .map(outcome -> new CommandResult(outcome, Reason.DUPLICATE));
    }

    private CommandResult conclude(CommandRequest request, CommandResult result) {
        ledger.conclude(request.id(), request.stage(), result.outcome());
        return result;
    }

    private boolean acknowledged(ObjectId object) {
        return !acknowledging.contains(object) || decoder.state(object).has(Flag.PREPARED);
    }

    private CommandResult write(CommandRequest request, int coil, BooleanSupplier inTime) {
        if (request.onlyRestricts()) {
            ledger.conclude(request.id(), request.stage(), Report.Outcome.UNKNOWN);
        } else if (!ledger.intend(request.id(), request.stage())) {
            return CommandResult.refused(Reason.LEDGER_FAILED);
        }
        return inTime.getAsBoolean() ? link.raise(coil) : CommandResult.refused(Reason.EXPIRED);
    }

    /** The abort coil, when the field has yet to be told of a responsible command that was dropped here. */
    OptionalInt takeAbort() {
        Optional<Order> aborted = link.connected() ? twoPersons.takeAborted() : Optional.empty();
        return aborted.isPresent() ? decoder.coil(aborted.get(), Stage.ABORT) : OptionalInt.empty();
    }
}
