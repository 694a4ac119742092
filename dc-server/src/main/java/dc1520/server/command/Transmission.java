package dc1520.server.command;

import dc1520.railway.id.StationId;
import dc1520.railway.order.Stage;
import dc1520.railway.wire.Instruction;
import dc1520.railway.wire.Report;
import dc1520.server.core.Desk;
import dc1520.server.core.Phrase;
import dc1520.server.indication.Picture;
import dc1520.server.indication.Update;
import java.time.Duration;

/** Sends a command's stages, and follows the executive one to its end. Nothing is ever sent twice. */
final class Transmission {
    /** The gateway refuses a stage that reaches it later than this after the last report that we saw. */
    private static final Duration DEADLINE = Duration.ofSeconds(5);

    /** The deadline, and time for the receipt to come back. */
    private static final Duration RECEIPT = Duration.ofSeconds(8);

    private final Desk desk;
    private final Picture picture;
    private final Register register;
    private final Effects effects;

    Transmission(Desk desk, Picture picture, Register register, Effects effects) {
        this.desk = desk;
        this.picture = picture;
        this.register = register;
        this.effects = effects;
    }

    void send(CommandRecord command, Stage stage, String author) {
        StationId station = command.order().station();
        desk.send(new Instruction.Command(
                command.id(),
                command.order(),
                stage,
                author,
                desk.epoch(),
                desk.railway().dataVersion(station),
                picture.deadline(station, DEADLINE)));
    }

    Duration receiptWindow() {
        return desk.stretched(RECEIPT);
    }

    void execute(CommandRecord command, String author) {
        register.move(command, CommandState.SENT, receiptWindow());
        send(command, Stage.EXECUTIVE, author);
    }

    void receipt(CommandRecord command, Report.Receipt receipt) {
        if (receipt.stage() != Stage.EXECUTIVE || command.state() != CommandState.SENT) {
            return;
        }
        if (receipt.outcome() == Report.Outcome.REFUSED) {
            register.end(command, CommandState.REFUSED, refusal(receipt));
        } else if (effects.achieved(command.order())) {
            register.move(command, CommandState.EXECUTED, Duration.ZERO);
        } else {
            // After a write that timed out the command stays SENT, so that only an indication can settle it.
            CommandState state =
                    receipt.outcome() == Report.Outcome.PULSED ? CommandState.DELIVERED : CommandState.SENT;
            register.move(command, state, effects.window(command.order()).plus(desk.stretched(Duration.ofSeconds(2))));
        }
    }

    static Phrase refusal(Report.Receipt receipt) {
        return Phrase.of("veto.gateway", "reason", receipt.reason());
    }

    void changed(CommandRecord command, Update update) {
        boolean tells = command.state() == CommandState.DELIVERED || update.touches(effects.witness(command.order()));
        if (tells && effects.achieved(command.order())) {
            register.move(command, CommandState.EXECUTED, Duration.ZERO);
        }
    }

    void timedOut(CommandRecord command) {
        if (command.state() == CommandState.DELIVERED) {
            register.end(command, CommandState.FAILED, effects.shortfall(command.order()));
        } else {
            register.end(command, CommandState.OUTCOME_UNKNOWN, Phrase.of("unknown.no-receipt"));
        }
    }
}
