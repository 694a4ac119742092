package dc1520.field.train;

import dc1520.field.signalling.Signalling;
import dc1520.railway.id.LineEndId;
import dc1520.railway.id.ObjectId;
import dc1520.railway.id.SignalId;
import dc1520.railway.indication.Flag;
import dc1520.railway.indication.LineDirection;
import dc1520.railway.indication.Occupancy;
import dc1520.railway.line.LineEnd;
import dc1520.railway.line.LineTrack;
import dc1520.railway.line.Section;
import dc1520.railway.line.Signal;
import dc1520.railway.line.Station;
import dc1520.railway.order.CommandType;
import dc1520.railway.order.Order;
import dc1520.railway.order.Stage;
import dc1520.railway.route.Route;
import java.util.Optional;
import java.util.Set;

/** Gives the orders of the duty officers to their stations' interlockings, and clears up after faults. */
record OfficerPanel(RailState rails, Signalling signalling) {
    /** Whether the interlocking took the order. */
    boolean give(CommandType type, ObjectId object) {
        Order order = new Order(type, object);
        if (type.responsible()) {
            signalling.order(order, Stage.PRELIMINARY);
        }
        return signalling.order(order, Stage.EXECUTIVE).isEmpty();
    }

    boolean worked(ObjectId object) {
        return !rails.line().station(object.station()).equipped();
    }

    /** Whether a route is set already, or no vehicle and no other route is in its way. */
    boolean free(Route route) {
        return signalling.wholeRouteFrom(route.signal()).equals(Optional.of(route))
                || (route.sections().stream()
                                .allMatch(section -> rails.empty(section)
                                        && signalling.routeLocking(section).isEmpty())
                        && route.destinations().stream()
                                .allMatch(section -> rails.empty(section) && !signalling.routedOnto(section)));
    }

    boolean semiAutomatic(LineEndId end) {
        return rails.line().lineTrackOf(end).orElseThrow().block() == LineTrack.Block.SEMI_AUTOMATIC;
    }

    /** Turns the line track, or gets consent from a colleague, and tells whether a train may now leave by this end. */
    boolean takeLine(LineEndId end) {
        if (!semiAutomatic(end)) {
            return give(CommandType.DIRECTION_CHANGE, end)
                    && signalling.indication(end).state() == LineDirection.DEPARTURE;
        }
        if (!rails.shows(end, Flag.CONSENT_RECEIVED)) {
            rails.line().farEnd(end).filter(this::worked).ifPresent(this::consent);
        }
        return rails.shows(end, Flag.CONSENT_RECEIVED);
    }

    /** Gives consent at an end. A colleague at the other end first withdraws his own. */
    void consent(LineEndId end) {
        if (rails.shows(end, Flag.CONSENT_RECEIVED)) {
            rails.line().farEnd(end).filter(this::worked).ifPresent(far -> give(CommandType.CONSENT_WITHDRAW, far));
        }
        give(CommandType.CONSENT_GIVE, end);
    }

    void giveArrivals(Station station) {
        station.ends().stream()
                .filter(end -> rails.shows(end.id(), Flag.ARRIVED))
                .forEach(end -> give(CommandType.ARRIVAL_GIVE, end.id()));
    }

    /**
     * Frees what a fault has left locked behind a train, and cancels the routes that no train is coming to.
     *
     * @param awaited the routes that trains have ahead of them
     */
    void clearUp(Station station, Set<Route> awaited) {
        for (Signal signal : station.signals()) {
            if (unused(signal.id())
                    && !rails.shows(signal.id(), Flag.CANCELLING)
                    && signalling
                            .wholeRouteFrom(signal.id())
                            .filter(awaited::contains)
                            .isEmpty()) {
                give(CommandType.CANCEL_ROUTE, signal.id());
            }
        }
        for (Section section : station.sections()) {
            if (signalling.routeLocking(section.id()).filter(this::abandoned).isPresent()
                    && signalling.indication(section.id()).state() == Occupancy.CLEAR) {
                give(CommandType.ARTIFICIAL_RELEASE, section.id());
            }
        }
        for (LineEnd end : station.ends()) {
            if (arrivedUnnoticed(end.id())) {
                give(CommandType.ARTIFICIAL_ARRIVAL, end.id());
            }
        }
    }

    private boolean unused(SignalId signal) {
        return rails.shows(signal, Flag.TRAIN_ROUTE);
    }

    private boolean abandoned(Route route) {
        return route.sections().stream().allMatch(rails::empty)
                && !(unused(route.signal())
                        && signalling.wholeRouteFrom(route.signal()).equals(Optional.of(route)));
    }

    /** The interlocking refuses the order unless it still expects a train. */
    private boolean arrivedUnnoticed(LineEndId end) {
        return semiAutomatic(end)
                && rails.shows(end, Flag.LINE_BUSY)
                && !rails.shows(end, Flag.CONSENT_GIVEN)
                && signalling.indication(end).state() == LineDirection.RECEPTION
                && rails.line().lineTrackOf(end).orElseThrow().blocks().stream().allMatch(rails::empty)
                && rails.line()
                        .end(end)
                        .entry()
                        .flatMap(signalling::wholeRouteFrom)
                        .filter(route -> !route.sections().stream().allMatch(rails::empty))
                        .isEmpty();
    }
}
