package dc1520.field.train;

import dc1520.railway.id.ObjectId;
import dc1520.railway.indication.Aspect;
import dc1520.railway.line.Section;
import dc1520.railway.line.Signal;
import dc1520.railway.track.Heading;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Drives a shunting movement, and holds the orders that it has still to carry out. */
final class Shunter implements LookAhead.Rules {
    record Saved(boolean active, boolean arriving, List<ShuntMove> moves) {}

    private static final double SPEED = TrainPerformance.fromKmh(25);

    private final RailState rails;
    private final Deque<ShuntMove> moves;
    private boolean active;
    private boolean arriving;

    Shunter(RailState rails, Saved saved) {
        this.rails = rails;
        this.moves = new ArrayDeque<>(saved.moves());
        this.active = saved.active();
        this.arriving = saved.arriving();
    }

    Saved save() {
        return new Saved(active, arriving, List.copyOf(moves));
    }

    /** Whether the vehicles are a shunting movement now. One without orders stands where it is. */
    boolean active() {
        return active;
    }

    void setActive(boolean shunting) {
        active = shunting;
    }

    /** New orders take the place of those not yet carried out. */
    void order(List<ShuntMove> orders) {
        moves.clear();
        moves.addAll(orders);
        arriving = false;
    }

    @Nullable
    ShuntMove current() {
        return moves.peek();
    }

    /** Whether vehicles that stand here have orders to take up. */
    boolean wantedIn(Section section) {
        ShuntMove move = current();
        return move != null
                && section.kind() != Section.Kind.BLOCK
                && move.place().station().equals(section.id().station());
    }

    void done() {
        moves.poll();
        arriving = false;
    }

    double ceiling() {
        return !arriving && (doing(ShuntMove.Kind.GO) || doing(ShuntMove.Kind.JOIN)) ? SPEED : 0;
    }

    /** Whether a standing movement is where it was sent, or as far into that section as it can get. */
    boolean arrived(TrainBody body) {
        return arriving || sentTo(body.headPiece().section());
    }

    void tailPassed(Heading left, Heading entered) {
        arriving |= sentTo(entered.section()) || behindTarget(entered) || behindTarget(left.reversed());
    }

    private boolean behindTarget(Heading heading) {
        Signal signal = rails.signalBefore(heading);
        return signal != null && sentTo(signal.id());
    }

    private boolean sentTo(ObjectId place) {
        ShuntMove move = current();
        return move != null && move.place().equals(place);
    }

    private boolean doing(ShuntMove.Kind kind) {
        ShuntMove move = current();
        return move != null && move.kind() == kind;
    }

    @Override
    public double speedInto(Heading last, Heading next) {
        Signal signal = rails.signalBefore(next);
        return signal == null || rails.aspect(signal) == Aspect.WHITE ? Double.POSITIVE_INFINITY : 0;
    }

    /** Shunting stays inside the station. */
    @Override
    public boolean stopsBetween(Heading last, @Nullable Heading next) {
        return next == null || rails.section(next).kind() == Section.Kind.BLOCK;
    }

    @Override
    public boolean onSight() {
        return true;
    }

    @Override
    public double standOff() {
        return doing(ShuntMove.Kind.JOIN) ? 0 : LookAhead.STOPS_SHORT / 2;
    }
}
