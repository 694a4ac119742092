package dc1520.railway.plan;

import dc1520.railway.id.Direction;
import dc1520.railway.id.LookAlikes;
import dc1520.railway.line.StationTrack;
import dc1520.railway.problem.BadInput;
import dc1520.railway.problem.Problem;
import dc1520.railway.timetable.Trip;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;

/** A planned run whose calls have their times but no tracks yet. */
record DraftRun(String number, MakeUp makeUp, List<DraftCall> calls) {
    /** The stand of a passenger train for which the timetable gives one time, which is its departure. */
    private static final Duration USUAL_DWELL = Duration.ofSeconds(45);

    /** Metres of a track that are left free for stopping short of the signal. */
    private static final double STOPPING_ROOM = 30;

    private static final List<String> ROMAN = List.of("I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX", "X");

    /** A leg for which some station has no track is a {@link BadInput}. */
    static DraftRun of(Trip trip, Leg leg, TrackChoices tracks, Consumer<Problem> warnings) {
        MakeUp makeUp = MakeUp.of(trip, warnings);
        List<DraftCall> calls = new ArrayList<>();
        for (int i = 0; i < leg.waypoints().size(); i++) {
            Leg.Waypoint at = leg.waypoints().get(i);
            if (at.station().post()) {
                checkPost(leg, i, tracks, warnings);
            }
            calls.add(call(
                    makeUp, leg, i, at.station().post() ? List.of() : usable(trip.number(), at, tracks.at(leg, i))));
        }
        for (DraftCall call :
                calls.stream().filter(each -> !each.station().post()).toList()) {
            double longest = call.choices().stream()
                    .mapToDouble(choice -> choice.track().length())
                    .max()
                    .orElseThrow();
            if (trip.length().isEmpty()) {
                makeUp = makeUp.withLength(Math.min(makeUp.length(), Math.max(longest / 2, longest - STOPPING_ROOM)));
            } else if (call.kind() != DraftCall.Kind.PASS && longest < makeUp.length()) {
                warnings.accept(Problem.warning(
                        call.place(),
                        "train " + trip.number() + " is " + Math.round(makeUp.length()) + " m long, but has only "
                                + Math.round(longest) + " m of track at "
                                + call.station().name()));
            }
        }
        return new DraftRun(leg.number(), makeUp, calls);
    }

    private static void checkPost(Leg leg, int index, TrackChoices tracks, Consumer<Problem> warnings) {
        Leg.Waypoint at = leg.waypoints().get(index);
        String post = at.station().name();
        if (leg.before(index).isEmpty() || leg.after(index).isEmpty()) {
            throw new BadInput(
                    at.place(),
                    "train " + leg.number() + " cannot reverse at " + post
                            + ", which is a post with no track to stand on");
        }
        if (!tracks.leadThrough(
                leg.before(index).get().section(), leg.after(index).get().section())) {
            throw new BadInput(at.place(), post + " does not have the route that train " + leg.number() + " needs");
        }
        if (at.track().isPresent()) {
            throw new BadInput(
                    at.place(),
                    post + " is a post, so it has no track '" + at.track().get() + "'");
        }
        if (!at.arrival().equals(at.departure())) {
            warnings.accept(Problem.warning(
                    at.place(),
                    "train " + leg.number() + " has no track to stand on at " + post
                            + ", so it is planned to pass at its time of departure; if passengers use it, add a halt"));
        }
    }

    /** When a passenger train arrives, if the timetable gives only its departure here and that from the place before. */
    static Instant usualArrival(Instant left, Instant departure) {
        return departure.minusSeconds(Math.min(
                USUAL_DWELL.toSeconds(), Duration.between(left, departure).toSeconds() / 3));
    }

    private static DraftCall call(MakeUp makeUp, Leg leg, int index, List<TrackChoices.Choice> choices) {
        Leg.Waypoint at = leg.waypoints().get(index);
        Instant arrival = at.arrival();
        Instant departure = at.departure();
        DraftCall.Kind kind = DraftCall.Kind.STOP;
        if (index == 0) {
            kind = DraftCall.Kind.START;
            arrival = departure;
        } else if (index + 1 == leg.waypoints().size()) {
            kind = DraftCall.Kind.END;
            departure = arrival;
        } else if (at.station().post() || (arrival.equals(departure) && (at.passes() || !makeUp.takesPassengers()))) {
            kind = DraftCall.Kind.PASS;
            arrival = departure;
        } else if (arrival.equals(departure)) {
            List<HaltCall> halts = leg.steps().get(index - 1).halts();
            Instant left = halts.isEmpty()
                    ? leg.waypoints().get(index - 1).departure()
                    : halts.get(halts.size() - 1).departure();
            arrival = usualArrival(left, departure);
        }
        return new DraftCall(
                leg.number(),
                at.station(),
                kind,
                arrival,
                departure,
                kind != DraftCall.Kind.PASS && makeUp.takesPassengers(),
                choices,
                at.track().isPresent(),
                leg.after(index),
                at.newNumber().filter(any -> index > 0 && leg.after(index).isPresent()),
                at.place());
    }

    private static List<TrackChoices.Choice> usable(
            String number, Leg.Waypoint at, List<TrackChoices.Choice> reachable) {
        String station = at.station().name();
        if (reachable.isEmpty()) {
            throw new BadInput(
                    at.place(), "no track of " + station + " has the routes that train " + number + " needs");
        }
        if (at.track().isEmpty()) {
            return reachable;
        }
        String typed = at.track().get();
        Optional<StationTrack> track = at.station()
                .track(typed)
                .or(() -> at.station().tracks().stream()
                        .filter(each -> fold(each.name()).equals(fold(typed)))
                        .findFirst());
        String fault = track.isEmpty()
                ? station + " has no track '" + typed + "'"
                : "no route takes this train over track " + typed + " of " + station;
        return List.of(reachable.stream()
                .filter(choice -> track.equals(Optional.of(choice.track())))
                .findFirst()
                .orElseThrow(() -> new BadInput(
                        at.place(),
                        fault + "; train " + number + " can use "
                                + reachable.stream()
                                        .map(choice -> choice.track().name())
                                        .collect(Collectors.joining(", ")))));
    }

    /** People write the main track II also as 2, and track 3 as its section, 3П. */
    private static String fold(String track) {
        String name = LookAlikes.fold(track).replaceFirst("П$", "").replace('Х', 'X');
        return ROMAN.contains(name) ? String.valueOf(ROMAN.indexOf(name) + 1) : name;
    }

    PlannedRun planned(RunId id, Function<DraftCall, Optional<TrackChoices.Choice>> tracks) {
        List<PlannedCall> planned = calls.stream()
                .map(call -> call.on(
                        tracks.apply(call).map(choice -> choice.track().name()).orElse("")))
                .toList();
        Direction facing = tracks.apply(calls.get(0)).orElseThrow().facing();
        return new PlannedRun(id, number, makeUp.category(), facing, makeUp.length(), makeUp.maxSpeedKmh(), planned);
    }
}
