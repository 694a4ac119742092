package dc1520.field;

import dc1520.field.device.Device;
import dc1520.field.fault.FaultKind;
import dc1520.field.fault.Faults;
import dc1520.field.fault.InjectedFault;
import dc1520.field.internal.RegisterEntry;
import dc1520.field.internal.RunNotice;
import dc1520.field.scenario.Action;
import dc1520.field.scenario.Scenario;
import dc1520.field.signalling.Signalling;
import dc1520.field.train.Incident;
import dc1520.field.train.Traffic;
import dc1520.field.train.TrainPosition;
import dc1520.field.train.Unfinished;
import dc1520.railway.Railway;
import dc1520.railway.id.PointId;
import dc1520.railway.id.StationId;
import dc1520.railway.line.Station;
import dc1520.railway.plan.ActualCall;
import dc1520.railway.plan.DayPlan;
import dc1520.railway.plan.RunId;
import dc1520.railway.problem.CannotRun;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;

/**
 * A whole railway on virtual time: signalling, trains and faults. It has no threads, no I/O and no wall clock, so the
 * same options and the same coil writes always give the same day. It is not safe for several threads.
 */
public final class Field {
    private static final long STEP = Traffic.STEP.toMillis();
    private static final Duration TRAILED_POINT_REPAIR = Duration.ofMinutes(20);

    private final Railway railway;
    private final FieldOptions options;
    private final Instant start;
    private final Signalling signalling;
    private final Faults faults;
    private final Traffic traffic;
    private final Set<LocalDate> days;
    private final List<PendingAction> pending;
    private final Map<StationId, StationDevice> devices = new LinkedHashMap<>();
    private final List<StationDevice> delaying = new ArrayList<>();
    private final List<Consumer<Field>> observers = new ArrayList<>();

    private boolean officersType;

    private Field(Railway railway, Signalling signalling, FieldState state) {
        this.railway = railway;
        this.signalling = signalling;
        options = state.options();
        start = state.start();
        officersType = !state.peopleType();
        days = new TreeSet<>(state.days());
        pending = new ArrayList<>(state.pending());
        OptionalLong chance = options.faults() ? OptionalLong.of(options.seed()) : OptionalLong.empty();
        faults = new Faults(railway.line(), signalling, chance, state.faults(), this::linkLost);
        traffic = new Traffic(railway, signalling, this::trailed, state.traffic());
        for (Station station : railway.line().stations()) {
            devices.put(station.id(), new StationDevice(railway.addresses(station.id()), signalling, faults));
        }
    }

    /** An empty line, with no plan loaded. */
    public static Field create(Railway railway, Instant start, FieldOptions options) {
        Signalling signalling = Signalling.create(railway, start);
        return new Field(
                railway,
                signalling,
                new FieldState(
                        FieldState.VERSION,
                        FieldState.digest(railway.line()),
                        options,
                        start,
                        List.of(),
                        signalling.save(),
                        Traffic.Saved.empty(),
                        List.of(),
                        List.of()));
    }

    /** Goes on from a saved state. It throws {@link CannotRun} unless the state {@linkplain FieldState#fits fits}. */
    public static Field restore(Railway railway, FieldState state) {
        if (state.version() != FieldState.VERSION) {
            throw new CannotRun("the simulator was saved in format version " + state.version()
                    + ", and this release reads version " + FieldState.VERSION + ".");
        }
        if (!state.fits(railway)) {
            throw new CannotRun("the simulator was saved for another line, or the line has changed since.");
        }
        return new Field(railway, Signalling.restore(railway, state.signalling()), state);
    }

    public FieldState save() {
        return new FieldState(
                FieldState.VERSION,
                FieldState.digest(railway.line()),
                options,
                start,
                List.copyOf(days),
                signalling.save(),
                traffic.save(),
                faults.record(),
                pending(),
                !officersType);
    }

    public Railway railway() {
        return railway;
    }

    public Instant now() {
        return signalling.now();
    }

    /** Takes a day's runs, less those due to leave before the field's start. A day is loaded only once. */
    public void load(DayPlan plan) {
        if (days.add(plan.day())) {
            traffic.plan(
                    plan.runs().stream()
                            .filter(run -> !run.first().time().isBefore(start))
                            .toList(),
                    options.seed(),
                    options.delays());
        }
    }

    /**
     * Tells drivers and duty officers of changed and added runs. A yard makes no train that was due before the field's
     * start. It is offered only to the lab.
     */
    public void tell(List<RunNotice> notices) {
        traffic.tell(
                notices.stream()
                        .filter(notice -> notice.run().fits(railway.line()))
                        .filter(notice -> notice.source() != RunNotice.Source.YARD
                                || !notice.run().first().time().isBefore(start))
                        .toList(),
                options.seed(),
                options.delays());
    }

    public boolean hasLoaded(LocalDate day) {
        return days.contains(day);
    }

