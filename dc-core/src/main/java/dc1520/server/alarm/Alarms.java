package dc1520.server.alarm;

import dc1520.railway.id.ObjectId;
import dc1520.railway.id.RouteId;
import dc1520.railway.id.StationId;
import dc1520.railway.order.Order;
import dc1520.railway.route.Route;
import dc1520.railway.wire.Report;
import dc1520.server.annotation.Annotations;
import dc1520.server.capability.internal.AreaCapability;
import dc1520.server.capability.internal.InputRule;
import dc1520.server.capability.internal.LineChange;
import dc1520.server.capability.internal.QueryTable;
import dc1520.server.capability.internal.StoredRows;
import dc1520.server.command.CommandRecord;
import dc1520.server.command.CommandState;
import dc1520.server.command.Commands;
import dc1520.server.core.Desk;
import dc1520.server.core.Input;
import dc1520.server.core.StateUpgrade;
import dc1520.server.decision.internal.DecisionBook;
import dc1520.server.decision.internal.DecisionInput;
import dc1520.server.details.internal.CrewHours;
import dc1520.server.indication.LinkState;
import dc1520.server.indication.LockedRoutes;
import dc1520.server.indication.Picture;
import dc1520.server.indication.PictureListener;
import dc1520.server.indication.Received;
import dc1520.server.indication.Update;
import dc1520.server.outage.Outage;
import dc1520.server.plan.Plans;
import dc1520.server.routing.AutomaticRouting;
import dc1520.server.routing.Surroundings;
import dc1520.server.train.Describer;
import java.util.List;
import java.util.Optional;

/**
 * Runs an area's alarm checks, and takes what people do about alarms. It must come after the capabilities that it is
 * given.
 */
public final class Alarms implements AreaCapability<Alarms.State>, PictureListener {
    /** Only the alarms read its parts. */
    public record State(
            Board.State board, OccupancyCheck.State occupancy, PointCheck.State points, TrendCheck.State trends) {}

    private final Desk desk;
    private final Picture picture;
    private final Board board;
    private final AlarmHandling handling;
    private final LinkCheck links;
    private final GatewayCheck gateways;
    private final OccupancyCheck occupancy;
    private final PointCheck points;
    private final TrendCheck trends;
    private final List<AlarmCheck> checks;
    private Optional<DecisionCheck> decisions = Optional.empty();
    private Optional<ConsistCheck> consists = Optional.empty();
    private Optional<CrewCheck> crews = Optional.empty();

    /** Whether the report in hand follows a time in which its station was not heard. It never outlasts an input. */
    private boolean resuming;

    public Alarms(
            Desk desk,
            Picture picture,
            LockedRoutes locked,
            Plans plans,
            Describer describer,
            Commands commands,
            Annotations annotations) {
        ReportedContacts contacts = new ReportedContacts(desk, picture);
        this.desk = desk;
        this.picture = picture;
        this.board = new Board(desk, picture);
        this.handling = new AlarmHandling(desk, board);
        this.links = new LinkCheck(desk, picture, board);
        this.gateways = new GatewayCheck(desk, picture, board);
        this.occupancy = new OccupancyCheck(new OccupancyContext(
                desk,
                picture,
                contacts,
                new NeighbouringSections(desk, picture, contacts),
                new OccupancyTraces(desk, picture, contacts),
                describer,
                plans,
                board));
        this.points = new PointCheck(desk, picture, board);
        this.trends = new TrendCheck(desk, picture, board);
        this.checks = List.of(
                new EquipmentCheck(desk, picture, contacts, board),
                new AspectCheck(desk, picture, contacts, board),
                occupancy,
                points,
                trends,
                new TrackLengthCheck(desk, locked, describer, board),
                new PossessionCheck(annotations, board));
        picture.listen(this);
        commands.listen(points::commanded);
        commands.listen(this::commandMoved);
    }

    /** Also raises the alarms about trains that are led or stopped where their consists forbid. */
    public void watch(Surroundings around, AutomaticRouting routing) {
        consists = Optional.of(new ConsistCheck(around, routing, board));
    }

    /** Also raises the alarms about crews' hours. */
    public void watch(CrewHours hours) {
        crews = Optional.of(new CrewCheck(desk, hours, board));
    }

    /** Also raises the alarms about the dispatcher's decisions. */
    public void watch(DecisionBook book) {
        DecisionCheck check = new DecisionCheck(book, board, handling);
        book.onLoss(check::dropped);
        decisions = Optional.of(check);
    }

    /** The alarms on the screens. */
    public List<Alarm> listed() {
        return board.listed();
    }

