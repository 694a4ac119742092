package dc1520.field.safety;

import dc1520.field.Field;
import dc1520.field.scenario.Action;
import dc1520.field.train.ShuntMove;
import dc1520.field.train.TrainPosition;
import dc1520.field.train.Unfinished;
import dc1520.railway.id.Direction;
import dc1520.railway.id.LineEndId;
import dc1520.railway.id.SectionId;
import dc1520.railway.id.StationId;
import dc1520.railway.indication.Flag;
import dc1520.railway.line.Line;
import dc1520.railway.line.LineEnd;
import dc1520.railway.line.LineTrack;
import dc1520.railway.line.Signal;
import dc1520.railway.line.Station;
import dc1520.railway.line.StationTrack;
import dc1520.railway.order.CommandType;
import dc1520.railway.order.Order;
import dc1520.railway.route.Route;
import dc1520.railway.track.Heading;
import dc1520.railway.track.Step;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Keeps trains on the line, gives them shunting to do, and knows which orders would get them on. */
final class RandomTraffic {
    private static final Duration GIVEN_UP_AFTER = Duration.ofMinutes(6);

    private final Field field;
    private final Line line;
    private final SeededRandom random;
    private final Consumer<Action> instructor;
    private int added;

    RandomTraffic(Field field, SeededRandom random, Consumer<Action> instructor) {
        this.field = field;
        this.line = field.railway().line();
        this.random = random;
        this.instructor = instructor;
    }

    void tend() {
        List<Unfinished> runs = field.unfinished();
        runs.stream()
                .filter(run -> run.stoodStill().compareTo(run.placed() ? GIVEN_UP_AFTER : Duration.ofMinutes(1)) > 0)
                .forEach(run -> instructor.accept(new Action.Remove(run.number())));
        if (runs.size() < 2 * line.stations().size()) {
            add();
        }
        random.any(field.trains()).ifPresent(this::instruct);
    }

    private void add() {
        List<Station> stations =
                line.stations().stream().filter(place -> !place.post()).toList();
        Station station = random.of(stations);
        StationTrack track = random.of(station.tracks());
        Direction direction =
                random.of(Stream.of(Direction.values()).filter(track::sends).toList());
        StationId to = random.of(stations.stream()
                .map(Station::id)
                .filter(id -> !id.equals(station.id()))
                .toList());
        int number = random.of(List.of(0, 2000, 4000, 6000)) + 1 + added++ % 900;
        if (field.unfinished().stream().noneMatch(run -> run.number().equals(String.valueOf(number)))) {
            int length = random.percent(40) ? random.between(15, 80) : random.between(80, (int) track.length() - 20);
            int speed = number / 1000 == 2 ? 80 : 120;
            instructor.accept(new Action.AddTrain(
                    String.valueOf(number), station.id(), track.name(), direction, to, length, speed));
        }
    }

    private void instruct(TrainPosition train) {
        if (train.speedKmh() > 0) {
            if (random.percent(5)) {
                Duration time = Duration.ofSeconds(random.between(10, 60));
                instructor.accept(
                        random.percent(50)
                                ? new Action.Delay(train.number(), time)
                                : new Action.Distract(train.number(), time));
            }
        } else if (train.shunting()
                || (onTrack(train) && !routesAhead(train, true).isEmpty() && random.percent(25))) {
            if (new OnSiteCheck(field).noTrainRunsInto(train.sections())) {
                shunt(train);
            }
        }
    }

