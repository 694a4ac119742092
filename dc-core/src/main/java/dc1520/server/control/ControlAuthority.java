package dc1520.server.control;

import dc1520.railway.id.StationId;
import dc1520.railway.indication.ControlMode;
import dc1520.railway.line.ControlZone;
import dc1520.railway.order.Order;
import dc1520.server.command.Veto;
import dc1520.server.core.Person;
import dc1520.server.core.Phrase;
import dc1520.server.indication.LinkState;
import dc1520.server.indication.Picture;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * Refuses a command from the party that does not control its object, or while the station's mode is unknown. Exactly
 * one party works an object at a time, but either may put a signal to stop.
 */
final class ControlAuthority implements Veto {
    private final Picture picture;
    private final Holdings holdings;
    private final ControlRequests requests;
    private final Delegation delegation;
    private Optional<Order> agreed = Optional.empty();

    ControlAuthority(Picture picture, Holdings holdings, ControlRequests requests, Delegation delegation) {
        this.picture = picture;
        this.holdings = holdings;
        this.requests = requests;
        this.delegation = delegation;
    }

    /** Lets this one order through for the length of the step, since both parties have agreed to it. */
    <T> T withAgreement(Order order, Supplier<T> step) {
        agreed = Optional.of(order);
        try {
            return step.get();
        } finally {
            agreed = Optional.empty();
        }
    }

    @Override
    public Optional<Phrase> against(Order order, Person author) {
        Optional<Party> party = Party.of(author);
        if (party.isEmpty()) {
            return Optional.of(Phrase.of("veto.role"));
        }
        if (agreed.equals(Optional.of(order))) {
            return Optional.empty();
        }
        return switch (order.type()) {
            case RESERVE_CONTROL -> Optional.of(Phrase.of("veto.panel-only"));
            case SIGNAL_STOP -> noLink(order.station());
            default -> outOfReach(order.station()).or(() -> notTheirs(order, party.get()));
        };
    }

    /** Why neither party can work the station through the centre now. */
    Optional<Phrase> outOfReach(StationId station) {
        ControlMode mode = holdings.mode(station);
        return noLink(station)
                .or(() -> Phrase.of("veto.reserve-control").when(mode == ControlMode.RESERVE))
                .or(() -> Phrase.of("veto.mode-unknown").when(mode == ControlMode.UNKNOWN))
                .or(() -> Phrase.of("veto.changing-hands").when(requests.changingHands(station)));
    }

    private Optional<Phrase> noLink(StationId station) {
        return Phrase.of("veto.unequipped")
                .when(picture.linkState(station) == LinkState.UNEQUIPPED)
                .or(() -> Phrase.of("veto.no-link").when(!picture.live(station)));
    }

    private Optional<Phrase> notTheirs(Order order, Party party) {
        boolean autonomous = holdings.mode(order.station()) == ControlMode.AUTONOMOUS;
        return switch (order.type()) {
            case AUTONOMOUS_CONTROL, DISPATCHER_CONTROL -> Optional.of(Phrase.of("veto.needs-agreement"));
            case DEPARTURE_PERMIT, DEPARTURE_FORBID ->
                Phrase.of("veto.dispatcher-only")
                        .when(party == Party.STATION)
                        .or(() -> Phrase.of("veto.not-autonomous").when(!autonomous));
            // At an unstaffed station the shunter asks by radio, and the dispatcher's command is the consent.
            case LOCAL_CONTROL_GRANT ->
                Phrase.of("veto.needs-consent")
                        .when(party == Party.STATION)
                        .or(() -> notInControl(order, party, autonomous));
            default -> notInControl(order, party, autonomous);
        };
    }

    private Optional<Phrase> notInControl(Order order, Party party, boolean autonomous) {
        if (autonomous) {
            return Phrase.of("veto.autonomous-control").when(party == Party.CENTRE);
        }
        List<ControlZone> zones = holdings.delegated(order.station());
        return zones.isEmpty()
                ? Phrase.of("veto.dispatcher-control").when(party == Party.STATION)
                : delegation.against(order, party, zones);
    }
}
