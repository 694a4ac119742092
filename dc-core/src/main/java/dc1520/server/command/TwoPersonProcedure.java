package dc1520.server.command;

import dc1520.railway.id.StationId;
import dc1520.railway.indication.Flag;
import dc1520.railway.order.Stage;
import dc1520.railway.wire.Report;
import dc1520.server.core.Desk;
import dc1520.server.core.Person;
import dc1520.server.core.Phrase;
import dc1520.server.indication.Picture;
import dc1520.server.indication.Update;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * The first stage of a responsible command: one person asks, the field acknowledges, and a second person confirms in
 * time. Anything out of that order aborts it, and nobody but a person asks again.
 */
final class TwoPersonProcedure {
    private static final Phrase LINK_LOST = Phrase.of("abort.link-lost");
    private static final Phrase FAILOVER = Phrase.of("abort.failover");

    private final Desk desk;
    private final Picture picture;
    private final CommandRegister register;
    private final CommandTransmission transmission;

    TwoPersonProcedure(Desk desk, Picture picture, CommandRegister register, CommandTransmission transmission) {
        this.desk = desk;
        this.picture = picture;
        this.register = register;
        this.transmission = transmission;
    }

    Optional<Phrase> busy(StationId station) {
        return Phrase.of("veto.responsible-under-way")
                .when(register.underWay(station).stream()
                        .anyMatch(other -> other.order().type().responsible()));
    }

    void prepare(CommandRecord command) {
        transmission.send(command, Stage.PRELIMINARY, command.author().login());
        register.move(
                command, CommandState.PREPARING, transmission.receiptWindow().plusSeconds(5));
    }

    void receipt(CommandRecord command, Report.Receipt receipt) {
        if (receipt.stage() != Stage.PRELIMINARY) {
            return;
        }
        if (receipt.outcome() == Report.Outcome.REFUSED) {
            register.end(command, CommandState.REFUSED, CommandTransmission.refusal(receipt));
        }
    }

    void changed(CommandRecord command, Update update) {
        for (Update.Change change : update.changes()) {
            boolean ours = change.id().equals(command.order().object());
            if (change.id() instanceof StationId
                    && change.before().state() != change.after().state()) {
                abort(command, Phrase.of("abort.mode-changed"));
                return;
            }
            if (ours ? change.lost(Flag.PREPARED) && awaited(command) : change.gained(Flag.PREPARED)) {
                abort(command, ours ? Phrase.of("abort.dropped-by-field") : Phrase.of("abort.mismatch"));
                return;
            }
        }
        boolean acknowledged = update.changes().stream()
                .anyMatch(change -> change.id().equals(command.order().object()) && change.gained(Flag.PREPARED));
        if (acknowledged && !awaited(command)) {
            register.move(
                    command,
                    CommandState.AWAITING_CONFIRMATION,
                    desk.line().timings().confirmation());
        }
    }

    /** Takes the rule that checks the command once more, since the field may have changed while it waited. */
    void confirm(CommandRecord command, CommandInput.Confirm confirm, Supplier<Optional<Phrase>> obstacle) {
        Optional<Phrase> notTheirs = Obstacles.first(
                () -> Phrase.of("confirm.own")
                        .when(confirm.person().login().equals(command.author().login())),
                () -> Phrase.of("confirm.role").when(!confirm.person().role().dispatches()),
                () -> Phrase.of("confirm.not-waiting").when(!command.state().preliminary()));
        if (notTheirs.isPresent()) {
            desk.refuse(notTheirs.get());
            return;
        }
        Optional<Phrase> fault = Obstacles.first(
                () -> Phrase.of("abort.early").when(!awaited(command)),
                () -> Phrase.of("abort.timeout").when(desk.now().isAfter(command.until())),
                () -> Phrase.of("abort.mismatch")
                        .when(!confirm.order().orElse(command.order()).equals(command.order())),
                obstacle);
        if (fault.isPresent()) {
            abort(command, fault.get());
            desk.refuse(fault.get());
        } else {
            transmission.execute(
                    command.confirmed(confirm.person()), confirm.person().login());
        }
    }

    void withdraw(CommandRecord command, Person person) {
        if (!command.state().preliminary()) {
            desk.refuse(Phrase.of("confirm.not-waiting"));
        } else if (!person.role().dispatches()
                && !person.login().equals(command.author().login())) {
            desk.refuse(Phrase.of("confirm.role"));
        } else {
            abort(command, Phrase.of("abort.withdrawn", "person", person.login()));
        }
    }

    void timedOut(CommandRecord command) {
        abort(command, awaited(command) ? Phrase.of("abort.timeout") : Phrase.of("abort.not-acknowledged"));
    }

    void cutOff(CommandRecord command) {
        abort(command, desk.takingOver() ? FAILOVER : LINK_LOST);
    }

    /** A station that could not be told of an abort is still prepared, and takes no other command of this kind. */
    void linkRestored(StationId station) {
        register.all().stream()
                .filter(command -> command.order().station().equals(station))
                .filter(command -> command.cause()
                        .filter(cause -> cause.equals(LINK_LOST) || cause.equals(FAILOVER))
                        .isPresent())
                .filter(command -> picture.has(command.order().object(), Flag.PREPARED))
                .forEach(command ->
                        transmission.send(command, Stage.ABORT, command.author().login()));
    }

    void abort(CommandRecord command, Phrase cause) {
        if (picture.live(command.order().station())) {
            transmission.send(command, Stage.ABORT, command.author().login());
        }
        register.end(command, CommandState.REFUSED, cause);
    }

    private static boolean awaited(CommandRecord command) {
        return command.state() == CommandState.AWAITING_CONFIRMATION;
    }
}
