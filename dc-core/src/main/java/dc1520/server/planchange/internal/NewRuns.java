package dc1520.server.planchange.internal;

import dc1520.railway.id.Direction;
import dc1520.railway.id.SectionId;
import dc1520.railway.id.StationId;
import dc1520.railway.indication.Occupancy;
import dc1520.railway.line.DirectedSection;
import dc1520.railway.line.StationTrack;
import dc1520.railway.plan.Category;
import dc1520.railway.plan.Load;
import dc1520.railway.plan.PlannedCall;
import dc1520.railway.plan.PlannedRun;
import dc1520.railway.plan.RunId;
import dc1520.railway.plan.internal.RoutableWays.Stand;
import dc1520.server.core.Phrase;
import dc1520.server.plan.internal.Amendments;
import dc1520.server.plan.internal.Start;
import dc1520.server.routing.internal.RoutedWay;
import dc1520.server.train.Train;
import dc1520.server.train.internal.TrainNumberFormat;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Drafts a run for a train that has none to follow: one that is announced, has no number, or is out with no plan. */
record NewRuns(Drafting drafting) {
    /** An announcement may come this long after its train was due to leave. */
    private static final Duration LATEST_ANNOUNCEMENT = Duration.ofHours(3);

    private static final int FIRST_SYSTEM_NUMBER = 9801;

    /** @param earlier the run of an announcement that this one replaces */
    PlanDraft announce(Optional<RunStanding> earlier) {
        PlanEdit edit = drafting.edit;
        earlier.ifPresent(this::requireOnlyAnnounced);
        String number = ImpossibleChange.required(edit.number(), "number");
        StationId station = drafting.withTracks(ImpossibleChange.required(edit.station(), "station"))
                .id();
        StationId to = ImpossibleChange.required(edit.to(), "to");
        Instant due = ImpossibleChange.required(edit.time(), "time");
        ImpossibleChange.unless(
                due.isAfter(drafting.now.minus(LATEST_ANNOUNCEMENT))
                        && due.isBefore(drafting.now.plus(Drafting.FURTHEST)),
                Phrase.of("plan.bad-time"));
        Instant leaves = Calls.latest(due, drafting.now.plus(PathLaying.GETTING_READY));
        RunId id = earlier.map(subject -> subject.plan().id()).orElseGet(() -> drafting.newRun(number, due));
        PlannedRun usual = standing(id, number, Calls.start(station, "", leaves));
        PlannedRun run = edit.length().isPresent() || edit.load().isPresent()
                ? usual.carrying(
                        edit.length().orElse(usual.length()), edit.load().orElse(Load.UNKNOWN))
                : usual;
        List<DirectedSection> exits = paths().exits(run, 0, Optional.empty());
        List<DirectedSection> way = paths().way(exits, to).orElseThrow(() -> paths().noWay(station, to));
        PlannedRun laid =
                paths().lay(edit.length().isPresent() ? run : measured(run, way), 0, Optional.empty(), way, leaves);
        drafting.requireNumber(laid, Set.of(id));
        Start start =
                new Start(edit.track().isPresent() ? Start.Kind.ANNOUNCED_TRACK : Start.Kind.ANNOUNCED_STATION, due);
        Phrase text = Phrase.of(
                "plan.announced",
                "train",
                number,
                "station",
                drafting.name(station),
                "to",
                drafting.name(to),
                "time",
                drafting.clock(due));
        return drafting.draft(text, station, List.of(state(laid).starting(start)), Optional.of(0));
    }

    private void requireOnlyAnnounced(RunStanding earlier) {
        RevisedRun state = earlier.state();
        ImpossibleChange.unless(
                state.start().filter(Start::announced).isPresent(),
                Phrase.of("plan.not-announced", "train", earlier.number()));
        ImpossibleChange.unless(
                earlier.left() == 0 && earlier.routed().isEmpty(),
                Phrase.of(
                        "plan.has-appeared",
                        "train",
                        earlier.number(),
                        "station",
                        drafting.name(state.plan().first().station())));
    }

