package dc1520.field;

import dc1520.field.scenario.Scenario;
import dc1520.field.train.Incident;
import dc1520.field.train.TrainPosition;
import dc1520.railway.Railway;
import dc1520.railway.address.Coding;
import dc1520.railway.folder.LineFolder;
import dc1520.railway.id.Direction;
import dc1520.railway.id.ObjectId;
import dc1520.railway.id.SectionId;
import dc1520.railway.id.SignalId;
import dc1520.railway.id.StationId;
import dc1520.railway.indication.Indication;
import dc1520.railway.order.CommandType;
import dc1520.railway.order.Order;
import dc1520.railway.order.Stage;
import dc1520.railway.plan.ActualCall;
import dc1520.railway.plan.Category;
import dc1520.railway.plan.DayPlan;
import dc1520.railway.plan.PlannedCall;
import dc1520.railway.plan.PlannedRun;
import dc1520.railway.plan.RunId;
import dc1520.railway.route.Route;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A field worked by hand through its coils, on a single-track line of three stations with three tracks each.
 *
 * <pre>
 * a (km 10) ──── b (km 18) ──── c (km 26)
 * </pre>
 */
final class TestField {
    static final Railway RAILWAY = LineFolder.read(Map.of("line.yaml", """
            format: 1
            name: Trial
            timeZone: UTC
            areas: [{id: all, name: All, stations: [a, b, c]}]
            corridors: [{id: main, name: Main, stations: [a, b, c]}]
            stations:
              - {id: a, name: Alpha, km: 10, template: terminus, tracks: 3, siding: true, zone: true}
              - {id: b, name: Bravo, km: 18, template: passing-loop, tracks: 3}
              - {id: c, name: Charlie, km: 26, template: terminus, tracks: 3}
            sections:
              - {from: a, to: b, tracks: 1, speed: 100, crossings: [{km: 13.3}]}
              - {from: b, to: c, tracks: 1, speed: 100}
            """));
    static final StationId A = new StationId("a");
    static final StationId B = new StationId("b");
    static final StationId C = new StationId("c");
    static final LocalDate DAY = LocalDate.of(2026, 3, 2);
    static final Instant START = DAY.atTime(6, 0).toInstant(ZoneOffset.UTC);

    final Field field;

    TestField(PlannedRun... runs) {
        this(Field.create(RAILWAY, START, FieldOptions.UNTROUBLED));
        field.load(new DayPlan(DAY, List.of(runs)));
    }

    TestField(Field field) {
        this.field = field;
    }

    static Instant minute(double minutes) {
        return START.plusSeconds(Math.round(minutes * 60));
    }

    static PlannedRun run(String number, double length, PlannedCall... calls) {
        Direction direction =
                calls[0].station().name().compareTo(calls[1].station().name()) < 0 ? Direction.ODD : Direction.EVEN;
        return new PlannedRun(
                new RunId(DAY + "/" + number),
                number,
                Category.ofNumber(number),
                direction,
                length,
                120,
                List.of(calls));
    }

    /** From a to c without a stop, on a plan too tight to leave its driver any time in hand. */
    static PlannedRun express(String number, double length) {
        return run(number, length, leaves(A, "I", 1), passes(B, "I", 2), ends(C, "I", 3));
    }

    static PlannedCall leaves(StationId station, String track, double minute) {
        return new PlannedCall(station, track, Optional.empty(), Optional.of(minute(minute)), true);
    }

    static PlannedCall passes(StationId station, String track, double minute) {
        return new PlannedCall(station, track, Optional.of(minute(minute)), Optional.of(minute(minute)), false);
    }

    static PlannedCall stops(StationId station, String track, double from, double to) {
        return new PlannedCall(station, track, Optional.of(minute(from)), Optional.of(minute(to)), true);
    }

    static PlannedCall ends(StationId station, String track, double minute) {
        return new PlannedCall(station, track, Optional.of(minute(minute)), Optional.empty(), true);
    }

    static SectionId track(StationId station, String name) {
        return RAILWAY.line().station(station).track(name).orElseThrow().section();
    }

