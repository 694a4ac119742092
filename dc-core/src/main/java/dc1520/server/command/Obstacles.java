package dc1520.server.command;

import dc1520.railway.id.ObjectId;
import dc1520.railway.id.PointId;
import dc1520.railway.id.SectionId;
import dc1520.railway.indication.Detection;
import dc1520.railway.indication.Flag;
import dc1520.railway.indication.Occupancy;
import dc1520.railway.indication.ZoneControl;
import dc1520.railway.line.Line;
import dc1520.railway.line.Siding;
import dc1520.server.command.internal.Obstacle;
import dc1520.server.core.Phrase;
import dc1520.server.indication.States;
import java.util.Collection;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

/** The obstacles that more than one rule names. Each is empty when the object is no obstacle. */
record Obstacles(Line line, States states) {

    @SafeVarargs
    static <R> Optional<R> first(Supplier<Optional<R>>... checks) {
        for (Supplier<Optional<R>> check : checks) {
            Optional<R> found = check.get();
            if (found.isPresent()) {
                return found;
            }
        }
        return Optional.empty();
    }

    static <T, R> Optional<R> any(Collection<T> things, Function<T, Optional<R>> check) {
        return things.stream().map(check).flatMap(Optional::stream).findFirst();
    }

    /** What is never reported is left to the interlocking. */
    Optional<Obstacle> unknown(ObjectId id) {
        return Obstacle.other(Phrase.of("veto.unknown", "object", id))
                .when(!states.of(id).known() && line.reports(id));
    }

    Optional<Obstacle> notClear(SectionId section) {
        return unknown(section).or(() -> occupied(section));
    }

    Optional<Obstacle> occupied(SectionId section) {
        return Obstacle.other(Phrase.of("veto.occupied", "section", section))
                .when(states.occupancy(section) == Occupancy.OCCUPIED);
    }

    Optional<Obstacle> unlocked(Siding siding) {
        return Obstacle.other(Phrase.of("veto.siding-unlocked", "zone", siding.lock()))
                .when(states.of(siding.lock()).state() == ZoneControl.LOCAL);
    }

    Optional<Obstacle> notAtPlus(Siding siding) {
        Detection detection = states.detection(siding.point());
        return Obstacle.other(Phrase.of("veto.siding-point", "point", siding.point()))
                .when(detection == Detection.MINUS || detection == Detection.NONE);
    }

    Optional<Obstacle> locked(SectionId section) {
        return Obstacle.other(Phrase.of("veto.releasing", "section", section))
                .when(states.has(section, Flag.RELEASING))
                .or(() -> Obstacle.locking(Phrase.of("veto.section-locked", "section", section))
                        .when(states.routeLocked(section)));
    }

    Optional<Obstacle> underLocalControl(PointId point) {
        return any(
                line.station(point.station()).zones(),
                zone -> Obstacle.other(Phrase.of("veto.local-control", "zone", zone.id()))
                        .when(zone.points().contains(point)
                                && states.of(zone.id()).state() == ZoneControl.LOCAL));
    }

    /** What stops a point from moving even by the auxiliary command. */
    Optional<Obstacle> fixed(PointId point) {
        return first(
                () -> unknown(point),
                () -> underLocalControl(point),
                () -> Obstacle.locking(Phrase.of("veto.point-locked", "point", point))
                        .when(states.has(point, Flag.LOCKED) || states.has(point, Flag.HELD)));
    }

    /** A point that is on the move or has been trailed takes no command, and no movement over it. */
    Optional<Obstacle> unsettled(PointId point) {
        return Obstacle.other(Phrase.of("veto.trailed", "point", point))
                .when(states.has(point, Flag.TRAILED))
                .or(() -> Obstacle.other(Phrase.of("veto.point-moving", "point", point))
                        .when(states.has(point, Flag.MOVING)));
    }

    Optional<Obstacle> undetected(PointId point) {
        return Obstacle.other(Phrase.of("veto.no-detection", "point", point))
                .when(states.detection(point) == Detection.NONE);
    }

    Optional<Obstacle> underLocalControl(SectionId section) {
        return any(
                line.station(section.station()).zones(),
                zone -> Obstacle.other(Phrase.of("veto.local-control", "zone", zone.id()))
                        .when(zone.sections().contains(section)
                                && states.of(zone.id()).state() == ZoneControl.LOCAL));
    }

    Optional<Obstacle> immovable(PointId point) {
        return fixed(point).or(() -> any(line.sectionsHolding(point), this::notClear));
    }
}
