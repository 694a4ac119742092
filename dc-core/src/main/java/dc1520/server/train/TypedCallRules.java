package dc1520.server.train;

import dc1520.railway.indication.Occupancy;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Moves a train to where a typed call says that it is. A departure that is typed after the train has shown on detected
 * track says which train that was, and a guess that it proves wrong is taken back.
 */
final class TypedCallRules {
    /** People leave the time at the present when they type late, so a departure may be this much after its train showed. */
    private static final Duration SLACK = Duration.ofMinutes(15);

    /** The same where a train of another number, or of none, is to be taken for it. */
    private static final Duration SLACK_FOR_ANOTHER = Duration.ofMinutes(2);

    /** No train takes this much longer than usual from a station to detected track. */
    private static final Duration SLOWEST = Duration.ofMinutes(30);

    private final TrackingModel model;
    private final TrainNaming naming;
    private final UnreportedTrains unreported;

    TypedCallRules(TrackingModel model, TrainNaming naming, UnreportedTrains unreported) {
        this.model = model;
        this.naming = naming;
        this.unreported = unreported;
    }

    void apply(TypedCall call) {
        Optional<Movement> train = model.findEvenIfGone(call.label().run());
        if (!model.layout().watches(call.station())) {
            train.filter(it -> present(it) && model.unreported(it) && !call.withdrawn() && ahead(it, call))
                    .ifPresent(it -> model.retire(it, TrackingModel.Fate.DONE));
            return;
        }
        Optional<Emergence> own =
                train.flatMap(Movement::emergence).filter(it -> it.before().has(call));
        if (own.isPresent()) {
            boolean sure = own.get().certain()
                    && (own.get().follows(call)
                            || !call.station().equals(own.get().station()));
            Movement known = train.orElseThrow();
            train = Optional.of(known.withEmergence(
                            Optional.of(own.get().of(own.get().before().with(call), sure)))
                    .labelled(own.get().certain() && !sure ? known.label().doubted() : known.label()));
            model.amend(train.get());
            if (sure) {
                return;
            }
        }
        Optional<Movement> emerged = emergedAfter(call);
        if (emerged.isPresent()) {
            identify(emerged.get(), train, call);
        } else if (train.isPresent()) {
            move(train.get(), call);
        } else if (!call.withdrawn()
                && call.time().plus(TrackingModel.GONE_KEPT).isAfter(model.clock())) {
            begin(call);
        }
    }

    private void begin(TypedCall call) {
        unreported.place(unreported.create(call.label(), unreported.placeOf(call)), TypedWay.NONE.with(call));
    }

    private void move(Movement train, TypedCall call) {
        if (train.typed().filter(way -> way.has(call)).isPresent()) {
            unreported.place(train, train.typed().get().with(call));
        } else if (!call.withdrawn() && disproves(call, train)) {
            leaveUnnamed(train);
            unreported.place(
                    unreported
                            .beforeEmergence(train)
                            .withBody(List.of(unreported.placeOf(call)))
                            .labelled(train.label().doubted(false)),
                    train.emergence().orElseThrow().before().with(call));
        } else if (!call.withdrawn() && ahead(train, call)) {
            advance(train, call);
        }
    }

    private void advance(Movement train, TypedCall call) {
        if (!present(train) && train.typed().isEmpty()) {
            begin(call);
        } else if (!seenElsewhere(model, train)) {
            unreported.place(train, unreported.wayOf(train).with(call));
        } else if (train.label().doubtful() || train.presumed()) {
            model.retire(train, TrackingModel.Fate.DONE);
            model.add(naming.systemLabel(train.head().direction()), train.head());
            begin(call);
        }
    }

    /** Whether indications show a train where it cannot be running onto unreported track. */
    static boolean seenElsewhere(TrackingModel model, Movement train) {
        return model.readings().is(train.head().section(), Occupancy.OCCUPIED)
                && model.layout().exits(model.layout().heading(train.head()), model.readings()).stream()
                        .noneMatch(exit -> model.neverRead(exit.section()));
    }

    /** Whether the call comes after all that indications have shown of the train. */
    private boolean ahead(Movement train, TypedCall call) {
        Optional<TypedWay.Start> start = unreported.wayOf(train).start();
        return start.isEmpty()
                || call.call()
                        .map(index -> index >= start.get().next())
                        .orElseGet(() -> train.emergence()
                                        .filter(it -> it.at().plus(SLACK).isAfter(call.time())
                                                && it.station().equals(call.station()))
                                        .isEmpty()
                                && unreported
                                        .offTypedTrack(train)
                                        .lastVisit()
                                        .filter(visit -> visit.entered().at().isAfter(call.time()))
                                        .isEmpty());
    }

