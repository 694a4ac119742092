package dc1520.server.command;

import dc1520.railway.id.ObjectId;
import dc1520.railway.order.CommandType;
import dc1520.railway.order.Order;
import dc1520.railway.order.Stage;
import dc1520.railway.wire.Reason;
import dc1520.railway.wire.Report;
import dc1520.server.core.Desk;
import dc1520.server.core.Note;
import dc1520.server.core.Person;
import dc1520.server.core.Phrase;
import dc1520.server.core.Role;
import dc1520.server.core.internal.RuleChange;
import dc1520.server.indication.Update;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Puts on record a command that a former controller sent and the journal lost. It learns of one from the gateway's
 * receipt and from the instruction in Kafka, in either order. Such a record has always ended, and nothing is sent for
 * it; a later receipt or indication can only say better how it ended. Late receipts and indications also settle a stop
 * that the journal has, but whose link was lost before its outcome was known.
 */
final class CommandRecovery {
    private static final Phrase NO_RECEIPT = Phrase.of("unknown.no-receipt");
    private static final Phrase LINK_LOST = Phrase.of("unknown.link-lost");
    private static final Phrase PULSED = Phrase.of("recovered.pulsed");
    private static final Phrase PERHAPS_PULSED = Phrase.of("recovered.perhaps-pulsed");
    private static final Phrase ABORTED = Phrase.of("abort.failover");
    private static final int MOST_UNMATCHED = 64;

    private final Desk desk;
    private final CommandRegister register;
    private final ExpectedEffects effects;
    private final Predicate<Order> known;
    private final Predicate<Order> wrongTrack;

    /** Receipts that make no record by themselves, and wait for their instruction to be found. */
    private final List<Report> unmatched = new ArrayList<>();

    /**
     * @param effects over the states as last reported, since all this comes in a backlog
     * @param known whether the area has the order's object
     */
    CommandRecovery(
            Desk desk,
            CommandRegister register,
            ExpectedEffects effects,
            Predicate<Order> known,
            Predicate<Order> wrongTrack) {
        this.wrongTrack = wrongTrack;
        this.desk = desk;
        this.register = register;
        this.effects = effects;
        this.known = known;
    }

    void found(CommandInput.Found found) {
        if (register.find(found.id()).isEmpty() && !register.archived(found.id()) && known.test(found.order())) {
            CommandRecord command = begin(found.id(), found.order(), found.stage(), found.author(), desk.now());
            boolean executive = found.stage() == Stage.EXECUTIVE;
            register.end(
                    command,
                    executive ? CommandState.OUTCOME_UNKNOWN : CommandState.REFUSED,
                    executive ? NO_RECEIPT : ABORTED);
        }
        for (Report report : List.copyOf(unmatched)) {
            if (report.body() instanceof Report.Receipt receipt
                    && receipt.command().equals(found.id())) {
                unmatched.remove(report);
                register.find(found.id()).ifPresent(command -> complete(command, report.at(), receipt, false));
            }
        }
    }

    /** Takes every receipt of the area's stations. */
    void receipt(Report report, Report.Receipt receipt) {
        Optional<CommandRecord> onRecord = register.find(receipt.command());
        Optional<Report.Given> given = receipt.given().filter(stage -> known.test(stage.order()));
        if (onRecord.isPresent()) {
            CommandRecord command = onRecord.get();
            if (command.recovered() ? undecided(command) : stopCutOff(command) || contradicts(receipt, command)) {
                complete(command, report.at(), receipt, true);
            }
        } else if (!register.archived(receipt.command()) && isNews(receipt)) {
            if (!mayBeANewPulse(receipt)) {
                keepUnmatched(report);
            } else if (given.isPresent()) {
                CommandRecord command = begin(
                        receipt.command(),
                        given.get().order(),
                        receipt.stage(),
                        given.get().author(),
                        report.at());
                if (receipt.stage() == Stage.EXECUTIVE) {
                    complete(command, report.at(), receipt, true);
                } else {
                    register.end(command, CommandState.REFUSED, ABORTED);
                }
            } else {
                noteUnmatched(report, receipt);
            }
        }
        if (executed(receipt)) {
            register.find(receipt.command()).ifPresent(this::supersedeEarlier);
        }
    }

    /**
     * Whether a receipt may tell of a command that is not on record. A duplicate's follows a first receipt, unless the
     * gateway died at the write. One for a bad signature was never a command's.
     */
    private static boolean isNews(Report.Receipt receipt) {
        return receipt.reason().equals(Reason.DUPLICATE.code())
                ? receipt.outcome() == Report.Outcome.UNKNOWN
                : !receipt.reason().equals(Reason.BAD_SIGNATURE.code());
    }

    /**
     * A gateway that has lost its ledger answers old commands again, as refused or expired. The journal has those, though
     * the area has long forgotten them. So such a receipt counts only if its instruction is found to be missing.
     */
    private static boolean mayBeANewPulse(Report.Receipt receipt) {
        return receipt.outcome() != Report.Outcome.REFUSED && !receipt.reason().equals(Reason.EXPIRED.code());
    }

    /** Ends a command whose station is no longer heard. The backlog after a take-over may yet show that a stop acted. */
    void cutOff(CommandRecord command) {
        boolean followed = desk.takingOver()
                && desk.applies(RuleChange.UNKNOWN_RECEIPTS_RECORDED)
                && command.order().type() == CommandType.SIGNAL_STOP
                && command.state() == CommandState.DELIVERED;
        register.end(command, CommandState.OUTCOME_UNKNOWN, followed ? PULSED : LINK_LOST);
    }

