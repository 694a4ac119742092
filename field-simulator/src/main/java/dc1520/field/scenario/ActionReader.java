package dc1520.field.scenario;

import dc1520.field.fault.FaultKind;
import dc1520.field.internal.RouteGraph;
import dc1520.field.train.ShuntMove;
import dc1520.railway.Railway;
import dc1520.railway.id.Direction;
import dc1520.railway.id.LookAlikes;
import dc1520.railway.id.ObjectId;
import dc1520.railway.id.ObjectKind;
import dc1520.railway.id.PointId;
import dc1520.railway.id.StationId;
import dc1520.railway.line.Line;
import dc1520.railway.line.Station;
import dc1520.railway.line.StationTrack;
import dc1520.railway.plan.Category;
import dc1520.railway.track.Position;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Turns the names and values of a step into an action on objects that the line has. */
final class ActionReader {
    private enum Verb {
        ADD_TRAIN,
        DELAY,
        DISTRACT,
        REMOVE,
        SHUNT,
        THROW,
        INJECT,
        REPAIR,
        LATE_WRITE,
        HOLD_COILS,
        TYPE_TIMES
    }

    /** A track and direction in which a train can start, and how far its destination then is. */
    private record Start(StationTrack track, Direction direction, double metres) {}

    private static final int SHORTEST_TRAIN = 10;
    private static final int LONGEST_TRAIN = 3000;
    private static final int FASTEST_TRAIN = 250;
    private static final int MOST_MOVES = 100;

    /** The metres of a track that an added train leaves free. */
    private static final int MARGIN = 20;

    private final Railway railway;
    private final Line line;

    ActionReader(Railway railway) {
        this.railway = railway;
        this.line = railway.line();
    }

    Scenario.Step step(ScenarioValues step) {
        Duration at = step.time("at").orElse(Duration.ZERO);
        Action action = switch (step.choice("do", step.text("do"), Verb.values())) {
            case ADD_TRAIN -> addTrain(step);
            case DELAY -> new Action.Delay(step.text("train"), howLong(step));
            case DISTRACT -> new Action.Distract(step.text("train"), howLong(step));
            case REMOVE -> new Action.Remove(step.text("train"));
            case SHUNT -> new Action.Shunt(step.text("train"), moves(step));
            case THROW -> throwPoint(step);
            case INJECT -> new Action.Inject(fault(step), faultyObject(step), step.time("for"));
            case REPAIR -> new Action.Repair(fault(step), faultyObject(step));
            case LATE_WRITE -> new Action.LateWrite(stationWithDevice(step), howLong(step));
            case HOLD_COILS -> new Action.HoldCoils(stationWithDevice(step), howLong(step));
            case TYPE_TIMES -> new Action.TypeTimes(step.choice("by", step.text("by"), Action.Typist.values()));
        };
        step.refuseOthers();
        return new Scenario.Step(at, action, step.place());
    }

    private static Duration howLong(ScenarioValues step) {
        return step.time("for").orElseThrow(() -> step.bad("for", "'for' is missing"));
    }

    private Action addTrain(ScenarioValues step) {
        String number = step.text("train");
        if (!number.matches("[\\p{L}\\d]{1,8}")) {
            throw step.bad("train", "a train number has up to 8 digits and letters");
        }
        Station from = stationWithTracks(step, "station");
        Station to = stationWithTracks(step, "to");
        List<Start> starts = starts(from, to);
        if (starts.isEmpty()) {
            throw step.bad("to", "no train can run from " + from.id() + " to " + to.id() + " in one direction");
        }
        String typed = step.text("track");
        Start start = starts.stream()
                .filter(each -> alike(each.track().name(), typed)
                        || alike(each.track().section().name(), typed))
                .min(Comparator.comparingDouble(Start::metres))
                .orElseThrow(() -> step.bad(
                        "track",
                        "trains leave " + from.id() + " for " + to.id() + " from tracks "
                                + starts.stream()
                                        .map(each -> each.track().name())
                                        .distinct()
                                        .collect(Collectors.joining(", "))
                                + ", not from '" + typed + "'"));
        StationTrack track = start.track();
        Category category = Category.ofNumber(number);
        int room = (int) track.length() - MARGIN;
        int length = step.find("length")
                .map(text -> step.number("length", text, SHORTEST_TRAIN, room))
                .orElse(Math.min(room, usualLength(category)));
        int speed = step.find("speed")
                .map(text -> step.number("speed", text, 5, FASTEST_TRAIN))
                .orElse(category.carriesPassengers() ? 100 : 80);
        return new Action.AddTrain(number, from.id(), track.name(), start.direction(), to.id(), length, speed);
    }

    private static int usualLength(Category category) {
        return switch (category) {
            case FREIGHT -> 700;
            case PASSENGER, EMPTY_STOCK, PICK_UP -> 350;
            case SUBURBAN, WORKS, UNKNOWN -> 150;
            case LIGHT_LOCOMOTIVE -> 35;
        };
    }

