package dc1520.field.train;

import dc1520.railway.line.LineSection;
import dc1520.railway.line.StationTrack;
import dc1520.railway.plan.PlannedRun;
import dc1520.railway.track.Heading;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Puts a train that is on the line under a changed or another run. Each result is empty if the train is not on its way. */
record Rebooking(RailState rails, Logbook logbook) {

    /** @param left whether the head has been out on the line since that call */
    private record Place(int reached, boolean left) {}

    /** The same run with other calls. */
    Optional<Train> revised(Train train, PlannedRun told) {
        return goingOn(train, train.booking().revised(told), train.journey().reached());
    }

    /** A path for a train that is out without one. */
    Optional<Train> joining(Train train, PlannedRun told) {
        return goingOn(train, train.booking().continuedAs(told, earlier(train)), 0);
    }

    /** A run that starts from the track where the train is. Its driver changes ends if it leaves the other way. */
    Optional<Train> starting(Train train, PlannedRun told) {
        Optional<StationTrack> track = track(train)
                .filter(on -> on.section().station().equals(told.first().station()));
        boolean reverses = train.body().headPiece().direction() != told.startDirection();
        if (track.isEmpty() || (reverses && !train.standing())) {
            return Optional.empty();
        }
        Booking booking = train.booking().continuedAs(told, earlier(train));
        train.closeRow();
        if (reverses) {
            train.body().reverse();
        }
        return Optional.of(train.under(
                booking,
                JourneyProgress.Saved.START,
                Optional.of(TrackVisit.starting(track.get().section()))));
    }

    /**
     * Back to the run that it had before.
     *
     * @param updated brings a booking up to date
     */
    Optional<Train> back(Train train, UnaryOperator<Booking> updated) {
        Booking.Earlier earlier = train.booking().earlier().orElseThrow();
        Booking booking = updated.apply(earlier.booking());
        if (train.visit().filter(TrackVisit::starts).isEmpty()
                || earlier.visit().isEmpty()) {
            return goingOn(train, booking, earlier.reached());
        }
        if (train.body().headPiece().direction() != earlier.facing()) {
            train.body().reverse();
        }
        Train back = train.under(booking, JourneyProgress.Saved.at(earlier.reached()), earlier.visit());
        back.openRow().ifPresent(logbook.calls()::remove);
        return Optional.of(back);
    }

    boolean onFirstTrack(Train train, PlannedRun run) {
        return track(train)
                .filter(on -> on.section().station().equals(run.first().station())
                        && on.name().equals(run.first().track()))
                .isPresent();
    }

    /** Whether a train is at a run's first call, or between that and the next, and heads its way. */
    boolean nearStart(Train train, PlannedRun run) {
        return place(train, run, 0)
                .filter(at -> at.reached() == 0
                        && (at.left() || train.body().headPiece().direction() == run.startDirection()))
                .isPresent();
    }

    private Optional<Train> goingOn(Train train, Booking booking, int from) {
        PlannedRun run = booking.run();
        return place(train, run, from)
                .or(() -> place(train, run, 0))
                .map(at -> train.under(
                        booking,
                        train.journey()
                                .carriedTo(
                                        run,
                                        at.reached(),
                                        at.left(),
                                        train.visit().isPresent()),
                        train.visit()));
    }

    /** Where a train is on a run, at a given call or a later one. */
    private Optional<Place> place(Train train, PlannedRun run, int from) {
        Heading head = train.body().headPiece();
        LineSection section = rails.layout().lineSection(head);
        if (section != null) {
            return IntStream.range(from, run.calls().size())
                    .filter(call -> run.sectionAfter(call, rails.line())
                            .filter(way -> way.section().equals(section) && way.direction() == head.direction())
                            .isPresent())
                    .mapToObj(call -> new Place(call, true))
                    .findFirst();
        }
        boolean comingIn = train.journey().left();
        return run.nextIndexOf(head.section().station(), from).stream()
                .mapToObj(call -> comingIn && call > 0 ? new Place(call - 1, true) : new Place(call, false))
                .findFirst();
    }

    private Optional<StationTrack> track(Train train) {
        return Optional.ofNullable(rails.layout().track(train.body().headPiece()));
    }

    private static Booking.Earlier earlier(Train train) {
        return new Booking.Earlier(
                train.booking(),
                train.journey().reached(),
                train.body().headPiece().direction(),
                train.visit());
    }
}
