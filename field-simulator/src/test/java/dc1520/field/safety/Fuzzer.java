package dc1520.field.safety;

import dc1520.field.Field;
import dc1520.field.FieldOptions;
import dc1520.field.scenario.Action;
import dc1520.field.scenario.Scenario;
import dc1520.field.signalling.EquipmentFault;
import dc1520.field.train.Incident;
import dc1520.field.train.TrainPosition;
import dc1520.railway.Railway;
import dc1520.railway.folder.LineFolder;
import dc1520.railway.id.ObjectId;
import dc1520.railway.id.ObjectKind;
import dc1520.railway.id.RouteId;
import dc1520.railway.id.SectionId;
import dc1520.railway.id.SignalId;
import dc1520.railway.order.CommandType;
import dc1520.railway.order.Order;
import dc1520.railway.order.Stage;
import dc1520.railway.problem.Place;
import dc1520.railway.route.Route;
import dc1520.railway.track.Position;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One line, generated or given, under a stream of random commands and faults, about one a second. The seed decides everything. */
final class Fuzzer {
    static final String INPUTS = "commands and faults";

    private static final Instant START = Instant.parse("2026-03-02T06:00:00Z");
    private static final int REMEMBERED = 400;

    /** Orders that would soon bring everything to a stand are taken back after a while. */
    private static final Map<CommandType, CommandType> UNDONE_BY = Map.of(
            CommandType.TRACK_PROTECT, CommandType.TRACK_UNPROTECT,
            CommandType.LOCAL_CONTROL_GRANT, CommandType.LOCAL_CONTROL_WITHDRAW,
            CommandType.POINT_LOCK, CommandType.POINT_UNLOCK,
            CommandType.CROSSING_SIGNALS_OFF, CommandType.CROSSING_SIGNALS_ON,
            CommandType.AUTONOMOUS_CONTROL, CommandType.DISPATCHER_CONTROL,
            CommandType.CONSENT_GIVE, CommandType.CONSENT_WITHDRAW);

    private record Later(Instant at, long order, Runnable deed) {}

    private final long seed;
    private final SeededRandom random;

    /** The percentage of orders that are meant to get a train on. Some lines run well and some are in chaos. */
    private final int purpose;

    private final FuzzCounts counts;
    private final Map<String, String> files;
    private final Field field;
    private final SafetyMonitor monitor;
    private final RandomTraffic traffic;
    private final RandomFaults faults;
    private final HostileOrders hostileOrders;
    private final Map<ObjectKind, List<ObjectId>> objects;
    private final PriorityQueue<Later> later =
            new PriorityQueue<>(Comparator.comparing(Later::at).thenComparing(Later::order));
    private final Deque<String> history = new ArrayDeque<>();
    private final Set<Order> undoings = new HashSet<>();
    private Predicate<Order> groundCheck;
    private long scheduled;

    Fuzzer(long seed, FuzzCounts counts) {
        this(seed, files(seed), counts);
    }

    Fuzzer(long seed, Map<String, String> files, FuzzCounts counts) {
        this.files = files;
        this.seed = seed;
        this.counts = counts;
        random = new SeededRandom(seed);
        purpose = random.between(20, 80);
        Railway railway = LineFolder.read(files);
        field = Field.create(railway, START, FieldOptions.UNTROUBLED);
        monitor = SafetyMonitor.watch(field);
        traffic = new RandomTraffic(field, random, this::instruct);
        faults = new RandomFaults(railway.line(), random);
        hostileOrders = new HostileOrders(field, random);
        groundCheck = new OnSiteCheck(field)::allows;
        objects = Stream.<ObjectId>concat(
                        railway.line().stations().stream().flatMap(station -> station.objects().stream()),
                        railway.routes().all().stream().map(Route::id))
                .collect(Collectors.groupingBy(ObjectId::kind));
        counts.count("lines");
        counts.add("stations", railway.line().stations().size());
        counts.add("stations, free-form", files.size() - 1);
    }

    static Map<String, String> files(long seed) {
        return RandomLine.files(new SeededRandom(~seed));
    }

    /** Responsible commands are given without a look at the ground. */
    Fuzzer careless() {
        groundCheck = order -> true;
        return this;
    }

