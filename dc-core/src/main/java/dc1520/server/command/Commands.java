package dc1520.server.command;

import dc1520.railway.id.ObjectId;
import dc1520.railway.id.StationId;
import dc1520.railway.order.CommandType;
import dc1520.railway.order.Order;
import dc1520.railway.route.Route;
import dc1520.railway.wire.Report;
import dc1520.server.capability.internal.AreaCapability;
import dc1520.server.capability.internal.InputRule;
import dc1520.server.capability.internal.LineChange;
import dc1520.server.capability.internal.QueryTable;
import dc1520.server.capability.internal.StoredRows;
import dc1520.server.command.internal.Obstacle;
import dc1520.server.core.Desk;
import dc1520.server.core.Input;
import dc1520.server.core.Person;
import dc1520.server.core.Phrase;
import dc1520.server.core.StateUpgrade;
import dc1520.server.core.internal.RuleChange;
import dc1520.server.indication.LinkState;
import dc1520.server.indication.LockedRoutes;
import dc1520.server.indication.Picture;
import dc1520.server.indication.PictureListener;
import dc1520.server.indication.Update;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;

/** Takes every command of people and of automatic routing, has it checked, and follows it to its end. */
public final class Commands implements AreaCapability<Commands.State>, PictureListener {
    /** Why a command is refused that cannot be journalled. */
    public static final Phrase NO_DATABASE = Phrase.of("veto.no-database");

    /** Why the outcome of a command is not followed further: a later one for the same thing has been pulsed. */
    static final Phrase SUPERSEDED = Phrase.of("unknown.superseded");

    /**
     * @param unsettled since version 2: commands that only the journal still has, and whose receipts may yet come
     * @param unmatched since version 2: receipts for commands of which nothing else is known
     * @param givingReceipts since version 2: the stations that are known to answer commands with receipts
     */
    public record State(
            List<CommandRecord> commands,
            List<UUID> unsettled,
            List<Report> unmatched,
            List<StationId> givingReceipts) {
        public State(List<CommandRecord> commands) {
            this(commands, List.of(), List.of(), List.of());
        }
    }

    /**
     * A command that an object takes, with what stands in its way for this person now.
     *
     * @param wrongTrack whether it would lead a train onto or off a line track against its usual direction
     */
    public record Option(CommandType type, boolean responsible, Optional<Phrase> obstacle, boolean wrongTrack) {
        public Option(CommandType type, boolean responsible, Optional<Phrase> obstacle) {
            this(type, responsible, obstacle, false);
        }
    }

    private final Desk desk;
    private final CommandRegister register;
    private final CommandTransmission transmission;
    private final TwoPersonProcedure procedure;
    private final CommandRecovery recovery;
    private final CommandChecks checks;

    public Commands(Desk desk, Picture picture, LockedRoutes locked) {
        this.desk = desk;
        this.register = new CommandRegister(desk);
        ExpectedEffects effects = new ExpectedEffects(desk.railway(), picture, locked);
        RouteCommandRules routeRules = new RouteCommandRules(desk.railway(), picture, locked);
        FieldObstacles fieldObstacles = new FieldObstacles(desk.line(), picture, locked, routeRules, effects);
        this.checks = new CommandChecks(
                desk, register, routeRules, new ObjectCommandRules(desk.railway(), picture, effects), fieldObstacles);
        this.transmission = new CommandTransmission(desk, picture, register, effects, fieldObstacles);
        this.procedure = new TwoPersonProcedure(desk, picture, register, transmission);
        this.recovery = new CommandRecovery(
                desk,
                register,
                new ExpectedEffects(desk.railway(), picture.reported(), locked),
                order -> checks.exists(order.object()),
                checks::wrongTrack);
        picture.listen(this);
    }

    /** Adds another capability's rule. It binds people and automatic routing alike. */
    public void addVeto(Veto veto) {
        checks.addVeto(veto);
    }

    /** The listener hears of every change in a command's state. It must not issue a command from there. */
    public void listen(Consumer<CommandRecord> listener) {
        register.listen(listener);
    }