    /** Whether it has ended as pulsed, or perhaps pulsed, and an indication may yet show its effect. */
    static boolean effectUnseen(CommandRecord command) {
        return hasCause(command, PULSED) || hasCause(command, PERHAPS_PULSED);
    }

    private static boolean stopCutOff(CommandRecord command) {
        return command.order().type() == CommandType.SIGNAL_STOP && hasCause(command, LINK_LOST);
    }

    private static boolean undecided(CommandRecord command) {
        return hasCause(command, NO_RECEIPT) || hasCause(command, ABORTED);
    }

    /** The journal lost a confirmation, so the take-over ended as aborted a command that has been pulsed. */
    private static boolean contradicts(Report.Receipt receipt, CommandRecord command) {
        return executed(receipt) && hasCause(command, ABORTED);
    }

    private static boolean executed(Report.Receipt receipt) {
        return receipt.stage() == Stage.EXECUTIVE && receipt.outcome() != Report.Outcome.REFUSED;
    }

    /** Whoever closed a signal did not mean automatic or stacked routing to open it again, so those are told. */
    private CommandRecord begin(UUID id, Order order, Stage stage, String login, Instant at) {
        boolean confirmation = order.type().responsible() && stage == Stage.EXECUTIVE;
        Person author = login.equals(Person.AUTOMATIC.login())
                ? Person.AUTOMATIC
                : new Person(confirmation ? "" : login, Role.VIEWER);
        CommandRecord command = new CommandRecord(
                id,
                order,
                author,
                Optional.empty(),
                at,
                Optional.of(login).filter(any -> confirmation),
                CommandState.SENT,
                Optional.empty(),
                at,
                true,
                order.type() == CommandType.SET_ROUTE && wrongTrack.test(order));
        if (order.type() == CommandType.SIGNAL_STOP || order.type() == CommandType.CANCEL_ROUTE) {
            register.announce(command);
        }
        return command;
    }

    /** @param inTurn whether the picture is as it was at the pulse, and so can show what follows from it */
    private void complete(CommandRecord before, Instant at, Report.Receipt receipt, boolean inTurn) {
        if (receipt.stage() != Stage.EXECUTIVE) {
            return;
        }
        Optional<String> second = receipt.given()
                .map(Report.Given::author)
                .filter(any -> before.order().type().responsible());
        boolean lost = !stopCutOff(before);
        CommandRecord command = new CommandRecord(
                before.id(),
                before.order(),
                before.author(),
                before.reason(),
                lost ? at : before.requested(),
                before.confirmedBy().or(() -> second),
                before.state(),
                before.cause(),
                before.until(),
                lost,
                before.wrongTrack());
        boolean pulsed = receipt.outcome() == Report.Outcome.PULSED;
        if (receipt.outcome() == Report.Outcome.REFUSED) {
            register.end(command, CommandState.REFUSED, CommandTransmission.refusal(receipt));
        } else if (pulsed && inTurn && effects.achieved(command.order())) {
            register.end(command, CommandState.EXECUTED, CommandTransmission.ALREADY_SO);
        } else {
            register.end(command, CommandState.OUTCOME_UNKNOWN, pulsed ? PULSED : PERHAPS_PULSED);
        }
    }

    private void noteUnmatched(Report report, Report.Receipt receipt) {
        Phrase text = Phrase.of(
                "command.unrecorded", "id", receipt.command(), "stage", receipt.stage(), "outcome", receipt.outcome());
        desk.note(Note.of(report.at(), Note.Kind.COMMAND, text).about(report.station()));
        keepUnmatched(report);
    }

    private void keepUnmatched(Report report) {
        unmatched.add(report);
        if (unmatched.size() > MOST_UNMATCHED) {
            unmatched.remove(0);
        }
    }

    private void supersedeEarlier(CommandRecord later) {
        for (CommandRecord command : register.effectUnseen()) {
            if (!command.id().equals(later.id())
                    && known.test(command.order())
                    && effects.rivals(command.order(), later.order())) {
                register.end(command, CommandState.OUTCOME_UNKNOWN, Commands.SUPERSEDED);
            }
        }
    }

    /** Both times are the field's own, so it does not matter how long the reports have waited. */
    void changed(Update update) {
        for (CommandRecord command : register.effectUnseen()) {
            Order order = command.order();
            if (known.test(command.order())
                    && !update.afterGap()
                    && update.touches(effects.witness(order))
                    && !update.at().isAfter(command.requested().plus(effects.window(order)))
                    && effects.achieved(order)) {
                register.put(command.in(CommandState.EXECUTED, Optional.empty(), desk.now()));
            }
        }
    }

    private static boolean hasCause(CommandRecord command, Phrase cause) {
        return command.cause().equals(Optional.of(cause));
    }

    List<Report> save() {
        return List.copyOf(unmatched);
    }

    void restore(List<Report> saved) {
        unmatched.addAll(saved);
    }

    /** The station of an unmatched receipt, and the object of the command if the receipt names it. */
    static Stream<ObjectId> objectsOf(Report report) {
        Optional<Report.Given> given =
                report.body() instanceof Report.Receipt receipt ? receipt.given() : Optional.empty();
        return Stream.concat(
                Stream.of(report.station()),
                given.stream().map(command -> command.order().object()));
    }
}
