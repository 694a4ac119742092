package dc1520.gateway;

import dc1520.railway.address.AddressTable;
import dc1520.railway.address.Meaning;
import dc1520.railway.id.ObjectId;
import dc1520.railway.indication.Flag;
import dc1520.railway.order.Stage;
import dc1520.railway.wire.Reason;
import java.io.IOException;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The one way by which a command reaches a station's device: at most once, recorded first, and never late. */
final class Pulser {
    private static final Logger LOG = LoggerFactory.getLogger(Pulser.class);

    private final Decoder decoder;
    private final FieldLink link;
    private final Ledger ledger;
    private final TwoPersonRule twoPersons;
    private final Set<ObjectId> acknowledging;

    Pulser(AddressTable table, Decoder decoder, FieldLink link, Ledger ledger, TwoPersonRule twoPersons) {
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
    Verdict give(Request request, Supplier<Optional<Reason>> veto, BooleanSupplier inTime) {
        Optional<Verdict> repeat = repeat(request);
        if (repeat.isPresent()) {
            return repeat.get();
        }
        OptionalInt coil = decoder.coil(request.order(), request.stage());
        Verdict verdict = veto.get()
                .or(() -> link.connected() ? Optional.empty() : Optional.of(Reason.FIELD_LOST))
                .or(() -> twoPersons.veto(request, acknowledged(request.order().object())))
                .or(() -> coil.isPresent() ? Optional.empty() : Optional.of(Reason.NO_COIL))
                .map(Verdict::refused)
                .orElseGet(() -> write(request, coil.getAsInt(), inTime));
        twoPersons.concluded(request, verdict);
        return conclude(request, verdict);
    }

    /**
     * Refuses a request that is not authentic. Its id is spent all the same: the centre will take the receipt to mean
     * that nothing was done under that id, and that must stay true.
     */
    Verdict refuseForged(Request request) {
        return repeat(request).orElseGet(() -> conclude(request, Verdict.refused(Reason.BAD_SIGNATURE)));
    }

    private Optional<Verdict> repeat(Request request) {
        return ledger.outcome(request.id(), request.stage()).map(outcome -> new Verdict(outcome, Reason.DUPLICATE));
    }

    private Verdict conclude(Request request, Verdict verdict) {
        try {
            ledger.conclude(request.id(), request.stage(), verdict.outcome());
        } catch (IOException failure) {
            LOG.error("The outcome of command {} is not on disk: {}", request.id(), Causes.root(failure));
        }
        return verdict;
    }

    private boolean acknowledged(ObjectId object) {
        return !acknowledging.contains(object) || decoder.state(object).has(Flag.PREPARED);
    }

    private Verdict write(Request request, int coil, BooleanSupplier inTime) {
        try {
            ledger.intend(request.id(), request.stage());
        } catch (IOException failure) {
            return Verdict.refused(Reason.LEDGER_FAILED);
        }
        return inTime.getAsBoolean() ? link.raise(coil) : Verdict.refused(Reason.EXPIRED);
    }

    /** Tells the field of a responsible command that has been dropped here. */
    void abortIfDue() {
        if (link.connected()) {
            twoPersons
                    .takeAborted()
                    .ifPresent(order -> decoder.coil(order, Stage.ABORT).ifPresent(link::raise));
        }
    }
}