    public Optional<CommandRecord> find(UUID id) {
        return register.find(id);
    }

    public List<CommandRecord> underWay() {
        return register.underWay();
    }

    /** The routes of a station that have been asked for and are not yet confirmed. */
    public List<Route> routesUnderWay(StationId station) {
        return register.routesUnderWay(station);
    }

    public List<Option> options(ObjectId object, Person person) {
        return checks.commandsOf(object).stream()
                .map(type -> new Order(type, object))
                .map(order -> new Option(
                        order.type(), order.type().responsible(), obstacle(order, person), wrongTrack(order)))
                .toList();
    }

    /** Whether this route, or a call-on as the points lie, uses a line track against its usual direction. */
    public boolean wrongTrack(Order order) {
        return checks.wrongTrack(order);
    }

    /** What would refuse this command now. */
    public Optional<Phrase> obstacle(Order order, Person author) {
        return obstacleWithKind(order, author).map(Obstacle::text);
    }

    /** The same with its kind, for the server's own packages. */
    public Optional<Obstacle> obstacleWithKind(Order order, Person author) {
        return checks.against(order, author)
                .or(() -> order.type().responsible()
                        ? procedure.busy(order.station()).map(Obstacle::other)
                        : Optional.empty());
    }

    /** What forbids this person the command, whether or not the interlocking could carry it out now. */
    public Optional<Phrase> forbidden(Order order, Person author) {
        return checks.forbidden(order, author);
    }

    /** Gives a command on behalf of another capability. */
    public CommandRecord issue(Order order, Person author) {
        UUID id = desk.newId();
        request(new CommandInput.Request(id, order, author, Optional.empty()));
        return find(id).orElseThrow();
    }

    @Override
    public void accept(Input input) {
        if (input instanceof CommandInput.Request request) {
            request(request);
        } else if (input instanceof CommandInput.Confirm confirm) {
            named(confirm.id())
                    .map(command -> command.leading(wrongTrack(command.order())))
                    .ifPresent(command -> procedure.confirm(
                            command,
                            confirm,
                            () -> checks.against(command.order(), command.author())
                                    .map(Obstacle::text)));
        } else if (input instanceof CommandInput.Withdraw withdraw) {
            named(withdraw.id()).ifPresent(command -> procedure.withdraw(command, withdraw.person()));
        } else if (input instanceof CommandInput.Withheld withheld) {
            endUnsent(withheld.id(), NO_DATABASE);
        } else if (input instanceof CommandInput.ReceiptsExpected) {
            desk.area().stations().forEach(transmission::givesReceipts);
        } else if (input instanceof CommandInput.Found found) {
            recovery.found(found);
        } else if (input instanceof Input.Tick) {
            expire();
        }
    }

    private void request(CommandInput.Request request) {
        if (find(request.id()).isPresent()) {
            return;
        }
        CommandRecord command = CommandRecord.of(request, desk.now(), wrongTrack(request.order()));
        boolean responsible = request.order().type().responsible();
        Optional<Phrase> obstacle = obstacle(request.order(), request.author())
                .or(() -> Phrase.of("veto.no-reason")
                        .when(responsible && request.reason().orElse("").isBlank()));
        if (obstacle.isPresent()) {
            register.end(command, CommandState.REFUSED, obstacle.get());
        } else if (responsible) {
            procedure.prepare(command);
        } else {
            transmission.execute(command, request.author().login());
        }
    }

    /** Whether a command's outcome is unknown only because its link or its record was lost, or a later one took its place. */
    public static boolean explained(CommandRecord command) {
        return command.recovered()
                || CommandRecovery.effectUnseen(command)
                || command.cause().equals(Optional.of(SUPERSEDED));
    }

    /** Whether a command ended as executed only because the field showed its result before the pulse. */
    public static boolean alreadySo(CommandRecord command) {
        return command.state() == CommandState.EXECUTED
                && command.cause().equals(Optional.of(CommandTransmission.ALREADY_SO));
    }

