package dc1520.server.command;

import dc1520.railway.id.ObjectId;
import dc1520.railway.id.PointId;
import dc1520.railway.id.SectionId;
import dc1520.railway.indication.Detection;
import dc1520.railway.indication.Flag;
import dc1520.railway.indication.Occupancy;
import dc1520.railway.indication.ZoneControl;
import dc1520.railway.line.Line;
import dc1520.server.core.Phrase;
import dc1520.server.indication.States;
import java.util.Collection;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

/** The obstacles that more than one rule names. Each is empty when the object is no obstacle. */
record Obstacles(Line line, States states) {

    @SafeVarargs
    static Optional<Phrase> first(Supplier<Optional<Phrase>>... checks) {
        for (Supplier<Optional<Phrase>> check : checks) {
            Optional<Phrase> found = check.get();
            if (found.isPresent()) {
                return found;
            }
        }
        return Optional.empty();
    }

    static <T> Optional<Phrase> any(Collection<T> things, Function<T, Optional<Phrase>> check) {
        return things.stream().map(check).flatMap(Optional::stream).findFirst();
    }

    Optional<Phrase> unknown(ObjectId id) {
        return Phrase.of("veto.unknown", "object", id).when(!states.of(id).known());
    }

    Optional<Phrase> notClear(SectionId section) {
        return unknown(section)
                .or(() -> Phrase.of("veto.occupied", "section", section)
                        .when(states.occupancy(section) == Occupancy.OCCUPIED));
    }

    Optional<Phrase> locked(SectionId section) {
        return Phrase.of("veto.releasing", "section", section)
                .when(states.has(section, Flag.RELEASING))
                .or(() -> Phrase.of("veto.section-locked", "section", section).when(states.routeLocked(section)));
    }

    Optional<Phrase> underLocalControl(PointId point) {
        return any(
                line.station(point.station()).zones(),
                zone -> Phrase.of("veto.local-control", "zone", zone.id())
                        .when(zone.points().contains(point)
                                && states.of(zone.id()).state() == ZoneControl.LOCAL));
    }

    /** What stops a point from moving even by the auxiliary command. */
    Optional<Phrase> fixed(PointId point) {
        return first(
                () -> unknown(point),
                () -> underLocalControl(point),
                () -> Phrase.of("veto.point-locked", "point", point)
                        .when(states.has(point, Flag.LOCKED) || states.has(point, Flag.HELD)));
    }

    /** A point that is on the move or has been trailed takes no command, and no movement over it. */
    Optional<Phrase> unsettled(PointId point) {
        return Phrase.of("veto.trailed", "point", point)
                .when(states.has(point, Flag.TRAILED))
                .or(() -> Phrase.of("veto.point-moving", "point", point).when(states.has(point, Flag.MOVING)));
    }

    Optional<Phrase> undetected(PointId point) {
        return Phrase.of("veto.no-detection", "point", point).when(states.detection(point) == Detection.NONE);
    }

    Optional<Phrase> underLocalControl(SectionId section) {
        return any(
                line.station(section.station()).zones(),
                zone -> Phrase.of("veto.local-control", "zone", zone.id())
                        .when(zone.sections().contains(section)
                                && states.of(zone.id()).state() == ZoneControl.LOCAL));
    }

    Optional<Phrase> immovable(PointId point) {
        return fixed(point).or(() -> any(line.point(point).sections(), this::notClear));
    }
}