    /** Stops at the first violation, or after so many commands and faults. */
    List<Violation> run(int inputs) {
        ActivityCounter activity = new ActivityCounter(field, counts);
        long goal = counts.of(INPUTS) + inputs;
        for (int second = 0; counts.of(INPUTS) < goal && monitor.violations().isEmpty(); second++) {
            while (!later.isEmpty() && !later.element().at().isAfter(field.now())) {
                later.remove().deed().run();
            }
            if (second % 10 == 0) {
                traffic.tend();
            }
            field.advanceTo(field.now().plusMillis(random.between(0, 999)));
            List<TrainPosition> trains = field.trains();
            act(trains);
            field.advanceTo(START.plusSeconds(second + 1));
            activity.note(trains);
        }
        field.incidents().forEach(incident -> counts.count("incidents: " + incident.kind()));
        return monitor.violations();
    }

    List<Incident> incidents() {
        return field.incidents();
    }

    /** All that is needed to understand a violation. */
    String story() {
        return "Seed " + seed + "\n" + String.join("\n", files.values()) + String.join("\n", history) + "\n"
                + field.trains().stream()
                        .map(train -> train.number() + " " + train.head().direction() + " at "
                                + Math.round(train.speedKmh()) + " km/h in "
                                + train.sections().stream().map(SectionId::key).toList())
                        .collect(Collectors.joining("\n"));
    }

    private void act(List<TrainPosition> trains) {
        int roll = random.between(1, 100);
        if (random.percent(purpose)) {
            random.any(trains).flatMap(traffic::helping).ifPresent(this::give);
        } else if (roll <= 12) {
            inject(faults.draw(trains));
        } else if (roll <= 37) {
            random.any(trains.stream()
                            .filter(train -> train.speedKmh() > 0 || random.percent(20))
                            .toList())
                    .flatMap(hostileOrders::against)
                    .ifPresent(this::give);
        } else if (roll <= 47) {
            any(CommandType.SET_ROUTE);
        } else if (roll <= 54) {
            any(random.of(List.of(CommandType.POINT_PLUS, CommandType.POINT_MINUS)));
        } else if (roll <= 57) {
            random.any(random.of(field.railway().line().stations()).zones())
                    .ifPresent(zone -> instruct(
                            new Action.ThrowPoint(random.of(zone.points()), random.of(List.of(Position.values())))));
        } else {
            any(random.of(List.of(CommandType.values())));
        }
    }

    private void any(CommandType type) {
        random.any(objects.getOrDefault(type.objectKind(), List.of()))
                .ifPresent(object -> give(new Order(type, object)));
    }

    private void give(Order order) {
        CommandType type = order.type();
        if (!groundCheck.test(order)) {
            return;
        }
        if (type.responsible()) {
            field.signalling().order(order, Stage.PRELIMINARY);
            if (random.percent(5)) {
                field.signalling().abort(order.station());
            }
        }
        Optional<String> refusal = field.signalling().order(order, Stage.EXECUTIVE);
        counts.count(INPUTS);
        counts.count(refusal.isPresent() ? "commands refused" : "commands taken");
        if (refusal.isEmpty()) {
            counts.count("taken: " + type);
            remember(type + " " + order.object().key());
            undoing(order)
                    .filter(undoings::add)
                    .ifPresent(undo -> after(random.between(2, 240), () -> {
                        undoings.remove(undo);
                        give(undo);
                    }));
        }
    }

    private Optional<Order> undoing(Order order) {
        if (order.object() instanceof RouteId route) {
            SignalId signal = field.railway().routes().route(route).signal();
            return Optional.of(new Order(CommandType.CANCEL_ROUTE, signal));
        }
        return Optional.ofNullable(UNDONE_BY.get(order.type())).map(type -> new Order(type, order.object()));
    }

    private void inject(EquipmentFault fault) {
        field.signalling().inject(fault);
        counts.count(INPUTS);
        counts.count("faults");
        if (fault instanceof EquipmentFault.Miscount && random.percent(70)) {
            give(new Order(CommandType.COUNTER_RESET, fault.object()));
        }
        counts.count("fault: " + fault.getClass().getSimpleName());
        remember(fault.toString());
        after(random.percent(40) ? random.between(1, 8) : random.between(8, 120), () -> {
            field.signalling().repair(fault);
            remember("repaired " + fault);
        });
    }

    private void instruct(Action action) {
        remember(action.toString());
        counts.count("instructions: " + action.getClass().getSimpleName());
        field.run(new Scenario("", "", List.of(new Scenario.Step(Duration.ZERO, action, new Place("fuzzer", 0)))));
    }

    private void after(int seconds, Runnable deed) {
        later.add(new Later(field.now().plusSeconds(seconds), scheduled++, deed));
    }

    private void remember(String what) {
        history.add(field.now() + " " + what);
        if (history.size() > REMEMBERED) {
            history.remove();
        }
    }
}
