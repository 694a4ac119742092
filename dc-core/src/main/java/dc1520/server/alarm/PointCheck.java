package dc1520.server.alarm;

import dc1520.railway.id.ControlZoneId;
import dc1520.railway.id.PointId;
import dc1520.railway.id.RouteId;
import dc1520.railway.id.StationId;
import dc1520.railway.indication.ControlMode;
import dc1520.railway.indication.Detection;
import dc1520.railway.indication.Flag;
import dc1520.railway.indication.ZoneControl;
import dc1520.railway.line.Point;
import dc1520.railway.line.Station;
import dc1520.railway.order.Order;
import dc1520.railway.track.Position;
import dc1520.server.capability.internal.LineChange;
import dc1520.server.command.CommandRecord;
import dc1520.server.command.CommandState;
import dc1520.server.core.Desk;
import dc1520.server.indication.Picture;
import dc1520.server.indication.Update;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Raises an alarm when a point moves although the centre has not asked for it and nobody on the spot works it. */
final class PointCheck implements AlarmCheck {
    /** An order may wait in the interlocking, and a route's points may move one after another. */
    private static final Duration ORDER_LASTS = Duration.ofMinutes(2);

    /** Permission for a point to move until some time: to this position or, where none is given, to either. */
    record Leave(PointId point, Optional<Position> position, Instant until) {}

    /** @param lie where it was last detected */
    record Lie(PointId point, Detection lie) {}

    record State(List<Lie> lies, List<Leave> leaves) {}

    private final Desk desk;
    private final Picture picture;
    private final Board board;

    /** A point that is lawfully under way has no entry, so it may come to rest on either side, however late. */
    private final Map<PointId, Lie> lies = new LinkedHashMap<>();

    private final List<Leave> leaves = new ArrayList<>();

    PointCheck(Desk desk, Picture picture, Board board) {
        this.desk = desk;
        this.picture = picture;
        this.board = board;
    }

    void commanded(CommandRecord command) {
        if (command.state() == CommandState.SENT) {
            moves(command.order()).forEach((point, position) -> allow(point, Optional.of(position)));
        }
    }

    private Map<PointId, Position> moves(Order order) {
        return switch (order.type()) {
            case SET_ROUTE ->
                desk.railway().routes().route((RouteId) order.object()).lockedPoints();
            case POINT_PLUS, AUXILIARY_POINT_PLUS -> Map.of((PointId) order.object(), Position.PLUS);
            case POINT_MINUS, AUXILIARY_POINT_MINUS -> Map.of((PointId) order.object(), Position.MINUS);
            case LOCAL_CONTROL_GRANT ->
                desk.line().zone((ControlZoneId) order.object()).guards();
            default -> Map.of();
        };
    }

    private void allow(PointId point, Optional<Position> position) {
        leaves.add(new Leave(point, position, desk.now().plus(ORDER_LASTS)));
        if (picture.detection(point) == Detection.NONE) {
            lies.remove(point);
        }
    }

    @Override
    public void changed(Update update) {
        if (!desk.owns(update.station())) {
            return;
        }
        update.changes().forEach(this::handedBack);
        for (Update.Change change : update.changes()) {
            if (change.id() instanceof PointId point) {
                follow(point, change);
            }
        }
    }

    /** What was ordered on the spot just before the centre took over is still carried out. */
    private void handedBack(Update.Change change) {
        if (change.id() instanceof StationId station && change.before().state() != ControlMode.DISPATCHER) {
            desk.line().station(station).points().forEach(point -> allow(point.id(), Optional.empty()));
        } else if (change.id() instanceof ControlZoneId zone && change.before().state() != ZoneControl.CENTRAL) {
            desk.line().zone(zone).points().forEach(point -> allow(point, Optional.empty()));
        }
    }

    private void follow(PointId point, Update.Change change) {
        Lie was = lies.get(point);
        Detection now = picture.detection(point);
        if (was != null && now != was.lie()) {
            boolean moved = detected(now) || change.after().has(Flag.MOVING);
            boolean lawful = now == Detection.UNKNOWN || change.after().has(Flag.TRAILED) || mayLeave(was, change);
            if (moved && !lawful) {
                board.raise(AlarmCause.of(AlarmKind.POINT_MOVED_UNCOMMANDED, point));
            }
            if (moved || lawful) {
                lies.remove(point);
            }
        }
        if (detected(now)) {
            lies.put(point, new Lie(point, now));
            leaves.removeIf(leave -> leave.point().equals(point)
                    && leave.position().filter(now::is).isPresent());
        }
    }

    private boolean mayLeave(Lie was, Update.Change change) {
        PointId point = was.point();
        boolean ordered = leaves.stream()
                .anyMatch(leave -> leave.point().equals(point)
                        && leave.position().filter(was.lie()::is).isEmpty());
        boolean locked = change.before().has(Flag.LOCKED) && change.after().has(Flag.LOCKED);
        return ordered || (workedOnTheSpot(point) && !locked);
    }

    private boolean workedOnTheSpot(PointId point) {
        return picture.mode(point.station()) != ControlMode.DISPATCHER
                || desk.line().station(point.station()).zones().stream()
                        .anyMatch(zone -> zone.points().contains(point)
                                && picture.of(zone.id()).state() != ZoneControl.CENTRAL);
    }

    private static boolean detected(Detection detection) {
        return detection == Detection.PLUS || detection == Detection.MINUS;
    }

    @Override
    public void resumed(Station station) {
        for (Point point : station.points()) {
            Detection now = picture.detection(point.id());
            lies.remove(point.id());
            if (detected(now) && desk.owns(station.id())) {
                lies.put(point.id(), new Lie(point.id(), now));
            }
        }
    }

    @Override
    public void tick() {
        leaves.removeIf(leave -> leave.until().isBefore(desk.now()));
    }

    State save() {
        return new State(List.copyOf(lies.values()), List.copyOf(leaves));
    }

    void restore(State state) {
        state.lies().forEach(lie -> lies.put(lie.point(), lie));
        leaves.addAll(state.leaves());
    }

    static State carryOver(LineChange<State> change) {
        return new State(change.byObject(State::lies, Lie::point), change.byObject(State::leaves, Leave::point));
    }
}