    private List<Start> starts(Station from, Station to) {
        RouteGraph graph = new RouteGraph(railway);
        List<Start> starts = new ArrayList<>();
        for (StationTrack track : from.tracks()) {
            for (Direction direction : Direction.values()) {
                graph.leaving(track, direction).stream()
                        .mapToDouble(route -> graph.metresTo(route, to.id()))
                        .filter(Double::isFinite)
                        .min()
                        .ifPresent(metres -> starts.add(new Start(track, direction, metres)));
            }
        }
        return starts;
    }

    private List<ShuntMove> moves(ScenarioValues step) {
        Station station = station(step, "station");
        List<String> moves = step.list("moves");
        if (moves.isEmpty() || moves.size() > MOST_MOVES) {
            throw step.bad("moves", "'moves' must list 1 to " + MOST_MOVES + " moves, such as [go М1, reverse, go 3П]");
        }
        return moves.stream().map(move -> move(step, station, move)).toList();
    }

    private ShuntMove move(ScenarioValues step, Station station, String text) {
        String[] words = text.split("\\s+", 2);
        ShuntMove.Kind kind = step.choice("moves", words[0], ShuntMove.Kind.values());
        String argument = words.length > 1 ? words[1] : "";
        if (kind == ShuntMove.Kind.SPLIT) {
            return new ShuntMove(kind, station.id(), step.number("moves", argument, SHORTEST_TRAIN, LONGEST_TRAIN));
        }
        if (kind == ShuntMove.Kind.GO) {
            if (!station.equipped()) {
                throw step.bad(
                        "moves",
                        station.id() + " is unequipped, and its simulated duty officer sets no shunting routes");
            }
            List<ObjectId> places = station.objects().stream()
                    .filter(id -> id.kind() == ObjectKind.SECTION || id.kind() == ObjectKind.SIGNAL)
                    .toList();
            return new ShuntMove(
                    kind,
                    LookAlikes.find(argument, places)
                            .orElseThrow(() ->
                                    step.bad("moves", station.id() + " has no section or signal '" + argument + "'")),
                    0);
        }
        if (!argument.isEmpty()) {
            throw step.bad("moves", "nothing may follow '" + words[0] + "'");
        }
        return new ShuntMove(kind, station.id(), 0);
    }

    private Action throwPoint(ScenarioValues step) {
        Station station = station(step, "station");
        String typed = step.text("point");
        PointId point = LookAlikes.find(
                        typed,
                        station.zones().stream()
                                .flatMap(zone -> zone.points().stream())
                                .toList())
                .orElseThrow(() ->
                        step.bad("point", station.id() + " has no point '" + typed + "' in a zone of local control"));
        return new Action.ThrowPoint(point, step.choice("to", step.text("to"), Position.values()));
    }

    private static FaultKind fault(ScenarioValues step) {
        return step.choice("fault", step.text("fault"), FaultKind.values());
    }

    private ObjectId faultyObject(ScenarioValues step) {
        Station station = station(step, "station");
        FaultKind kind = fault(step);
        List<ObjectId> fitting = kind.objectsAt(station);
        if (fitting.equals(List.of(station.id())) && step.find("object").isEmpty()) {
            return station.id();
        }
        String typed = step.text("object");
        return LookAlikes.find(typed, fitting)
                .orElseThrow(() -> step.bad(
                        "object",
                        "'" + typed + "' at " + station.id()
                                + " cannot have the fault " + ScenarioValues.word(kind) + "; these can: "
                                + (fitting.isEmpty()
                                        ? "none"
                                        : fitting.stream().map(ObjectId::name).collect(Collectors.joining(", ")))));
    }

    private StationId stationWithDevice(ScenarioValues step) {
        Station station = station(step, "station");
        if (!station.equipped()) {
            throw step.bad("station", station.id() + " is unequipped, and has no Modbus device");
        }
        return station.id();
    }

    private Station stationWithTracks(ScenarioValues step, String name) {
        Station station = station(step, name);
        if (station.post()) {
            throw step.bad(name, station.id() + " is a post, and has no track on which a train could start or end");
        }
        return station;
    }

    private Station station(ScenarioValues step, String name) {
        String typed = step.text(name);
        return Stream.concat(
                        line.stations().stream()
                                .filter(station -> station.id().name().equals(typed)),
                        line.stations().stream()
                                .filter(station -> alike(station.id().name(), typed) || alike(station.name(), typed)))
                .findFirst()
                .orElseThrow(() -> step.bad(
                        name,
                        isHalt(typed)
                                ? "'" + typed + "' is a halt, which has no tracks or signals"
                                : "the line has no station '" + typed + "'"));
    }

    private boolean isHalt(String typed) {
        return line.network().halts().stream()
                .anyMatch(halt -> alike(halt.id().name(), typed) || alike(halt.name(), typed));
    }

    private static boolean alike(String one, String other) {
        return LookAlikes.fold(one).equals(LookAlikes.fold(other));
    }
}
