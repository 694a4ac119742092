package dc1520.gateway;

import dc1520.railway.indication.ControlMode;
import dc1520.railway.order.CommandType;
import dc1520.railway.order.Stage;
import dc1520.railway.wire.Instruction;
import dc1520.railway.wire.Reason;
import dc1520.railway.wire.SignedInstruction;
import java.io.IOException;
import java.util.Optional;

/** What a command from the centre must satisfy before the station considers it. */
final class CentreRules {
    private final Session session;
    private final Ledger ledger;
    private final TwoPersonRule twoPersons;
    private long lastSerial = Long.MIN_VALUE;

    CentreRules(Session session, Ledger ledger, TwoPersonRule twoPersons) {
        this.session = session;
        this.ledger = ledger;
        this.twoPersons = twoPersons;
    }

    /** @param mode empty while the field cannot be read */
    Optional<Reason> veto(SignedInstruction signed, Instruction.Command command, Optional<ControlMode> mode) {
        if (command.epoch() < ledger.epoch()) {
            return Optional.of(Reason.OLD_EPOCH);
        }
        if (command.epoch() > ledger.epoch()) {
            twoPersons.abort();
            lastSerial = Long.MIN_VALUE;
            try {
                ledger.raiseEpoch(command.epoch());
            } catch (IOException failure) {
                return Optional.of(Reason.LEDGER_FAILED);
            }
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
        return mode.isPresent() ? modeVeto(command, mode.get()) : Optional.of(Reason.FIELD_LOST);
    }

    /** Under reserve control the centre may only make things safer. */
    private static Optional<Reason> modeVeto(Instruction.Command command, ControlMode mode) {
        CommandType type = command.order().type();
        if (type == CommandType.RESERVE_CONTROL) {
            return Optional.of(Reason.PANEL_ONLY);
        }
        if (type == CommandType.SIGNAL_STOP || command.stage() == Stage.ABORT) {
            return Optional.empty();
        }
        return switch (mode) {
            case RESERVE -> Optional.of(Reason.RESERVE_CONTROL);
            case UNKNOWN -> Optional.of(Reason.MODE_UNKNOWN);
            case DISPATCHER, AUTONOMOUS -> Optional.empty();
        };
    }
}
