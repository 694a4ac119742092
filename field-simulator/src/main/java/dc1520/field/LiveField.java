package dc1520.field;

import dc1520.field.device.Device;
import dc1520.field.device.Endpoint;
import dc1520.field.device.ModbusPorts;
import dc1520.field.device.Witness;
import dc1520.field.internal.RegisterEntry;
import dc1520.field.internal.RunNotice;
import dc1520.railway.id.StationId;
import dc1520.railway.plan.DayPlan;
import dc1520.railway.time.RailwayClock;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Runs a field against a clock and serves its stations over Modbus TCP. It is safe for several threads. */
public final class LiveField implements AutoCloseable {
    /**
     * @param bind the address to listen on
     * @param port that of the first 247 stations, the next ones being on the ports after it; 0 picks free ports
     * @param secondPort the same for a duplicate channel to every station
     * @param speed railway seconds in one real second
     * @param plans gives the plan of a service day, shortly before that day begins
     */
    public record Settings(
            String bind, int port, OptionalInt secondPort, double speed, Function<LocalDate, DayPlan> plans) {
        /** Free ports on loopback. */
        public static Settings loopback(double speed, Function<LocalDate, DayPlan> plans) {
            return new Settings("127.0.0.1", 0, OptionalInt.empty(), speed, plans);
        }
    }

    private static final Logger LOG = LoggerFactory.getLogger(LiveField.class);
    private static final long TICK_MILLIS = 20;
    private static final Duration PLAN_AHEAD = Duration.ofHours(1);
    private static final Duration HISTORY = Duration.ofDays(1);

    /** Also the lock that guards it. */
    private final Field field;

    private final Settings settings;
    private final SimulatorClock clock;
    private final List<Device> devices;
    private final Witness witness;
    private final ModbusPorts ports;
    private final ScheduledExecutorService ticker;
    private LocalDate nextDay;
    private long lastTick;

    private LiveField(Field field, Settings settings, Witness witness) {
        this.witness = witness;
        this.field = field;
        this.settings = settings;
        clock = new SimulatorClock(field.now(), settings.speed());
        // Yesterday's plan may hold trains that start after midnight.
        nextDay = dayOf(field.now()).minusDays(1);
        loadPlans();
        List<Integer> firstPorts = IntStream.concat(IntStream.of(settings.port()), settings.secondPort().stream())
                .boxed()
                .toList();
        devices = field.railway().line().stations().stream()
                .map(station -> field.device(station.id()))
                .toList();
        ports = ModbusPorts.open(settings.bind(), firstPorts, devices, field, witness);
        ticker = Executors.newSingleThreadScheduledExecutor(work -> new Thread(work, "field"));
    }

    /** Takes the field over: from now on use it only through the result. */
    public static LiveField start(Field field, Settings settings) {
        return start(field, settings, Witness.NOBODY);
    }

    /** The same, and tells the witness of every change, reading and pulse of the devices. */
    public static LiveField start(Field field, Settings settings, Witness witness) {
        LiveField live = new LiveField(field, settings, witness);
        live.lastTick = System.nanoTime();
        live.ticker.scheduleWithFixedDelay(live::tick, TICK_MILLIS, TICK_MILLIS, TimeUnit.MILLISECONDS);
        return live;
    }

    /** The time that the field has reached. Its speed is 0 while it is paused. */
    public RailwayClock clock() {
        return clock;
    }

    /** Where each equipped station is served, main channel first. */
    public Map<StationId, List<Endpoint>> endpoints() {
        Map<StationId, List<Endpoint>> endpoints = new LinkedHashMap<>(ports.endpoints());
        endpoints.keySet().retainAll(field.railway().line().equippedStations());
        return Collections.unmodifiableMap(endpoints);
    }

    public Instructor instructor() {
        return new Instructor(field, clock);
    }

    public FieldState save() {
        return inspect(Field::save);
    }

    /** Takes an entry off {@link Field#timesToType}. */
    public void typed(RegisterEntry entry) {
        synchronized (field) {
            field.typed(entry);
        }
    }

    /** See {@link Field#tell}. */
    public void tell(List<RunNotice> notices) {
        synchronized (field) {
            field.tell(notices);
        }
    }

    /** Reads the field under its lock, so that it does not change meanwhile. */
    public <T> T inspect(Function<Field, T> question) {
        synchronized (field) {
            return question.apply(field);
        }
    }

    private void tick() {
        try {
            long nanos = System.nanoTime();
            Instant due = clock.due(Duration.ofNanos(nanos - lastTick));
            lastTick = nanos;
            synchronized (field) {
                field.advanceTo(due);
                clock.reached(field.now());
                devices.forEach(witness::look);
            }
            loadPlans();
        } catch (RuntimeException failure) {
            clock.setPaused(true);
            LOG.error("The simulator failed at {} and is paused", clock.now(), failure);
        }
    }

    /** Planning a day can take a while, so it is done outside the lock. */
    private void loadPlans() {
        while (!nextDay.isAfter(dayOf(clock.now().plus(PLAN_AHEAD)))) {
            LocalDate day = nextDay;
            if (!inspect(held -> held.hasLoaded(day))) {
                DayPlan plan = settings.plans().apply(day);
                synchronized (field) {
                    field.forgetBefore(field.now().minus(HISTORY));
                    field.load(plan);
                }
            }
            nextDay = day.plusDays(1);
        }
    }

    private LocalDate dayOf(Instant instant) {
        return LocalDate.ofInstant(instant, field.railway().line().timeZone());
    }

    /** Stops the clock and closes the ports. The state can still be saved afterwards. */
    @Override
    public void close() {
        ticker.shutdown();
        ports.close();
    }
}
