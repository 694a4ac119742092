package dc1520.server.routing;

import dc1520.railway.id.StationId;
import dc1520.railway.plan.PlannedRun;
import dc1520.railway.plan.RunId;
import dc1520.server.capability.internal.AreaCapability;
import dc1520.server.capability.internal.InputRule;
import dc1520.server.capability.internal.LineChange;
import dc1520.server.capability.internal.StoredRows;
import dc1520.server.core.Desk;
import dc1520.server.core.Input;
import dc1520.server.core.Note;
import dc1520.server.core.Person;
import dc1520.server.core.Phrase;
import dc1520.server.core.View;
import dc1520.server.core.internal.RuleChange;
import dc1520.server.plan.Plans;
import dc1520.server.train.Train;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/**
 * Keeps the settings of automatic routing: its policy, and its mode at each station and for each train. All start off.
 */
public final class Switches implements AreaCapability<Switches.State> {
    /** The trains listed are those that are not fully automatic. */
    public record State(Policy policy, Map<StationId, RoutingMode> stations, List<ForTrain> trains) implements View {
        @Override
        public String topic() {
            return "routing-switches";
        }

        @Override
        public String key() {
            return "";
        }
    }

    public record ForTrain(RunId run, RoutingMode mode) {}

    private final Desk desk;
    private final Plans plans;
    private final Function<RunId, Optional<Train>> running;
    private final Map<StationId, RoutingMode> stations = new LinkedHashMap<>();
    private final Map<RunId, RoutingMode> trains = new LinkedHashMap<>();
    private Policy policy = Policy.TIMETABLE;

    public Switches(Desk desk, Plans plans) {
        this(desk, plans, run -> Optional.empty());
    }

    public Switches(Desk desk, Plans plans, Function<RunId, Optional<Train>> running) {
        this.running = running;
        this.desk = desk;
        this.plans = plans;
        desk.show(save());
    }

    public Policy policy() {
        return policy;
    }

    public boolean automaticAt(StationId station) {
        return at(station) == RoutingMode.AUTOMATIC;
    }

    /** Whether a dispatcher has taken this train from automatic routing, wholly or in part. */
    public boolean restrains(RunId run) {
        return trains.containsKey(run);
    }

    RoutingMode at(StationId station) {
        return stations.getOrDefault(station, RoutingMode.OFF);
    }

    RoutingMode at(StationId station, RunId run) {
        return Collections.min(List.of(at(station), trains.getOrDefault(run, RoutingMode.AUTOMATIC)));
    }

    /** The number by which automatic routing names a run to people. */
    String numberOf(RunId run) {
        return running.apply(run)
                .filter(train -> desk.applies(RuleChange.TRAINS_NAMED_BY_PRESENT_NUMBER))
                .map(Train::number)
                .or(() -> plans.run(run).map(PlannedRun::number))
                .orElse(run.text());
    }

    boolean allOff() {
        return stations.values().stream().allMatch(RoutingMode.OFF::equals);
    }

    @Override
    public void accept(Input input) {
        if (input instanceof SwitchRouting change && desk.owns(change.station())) {
            change(
                    change.person(),
                    Phrase.of("routing.switched", "mode", change.mode()),
                    Optional.of(change.station()),
                    () -> stations.put(change.station(), change.mode()));
        } else if (input instanceof SwitchTrainRouting change) {
            String number = numberOf(change.run());
            change(
                    change.person(),
                    Phrase.of("routing.train-switched", "train", number, "mode", change.mode()),
                    Optional.empty(),
                    () -> trains.put(change.run(), change.mode()));
        } else if (input instanceof Policy.Choose choice) {
            change(
                    choice.person(),
                    Phrase.of("routing.policy", "policy", choice.policy()),
                    Optional.empty(),
                    () -> policy = choice.policy());
        }
    }

    private void change(Person person, Phrase text, Optional<StationId> station, Runnable change) {
        if (!person.role().dispatches()) {
            desk.refuse(Phrase.of("veto.dispatcher-only"));
            return;
        }
        change.run();
        trains.entrySet()
                .removeIf(train -> train.getValue() == RoutingMode.AUTOMATIC
                        || plans.run(train.getKey()).isEmpty());
        desk.note(
                new Note(desk.now(), Note.Kind.ROUTING, station, Optional.of(person.login()), text, Optional.empty()));
        desk.show(save());
    }

    @Override
    public String name() {
        return "routing-switches";
    }

    @Override
    public List<InputRule<?>> inputRules() {
        return List.of(
                InputRule.fromShiftHolder(SwitchRouting.class, SwitchRouting::person),
                InputRule.fromShiftHolder(SwitchTrainRouting.class, SwitchTrainRouting::person),
                InputRule.fromShiftHolder(Policy.Choose.class, Policy.Choose::person));
    }

    @Override
    public List<StoredRows<?>> storedRows() {
        return List.of();
    }

    @Override
    public Class<State> stateType() {
        return State.class;
    }

    @Override
    public State save() {
        return new State(
                policy,
                new LinkedHashMap<>(stations),
                trains.entrySet().stream()
                        .map(train -> new ForTrain(train.getKey(), train.getValue()))
                        .toList());
    }

    @Override
    public void restore(State state) {
        policy = state.policy();
        stations.putAll(state.stations());
        stations.keySet().removeIf(station -> !desk.owns(station));
        state.trains().forEach(train -> trains.put(train.run(), train.mode()));
        desk.show(save());
    }

    @Override
    public Optional<State> carryOver(LineChange<State> change) {
        if (change.restored()) {
            return Optional.empty();
        }
        return Optional.of(new State(
                change.nearest().policy(),
                change.byKey(State::stations),
                change.nearest().trains()));
    }
}
