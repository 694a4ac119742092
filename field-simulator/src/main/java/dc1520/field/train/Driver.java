package dc1520.field.train;

import dc1520.railway.id.SectionId;
import dc1520.railway.indication.Aspect;
import dc1520.railway.line.Section;
import dc1520.railway.line.Signal;
import dc1520.railway.track.Heading;
import dc1520.railway.track.Step;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Drives a train, as opposed to a shunting movement: the speeds and stops that signals and cab codes call for. */
final class Driver implements LookAhead.Rules {
    /**
     * @param pastStop whether the last signal passed showed no proceed aspect
     * @param mayEnter the block whose signal at stop the train has stood at for long enough
     */
    record Saved(boolean codeLost, boolean pastStop, Optional<SectionId> mayEnter, long blockFreedAt) {
        static final Saved START = new Saved(false, false, Optional.empty(), 0);
    }

    private static final long WAIT_AT_BLOCK_SIGNAL = 60_000;
    private static final double RED_YELLOW_SPEED = TrainPerformance.fromKmh(60);
    private static final double LOST_CODE_SPEED = TrainPerformance.fromKmh(40);

    private final RailState rails;
    private final JourneyProgress journey;
    private boolean pastStop;
    private boolean codeLost;
    private Optional<SectionId> mayEnter;

    /** How long he had stood at a block signal when he last knew of a train behind it, in milliseconds. */
    private long blockFreedAt;

    Driver(RailState rails, JourneyProgress journey, Saved saved) {
        this.rails = rails;
        this.journey = journey;
        this.codeLost = saved.codeLost();
        this.pastStop = saved.pastStop();
        this.mayEnter = saved.mayEnter();
        this.blockFreedAt = saved.blockFreedAt();
    }

    Saved save() {
        return new Saved(codeLost, pastStop, mayEnter, blockFreedAt);
    }

    @Override
    public double speedInto(Heading last, Heading next) {
        Aspect aspect = aspectBetween(last, next);
        if (aspect == null || aspect.openForTrains()) {
            return Double.POSITIVE_INFINITY;
        }
        return aspect == Aspect.CALL_ON || mayEnter.equals(Optional.of(next.section())) ? LookAhead.ON_SIGHT_SPEED : 0;
    }

    /** What governs trains at a joint, if anything. Where a block has no signal, the cab code stands for one. */
    private @Nullable Aspect aspectBetween(Heading last, Heading next) {
        Signal signal = rails.signalBefore(next);
        if (signal != null && signal.forTrains()) {
            return rails.aspect(signal);
        }
        if (!rails.layout().beginsUnsignalledBlock(next)) {
            return null;
        }
        return switch (rails.code(last)) {
            case NONE -> null;
            case RED_YELLOW -> Aspect.RED;
            case YELLOW, GREEN -> Aspect.OPEN;
        };
    }

    /** On sight, a train also keeps out of points where others stand, for it could strike them from the side. */
    @Override
    public boolean stopsBetween(Heading last, @Nullable Heading next) {
        return journey.stopsAtEndOf(last, next)
                || (pastStop
                        && next != null
                        && rails.section(next).kind() == Section.Kind.THROAT
                        && !rails.empty(next.section()));
    }

    @Override
    public double haltOn(Heading on) {
        return journey.haltOn(on);
    }

    @Override
    public boolean onSight() {
        return pastStop || codeLost || mayEnter.isPresent();
    }

    @Override
    public double standOff() {
        return 2 * LookAhead.STOPS_SHORT;
    }

    /** Reads the cab signal, and gives the speed that it and the last signal passed allow. */
    double readCab(Cab cab, TrainBody body, long now) {
        boolean codedBlock =
                isBlock(body.headPiece()) && rails.section(body.headPiece()).coded();
        CabLight coded = switch (rails.codeReaching(body)) {
            case NONE -> CabLight.WHITE;
            case RED_YELLOW -> CabLight.RED_YELLOW;
            case YELLOW -> CabLight.YELLOW;
            case GREEN -> CabLight.GREEN;
        };
        cab.receive(coded, pastStop || codedBlock, now);
        codeLost = codedBlock && coded == CabLight.WHITE;
        if (pastStop || cab.light() == CabLight.RED) {
            return LookAhead.ON_SIGHT_SPEED;
        }
        if (cab.light() == CabLight.RED_YELLOW) {
            return RED_YELLOW_SPEED;
        }
        return codeLost ? LOST_CODE_SPEED : Double.POSITIVE_INFINITY;
    }

    /** Having stood at a block signal at stop, a driver goes on unless he knows of a train in the block. Once that train has left, he expects the signal to open, and his wait begins again. */
    void standsBefore(Heading barred, long millis) {
        Signal signal = rails.signalBefore(barred);
        boolean permissive = signal == null || signal.kind() == Signal.Kind.BLOCK;
        blockFreedAt = permissive && !blockEmpty(barred) ? millis : Math.min(blockFreedAt, millis);
        if (permissive && millis - blockFreedAt >= WAIT_AT_BLOCK_SIGNAL) {
            mayEnter = Optional.of(barred.section());
        }
    }

    /** A block may be several track circuits. */
    private boolean blockEmpty(Heading first) {
        Heading on = first;
        while (rails.empty(on.section())) {
            Step step = rails.wayOn(on);
            if (step == null
                    || !isBlock(step.next())
                    || rails.signalBefore(step.next()) != null
                    || rails.layout().beginsUnsignalledBlock(step.next())) {
                return true;
            }
            on = step.next();
        }
        return false;
    }

    /** Anything but a proceed aspect puts the train on sight as far as the next signal. */
    void passes(Heading last, Heading next) {
        Aspect aspect = aspectBetween(last, next);
        if (aspect != null) {
            pastStop = !aspect.openForTrains();
        }
        mayEnter = Optional.empty();
    }

    private boolean isBlock(Heading on) {
        return rails.section(on).kind() == Section.Kind.BLOCK;
    }
}
