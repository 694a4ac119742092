package dc1520.server.train;

import dc1520.railway.id.SectionId;
import dc1520.railway.id.StationId;
import dc1520.railway.line.StationTrack;
import dc1520.railway.plan.ActualCall;
import dc1520.railway.plan.PlannedCall;
import dc1520.railway.plan.PlannedRun;
import dc1520.server.core.Desk;
import dc1520.server.core.Note;
import dc1520.server.core.Phrase;
import dc1520.server.core.internal.RuleChange;
import dc1520.server.graph.ExecutedCall;
import dc1520.server.graph.ExecutedGraph;
import dc1520.server.plan.Plans;
import dc1520.server.train.internal.Reidentified;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Publishes what has changed in the tracking model: rows to the executed graph, trains to the screens, and hand-overs
 * to the neighbouring areas. Its name is part of the released signature of {@link Describer.State}.
 */
final class Display {
    /** A movement as it was last published, with its rows and the time at which it was retired, if it was. */
    record Told(Movement movement, List<ExecutedCall> rows, Optional<Instant> over) {}

    private final Desk desk;
    private final Plans plans;
    private final ExecutedGraph graph;
    private final Map<Long, Told> told = new LinkedHashMap<>();
    private List<TrackingModel.Gone> goneTold = List.of();
    private final ShownTrains shownTrains;
    private final HandOverSender handOvers;
    private Consumer<Reidentified> onReidentified = change -> {};

    Display(Desk desk, Plans plans, ExecutedGraph graph, ShownTrains shownTrains, HandOverSender handOvers) {
        this.handOvers = handOvers;
        this.shownTrains = shownTrains;
        this.desk = desk;
        this.plans = plans;
        this.graph = graph;
    }

    void listen(Consumer<Reidentified> listener) {
        onReidentified = listener;
    }

    List<Told> save() {
        return List.copyOf(told.values());
    }

    void restore(List<Told> saved, TrackingModel model) {
        saved.forEach(entry -> told.put(entry.movement().id(), entry));
        shownTrains.restore(model);
    }

    /** It looks closely only at what differs, so that a report costs little however many trains the area has had. */
    void update(TrackingModel model) {
        Map<String, ExecutedCall> was = new LinkedHashMap<>();
        Map<String, ExecutedCall> is = new LinkedHashMap<>();
        if (!model.gone().equals(goneTold)) {
            goneTold = model.gone();
            for (TrackingModel.Gone gone : goneTold) {
                Told old = told.get(gone.movement().id());
                if (old != null && old.over().isEmpty()) {
                    noteFate(gone);
                }
                tell(gone.movement(), Optional.of(gone.at()), was, is);
            }
        }
        MovementSet movementSet = model.movementSet();
        for (int place = 0; place < movementSet.size(); place++) {
            if (!shownTrains.shows(place, movementSet.member(place))) {
                tell(movementSet.member(place).movement, Optional.empty(), was, is);
            }
        }
        if (told.size() != model.gone().size() + movementSet.size()) {
            forgetAbsent(model, was);
        }
        for (ExecutedCall row : was.values()) {
            if (!is.containsKey(row.key())) {
                graph.withdraw(row);
            }
        }
        for (ExecutedCall row : is.values()) {
            if (!row.equals(was.get(row.key()))) {
                graph.record(row);
            }
        }
        shownTrains.update(model);
    }

    /** Where its rows have changed, adds the former and the present ones to those given. */
    private void tell(
            Movement movement, Optional<Instant> over, Map<String, ExecutedCall> was, Map<String, ExecutedCall> is) {
        Told old = told.get(movement.id());
        if (old != null
                && Objects.equals(old.movement(), movement)
                && old.over().equals(over)) {
            return;
        }
        List<ExecutedCall> former = old == null ? List.of() : old.rows();
        boolean same = old != null
                && old.movement().visits().equals(movement.visits())
                && old.movement().label().equals(movement.label())
                && old.movement().milestone().equals(movement.milestone());
        List<ExecutedCall> rows = same ? former : rows(movement);
        told.put(movement.id(), new Told(movement, rows, over));
        if (!rows.equals(former)) {
            former.forEach(row -> was.put(row.key(), row));
            rows.forEach(row -> is.put(row.key(), row));
        }
        if (old != null) {
            noteNewNumber(old.movement(), movement);
            tellNewRun(old.movement().label(), movement);
        }
        handOvers.moved(old == null ? null : old.movement(), movement);
    }