    /** For an occupancy that has no number. */
    PlanDraft unnamed() {
        StationId to = ImpossibleChange.required(drafting.edit.to(), "to");
        StationTrack track = unnamedTrack();
        StationId station = track.section().station();
        List<DirectedSection> way = paths().way(exits(track), to).orElseThrow(() -> paths().noWay(station, to));
        Stand stand = drafting.ways.sending(way.get(0)).stream()
                .filter(each -> each.track().equals(track))
                .findFirst()
                .orElseThrow();
        Instant leaves = drafting.futureTime().orElse(drafting.now.plus(PathLaying.GETTING_READY));
        PlannedCall first = Calls.start(station, track.name(), leaves);
        String number = drafting.edit.number().orElseGet(() -> systemNumber(stand.facing(), first));
        PlannedRun run = standing(drafting.newRun(number, leaves), number, first);
        PlannedRun onItsTrack = run.carrying(Math.min(run.length(), track.length()), Load.UNKNOWN);
        PlannedRun laid = paths().lay(measured(onItsTrack, way), 0, Optional.of(stand), way, leaves);
        if (drafting.edit.number().isPresent()) {
            drafting.requireNumber(laid, Set.of());
        }
        RevisedRun state = state(laid).starting(new Start(Start.Kind.STANDING, drafting.now));
        return drafting.draft(runTo(number, to), station, List.of(state), Optional.of(0));
    }

    /** The station track that the edit names, on which something stands that has no number. */
    StationTrack unnamedTrack() {
        SectionId section = ImpossibleChange.required(drafting.edit.section(), "section");
        StationTrack track = drafting.line
                .stationTrack(section)
                .orElseThrow(() -> new ImpossibleChange(Phrase.of("plan.number-first", "section", section)));
        ImpossibleChange.unless(
                drafting.around.picture().occupancy(section) == Occupancy.OCCUPIED,
                Phrase.of("train.nothing-there", "section", section));
        return track;
    }

    List<DirectedSection> exits(StationTrack track) {
        return Stream.of(Direction.values())
                .flatMap(facing -> drafting.ways.from(new Stand(track, facing)).stream())
                .toList();
    }

    /** The sections by which a train that is out can go on beyond its routes. */
    List<DirectedSection> exits(RoutedWay routed) {
        return routed.stand()
                .map(drafting.ways::from)
                .or(() -> routed.sections().stream().reduce((one, last) -> last).map(drafting.ways::after))
                .orElse(List.of());
    }

    /** The track on which a train stands with no route out, so that it could leave the other way. */
    Optional<Stand> standing(RoutedWay routed) {
        return routed.stand()
                .filter(stand -> routed.sections().isEmpty()
                        && stand.track().sections().contains(routed.train().head()));
    }

    /** For a train that is out with no plan, or off its planned way. Its run then begins where it is. */
    PlanDraft underWay(RoutedWay routed, Optional<RevisedRun> known) {
        Train train = routed.train();
        StationId to = ImpossibleChange.required(drafting.edit.to(), "to");
        List<DirectedSection> routedOver = routed.sections().stream()
                .filter(way -> way.from().isPresent() && way.to().isPresent())
                .toList();
        StationId origin = routedOver.isEmpty()
                ? routed.station()
                : routedOver.get(0).from().orElseThrow();
        PlannedCall first = Calls.start(origin, "", drafting.now);
        PlannedRun run = known.map(state ->
                        state.plan().over(List.of(first)).startingAs(train.run(), train.number(), train.direction()))
                .orElseGet(() -> standing(train.run(), train.number(), first));
        boolean endsWithRoutes = to.equals(routed.station())
                && !routedOver.isEmpty()
                && drafting.edit.via().isEmpty();
        Optional<List<DirectedSection>> onward =
                endsWithRoutes ? Optional.of(List.of()) : paths().way(exits(routed), to);
        if (onward.isEmpty()) {
            return turnedRound(routed, run, known, to);
        }
        List<DirectedSection> way =
                Stream.concat(routedOver.stream(), onward.get().stream()).toList();
        boolean stands = routedOver.isEmpty();
        PlannedRun sized = known.isPresent() ? run : measured(run, way);
        PlannedRun laid = paths().lay(
                        sized,
                        0,
                        stands ? routed.stand() : leftFrom(way.get(0)),
                        way,
                        stands
                                ? drafting.futureTime().orElse(drafting.now.plus(PathLaying.GETTING_READY))
                                : drafting.now);
        Start start = new Start(
                Start.Kind.UNDER_WAY, drafting.now, !stands || standing(routed).isPresent());
        RevisedRun state = known.map(old -> old.running(laid)).orElseGet(() -> state(laid));
        return drafting.draft(
                runTo(train.number(), to),
                routed.station(),
                List.of(state.starting(start)),
                Optional.of(stands ? 0 : 1));
    }

