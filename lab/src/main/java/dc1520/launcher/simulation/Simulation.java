package dc1520.launcher.simulation;

import dc1520.field.Field;
import dc1520.field.internal.RunNotice;
import dc1520.launcher.simulation.internal.DriverNotices;
import dc1520.launcher.simulation.internal.FreightTrain;
import dc1520.railway.Railway;
import dc1520.railway.id.AreaId;
import dc1520.railway.id.StationId;
import dc1520.railway.line.Area;
import dc1520.railway.line.Line;
import dc1520.railway.plan.DayPlan;
import dc1520.railway.wire.Report;
import dc1520.server.area.AreaCore;
import dc1520.server.core.Input;
import dc1520.server.core.Output;
import dc1520.server.core.Person;
import dc1520.server.forecast.Sight;
import dc1520.server.indication.Received;
import dc1520.server.plan.PlanLoaded;
import dc1520.server.planchange.internal.PlanChange;
import dc1520.server.planchange.internal.RevisedRun;
import dc1520.server.planchange.internal.TrainsAgainstPlan.IdentityQuestion;
import dc1520.server.planchange.internal.Whereabouts;
import dc1520.server.routing.RoutingMode;
import dc1520.server.routing.SwitchRouting;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Runs a field under automatic routing as fast as it will go. The cores see only what the decoders report and the duty
 * officers type, and the drivers hear only of the changed runs that the cores show.
 */
public final class Simulation {
    private static final Duration STEP = Duration.ofMillis(500);

    /** Hears of each input of each area, with what came of it. */
    @FunctionalInterface
    public interface Observer {
        void accepted(AreaId area, Instant now, Input input, List<Output> outputs);
    }

    private final Line line;
    private final Field field;
    private final Observer observer;
    private final Map<AreaId, AreaCore> cores = new LinkedHashMap<>();
    private final Map<StationId, VirtualLinePoint> linePoints = new LinkedHashMap<>();
    private final List<SimulatedDispatchers> dispatchers = new ArrayList<>();
    private final Deque<Output.HandOver> handOvers = new ArrayDeque<>();
    private final SimulatedTypist typist;
    private final SimulatedPlanning planning;
    private final SimulatedYards yards;
    private final IdentityAnswers identities;
    private long steps;
    private boolean heartbeats;

    /** Starts at the field's present time, with automatic routing on at every equipped station. */
    public Simulation(Railway railway, Field field, Observer observer) {
        this.line = railway.line();
        this.field = field;
        this.observer = observer;
        this.planning = new SimulatedPlanning(railway, this::core);
        this.typist = new SimulatedTypist(field, this::feed);
        this.yards = new SimulatedYards(line, planning, this::feed);
        this.identities = new IdentityAnswers(field, this::feed);
        for (StationId station : line.equippedStations()) {
            linePoints.put(station, new VirtualLinePoint(railway, station, field.device(station), field.now()));
        }
        for (Area area : line.areas()) {
            AreaCore core = new AreaCore(railway, area.id());
            cores.put(area.id(), core);
            // A journal of this run names its rules, as that of a server does.
            feed(area.id(), new Input.TakeOver(0));
            dispatchers.add(new SimulatedDispatchers(railway, area, core, input -> feed(area.id(), input)));
            area.stations().stream()
                    .filter(line::reports)
                    .forEach(id -> feed(area.id(), new SwitchRouting(id, RoutingMode.AUTOMATIC, Person.AUTOMATIC)));
        }
    }

    /** Gives a day's plan to the field and to every area. */
    public void load(DayPlan plan) {
        field.load(plan);
        feedAll(new PlanLoaded(plan));
    }

    /** Lets the yards announce these trains, each at its time. It is offered only to the lab. */
    public void expect(List<FreightTrain> freight) {
        yards.expect(freight);
    }

    /** Gives a change of plan to the area that decides it, with a new way timed as a server would. */
    void change(PlanChange change) {
        List<Whereabouts> known = change.run().stream()
                .flatMap(run -> cores.values().stream().flatMap(core -> core.reader().whereabouts(run).stream()))
                .toList();
        AreaId area = line.station(
                        Whereabouts.deciding(change.edit(), known, line).orElseThrow())
                .area();
        feed(area, planning.timed(area, change));
    }

    int identityQuestions() {
        return identities.answered();
    }

    /** From now on quiet stations report each second. That changes no result, but gives a journal its real bulk. */
    public void sendHeartbeats() {
        heartbeats = true;
    }

    public void runUntil(Instant end) {
        while (field.now().isBefore(end)) {
            step();
        }
    }

    public AreaCore core(AreaId area) {
        return Objects.requireNonNull(cores.get(area), area::name);
    }

    public void feedAll(Input input) {
        cores.keySet().forEach(area -> feed(area, input));
    }

    public void feed(AreaId area, Input input) {
        List<Output> outputs = core(area).accept(field.now(), input);
        observer.accepted(area, field.now(), input, outputs);
        List<RunNotice> notices = new ArrayList<>();
        for (Output output : outputs) {
            if (output instanceof Output.Send send) {
                Objects.requireNonNull(linePoints.get(send.instruction().station()))
                        .obey(send.instruction());
            } else if (output instanceof Output.HandOver handOver) {
                handOvers.add(handOver);
            } else if (output instanceof Output.Show show && show.view() instanceof RevisedRun run) {
                notices.add(DriverNotices.of(run));
            } else if (output instanceof Output.Show show && show.view() instanceof IdentityQuestion question) {
                identities.hear(question);
            }
        }
        if (!notices.isEmpty()) {
            field.tell(notices);
        }
    }

    private void step() {
        field.advanceTo(field.now().plus(STEP));
        for (VirtualLinePoint linePoint : linePoints.values()) {
            if (heartbeats) {
                linePoint.beatIfQuiet(field.now());
            }
            linePoint.poll(field.now(), this::deliver);
        }
        typist.type();
        yards.announceDue(field.now());
        while (!handOvers.isEmpty()) {
            Output.HandOver handOver = handOvers.remove();
            feed(handOver.to(), handOver.input());
        }
        if (++steps % 2 == 0) {
            feedAll(new Input.Tick(1));
        }
        if (steps % 4 == 0) {
            cores.keySet().forEach(area -> planning.dueFor(area, field.now()).ifPresent(best -> feed(area, best)));
        }
        if (steps % 60 == 0) {
            dispatchers.forEach(pair -> pair.look(field.now()));
            identities.answer(this::core);
        }
    }

    /** What each area knows now, for a forecast. */
    public List<Sight> sights() {
        return cores.entrySet().stream()
                .map(area -> Sight.of(line, area.getKey(), area.getValue()))
                .toList();
    }

    private void deliver(Report report) {
        line.watchers(report.station()).forEach(area -> feed(area, new Received(report, false)));
    }
}