    static Route route(StationId station, Route.Kind kind, String track, Direction direction) {
        return RAILWAY.routes().at(station).stream()
                .filter(route -> route.kind() == kind
                        && route.direction() == direction
                        && route.track().equals(Optional.of(track)))
                .findFirst()
                .orElseThrow();
    }

    static Route reception(StationId station, String track) {
        return route(station, Route.Kind.RECEPTION, track, Direction.ODD);
    }

    static Route departure(StationId station, String track) {
        return route(station, Route.Kind.DEPARTURE, track, Direction.ODD);
    }

    static double ordinate(SignalId signal) {
        return RAILWAY.line().graph().node(RAILWAY.line().signal(signal).node()).ordinate();
    }

    TestField set(Route... routes) {
        for (Route route : routes) {
            if (route.kind() == Route.Kind.DEPARTURE) {
                order(CommandType.DIRECTION_CHANGE, route.lineEnd().orElseThrow())
                        .pass(5);
            }
            order(CommandType.SET_ROUTE, route.id());
        }
        return this;
    }

    /** Sets every route of an odd train from a to c, by this track at b. */
    TestField setThrough(String track) {
        return set(departure(A, "I"), reception(B, track), departure(B, track), reception(C, "I"));
    }

    TestField order(CommandType type, ObjectId object) {
        if (type.responsible()) {
            pulse(new Order(type, object), Stage.PRELIMINARY);
            pass(10);
        }
        pulse(new Order(type, object), Stage.EXECUTIVE);
        return this;
    }

    static int coil(Order order, Stage stage) {
        return new Coding(RAILWAY.addresses(order.station())).coil(order, stage).orElseThrow();
    }

    private void pulse(Order order, Stage stage) {
        field.device(order.station()).writeCoil(coil(order, stage), true);
        field.device(order.station()).writeCoil(coil(order, stage), false);
    }

    /** Does the steps of a scenario, each given as the inside of a YAML flow mapping. */
    TestField instruct(String... steps) {
        String text = "format: 1\ntitle: Trial\nsteps:\n"
                + Stream.of(steps).map(step -> "  - {" + step + "}\n").collect(Collectors.joining());
        field.run(Scenario.read("trial.yaml", text.getBytes(StandardCharsets.UTF_8), RAILWAY));
        return this;
    }

    TestField pass(double seconds) {
        field.advanceTo(field.now().plusMillis(Math.round(seconds * 1000)));
        return this;
    }

    /** Goes step by step until a train is as described, and gives its positions on the way, that one last. */
    List<TrainPosition> follow(String number, Predicate<TrainPosition> until) {
        List<TrainPosition> seen = new ArrayList<>();
        for (int step = 0; step < 7200; step++) {
            Optional<TrainPosition> train = pass(0.5).find(number);
            train.ifPresent(seen::add);
            if (train.filter(until).isPresent()) {
                return seen;
            }
        }
        throw new AssertionError("Not within an hour. Unfinished: " + field.unfinished());
    }

    /** Follows a train until it has moved and stands again. */
    List<TrainPosition> followToStop(String number) {
        List<TrainPosition> seen = follow(number, train -> train.speedKmh() > 0);
        seen.addAll(follow(number, train -> train.speedKmh() == 0));
        return seen;
    }

    Optional<TrainPosition> find(String number) {
        return field.trains().stream()
                .filter(train -> train.number().equals(number))
                .findFirst();
    }

    TrainPosition train(String number) {
        return find(number).orElseThrow();
    }

    /** What the station's device says of an object. */
    Indication reads(ObjectId id) {
        return new Coding(RAILWAY.addresses(id.station()))
                .decode(id, field.device(id.station()).image());
    }

    ActualCall call(StationId station) {
        return field.truth().stream()
                .filter(call -> call.station().equals(station))
                .findFirst()
                .orElseThrow();
    }

    List<Incident.Kind> incidents() {
        return field.incidents().stream().map(Incident::kind).toList();
    }
}
