package dc1520.server.train;

import dc1520.railway.id.AreaId;
import dc1520.railway.id.Direction;
import dc1520.railway.id.LookAlikes;
import dc1520.railway.id.SectionId;
import dc1520.railway.id.StationId;
import dc1520.railway.indication.Occupancy;
import dc1520.railway.line.StationTrack;
import dc1520.railway.plan.PlannedCall;
import dc1520.railway.plan.PlannedRun;
import dc1520.railway.plan.RunId;
import dc1520.railway.track.Heading;
import dc1520.server.plan.Plans;
import dc1520.server.train.internal.TrainNumberFormat;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Gives trains their numbers: from the plan where a run is due to start, and otherwise a system number. */
final class TrainNaming {
    /** A run that has not appeared this long after it was due to leave is no longer waited for. */
    static final Duration WAITED_FOR = Duration.ofHours(6);
    /** A run this late may have been cancelled, so a later one may be the train that has come. */
    static final Duration OVERDUE = Duration.ofMinutes(30);
    /** How early a train may stand ready, or leave, and still be taken for its planned run. */
    private static final Duration EARLY = Duration.ofMinutes(10);
    /** System numbers lie above every usual range. */
    private static final int FIRST_SYSTEM_NUMBER = 9801;

    private static final int SYSTEM_NUMBERS_EACH_WAY = 99;

    private final TrackingModel model;
    private final Plans plans;
    private final AreaId area;

    TrainNaming(TrackingModel model, Plans plans, AreaId area) {
        this.model = model;
        this.plans = plans;
        this.area = area;
    }

    /** Puts a new train on the occupied circuits of a track or, where none reads so, on the given one. */
    Movement stand(TrainLabel label, SectionId track, Direction direction, FieldTime since) {
        List<HeldSection> occupied = occupiedCircuits(track, direction)
                .map(circuit -> place(circuit, direction, since))
                .toList();
        List<HeldSection> body = occupied.isEmpty() ? List.of(place(track, direction, since)) : occupied;
        return model.put(model.add(label, body.get(body.size() - 1)).withBody(body));
    }

    /** Those of a track, in the order in which a train of this direction meets them. */
    private Stream<SectionId> occupiedCircuits(SectionId track, Direction direction) {
        List<SectionId> circuits = new ArrayList<>(model.layout().wholeTrack(track));
        if (direction == Direction.EVEN) {
            Collections.reverse(circuits);
        }
        return circuits.stream().filter(circuit -> model.readings().is(circuit, Occupancy.OCCUPIED));
    }

    /** The runs that may have been put on a track in the time that it has been dark, in planned order. */
    List<PlannedRun> dueUnseen(SectionId track, FieldTime darkSince) {
        return waiting(track, PlannedRun.READY_BEFORE)
                .filter(run -> !darkSince.equals(FieldTime.NEVER)
                        && run.first().time().plus(OVERDUE).isAfter(darkSince.at()))
                .toList();
    }

    /** Puts a run on its first track, where nothing showed it coming. */
    Movement startUnseen(PlannedRun run) {
        SectionId track = track(run, 0).orElseThrow();
        FieldReadings.OfSection reading = model.readings().section(track);
        Instant darkSince = reading.state() == Occupancy.UNKNOWN
                ? reading.since().at()
                : reading.gap().map(FieldReadings.Gap::from).orElse(Instant.MIN);
        FieldTime since = FieldTime.estimated(TimeEstimates.later(ready(run), darkSince));
        return model.add(start(run), place(track, run.startDirection(), since));
    }

    /** When its run is planned to leave a station at which it starts or stops. */
    Optional<Instant> bookedDeparture(Movement movement, StationId station) {
        return plan(movement)
                .flatMap(plan -> plan.at(movement, station)
                        .filter(call ->
                                call == 0 || plan.run().calls().get(call).stop())
                        .map(plan.run().calls()::get))
                .flatMap(PlannedCall::departure);
    }