    /**
     * Forgets the movements that the model no longer has. One that was retired long ago keeps its rows. One that a
     * replay has undone has them withdrawn.
     */
    private void forgetAbsent(TrackingModel model, Map<String, ExecutedCall> was) {
        Set<Long> present = Stream.concat(
                        model.gone().stream().map(TrackingModel.Gone::movement), model.movements().stream())
                .map(Movement::id)
                .collect(Collectors.toSet());
        for (Told old : List.copyOf(told.values())) {
            if (!present.contains(old.movement().id())) {
                told.remove(old.movement().id());
                if (old.over()
                        .filter(at -> at.plus(TrackingModel.GONE_KEPT).isBefore(model.clock()))
                        .isEmpty()) {
                    old.rows().forEach(row -> was.put(row.key(), row));
                }
            }
        }
    }

    private List<ExecutedCall> rows(Movement movement) {
        TrainLabel label = movement.label();
        Optional<PlannedRun> plan = plans.run(label.run());
        Optional<int[]> calls = plan.map(run -> new CallMatcher(desk.line(), run).ofVisits(movement));
        Map<StationId, Integer> counts = new HashMap<>();
        List<ExecutedCall> rows = new ArrayList<>();
        for (int i = 0; i < movement.visits().size(); i++) {
            StationVisit visit = movement.visits().get(i);
            int planned = calls.isPresent() ? calls.get()[i] : -1;
            StationId station = visit.track().station();
            Optional<FieldTime> arrival = visit.chartedArrival(plan.flatMap(run -> planned < 0
                            ? run.callAt(station)
                            : Optional.of(run.calls().get(planned)))
                    .filter(PlannedCall::stop)
                    .isPresent());
            List<FieldTime> times =
                    Stream.concat(arrival.stream(), visit.departure().stream()).toList();
            if (desk.owns(station)
                    && !times.isEmpty()
                    && desk.line().station(station).equipped()) {
                String track = desk.line()
                        .stationTrack(visit.track())
                        .map(StationTrack::name)
                        .orElse("");
                ActualCall call = new ActualCall(
                        label.run(),
                        visit.number(),
                        station,
                        track,
                        arrival.map(FieldTime::at),
                        visit.departure().map(FieldTime::at));
                boolean estimated = !times.stream().allMatch(FieldTime::exact) || arrivedUnseen(visit);
                // Its earlier visits here may have been those of another movement, before it left the area's sight.
                int count = Math.max(
                        counts.getOrDefault(station, 0),
                        planned < 0 ? 0 : plan.orElseThrow().visit(planned));
                counts.put(station, count + 1);
                rows.add(new ExecutedCall(
                        call,
                        count,
                        label.category(plans),
                        estimated,
                        false,
                        Optional.empty(),
                        Optional.empty(),
                        Optional.empty(),
                        visit.onward()));
            }
        }
        return rows;
    }

    /** A pass gives the departure as both times, yet it is only a guess that the train did not stop in the dark. */
    private boolean arrivedUnseen(StationVisit visit) {
        return desk.applies(RuleChange.TRAINS_FOLLOWED_ACROSS_GAPS)
                && visit.arrival().filter(arrival -> !arrival.exact()).isPresent()
                && !(visit.entered().exact()
                        && desk.line().station(visit.track().station()).groupIndications());
    }

    /** Any other change of run is a replay's, which may have given the movement's id to another train. */
    private void tellNewRun(TrainLabel was, Movement movement) {
        TrainLabel label = movement.label();
        if (!was.run().equals(label.run())
                && !label.system()
                && (was.system()
                        || label.edited()
                                .filter(at -> !was.edited().equals(Optional.of(at)))
                                .isPresent())
                && desk.owns(movement.head().section())) {
            onReidentified.accept(new Reidentified(was.run(), was.doubtful(), label.run()));
        }
    }

    /** Only the plan changes the number of a run without a person's edit. */
    private void noteNewNumber(Movement before, Movement movement) {
        TrainLabel was = before.label();
        TrainLabel label = movement.label();
        SectionId section = movement.head().section();
        if (!was.number().equals(label.number())
                && was.run().equals(label.run())
                && was.edited().equals(label.edited())
                && desk.owns(section)
                && plans.run(label.run())
                        .filter(run -> new CallMatcher(desk.line(), run).changesNumber())
                        .isPresent()) {
            Phrase text = Phrase.of("train.planned-number", "number", label.number(), "was", was.number());
            desk.note(Note.of(movement.head().entered().at(), Note.Kind.TRAIN, text)
                    .about(section.station()));
        }
    }

    private void noteFate(TrackingModel.Gone gone) {
        SectionId section = gone.movement().head().section();
        String number = gone.movement().label().number();
        if (gone.fate() != TrackingModel.Fate.DONE && desk.owns(section)) {
            Phrase text = gone.fate() == TrackingModel.Fate.LOST
                    ? Phrase.of("train.lost", "number", number, "section", section)
                    : Phrase.of("train.joined", "number", number, "section", section);
            desk.note(Note.of(gone.at(), Note.Kind.TRAIN, text).about(section.station()));
        }
    }
}
