package dc1520.field.train;

import dc1520.railway.line.StationTrack;
import dc1520.railway.track.Heading;
import dc1520.railway.track.Node;
import dc1520.railway.track.Step;
import org.jspecify.annotations.Nullable;

/** Scans the rails ahead of a train, as the points lie now, for everything that limits the speed of the coming step. */
final class LookAhead {
    /** Trains stop this far short of a signal, a buffer stop or the end of their track. */
    static final double STOPS_SHORT = 10;

    static final double ON_SIGHT_SPEED = TrainPerformance.fromKmh(20);

    /** A driver who runs on signals notices vehicles in his way only this close. */
    private static final double SIGHT = 300;

    /** How signals and stops apply to this movement: as to a train, or as to shunting. */
    interface Rules {
        /** The speed at which the joint between two sections may be passed: zero at stop, infinite for no limit. */
        double speedInto(Heading last, Heading next);

        /** Whether the movement must stop where one section ends and another begins, or the rails end. */
        boolean stopsBetween(Heading last, @Nullable Heading next);

        /** How far into a piece it must stop at a halt; infinite if it need not. */
        default double haltOn(Heading on) {
            return Double.POSITIVE_INFINITY;
        }

        boolean onSight();

        /** How far short of other vehicles it stops. */
        double standOff();
    }

    /** The nearest thing that the train would strike: other vehicles, or a buffer stop if there are none. */
    record Obstacle(double distance, @Nullable TrainBody vehicles, boolean facing) {}

    private final RailState rails;
    private final TrainBody body;
    private final TrainPerformance performance;
    private final Rules rules;
    private double permitted = Double.POSITIVE_INFINITY;
    private @Nullable Obstacle obstacle;
    private @Nullable Heading barred;

    LookAhead(RailState rails, TrainBody body, TrainPerformance performance, double speed, Rules rules) {
        this.rails = rails;
        this.body = body;
        this.performance = performance;
        this.rules = rules;
        double horizon = performance.brakingDistance(speed + 1) + speed + 3 * STOPS_SHORT;
        look(rules.onSight() ? Math.max(SIGHT, 2 * horizon) : horizon);
    }

    /** The highest speed from which service braking meets every limit and stop in view. */
    double permitted() {
        return permitted;
    }

    @Nullable
    Obstacle obstacle() {
        return obstacle;
    }

    /** The piece beyond the signal at stop that the train has drawn up to. */
    @Nullable
    Heading barred() {
        return barred;
    }

    private void look(double horizon) {
        Heading on = body.headPiece();
        double distance = -body.intoHeadPiece();
        while (true) {
            noticeVehicles(on, distance);
            for (double road : rails.obstructionsOn(on)) {
                if (distance + road > 0) {
                    limit(0, distance + road - 2 * STOPS_SHORT);
                }
            }
            double halt = distance + rules.haltOn(on);
            if (Double.isFinite(halt)) {
                limit(0, halt);
            }
            distance += on.piece().length();
            if (distance > horizon) {
                return;
            }
            Step step = rails.wayOn(on);
            if (step == null) {
                noticeEndOfRails(on, distance);
                return;
            }
            noticeNode(on, step, distance);
            on = step.next();
        }
    }

    private void noticeVehicles(Heading on, double start) {
        for (TrainBody other : rails.bodiesOn(on.piece())) {
            if (other == body) {
                continue;
            }
            TrainPosition.Span span = other.spanSeenFrom(on);
            if (start + (span.from() + span.to()) / 2 < 0) {
                continue;
            }
            double gap = Math.max(0, start + span.from());
            boolean facing = span.heading().direction() != on.direction();
            if (obstacle == null || gap < obstacle.distance()) {
                obstacle = new Obstacle(gap, other, facing);
            }
            if (rules.onSight() || gap < SIGHT) {
                // Whoever faces us may be coming, and needs the other half of the gap.
                limit(0, (gap - rules.standOff()) / (facing ? 2 : 1));
            }
        }
    }

    private void noticeEndOfRails(Heading last, double distance) {
        boolean buffer = rails.node(last.ahead()).shape() instanceof Node.Buffer;
        if (buffer && obstacle == null) {
            obstacle = new Obstacle(distance, null, false);
        }
        if (buffer || rules.stopsBetween(last, null)) {
            limit(0, distance - shortOfEnd(last));
        }
    }

    private void noticeNode(Heading before, Step step, double distance) {
        Heading next = step.next();
        limit(RailState.speedLimit(step), distance);
        if (rules.onSight() && !rails.liesFor(step)) {
            limit(0, distance - STOPS_SHORT);
        }
        if (rails.section(before) == rails.section(next)) {
            return;
        }
        if (rules.stopsBetween(before, next)) {
            limit(0, distance - shortOfEnd(before));
        }
        double speed = rules.speedInto(before, next);
        limit(speed, speed == 0 ? distance - shortOfEnd(before) : distance);
        if (speed == 0 && barred == null && distance < 2 * STOPS_SHORT) {
            barred = next;
        }
    }

    private double shortOfEnd(Heading last) {
        StationTrack track = rails.layout().track(last);
        return stopsShort(track == null ? rails.section(last).length() : track.length(), body.length());
    }

    /** A train that only just fits its track draws up closer, so that its tail is clear. */
    static double stopsShort(double trackLength, double trainLength) {
        double spare = trackLength - trainLength;
        return spare > 1 ? Math.min(STOPS_SHORT, spare / 2) : STOPS_SHORT;
    }

    private void limit(double speed, double distance) {
        if (speed < permitted) {
            permitted = Math.min(permitted, performance.approaching(speed, distance));
        }
    }
}