    /** Ends a command whose last stage was not sent and never will be. */
    public void endUnsent(UUID id, Phrase cause) {
        find(id).filter(command -> !command.state().ended()).ifPresent(command -> {
            if (command.order().type().responsible()) {
                procedure.abort(command, cause);
            } else {
                register.end(command, CommandState.REFUSED, cause);
            }
        });
    }

    private Optional<CommandRecord> named(UUID id) {
        Optional<CommandRecord> command = find(id);
        if (command.isEmpty()) {
            desk.refuse(Phrase.of("confirm.not-waiting"));
        }
        return command;
    }

    private void expire() {
        for (CommandRecord command : register.underWay()) {
            if (!desk.now().isAfter(command.until())) {
                continue;
            }
            if (command.state().preliminary()) {
                procedure.timedOut(command);
            } else {
                transmission.timedOut(command);
            }
        }
        register.forgetOld();
    }

    @Override
    public void changed(Update update) {
        recovery.changed(update);
        for (CommandRecord command : register.underWay(update.station())) {
            if (command.state().preliminary()) {
                procedure.changed(command, update);
            } else {
                transmission.changed(command, update);
            }
        }
    }

    @Override
    public void heard(Report report) {
        if (report.body() instanceof Report.Receipt receipt) {
            find(receipt.command()).ifPresent(command -> {
                if (command.state().preliminary()) {
                    procedure.receipt(command, receipt);
                } else {
                    transmission.receipt(command, receipt);
                }
            });
            if (desk.owns(report.station()) && desk.applies(RuleChange.UNKNOWN_RECEIPTS_RECORDED)) {
                recovery.receipt(report, receipt);
            }
        } else if (report.body() instanceof Report.PanelAction action && desk.owns(report.station())) {
            boolean wrongTrack = action.order().type() == CommandType.SET_ROUTE && wrongTrack(action.order());
            desk.note(PanelNotes.of(report.at(), action, wrongTrack));
        }
    }

    /** A take-over makes every link silent, so it ends what the former controller had under way here too. */
    @Override
    public void linkChanged(StationId station, LinkState state) {
        for (CommandRecord command : register.underWay(station)) {
            if (command.state().preliminary()) {
                procedure.cutOff(command);
            } else {
                recovery.cutOff(command);
            }
        }
        if (state == LinkState.LIVE) {
            procedure.linkRestored(station);
        }
    }

    @Override
    public String name() {
        return "commands";
    }

    @Override
    public List<InputRule<?>> inputRules() {
        return List.of(
                InputRule.fromPerson(CommandInput.Request.class),
                InputRule.fromPerson(CommandInput.Confirm.class),
                InputRule.fromPerson(CommandInput.Withdraw.class),
                InputRule.fromSystem(CommandInput.Withheld.class),
                InputRule.fromSystem(CommandInput.ReceiptsExpected.class),
                InputRule.fromSystem(CommandInput.Found.class));
    }

    @Override
    public List<StoredRows<?>> storedRows() {
        return List.of(StoredRows.latest(CommandRecord.class, CommandRecord::id, QueryTable.COMMANDS));
    }

    @Override
    public Class<State> stateType() {
        return State.class;
    }

    @Override
    public List<StateUpgrade> upgrades() {
        return List.of(
                state -> List.of("unsettled", "unmatched", "givingReceipts").forEach(state::putArray));
    }

    @Override
    public State save() {
        return new State(register.all(), register.unsettled(), recovery.save(), transmission.givingReceipts());
    }

    @Override
    public void restore(State state) {
        state.commands().forEach(register::restore);
        state.unsettled().forEach(register::keepUnsettled);
        state.givingReceipts().forEach(transmission::givesReceipts);
        recovery.restore(state.unmatched());
    }

    @Override
    public Optional<State> carryOver(LineChange<State> change) {
        return Optional.of(new State(
                change.byObject(State::commands, command -> command.order().object()),
                change.nearest().unsettled(),
                change.byObjects(State::unmatched, CommandRecovery::objectsOf),
                change.byObject(State::givingReceipts, station -> station)));
    }
}
