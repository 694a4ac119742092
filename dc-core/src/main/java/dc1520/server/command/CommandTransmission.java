package dc1520.server.command;

import dc1520.railway.id.StationId;
import dc1520.railway.order.CommandType;
import dc1520.railway.order.Order;
import dc1520.railway.order.Stage;
import dc1520.railway.wire.Instruction;
import dc1520.railway.wire.Report;
import dc1520.server.core.Desk;
import dc1520.server.core.Phrase;
import dc1520.server.core.internal.RuleChange;
import dc1520.server.indication.Picture;
import dc1520.server.indication.Update;
import java.time.Duration;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Sends a command's stages, and follows the executive one to its end. Nothing is ever sent twice. */
final class CommandTransmission {
    /** The gateway refuses a stage that reaches it later than this after the last report that we saw. */
    private static final Duration DEADLINE = Duration.ofSeconds(5);

    /** The deadline, and time for the receipt to come back. */
    private static final Duration RECEIPT = Duration.ofSeconds(8);

    static final Phrase ALREADY_SO = Phrase.of("executed.already-so");

    /** The cause of a command that is still SENT, though its receipt has come. */
    private static final Phrase WRITE_UNANSWERED = Phrase.of("unknown.write-unanswered");

    private final Desk desk;
    private final Picture picture;
    private final CommandRegister register;
    private final ExpectedEffects effects;
    private final FieldObstacles obstacles;
    private final Set<StationId> givingReceipts = new LinkedHashSet<>();

    CommandTransmission(
            Desk desk, Picture picture, CommandRegister register, ExpectedEffects effects, FieldObstacles obstacles) {
        this.obstacles = obstacles;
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

    /**
     * The instruction is sent before the state changes, so that a listener which fails leaves no command shown as sent
     * without one.
     */
    void execute(CommandRecord command, String author) {
        send(command, Stage.EXECUTIVE, author);
        register.move(command, CommandState.SENT, receiptWindow());
    }

    void receipt(CommandRecord command, Report.Receipt receipt) {
        if (receipt.stage() != Stage.EXECUTIVE || command.state() != CommandState.SENT) {
            return;
        }
        givesReceipts(command.order().station());
        boolean pulsed = receipt.outcome() == Report.Outcome.PULSED;
        if (receipt.outcome() == Report.Outcome.REFUSED) {
            register.end(command, CommandState.REFUSED, refusal(receipt));
        } else if (!effects.achieved(command.order())) {
            follow(command, pulsed);
        } else if (strict()) {
            register.end(
                    command,
                    pulsed ? CommandState.EXECUTED : CommandState.OUTCOME_UNKNOWN,
                    pulsed ? ALREADY_SO : WRITE_UNANSWERED);
        } else {
            register.move(command, CommandState.EXECUTED, Duration.ZERO);
        }
    }

    /** After a write that timed out the command stays SENT, so that only an indication can settle it. */
    private void follow(CommandRecord command, boolean pulsed) {
        if (strict()) {
            register.underWay(command.order().station()).stream()
                    .filter(earlier -> !earlier.id().equals(command.id()) && mayHaveActed(earlier))
                    .filter(earlier -> effects.rivals(earlier.order(), command.order()))
                    .forEach(earlier -> register.end(earlier, CommandState.OUTCOME_UNKNOWN, Commands.SUPERSEDED));
        }
        Duration window = effects.window(command.order()).plus(desk.stretched(Duration.ofSeconds(2)));
        register.put(command.in(
                pulsed ? CommandState.DELIVERED : CommandState.SENT,
                WRITE_UNANSWERED.when(!pulsed && strict()),
                desk.now().plus(window)));
    }

    static Phrase refusal(Report.Receipt receipt) {
        return Phrase.of("veto.gateway", "reason", receipt.reason());
    }

    /** A line point reports a pulse before any change that follows it, so an earlier change has another cause. */
    void changed(CommandRecord command, Update update) {
        boolean tells = command.state() == CommandState.DELIVERED || update.touches(effects.witness(command.order()));
        if (tells && (mayHaveActed(command) || !needsReceipt(command.order())) && effects.achieved(command.order())) {
            obstacles
                    .afterSuccess(command.order())
                    .filter(caveat -> desk.applies(RuleChange.FIELD_OBSTACLES_NAMED))
                    .ifPresentOrElse(
                            caveat -> register.end(command, CommandState.EXECUTED, caveat),
                            () -> register.move(command, CommandState.EXECUTED, Duration.ZERO));
        }
    }

    void timedOut(CommandRecord command) {
        if (command.state() == CommandState.DELIVERED) {
            register.end(
                    command,
                    CommandState.FAILED,
                    desk.applies(RuleChange.FIELD_OBSTACLES_NAMED)
                            ? obstacles.afterFailure(command.order())
                            : effects.shortfall(command.order()));
        } else {
            register.end(
                    command, CommandState.OUTCOME_UNKNOWN, command.cause().orElse(Phrase.of("unknown.no-receipt")));
        }
    }

    /**
     * A program that feeds the core need not give receipts, so they are required of a station from its first one, or
     * once a server has said that they will come. A stop always needs one, since every train closes a signal too.
     */
    private boolean needsReceipt(Order order) {
        return strict() && (order.type() == CommandType.SIGNAL_STOP || givingReceipts.contains(order.station()));
    }

    List<StationId> givingReceipts() {
        return List.copyOf(givingReceipts);
    }

    void givesReceipts(StationId station) {
        givingReceipts.add(station);
    }

    private static boolean mayHaveActed(CommandRecord command) {
        return command.state() == CommandState.DELIVERED || command.cause().equals(Optional.of(WRITE_UNANSWERED));
    }

    private boolean strict() {
        return desk.applies(RuleChange.ONLY_A_PULSED_COMMAND_IS_CONFIRMED);
    }
}