    /** Lets time pass. Trains move at each whole half second. An earlier instant does nothing. */
    public void advanceTo(Instant instant) {
        long target = instant.toEpochMilli();
        for (long at = (Math.floorDiv(now().toEpochMilli(), STEP) + 1) * STEP; at <= target; at += STEP) {
            signalling.advanceTo(Instant.ofEpochMilli(at));
            faults.repairDue();
            faults.draw(() -> trains().stream()
                    .flatMap(train -> train.sections().stream())
                    .toList());
            actOnDue();
            delaying.removeIf(device -> !device.applyLateWrites());
            traffic.step();
            if (!officersType) {
                timesToType().forEach(this::typed);
            }
            observers.forEach(observer -> observer.accept(this));
        }
        signalling.advanceTo(instant);
        faults.repairDue();
    }

    /** Calls an observer after every step of the trains. */
    public void observe(Consumer<Field> observer) {
        observers.add(observer);
    }

    public Device device(StationId station) {
        return stationDevice(station);
    }

    private StationDevice stationDevice(StationId station) {
        return Objects.requireNonNull(devices.get(station), station::name);
    }

    /** The equipment itself, for a monitor that needs the real aspects and point positions. */
    public Signalling signalling() {
        return signalling;
    }

    public List<TrainPosition> trains() {
        return traffic.positions();
    }

    /** What trains really did, timed from their positions alone. Each run's rows are in the order of its journey. */
    public List<ActualCall> truth() {
        return traffic.calls();
    }

    /** What the duty officers of unequipped stations have yet to type, oldest first. It is offered only to the lab. */
    public List<RegisterEntry> timesToType() {
        return traffic.register();
    }

    /** Takes an entry off that list. */
    public void typed(RegisterEntry entry) {
        traffic.strikeOff(entry);
    }

    boolean officersType() {
        return officersType;
    }

    public List<Incident> incidents() {
        return traffic.incidents();
    }

    /** The trains on the line, then the loaded runs that have not started. */
    public List<Unfinished> unfinished() {
        return traffic.unfinished();
    }

    /** Every fault injected so far, oldest first. */
    public List<InjectedFault> faults() {
        return faults.record();
    }

    /** The faults during which a station, their object, could not be read. */
    public List<InjectedFault> outages() {
        return faults().stream()
                .filter(fault -> fault.kind() == FaultKind.LINK_LOSS)
                .toList();
    }

    /** Starts a scenario now. If any step cannot be done, it throws {@link BadInput} and none is. */
    public void run(Scenario scenario) {
        scenario.checkTrains(name -> traffic.find(name).isPresent());
        scenario.steps().forEach(step -> pending.add(new PendingAction(now().plus(step.at()), step.action())));
        pending.sort(Comparator.comparing(PendingAction::at));
        actOnDue();
    }

    /** The steps of scenarios that are still to come. */
    public List<PendingAction> pending() {
        return List.copyOf(pending);
    }

    void cancelPending() {
        pending.clear();
    }

    /** Keeps a field that runs for months from growing. */
    void forgetBefore(Instant limit) {
        traffic.forgetBefore(limit);
        faults.forgetBefore(limit);
    }

    private void actOnDue() {
        while (!pending.isEmpty() && !pending.get(0).at().isAfter(now())) {
            act(pending.remove(0).action());
        }
    }

    private void act(Action action) {
        if (action instanceof Action.AddTrain add && traffic.find(add.number()).isEmpty()) {
            traffic.add(add.startingAt(now()));
        } else if (action instanceof Action.Inject inject) {
            faults.inject(inject.fault(), inject.object(), inject.time().map(now()::plus));
        } else if (action instanceof Action.Repair repair) {
            faults.repair(repair.fault(), repair.object());
        } else if (action instanceof Action.LateWrite late) {
            stationDevice(late.station()).delayNextWrite(late.time());
            delaying.add(stationDevice(late.station()));
        } else if (action instanceof Action.HoldCoils hold) {
            stationDevice(hold.station()).holdCoils(hold.time());
        } else if (action instanceof Action.ThrowPoint hand) {
            signalling.throwLocally(hand.point(), hand.to());
        } else if (action instanceof Action.TypeTimes typing) {
            officersType = typing.by() == Action.Typist.OFFICERS;
        } else if (action instanceof Action.OnTrain onTrain) {
            traffic.find(onTrain.train()).ifPresent(run -> act(onTrain, run));
        }
    }

    private void act(Action.OnTrain action, RunId run) {
        if (action instanceof Action.Delay delay) {
            traffic.delay(run, delay.time());
        } else if (action instanceof Action.Distract distract) {
            traffic.distract(run, distract.time());
        } else if (action instanceof Action.Shunt shunt) {
            traffic.shunt(run, shunt.moves());
        } else if (action instanceof Action.Remove) {
            traffic.remove(run);
        }
    }

    private void linkLost(StationId station) {
        stationDevice(station).dropCoils();
    }

    private void trailed(PointId point) {
        faults.inject(FaultKind.TRAILED_POINT, point, Optional.of(now().plus(TRAILED_POINT_REPAIR)));
    }
}