    private PlanDraft turnedRound(RoutedWay routed, PlannedRun run, Optional<RevisedRun> known, StationId to) {
        Stand stand = standing(routed).orElseThrow(() -> paths().noWay(routed.station(), to));
        String number = routed.train().number();
        List<DirectedSection> way =
                paths().way(drafting.ways.from(stand.reversed()), to).orElse(List.of());
        RevisedRun returning = new Continuation(drafting, known.isPresent() ? run : measured(run, way), number)
                .from(stand, List.of(stand.reversed()), to, drafting.now);
        List<RevisedRun> runs = Stream.concat(
                        known.map(old -> old.notRunning().followedBy(returning.run())).stream(), Stream.of(returning))
                .toList();
        Phrase text = Phrase.of(
                "plan.turned-back",
                "train",
                number,
                "station",
                drafting.name(routed.station()),
                "number",
                returning.plan().number(),
                "to",
                drafting.name(to));
        return drafting.draft(text, routed.station(), runs, Optional.of(0));
    }

    /** Any track will do for a station that the train has left or has its route out of. */
    private Optional<Stand> leftFrom(DirectedSection way) {
        return drafting.ways.sending(way).stream()
                .max(Comparator.comparing(stand -> stand.track().main()));
    }

    /** A usual train of its number, which is freight where the number tells nothing. */
    private PlannedRun standing(RunId id, String number, PlannedCall first) {
        Category named = Category.ofNumber(number);
        Category category = named == Category.UNKNOWN ? Category.FREIGHT : named;
        return amendments()
                .sized(new PlannedRun(
                        id,
                        number,
                        category,
                        Direction.ODD,
                        category.usualLength(),
                        category.usualSpeedKmh(),
                        List.of(first)));
    }

    private PlannedRun measured(PlannedRun run, List<DirectedSection> way) {
        return amendments().knowsLength(run.id()) ? run : paths().assumingLength(run, way);
    }

    private String systemNumber(Direction facing, PlannedCall first) {
        PlannedRun any = standing(new RunId(""), "", first);
        return Stream.iterate(FIRST_SYSTEM_NUMBER + (facing == Direction.ODD ? 0 : 1), number -> number + 2)
                .map(number -> number + TrainNumberFormat.MADE_UP)
                .filter(number -> !drafting.numberTaken(number, any, Set.of()))
                .findFirst()
                .orElseThrow();
    }

    private RevisedRun state(PlannedRun run) {
        return drafting.revised
                .find(run.id())
                .map(old -> old.running(run))
                .orElseGet(() -> RevisedRun.unchanged(run, Optional.empty()));
    }

    private Phrase runTo(String number, StationId to) {
        return Phrase.of("plan.run-to", "train", number, "to", drafting.name(to));
    }

    private Amendments amendments() {
        return drafting.around.plans().amendments();
    }

    private PathLaying paths() {
        return new PathLaying(drafting);
    }
}
