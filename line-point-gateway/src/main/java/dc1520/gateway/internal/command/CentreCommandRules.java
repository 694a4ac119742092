package dc1520.gateway.internal.command;

import dc1520.gateway.internal.report.ReportSession;
import dc1520.gateway.internal.storage.CommandLedger;
import dc1520.railway.indication.ControlMode;
import dc1520.railway.wire.Instruction;
import dc1520.railway.wire.Reason;
import dc1520.railway.wire.SignedInstruction;
import java.time.Duration;
import java.util.Optional;
import java.util.function.LongSupplier;

/**
 * Checks a centre's command for its epoch, order, data version, deadline and the station's control mode, and notes when
 * the centre was last heard.
 */
public final class CentreCommandRules {
    /** The centre counts as unreachable after this long with no instruction. */
    public static final Duration SILENCE = Duration.ofSeconds(20);

    private final ReportSession session;
    private final CommandLedger ledger;
    private final TwoPersonRule twoPersons;
    private final LongSupplier nanos;
    private long heardAt;
    private long heardSerial = Long.MIN_VALUE;
    private long lastSerial = Long.MIN_VALUE;

    public CentreCommandRules(
            ReportSession session, CommandLedger ledger, TwoPersonRule twoPersons, LongSupplier nanos) {
        this.session = session;
        this.ledger = ledger;
        this.twoPersons = twoPersons;
        this.nanos = nanos;
        heardAt = nanos.getAsLong();
    }

    /** Takes an authentic instruction as a sign of life, unless it is a repeat of an old one. */
    public void hear(SignedInstruction signed) {
        if (signed.serial() > heardSerial) {
            heardSerial = signed.serial();
            heardAt = nanos.getAsLong();
        }
    }

    public boolean heard() {
        return nanos.getAsLong() - heardAt < SILENCE.toNanos();
    }

    /** @param mode empty while the field cannot be read */
    public Optional<Reason> veto(SignedInstruction signed, Instruction.Command command, Optional<ControlMode> mode) {
        if (command.epoch() < ledger.epoch()) {
            return Optional.of(Reason.OLD_EPOCH);
        }
        if (command.epoch() > ledger.epoch()) {
            twoPersons.abort();
            lastSerial = Long.MIN_VALUE;
            ledger.raiseEpoch(command.epoch());
        }
        if (signed.serial() <= lastSerial) {
            return Optional.of(Reason.OUT_OF_ORDER);
        }
        lastSerial = signed.serial();
        if (!command.dataVersion().equals(session.dataVersion())) {
            return Optional.of(Reason.DATA_VERSION);
        }
        if (!session.inTime(command.deadline())) {
            return Optional.of(Reason.EXPIRED);
        }
        return mode.isPresent()
                ? ControlModeRules.forCentre(command.order(), command.stage(), mode.get())
                : Optional.of(Reason.FIELD_LOST);
    }
}
