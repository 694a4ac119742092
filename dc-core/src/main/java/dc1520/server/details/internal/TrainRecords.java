package dc1520.server.details.internal;

import com.fasterxml.jackson.annotation.JsonTypeName;
import dc1520.railway.id.AreaId;
import dc1520.railway.id.StationId;
import dc1520.railway.line.Area;
import dc1520.railway.plan.Load;
import dc1520.railway.plan.PlannedCall;
import dc1520.railway.plan.RunId;
import dc1520.server.capability.internal.AreaCapability;
import dc1520.server.capability.internal.InputRule;
import dc1520.server.capability.internal.LineChange;
import dc1520.server.capability.internal.QueryTable;
import dc1520.server.capability.internal.StoredRows;
import dc1520.server.core.Desk;
import dc1520.server.core.Input;
import dc1520.server.plan.Plans;
import dc1520.server.train.Consist;
import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Keeps the details of the trains that concern an area, gives planning their lengths and loads, and shares them with
 * the other areas on each train's way. It must come before the describer, which reads the plans when it is restored.
 */
public final class TrainRecords implements AreaCapability<TrainRecords.State> {
    /** A record is kept this long after its last change and its run's end, as a changed run is. */
    private static final Duration KEPT = Duration.ofHours(24);

    /** One that holds only a number says nothing that the plan and the stored row do not. */
    private static final Duration NUMBER_KEPT = Duration.ofMinutes(30);

    /**
     * @param areas those that have been told
     * @param stabled whether its train has been stabled, and has lost its locomotives and crew for that
     */
    record Kept(TrainDetails details, List<AreaId> areas, boolean stabled) {
        Kept merged(Kept other) {
            return new Kept(
                    details.merged(other.details),
                    Stream.concat(areas.stream(), other.areas.stream())
                            .distinct()
                            .toList(),
                    stabled || other.stabled);
        }
    }

    record State(List<Kept> records) {}

    /** A record as another area has it. It may come more than once, and after a later one. */
    @JsonTypeName("train-details-shared")
    record Shared(Kept kept) implements Input {}

    private final Desk desk;
    private final Plans plans;
    private final Map<RunId, Kept> records = new LinkedHashMap<>();
    private Consumer<RunId> onChange = run -> {};

    public TrainRecords(Desk desk, Plans plans) {
        this.desk = desk;
        this.plans = plans;
    }

    public Optional<TrainDetails> find(RunId run) {
        return Optional.ofNullable(records.get(run)).map(Kept::details);
    }

    /** A blank record for a run that has none. */
    public TrainDetails of(RunId run) {
        return find(run).orElseGet(() -> TrainDetails.blank(run));
    }

    public List<TrainDetails> all() {
        return records.values().stream().map(Kept::details).toList();
    }

    void listen(Consumer<RunId> listener) {
        onChange = listener;
    }

    /** Empty until a detail has been given. */
    Optional<Consist> consist(RunId run) {
        return find(run)
                .filter(details -> !details.entries().isEmpty())
                .map(details -> details.particulars().consist());
    }

    boolean stabled(RunId run) {
        return Optional.ofNullable(records.get(run)).filter(Kept::stabled).isPresent();
    }

    /** Takes what this area has learnt. */
    void put(TrainDetails details) {
        if (!details.equals(of(details.run()))) {
            put(details, false);
        }
    }

    void put(TrainDetails details, boolean stabled) {
        take(new Kept(details.changedAt(desk.now()), List.of(desk.area().id()), stabled), List.of());
    }

    /** Tells the areas that watch these stations, unless they have been told. */
    void reach(RunId run, Stream<StationId> stations) {
        Kept kept = records.get(run);
        if (kept != null && kept.details().revision() > 1) {
            Kept wider = kept.merged(new Kept(kept.details(), watchers(stations), false));
            records.put(run, wider);
            share(wider, kept.areas());
        }
    }

    /** Tells the areas that a change of plan has put on a train's way. */
    void reachWays() {
        List.copyOf(records.keySet()).forEach(run -> reach(run, way(run)));
    }

    /** A train that stands on a track keeps its record for as long as it does. */
    void forgetOld(Predicate<RunId> inSight) {
        for (TrainDetails details : all()) {
            Instant limit = desk.now().minus(details.revision() > 1 ? KEPT : NUMBER_KEPT);
            if (details.changed().isBefore(limit)
                    && !inSight.test(details.run())
                    && plans.run(details.run())
                            .filter(run -> run.last().time().isAfter(limit))
                            .isEmpty()) {
                records.remove(details.run());
                desk.hide(details);
                plans.amendments().forgetConsist(details.run());
            }
        }
    }

    @Override
    public void accept(Input input) {
        if (input instanceof Shared shared) {
            take(shared.kept(), shared.kept().areas());
        }
    }

    /** @param informed the areas that have it already */
    private void take(Kept news, List<AreaId> informed) {
        RunId run = news.details().run();
        Optional<Kept> before = Optional.ofNullable(records.get(run));
        Kept kept = before.map(news::merged).orElse(news);
        boolean changes = !before.map(Kept::details).equals(Optional.of(kept.details()));
        if (changes && kept.details().revision() > 1) {
            kept = kept.merged(new Kept(kept.details(), watchers(way(run)), false));
            share(kept, informed);
        }
        show(kept);
        onChange.accept(run);
    }

    private void show(Kept kept) {
        TrainDetails details = kept.details();
        Particulars particulars = details.particulars();
        records.put(details.run(), kept);
        desk.show(details);
        if (particulars.metres() > 0 || !particulars.load().equals(Load.UNKNOWN)) {
            plans.amendments().carry(details.run(), particulars.metres(), particulars.load());
        } else if (!details.entries().isEmpty()) {
            plans.amendments().forgetConsist(details.run());
        }
    }

    private void share(Kept kept, List<AreaId> informed) {
        kept.areas().stream()
                .filter(area ->
                        !informed.contains(area) && !area.equals(desk.area().id()))
                .filter(area -> desk.line().areas().stream().map(Area::id).anyMatch(area::equals))
                .forEach(area -> desk.handOver(area, new Shared(kept)));
    }

    private Stream<StationId> way(RunId run) {
        return plans.run(run).stream().flatMap(plan -> plan.calls().stream()).map(PlannedCall::station);
    }

    private List<AreaId> watchers(Stream<StationId> stations) {
        return stations.flatMap(station -> desk.line().watchers(station).stream())
                .distinct()
                .toList();
    }

    @Override
    public String name() {
        return "train-records";
    }

    @Override
    public List<InputRule<?>> inputRules() {
        return List.of(InputRule.fromSystem(Shared.class));
    }

    @Override
    public List<StoredRows<?>> storedRows() {
        return List.of(StoredRows.latest(TrainDetails.class, TrainDetails::key, QueryTable.TRAIN_DETAILS));
    }

    @Override
    public Class<State> stateType() {
        return State.class;
    }

    @Override
    public State save() {
        return new State(List.copyOf(records.values()));
    }

    @Override
    public void restore(State state) {
        state.records().forEach(this::show);
    }

    /** The new line may have other areas, so each is told again. */
    @Override
    public Optional<State> carryOver(LineChange<State> change) {
        Map<RunId, Kept> kept = new LinkedHashMap<>();
        change.formers().stream()
                .flatMap(former -> former.state().records().stream())
                .map(each -> new Kept(each.details(), List.of(), each.stabled()))
                .forEach(each -> kept.merge(each.details().run(), each, Kept::merged));
        return Optional.of(new State(List.copyOf(kept.values())));
    }
}
