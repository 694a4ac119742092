package dc1520.server.plan;

import dc1520.railway.id.StationId;
import dc1520.railway.line.Line;
import dc1520.railway.plan.DayPlan;
import dc1520.railway.plan.PlannedRun;
import dc1520.railway.plan.RunId;
import dc1520.railway.plan.internal.RunCall;
import dc1520.server.capability.internal.AreaCapability;
import dc1520.server.capability.internal.InputRule;
import dc1520.server.capability.internal.LineChange;
import dc1520.server.capability.internal.QueryTable;
import dc1520.server.capability.internal.StoredRows;
import dc1520.server.core.Input;
import dc1520.server.core.StateUpgrade;
import dc1520.server.plan.internal.Amendments;
import dc1520.server.plan.internal.Start;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/** The planned runs of the days around today, as changes to the plan and real consists have left them. */
public final class Plans implements AreaCapability<Plans.State> {
    /** Yesterday's runs may still be out, and tomorrow's are loaded ahead. */
    private static final int DAYS_KEPT = 4;

    public record State(List<DayPlan> days, List<PlannedRun> extras) {}

    private final NavigableMap<LocalDate, DayPlan> days = new TreeMap<>();
    private final List<PlannedRun> extras = new ArrayList<>();
    private final Map<RunId, PlannedRun> runs = new LinkedHashMap<>();
    private final Map<StationId, NavigableMap<Instant, List<RunCall>>> byStation = new HashMap<>();

    private final Set<StationId> origins = new HashSet<>();
    private final Set<StationId> destinations = new HashSet<>();
    private final Map<RunId, PlannedRun> timetabled = new HashMap<>();
    private final Map<StationId, List<PlannedRun>> awaited = new HashMap<>();
    private final Amendments amendments = new Amendments();

    private long edition;

    public Plans() {
        amendments.listen(this::index);
    }

    /** It is offered only to the area's other capabilities. */
    public Amendments amendments() {
        return amendments;
    }

    /** It differs whenever the runs may. It is not kept over a restart. */
    public long edition() {
        return edition;
    }

    /** A copy with other changes of plan. It is offered only to the describer. */
    public Plans under(Amendments.Changes changes) {
        Plans copy = new Plans();
        copy.amendments.replace(changes);
        copy.restore(save());
        return copy;
    }

    /** A run as the timetable has it. */
    public Optional<PlannedRun> published(RunId id) {
        return Optional.ofNullable(timetabled.get(id));
    }

    /** The runs outside the timetable whose trains are to appear at a station, in the order of their times. */
    public List<PlannedRun> awaitedAt(StationId station) {
        return awaited.getOrDefault(station, List.of());
    }

    public boolean holds(DayPlan plan) {
        return plan.equals(days.get(plan.day()));
    }

    public Optional<PlannedRun> run(RunId id) {
        return Optional.ofNullable(runs.get(id));
    }

    public Collection<PlannedRun> runs() {
        return Collections.unmodifiableCollection(runs.values());
    }

    public boolean anyStartAt(StationId station) {
        return origins.contains(station);
    }

    public boolean anyEndAt(StationId station) {
        return destinations.contains(station);
    }

    /** The runs that are due to leave or end at a station from one instant up to another, in that order. */
    public List<PlannedRun> due(StationId station, Instant from, Instant to) {
        return callsDue(station, from, to).stream().map(RunCall::run).toList();
    }

    /** The calls of those runs. */
    public List<RunCall> callsDue(StationId station, Instant from, Instant to) {
        return byStation
                .getOrDefault(station, Collections.emptyNavigableMap())
                .subMap(from, true, to, true)
                .values()
                .stream()
                .flatMap(List::stream)
                .toList();
    }

    @Override
    public void accept(Input input) {
        if (input instanceof PlanLoaded loaded) {
            days.put(loaded.plan().day(), loaded.plan());
            while (days.size() > DAYS_KEPT) {
                days.pollFirstEntry();
            }
            extras.removeIf(run -> run.last()
                    .time()
                    .isBefore(loaded.plan()
                            .day()
                            .minusDays(DAYS_KEPT)
                            .atStartOfDay(ZoneOffset.UTC)
                            .toInstant()));
            index();
        } else if (input instanceof ExtraRun extra
                && !runs.containsKey(extra.run().id())) {
            extras.add(extra.run());
            index();
        }
    }

    private void index() {
        edition++;
        runs.clear();
        byStation.clear();
        origins.clear();
        destinations.clear();
        timetabled.clear();
        awaited.clear();
        days.values().forEach(day -> day.runs().forEach(run -> runs.put(run.id(), run)));
        timetabled.putAll(runs);
        extras.forEach(run -> runs.put(run.id(), run));
        amendments.applyTo(runs);
        runs.values().stream()
                .filter(run ->
                        amendments.start(run.id()).filter(Start::awaitsTrain).isPresent())
                .sorted(Comparator.comparing(run -> run.first().time()))
                .forEach(run -> awaited.computeIfAbsent(run.first().station(), station -> new ArrayList<>())
                        .add(run));
        for (PlannedRun run : runs.values()) {
            origins.add(run.first().station());
            destinations.add(run.last().station());
            for (int index = 0; index < run.calls().size(); index++) {
                RunCall call = new RunCall(run, index);
                byStation
                        .computeIfAbsent(call.station(), station -> new TreeMap<>())
                        .computeIfAbsent(call.time(), time -> new ArrayList<>())
                        .add(call);
            }
        }
    }

    @Override
    public String name() {
        return "plans";
    }

    @Override
    public List<InputRule<?>> inputRules() {
        return List.of(InputRule.fromSystem(PlanLoaded.class), InputRule.fromSystem(ExtraRun.class));
    }

    @Override
    public List<StoredRows<?>> storedRows() {
        return List.of(StoredRows.every(ExtraRun.class, QueryTable.EXTRA_RUNS));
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
        return new State(List.copyOf(days.values()), List.copyOf(extras));
    }

    @Override
    public void restore(State state) {
        extras.addAll(state.extras());
        state.days().forEach(day -> days.put(day.day(), day));
        index();
    }

    @Override
    public Optional<State> carryOver(LineChange<State> change) {
        Line line = change.after().line();
        return Optional.of(new State(
                change.nearest().days().stream().map(day -> day.fitting(line)).toList(),
                change.formers().stream()
                        .flatMap(former -> former.state().extras().stream())
                        .filter(run -> run.fits(line))
                        .distinct()
                        .toList()));
    }
}