    Optional<CallMatcher> plan(Movement movement) {
        return plan(movement.label().run());
    }

    Optional<CallMatcher> plan(RunId run) {
        return plans.run(run).map(it -> new CallMatcher(model.layout().line(), it));
    }

    /** The index of the first planned call that it has not made; 0 without a plan. */
    int nextCall(Movement movement) {
        return plan(movement).map(plan -> plan.next(movement)).orElse(0);
    }

    /** The movement under the number that its plan has for it where it is. */
    Movement numbered(Movement movement) {
        return plan(movement).map(plan -> plan.numbered(movement)).orElse(movement);
    }

    /** Whether the track of its present visit is the planned one. */
    boolean onPlannedTrack(Movement movement, StationVisit visit) {
        return plan(movement)
                .flatMap(plan -> plan.at(movement, visit.track().station()).flatMap(call -> track(plan.run(), call)))
                .filter(track -> model.layout().sameTrack(track, visit.track()))
                .isPresent();
    }

    /** Whether it stands on a track of the station where its run ends. */
    boolean ended(Movement movement) {
        SectionId head = movement.head().section();
        return movement.openVisit()
                .filter(visit -> visit.track().station().equals(head.station())
                        && model.layout().standsIn(head))
                .flatMap(visit -> plan(movement))
                .filter(plan -> plan.run().last().station().equals(head.station()) && endsAtNextVisit(plan, movement))
                .isPresent();
    }

    /** Whether it has ended a run after which it does not stay on its track. */
    boolean takenOff(Movement movement) {
        return ended(movement) && !plan(movement).orElseThrow().run().stays();
    }

    /** Whether its present or next call at its last station is its last call, and not one on an earlier lap. */
    private static boolean endsAtNextVisit(CallMatcher plan, Movement movement) {
        return plan.at(movement, plan.run().last().station())
                .equals(Optional.of(plan.run().calls().size() - 1));
    }

    /** Whether the train of one run is to go on as another. It takes that when it is seen to stand, and leaves its rows behind. */
    boolean goesOnAs(RunId run, RunId next) {
        return plans.amendments()
                .successor(run)
                .filter(it -> it.run().equals(next))
                .isPresent();
    }

    boolean inArea(StationId station) {
        return model.layout().line().station(station).area().equals(area);
    }

    /** The direction in which its run goes over a section, whichever way it has been shunted. */
    Direction direction(TrainLabel label, SectionId section) {
        return plan(label.run())
                .map(plan -> plan.direction(section, model.clock()))
                .orElseGet(() -> TrainNumberFormat.direction(label.number()));
    }

    /** Where its run is planned to end, unless it is to pass that station first. */
    Optional<SectionId> lastTrack(Movement movement) {
        return plan(movement)
                .filter(plan -> endsAtNextVisit(plan, movement))
                .flatMap(plan -> track(plan.run(), plan.run().calls().size() - 1));
    }

    /** The section in which the head of a train stands at a call. */
    private Optional<SectionId> track(PlannedRun run, int index) {
        PlannedCall call = run.calls().get(index);
        return Optional.of(call.station())
                .filter(model.layout().line()::has)
                .flatMap(station -> model.layout().line().station(station).track(call.track()))
                .map(track -> track.lastSection(new CallMatcher(model.layout().line(), run).direction(index)));
    }

    /**
     * Adds a movement for an unknown train that has set off from this place: a run that is due there, or else a system
     * number.
     */
    Movement unknown(HeldSection place, boolean shunting) {
        Optional<PlannedRun> planned = waiting(place.section(), EARLY)
                .filter(run -> !shunting && run.startDirection() == place.direction())
                .findFirst();
        TrainLabel label = planned.map(this::start)
                .or(() -> new AnnouncedTrains(model, plans)
                        .fromOutside(place)
                        .map(match -> start(match.run()).doubted(!match.sure())))
                .orElseGet(() -> systemLabel(place.direction()));
        return model.add(label, place);
    }