    /** Whether the train was still short of detected track well after it was guessed to have reached it. */
    private boolean disproves(TypedCall call, Movement train) {
        return train.emergence()
                        .filter(it -> !it.certain() && it.at().plus(SLACK).isBefore(call.time()))
                        .isPresent()
                && train.typed().isEmpty()
                && train.label().doubtful()
                && !ahead(train, call);
    }

    /** The train that fits a departure best, of those that have emerged with nothing to say who they are. */
    private Optional<Movement> emergedAfter(TypedCall call) {
        return Stream.concat(model.movements().stream(), model.gone().stream().map(TrackingModel.Gone::movement))
                .filter(movement -> movement.emergence()
                        .filter(it -> !it.certain() && it.follows(call) && fits(movement, it, call))
                        .isPresent())
                .min(Comparator.comparing(movement -> Duration.between(
                                movement.emergence().orElseThrow().leftAbout(), call.time())
                        .abs()
                        .plus(sameRun(movement, call) ? Duration.ZERO : SLACK_FOR_ANOTHER)));
    }

    private static boolean fits(Movement movement, Emergence emergence, TypedCall call) {
        boolean namedByPerson =
                movement.label().edited().filter(emergence.at()::isBefore).isPresent();
        return (sameRun(movement, call) || (!namedByPerson && movement.typed().isEmpty()))
                && !call.time().isAfter(emergence.at().plus(sameRun(movement, call) ? SLACK : SLACK_FOR_ANOTHER))
                && call.time().plus(SLOWEST).isAfter(emergence.leftAbout());
    }

    /** Gives what has emerged to the train that was typed. If that was taken to have emerged too, the two change places. */
    private void identify(Movement emerged, Optional<Movement> typed, TypedCall call) {
        Emergence emergence = emerged.emergence().orElseThrow();
        if (sameRun(emerged, call)) {
            model.amend(emerged.labelled(emerged.label().doubted(false))
                    .withEmergence(Optional.of(emergence.of(emergence.before().with(call), true))));
            return;
        }
        Optional<Movement> guessed = typed.filter(it -> it.typed().isEmpty()
                && it.emergence().filter(own -> !own.certain()).isPresent()
                && !ahead(it, call));
        if (guessed.isEmpty()
                && typed.filter(it -> !ahead(it, call) || (present(it) && seenElsewhere(model, it)))
                        .isPresent()) {
            return;
        }
        boolean emergedPresent = present(emerged);
        if (guessed.flatMap(Movement::emergence).filter(it -> it.follows(call)).isPresent()) {
            succeed(
                    unreported
                            .beforeEmergence(emerged)
                            .labelled(emerged.label().doubted(!emerged.label().system())),
                    guessed.get(),
                    present(guessed.get()),
                    emergence.before(),
                    false);
        } else {
            guessed.ifPresent(this::leaveUnnamed);
            unreported.takeBack(emerged);
        }
        Movement train = guessed.map(unreported::beforeEmergence)
                .or(() -> typed.map(unreported::offTypedTrack))
                .orElseGet(() -> unreported.create(call.label(), emerged.head()));
        TypedWay before = guessed.flatMap(Movement::emergence)
                .map(Emergence::before)
                .or(() -> typed.map(unreported::wayOf))
                .orElse(TypedWay.NONE);
        succeed(
                train.labelled(train.label().doubted(false))
                        .withMilestone(call.call()
                                .map(index -> new Milestone(emergence.at().minusMillis(1), index + 1))),
                emerged,
                emergedPresent,
                before.with(call),
                true);
    }

    /** What emerged under a train's number is another train, and nothing says which. */
    private void leaveUnnamed(Movement train) {
        succeed(
                unreported.create(naming.systemLabel(train.head().direction()), train.head()),
                train,
                present(train),
                TypedWay.NONE,
                false);
    }

    /** Gives a train the place of another, and the visits that the other has made since it emerged. */
    private void succeed(Movement train, Movement other, boolean present, TypedWay before, boolean certain) {
        Emergence emergence = other.emergence().orElseThrow();
        Stream<StationVisit> since = UnreportedTrains.visitsSinceEmergence(other).stream()
                .map(visit -> visit.numbered(train.label().number()));
        Movement moved = model.revive(naming.numbered(train.withBody(other.body())
                .withVisits(Stream.concat(train.visits().stream(), since).toList())
                .shunting(other.shunting())
                .withTyped(Optional.empty())
                .withEmergence(Optional.of(emergence.of(before, certain)))));
        if (!present) {
            model.retire(moved, TrackingModel.Fate.DONE);
        }
    }

    private boolean present(Movement movement) {
        return model.find(movement.id()).isPresent();
    }

    private static boolean sameRun(Movement movement, TypedCall call) {
        return movement.label().run().equals(call.label().run());
    }
}
