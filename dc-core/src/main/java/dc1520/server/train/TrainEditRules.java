package dc1520.server.train;

import dc1520.railway.id.LookAlikes;
import dc1520.railway.id.SectionId;
import dc1520.railway.indication.Occupancy;
import dc1520.railway.plan.RunId;
import dc1520.server.core.Desk;
import dc1520.server.core.Note;
import dc1520.server.core.Phrase;
import dc1520.server.core.Role;
import dc1520.server.core.internal.Merge;
import dc1520.server.train.internal.TrainNumberFormat;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Checks people's edits of trains, and words them for the journal. */
final class TrainEditRules {
    private static final int MAX_LOCOMOTIVE = 40;
    private static final int MAX_WEIGHT = 50_000;
    private static final int MAX_LENGTH = 10_000;

    private final Desk desk;
    private final TrackingModel model;
    private final Function<TrainLabel, Consist> consists;

    TrainEditRules(Desk desk, TrackingModel model, Function<TrainLabel, Consist> consists) {
        this.consists = consists;
        this.desk = desk;
        this.model = model;
    }

    Optional<Phrase> obstacle(TrainEdit edit) {
        Role role = edit.person().role();
        if (!role.dispatches() && role != Role.DUTY) {
            return Optional.of(Phrase.of("train.not-allowed"));
        }
        if (edit instanceof TrainEdit.Assign assign) {
            SectionId section = assign.section();
            return Phrase.of("train.nothing-there", "section", section)
                    .when(!desk.owns(section)
                            || !desk.line().has(section)
                            || model.readings().is(section, Occupancy.CLEAR))
                    .or(() -> number(
                            assign.number(), other -> other.heldSection(section).isPresent() || doubtful(other)));
        }
        if (runs(edit).stream().anyMatch(run -> own(run).isEmpty())
                || Set.copyOf(runs(edit)).size() < runs(edit).size()) {
            return Optional.of(Phrase.of("train.no-such-train"));
        }
        if (edit instanceof TrainEdit.Describe describe) {
            Consist consist = describe.consist();
            String present = consists.apply(trains(edit).get(0).label()).locomotive();
            return Phrase.of("train.bad-consist")
                    .when((consist.locomotive().length() > MAX_LOCOMOTIVE
                                    && !consist.locomotive().equals(present))
                            || consist.weight() < 0
                            || consist.weight() > MAX_WEIGHT
                            || consist.length() < 0
                            || consist.length() > MAX_LENGTH);
        }
        return Phrase.of("train.no-reason")
                .when(edit.reason().isBlank())
                .or(() -> edit instanceof TrainEdit.Renumber renumber
                        ? number(renumber.number(), other -> false)
                        : Optional.empty());
    }

    /** The edit to make now: a description keeps the present value of each field that its author left alone. */
    TrainEdit merged(CheckedEdit checked, Merge merge) {
        if (checked.edit() instanceof TrainEdit.Describe wish
                && checked.consist().isPresent()) {
            Consist consist = own(wish.run())
                    .map(train -> consists.apply(train.label())
                            .edited(checked.consist().get(), wish.consist(), merge))
                    .orElse(wish.consist());
            return new TrainEdit.Describe(wish.person(), wish.run(), consist, wish.reason());
        }
        return checked.edit();
    }

    /** Refuses an edit of a train that no longer has the number that the edit's author saw. */
    Optional<Phrase> stale(CheckedEdit checked) {
        Optional<String> present = trains(checked.edit()).stream()
                .findFirst()
                .map(train -> train.label().number());
        if (present.isEmpty() && !(checked.edit() instanceof TrainEdit.Assign)) {
            return Optional.empty();
        }
        return checked.number()
                .filter(seen -> !seen.equals(present.orElse("")))
                .map(seen -> Phrase.of(
                        "train.stale-number", "was", seen.isEmpty() ? "—" : seen, "number", present.orElse("—")))
                .or(() -> checked.at()
                        .filter(any -> checked.edit() instanceof TrainEdit.Swap)
                        .flatMap(at -> trains(checked.edit()).stream()
                                .map(Movement::label)
                                .filter(label ->
                                        label.edited().filter(at::isBefore).isPresent())
                                .findFirst())
                        .map(label -> Phrase.of("train.stale-swap", "number", label.number())));
    }

    private List<Movement> trains(TrainEdit edit) {
        return edit instanceof TrainEdit.Assign assign
                ? model.in(assign.section())
                : runs(edit).stream().flatMap(run -> own(run).stream()).toList();
    }

    /** The journal's line for an edit that is about to be made. */
    Note note(TrainEdit edit) {
        List<Movement> trains = trains(edit);
        SectionId place = edit instanceof TrainEdit.Assign assign
                ? assign.section()
                : trains.get(0).head().section();
        String was = trains.isEmpty() ? "—" : trains.get(0).label().number();
        String why = edit.reason();
        Phrase text;
        if (edit instanceof TrainEdit.Assign assign) {
            text = Phrase.of("train.assigned", "number", assign.number(), "section", place, "was", was, "reason", why);
        } else if (edit instanceof TrainEdit.Renumber renumber) {
            text = Phrase.of("train.renumbered", "number", renumber.number(), "was", was, "reason", why);
        } else if (edit instanceof TrainEdit.Swap) {
            text = Phrase.of(
                    "train.swapped",
                    "number",
                    was,
                    "other",
                    trains.get(1).label().number(),
                    "reason",
                    why);
        } else if (edit instanceof TrainEdit.Describe describe) {
            String old = words(consists.apply(trains.get(0).label()));
            text = Phrase.of(
                    "train.described", "number", was, "consist", words(describe.consist()), "was", old, "reason", why);
        } else {
            text = Phrase.of("train.removed", "number", was, "section", place, "reason", why);
        }
        return Note.of(desk.now(), Note.Kind.TRAIN, text)
                .about(place.station())
                .by(edit.person().login());
    }

    private static String words(Consist consist) {
        return Stream.<Object>concat(
                        Stream.of(consist.locomotive(), consist.weight(), consist.length()), consist.marks().stream())
                .map(Object::toString)
                .collect(Collectors.joining(" / "));
    }

    /** @param mayLoseIt the trains from which the number may be taken */
    private Optional<Phrase> number(String number, Predicate<Movement> mayLoseIt) {
        if (!TrainNumberFormat.wellFormed(number)) {
            return Optional.of(Phrase.of("train.bad-number"));
        }
        return model.movements().stream()
                .filter(other -> LookAlikes.fold(other.label().number()).equals(LookAlikes.fold(number)))
                .filter(mayLoseIt.negate())
                .findFirst()
                .map(other -> Phrase.of(
                        "train.number-in-use",
                        "number",
                        number,
                        "station",
                        desk.line().station(other.head().section().station()).name(),
                        "section",
                        other.head().section()));
    }

    private boolean doubtful(Movement movement) {
        return movement.label().doubtful()
                || movement.presumed()
                || !model.readings().is(movement.head().section(), Occupancy.OCCUPIED);
    }

    private Optional<Movement> own(RunId run) {
        return model.find(run).filter(movement -> desk.owns(movement.head().section()));
    }

    private static List<RunId> runs(TrainEdit edit) {
        if (edit instanceof TrainEdit.Swap swap) {
            return List.of(swap.run(), swap.other());
        } else if (edit instanceof TrainEdit.Renumber renumber) {
            return List.of(renumber.run());
        } else if (edit instanceof TrainEdit.Describe describe) {
            return List.of(describe.run());
        }
        return edit instanceof TrainEdit.Remove remove ? List.of(remove.run()) : List.of();
    }
}