    @Override
    public void accept(Input input) {
        if (input instanceof Input.Tick) {
            checks.forEach(AlarmCheck::tick);
            decisions.ifPresent(AlarmCheck::tick);
            consists.ifPresent(AlarmCheck::tick);
            crews.ifPresent(AlarmCheck::tick);
            handling.tick();
            board.tick();
        } else if (input instanceof Input.TakeOver) {
            links.takenOver();
        } else if (input instanceof Outage.JournalState journal) {
            links.database(journal.writable());
        } else if (input instanceof Received received) {
            links.clock(received);
        } else if (input instanceof AlarmInput.JournalWentBack loss) {
            links.wentBack(loss);
        } else if (input instanceof AlarmInput.JournalRefused refusal) {
            links.refused(refusal);
        } else if (input instanceof AlarmInput.Acknowledge request) {
            handling.acknowledge(request);
        } else if (input instanceof AlarmInput.Shelve request) {
            handling.shelve(request);
        } else if (input instanceof AlarmInput.Unshelve request) {
            handling.unshelve(request);
        } else if (input instanceof DecisionInput.Answer answer && !desk.hasRefused()) {
            decisions.ifPresent(check -> check.answered(answer.person()));
        } else if (input instanceof AlarmInput.RecoveryIncomplete) {
            board.raise(AlarmCause.ofArea(AlarmKind.RECOVERY_INCOMPLETE));
        } else if (input instanceof AlarmInput.RecordSetAside record) {
            board.raise(
                    AlarmCause.ofArea(AlarmKind.RECORD_SET_ASIDE, "object", record.topic(), "offset", record.offset()));
        }
    }

    @Override
    public void changed(Update update) {
        trends.record(update);
        resuming |= update.afterGap();
        if (picture.live(update.station()) && !resuming) {
            checks.forEach(check -> check.changed(update));
        } else if (picture.live(update.station()) && update.afterGap()) {
            occupancy.changedInGap(update);
        }
    }

    @Override
    public void heard(Report report) {
        gateways.heard(report);
        if (resuming && picture.live(report.station())) {
            checks.forEach(check -> check.resumed(desk.line().station(report.station())));
        }
        if (picture.live(report.station())) {
            occupancy.heard(report, resuming);
        }
        resuming = false;
    }

    @Override
    public void linkChanged(StationId station, LinkState state) {
        if (desk.owns(station)) {
            links.changed(station);
        }
        if (state == LinkState.LIVE) {
            resuming = true;
        } else {
            board.undecidedAt(station);
        }
    }

    /**
     * Raises an alarm for a command that failed or whose outcome is unknown. One that was lost with its link is covered
     * by the link's alarm, and a superseded one by its successor.
     */
    private void commandMoved(CommandRecord command) {
        if (Commands.explained(command)) {
            return;
        }
        if (command.state() == CommandState.FAILED || command.state() == CommandState.OUTCOME_UNKNOWN) {
            Order order = command.order();
            ObjectId shown = order.object() instanceof RouteId route
                    ? desk.railway()
                            .routes()
                            .find(route)
                            .<ObjectId>map(Route::signal)
                            .orElse(route.station())
                    : order.object();
            board.raise(AlarmCause.of(
                    AlarmKind.COMMAND_FAILED,
                    shown,
                    "object",
                    order.object(),
                    "type",
                    order.type(),
                    "state",
                    command.state()));
        }
    }

    @Override
    public String name() {
        return "alarms";
    }

    @Override
    public List<InputRule<?>> inputRules() {
        return List.of(
                InputRule.fromPerson(AlarmInput.Acknowledge.class),
                InputRule.fromPerson(AlarmInput.Shelve.class),
                InputRule.fromPerson(AlarmInput.Unshelve.class),
                InputRule.fromSystem(AlarmInput.JournalWentBack.class),
                InputRule.fromSystem(AlarmInput.JournalRefused.class),
                InputRule.fromSystem(AlarmInput.RecoveryIncomplete.class),
                InputRule.fromSystem(AlarmInput.RecordSetAside.class));
    }

    @Override
    public List<StoredRows<?>> storedRows() {
        return List.of(
                StoredRows.latest(Alarm.class, Alarm::id, QueryTable.ALARMS),
                StoredRows.every(Reading.class, QueryTable.READINGS));
    }

    @Override
    public Class<State> stateType() {
        return State.class;
    }

    @Override
    public List<StateUpgrade> upgrades() {
        return List.of(StateUpgrade.NEW_FIELDS);
    }

    @Override
    public State save() {
        return new State(board.save(), occupancy.save(), points.save(), trends.save());
    }

    @Override
    public void restore(State state) {
        board.restore(state.board());
        occupancy.restore(state.occupancy());
        points.restore(state.points());
        trends.restore(state.trends());
    }

    @Override
    public Optional<State> carryOver(LineChange<State> change) {
        return Optional.of(new State(
                Board.carryOver(change.part(State::board)),
                OccupancyCheck.carryOver(change.part(State::occupancy)),
                PointCheck.carryOver(change.part(State::points)),
                TrendCheck.carryOver(change.part(State::trends))));
    }
}