    /** A movement starts only toward a signal: a shunter does not set back over points on his own authority. */
    private void shunt(TrainPosition train) {
        StationId station = train.head().section().station();
        List<ShuntMove> moves = new ArrayList<>();
        Heading head = train.head();
        if (onTrack(train) && train.length() > 60 && random.percent(20)) {
            moves.add(new ShuntMove(ShuntMove.Kind.SPLIT, station, random.between(15, 50)));
        } else if (random.percent(signalAhead(head, true).isPresent() ? 25 : 90)) {
            moves.add(new ShuntMove(ShuntMove.Kind.REVERSE, station, 0));
            head = train.spans().get(0).heading().reversed();
        }
        if (onTrack(train) && train.shunting() && random.percent(25) && alone(train)) {
            moves.add(new ShuntMove(ShuntMove.Kind.DEPART, station, 0));
        } else {
            signalAhead(head, true)
                    .flatMap(signal -> random.any(routesFrom(signal, true)))
                    .ifPresent(route -> moves.add(
                            random.percent(50)
                                    ? new ShuntMove(ShuntMove.Kind.JOIN, station, 0)
                                    : new ShuntMove(ShuntMove.Kind.GO, route.destination(), 0)));
        }
        if (!moves.isEmpty()) {
            instructor.accept(new Action.Shunt(train.number(), moves));
        }
    }

    /** An order that would help a train on, if it were given at the right moment. */
    Optional<Order> helping(TrainPosition train) {
        Optional<LineEndId> arrived = line.station(train.head().section().station()).ends().stream()
                .map(LineEnd::id)
                .filter(end -> field.signalling().indication(end).has(Flag.ARRIVED))
                .findFirst();
        if (arrived.isPresent()) {
            return arrived.map(end -> new Order(CommandType.ARRIVAL_GIVE, end));
        }
        return random.any(routesAhead(train, train.shunting())).map(route -> {
            if (route.forTrains() && random.percent(8)) {
                return new Order(CommandType.CALL_ON, route.signal());
            }
            if (route.kind() != Route.Kind.DEPARTURE || random.percent(55)) {
                return new Order(CommandType.SET_ROUTE, route.id());
            }
            LineEndId end = route.lineEnd().orElseThrow();
            if (line.lineTrackOf(end).orElseThrow().block() == LineTrack.Block.AUTOMATIC) {
                return new Order(CommandType.DIRECTION_CHANGE, end);
            }
            CommandType type = random.percent(80) ? CommandType.CONSENT_GIVE : CommandType.ARTIFICIAL_ARRIVAL;
            return new Order(type, line.farEnd(end).orElse(end));
        });
    }

    private List<Route> routesAhead(TrainPosition train, boolean shunting) {
        return signalAhead(train.head(), shunting)
                .map(signal -> routesFrom(signal, shunting))
                .orElse(List.of());
    }

    private List<Route> routesFrom(Signal signal, boolean shunting) {
        return field.railway().routes().from(signal.id()).stream()
                .filter(route -> route.forTrains() != shunting)
                .toList();
    }

    /** The next station signal, unless there are points of a throat before it. */
    private Optional<Signal> signalAhead(Heading head, boolean shunting) {
        List<Step> ways = line.graph().steps(head);
        Optional<StationTrack> track = line.stationTrack(head.section());
        Optional<Step> way = ways.stream()
                .filter(step -> step.over().stream()
                        .allMatch(over -> track.isPresent()
                                && field.signalling()
                                        .lie(over.turnout().point())
                                        .equals(Optional.of(over.position()))))
                .findFirst();
        if (way.isEmpty()) {
            return Optional.empty();
        }
        Heading next = way.get().next();
        boolean alongTrack = track.isPresent() && track.equals(line.stationTrack(next.section()));
        if (shunting && !next.section().equals(head.section()) && !alongTrack) {
            return line.signalBefore(next);
        }
        return line.signalBefore(next)
                .filter(signal -> signal.forTrains() && signal.kind() != Signal.Kind.BLOCK)
                .or(() -> signalAhead(next, shunting));
    }

    /** A train's driver does not run on sight, so he starts only where nobody else is shunting. */
    private boolean alone(TrainPosition train) {
        List<SectionId> track =
                line.stationTrack(train.head().section()).orElseThrow().sections();
        return field.trains().stream()
                .allMatch(other -> other.run().equals(train.run())
                        || !other.shunting()
                        || Collections.disjoint(other.sections(), track));
    }

    private boolean onTrack(TrainPosition train) {
        return line.stationTrack(train.head().section())
                .filter(track -> track.sections().containsAll(train.sections()))
                .isPresent();
    }
}
