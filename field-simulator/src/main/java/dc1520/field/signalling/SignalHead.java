package dc1520.field.signalling;

import dc1520.railway.id.SignalId;
import dc1520.railway.indication.Aspect;
import dc1520.railway.indication.Flag;
import dc1520.railway.indication.Indication;
import dc1520.railway.line.Signal;
import dc1520.railway.order.CommandType;
import dc1520.railway.route.Route;
import dc1520.railway.track.Frog;
import java.util.Optional;
import java.util.Set;

/** The lamps of one signal. A station signal follows its route, and a block signal follows the line ahead. */
final class SignalHead extends SignallingDevice {
    private final Signal plan;
    private final Optional<ProtectedBlocks> block;
    private final boolean fourAspects;
    private Aspect aspect;

    SignalHead(Interlocking station, Signal plan) {
        super(station);
        this.plan = plan;
        this.fourAspects = equipment.line().showsFourAspects(plan.id());
        this.block = plan.kind() == Signal.Kind.BLOCK
                ? equipment.openLine(plan.id()).map(line -> line.protectedBlocks(plan.beyond()))
                : Optional.empty();
        this.aspect = plan.forTrains() ? Aspect.RED : Aspect.BLUE;
    }

    @Override
    SignalId id() {
        return plan.id();
    }

    Signal plan() {
        return plan;
    }

    @Override
    boolean affectsNeighbours() {
        return plan.kind() != Signal.Kind.EXIT && plan.kind() != Signal.Kind.SHUNTING;
    }

    Aspect aspect() {
        return aspect;
    }

    /** Whether it should hold trains, and has no red lamp to do it with. */
    boolean redMissing() {
        return !aspect.openForTrains() && failed(Lamp.RED);
    }

    CabCode code() {
        return redMissing() ? CabCode.NONE : CabCode.from(aspect);
    }

    Aspect withItsLamps(Aspect wanted) {
        return hasFault(EquipmentFault.FailedLamp.class)
                ? AspectTable.shown(wanted, stopAspect(), this::failed)
                : wanted;
    }

    void show(Aspect shown) {
        if (aspect != shown) {
            aspect = shown;
            changed();
        }
    }

    @Override
    void update() {
        show(withItsLamps(block.isPresent() ? blockAspect(block.get()) : routeAspect()));
    }

    private Aspect routeAspect() {
        RouteSetting route = station.routes().from(id()).orElse(null);
        if (route != null && route.signalOpen()) {
            return route.aspect();
        }
        return route != null && route.callingOn() ? Aspect.CALL_ON : stopAspect();
    }

    /** On semi-automatic block such a signal is a distant: it only tells of the entry signal. */
    private Aspect blockAspect(ProtectedBlocks ahead) {
        if (ahead.line().automatic()) {
            if (!equipment.met(Condition.BLOCK_DIRECTION_SET, ahead.line().setFor(plan.direction()))) {
                return Aspect.DARK;
            }
            ConditionCheck check = equipment
                    .check()
                    .require(Condition.BLOCK_PROVED_CLEAR, TrackCircuit.allProvedClear(ahead.blocks()))
                    .require(Condition.RED_LAMP_TRANSFER, !ahead.nextRedMissing())
                    .require(Condition.BLOCK_CROSSINGS_UNOBSTRUCTED, ahead.unobstructed())
                    .require(Condition.BLOCK_SIDINGS_SECURED, ahead.sidingsSecured());
            if (check.refused()) {
                return Aspect.RED;
            }
        }
        return proceed(Optional.empty(), Optional.of(ahead), ahead.nextAspect());
    }

    /** @param onto the line that the way leads onto, whose block then decides the number of aspects */
    Aspect proceed(Optional<Frog> diverging, Optional<ProtectedBlocks> onto, Aspect next) {
        boolean four = onto.isPresent() ? onto.get().line().section().fourAspect() : fourAspects;
        return four ? AspectTable.proceedOfFour(diverging, next) : AspectTable.proceed(diverging, next);
    }

    private Aspect stopAspect() {
        return plan.forTrains() ? Aspect.RED : Aspect.BLUE;
    }

    private boolean failed(Lamp lamp) {
        return hasFault(new EquipmentFault.FailedLamp(id(), lamp));
    }

    @Override
    ConditionCheck obey(CommandType command) {
        if (plan.kind() == Signal.Kind.BLOCK) {
            return ConditionCheck.inapplicable();
        }
        Optional<RouteSetting> route = station.routes().from(id());
        return switch (command) {
            case SIGNAL_STOP -> {
                route.ifPresent(RouteSetting::putToStop);
                yield obeyBySetting(DeviceRelay.FLEETING, false);
            }
            case CANCEL_ROUTE -> route.map(RouteSetting::cancel).orElseGet(ConditionCheck::inapplicable);
            case FLEETING_ON ->
                equipment.railway().routes().from(id()).stream().anyMatch(Route::canFleet)
                        ? obeyBySetting(DeviceRelay.FLEETING, true)
                        : ConditionCheck.inapplicable();
            case FLEETING_OFF -> obeyBySetting(DeviceRelay.FLEETING, false);
            case CALL_ON -> plan.callOn() ? station.routes().callOn(id()) : ConditionCheck.inapplicable();
            default -> ConditionCheck.inapplicable();
        };
    }

    @Override
    Indication indication() {
        Set<Flag> flags = flags();
        station.routes().from(id()).ifPresent(route -> {
            flag(flags, Flag.SETTING, !route.locked());
            flag(flags, route.flag(), route.locked() && route.locking().unused());
            flag(flags, Flag.CANCELLING, route.started(DeviceTimer.CANCELLATION));
        });
        flag(flags, Flag.LAMP_FAILED, hasFault(EquipmentFault.FailedLamp.class));
        return new Indication.OfSignal(id(), aspect, flags);
    }
}
