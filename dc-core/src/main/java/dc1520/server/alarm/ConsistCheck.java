package dc1520.server.alarm;

import dc1520.railway.id.SectionId;
import dc1520.railway.id.StationId;
import dc1520.railway.line.Line;
import dc1520.railway.line.StationTrack;
import dc1520.railway.plan.PlannedRun;
import dc1520.railway.plan.internal.RoutableWays;
import dc1520.railway.plan.internal.RunCall;
import dc1520.railway.plan.internal.TrackLimits;
import dc1520.railway.plan.internal.TrackLimits.Bar;
import dc1520.server.core.Desk;
import dc1520.server.core.internal.RuleChange;
import dc1520.server.routing.AutomaticRouting;
import dc1520.server.routing.Surroundings;
import dc1520.server.routing.internal.BarWording;
import dc1520.server.routing.internal.OpenWay;
import dc1520.server.train.Train;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Raises an alarm when open signals lead a train onto a track that its consist bars, or would leave it standing where it must not. */
final class ConsistCheck implements AlarmCheck {

    private static final List<AlarmKind> KINDS = List.of(
            AlarmKind.TRAIN_TOO_LONG,
            AlarmKind.TRACK_BARRED,
            AlarmKind.HEAVY_TRAIN_STOPPING,
            AlarmKind.EXPLOSIVES_BESIDE_PASSENGERS);

    /** The signals of a way through open one after another, so a train that is to pass is given this long for the next. */
    private static final Duration NEXT_SIGNAL = Duration.ofSeconds(30);

    /** A heavy train is about to be stopped when a signal at stop is this many metres ahead of its section. */
    private static final double NEAR = 2500;

    private final Surroundings around;
    private final Desk desk;
    private final Line line;
    private final AutomaticRouting routing;
    private final TrackLimits limits;
    private final Board board;
    private final double shortestTrack;

    ConsistCheck(Surroundings around, AutomaticRouting routing, Board board) {
        this.around = around;
        this.desk = around.desk();
        this.line = desk.line();
        this.routing = routing;
        this.limits = routing.trains().routes().limits();
        this.board = board;
        shortestTrack = desk.area().stations().stream()
                .flatMap(station -> line.station(station).tracks().stream())
                .mapToDouble(StationTrack::length)
                .min()
                .orElse(0);
    }

    @Override
    public void tick() {
        if (!desk.applies(RuleChange.TOO_LONG_ONLY_WHERE_IT_WAITS)) {
            return;
        }
        Map<AlarmCause, Duration> found = new LinkedHashMap<>();
        for (Train train : around.describer().trains()) {
            Optional<PlannedRun> run = around.plans().run(train.run());
            if (train.length() > shortestTrack || run.flatMap(PlannedRun::load).isPresent()) {
                new OneTrain(train, run, found).check();
            }
        }
        for (AlarmKind kind : KINDS) {
            board.exactly(
                    kind,
                    found.keySet().stream()
                            .filter(cause -> cause.subject().kind() == kind)
                            .toList(),
                    cause -> found.getOrDefault(cause, Duration.ZERO));
        }
    }

    private final class OneTrain {

        private final Train train;
        private final TrackLimits.Fit fit;
        private final OpenWay way;

        /** Each cause, with how long it must last. */
        private final Map<AlarmCause, Duration> found;

        OneTrain(Train train, Optional<PlannedRun> run, Map<AlarmCause, Duration> found) {
            this.train = train;
            this.fit = run.map(TrackLimits.Fit::of)
                    .orElse(new TrackLimits.Fit(0, false, false))
                    .withLength(train.length());
            this.way = routing.trains().openWayOf(train);
            this.found = found;
        }

        void check() {
            for (SectionId track : way.tracks()) {
                limits.against(fit, track, false).ifPresent(bar -> add(barred(track, bar), Duration.ZERO));
            }
            way.stand().ifPresent(this::standsOn);
            way.entry()
                    .filter(any -> way.call().flatMap(limits::outside).equals(Optional.of(Bar.GRADE)))
                    .ifPresent(signal -> heavyStops(signal.station()));
        }

        /** A train that starts on a track was not led there. */
        private void standsOn(RoutableWays.Stand stand) {
            SectionId track = stand.track().section();
            way.call().ifPresent(call -> passengersBeside(call, track));
            if (way.call().filter(call -> call.index() == 0).isPresent()) {
                return;
            }
            boolean booked = way.call().filter(call -> call.planned().stop()).isPresent();
            limits.against(fit, track, true)
                    .ifPresent(bar -> add(
                            bar == Bar.TOO_SHORT ? tooLong(track) : barred(track, bar),
                            booked ? Duration.ZERO : NEXT_SIGNAL));
            if (way.call().filter(call -> !call.last()).flatMap(limits::outside).equals(Optional.of(Bar.GRADE))) {
                heavyStops(track.station());
            }
        }

        private void heavyStops(StationId station) {
            if (way.distance() <= NEAR) {
                add(
                        AlarmCause.of(
                                AlarmKind.HEAVY_TRAIN_STOPPING,
                                station,
                                "train",
                                train.number(),
                                "place",
                                line.station(station).name()),
                        NEXT_SIGNAL);
            }
        }

        private void passengersBeside(RunCall call, SectionId track) {
            if (!fit.explosives() || !train.sections().contains(track)) {
                return;
            }
            for (StationTrack other : line.station(track.station()).tracks()) {
                around.describer()
                        .in(other.section())
                        .filter(neighbour -> callOf(neighbour, track.station())
                                .filter(theirs -> limits.keptApart(call, track, theirs, other.section()))
                                .isPresent())
                        .ifPresent(neighbour -> add(
                                AlarmCause.of(
                                        AlarmKind.EXPLOSIVES_BESIDE_PASSENGERS,
                                        track,
                                        "train",
                                        train.number(),
                                        "other",
                                        neighbour.number()),
                                NEXT_SIGNAL));
            }
        }

        private Optional<RunCall> callOf(Train other, StationId station) {
            return around.plans()
                    .run(other.run())
                    .flatMap(run -> other.call()
                            .filter(index -> index < run.calls().size())
                            .map(index -> new RunCall(run, index)))
                    .filter(call -> call.station().equals(station));
        }

        private AlarmCause tooLong(SectionId track) {
            return AlarmCause.of(
                    AlarmKind.TRAIN_TOO_LONG,
                    track,
                    "train",
                    train.number(),
                    "length",
                    Math.round(fit.length()),
                    "usable",
                    Math.round(routing.trains().routes().usableLength(track)));
        }

        private AlarmCause barred(SectionId track, Bar bar) {
            AlarmCause cause = AlarmCause.of(AlarmKind.TRACK_BARRED, track, "train", train.number());
            return new AlarmCause(cause.subject(), cause.text().with("bar", BarWording.of(bar)));
        }

        private void add(AlarmCause cause, Duration lasting) {
            if (cause.subject()
                    .object()
                    .filter(object -> desk.owns(object) && line.reports(object))
                    .isPresent()) {
                found.putIfAbsent(cause, lasting);
            }
        }
    }
}