    HeldSection place(SectionId section, Direction direction, FieldTime since) {
        // Both ways into a section that turns trains round have the same label.
        Heading entrance = model.layout().entrances(section, direction).stream()
                .findFirst()
                .orElseGet(() ->
                        model.layout().entrances(section, direction.opposite()).get(0));
        return HeldSection.at(entrance, since, false);
    }

    /** The planned run that carries this number nearest to a time, within half a day. */
    Optional<PlannedRun> planned(String number, Instant now) {
        return plans.runs().stream()
                .filter(run -> run.numbers()
                        .anyMatch(carried -> LookAlikes.fold(carried).equals(LookAlikes.fold(number))))
                .filter(run -> distance(run, now).compareTo(Duration.ofHours(12)) < 0)
                .min(Comparator.comparing(run -> distance(run, now)));
    }

    /** The runs that are due to leave a station about now, and that no train here has carried. */
    Stream<CallMatcher> notYetSeen(StationId station, Instant about) {
        return plans.due(station, about.minus(OVERDUE), about.plus(EARLY)).stream()
                .distinct()
                .filter(run -> !model.started(run))
                .map(run -> new CallMatcher(model.layout().line(), run));
    }

    /** Notes that a train carries this label, so that its run is not given out again. */
    void taken(TrainLabel label) {
        plans.run(label.run()).ifPresent(this::start);
    }

    TrainLabel systemLabel(Direction direction) {
        Set<String> inUse =
                model.movements().stream().map(it -> it.label().number()).collect(Collectors.toSet());
        String number;
        int tries = 0;
        do {
            long turn = model.nextSerial() % SYSTEM_NUMBERS_EACH_WAY;
            number =
                    (FIRST_SYSTEM_NUMBER + 2 * turn + (direction == Direction.ODD ? 0 : 1)) + TrainNumberFormat.MADE_UP;
        } while (inUse.contains(number) && ++tries < SYSTEM_NUMBERS_EACH_WAY);
        return new TrainLabel(unplannedRun(number), number, true, false, Consist.UNKNOWN, Optional.empty());
    }

    RunId unplannedRun(String number) {
        LocalDate day = LocalDate.ofInstant(model.clock(), model.layout().line().timeZone());
        return new RunId(day + "/" + number + "/" + area + "-" + model.nextSerial());
    }

    TrainLabel start(PlannedRun run) {
        model.start(run, WAITED_FOR);
        return TrainLabel.of(run);
    }

    /** The runs yet to start from a track, in planned order. One that comes back to the station is due there twice. */
    Stream<PlannedRun> waiting(SectionId section, Duration ahead) {
        Optional<StationTrack> track = model.layout().line().stationTrack(section);
        Instant from = Collections.max(List.of(model.began(), model.clock().minus(WAITED_FOR)));
        return track.stream()
                .flatMap(any -> plans.due(section.station(), from, model.clock().plus(ahead)).stream())
                .distinct()
                .filter(run -> run.first().station().equals(section.station())
                        && plans.amendments().start(run.id()).isEmpty()
                        && !run.first().time().isBefore(from)
                        && startsOn(run, track.orElseThrow())
                        && !model.started(run));
    }

    /** A run starts from its planned track or, while a train is stabled on that, from any that it can leave. */
    private boolean startsOn(PlannedRun run, StationTrack track) {
        return run.first().track().equals(track.name())
                || (!plans.amendments().isEmpty()
                        && track.sends(run.startDirection())
                        && track(run, 0).stream()
                                .flatMap(planned -> model.in(planned).stream())
                                .anyMatch(other -> ended(other) && !takenOff(other)));
    }

    private static Duration distance(PlannedRun run, Instant now) {
        return Collections.max(List.of(
                Duration.ZERO,
                Duration.between(now, run.first().time()),
                Duration.between(run.last().time(), now)));
    }

    static Instant ready(PlannedRun run) {
        return run.first().time().minus(PlannedRun.READY_BEFORE);
    }
}
