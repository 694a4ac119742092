package dc1520.server.command;

import dc1520.railway.indication.ControlMode;
import dc1520.railway.line.Line;
import dc1520.railway.order.Order;
import dc1520.server.core.Person;
import dc1520.server.core.Phrase;
import dc1520.server.core.Role;
import dc1520.server.indication.Picture;
import java.util.Optional;

/** Exactly one party works a station at a time, and only while its state is known. Either may put a signal to stop. */
record Authority(Line line, Picture picture) implements Veto {

    @Override
    public Optional<Phrase> against(Order order, Person author) {
        boolean centre = author.role().dispatches();
        if (!centre && author.role() != Role.DUTY) {
            return Optional.of(Phrase.of("veto.role"));
        }
        if (!picture.live(order.station())) {
            return Optional.of(Phrase.of("veto.no-link"));
        }
        return switch (order.type()) {
            case RESERVE_CONTROL -> Optional.of(Phrase.of("veto.panel-only"));
            case DEPARTURE_PERMIT, DEPARTURE_FORBID ->
                Phrase.of("veto.dispatcher-only")
                        .when(!centre)
                        .or(() -> Phrase.of("veto.not-autonomous").when(mode(order) != ControlMode.AUTONOMOUS));
            case SIGNAL_STOP -> Optional.empty();
            default -> notInControl(mode(order), centre);
        };
    }

    /** A permanently autonomous station is so whatever its equipment reports. */
    private ControlMode mode(Order order) {
        ControlMode reported = picture.mode(order.station());
        return reported != ControlMode.RESERVE && line.station(order.station()).permanentlyAutonomous()
                ? ControlMode.AUTONOMOUS
                : reported;
    }

    private static Optional<Phrase> notInControl(ControlMode mode, boolean centre) {
        return switch (mode) {
            case DISPATCHER -> Phrase.of("veto.dispatcher-control").when(!centre);
            case AUTONOMOUS -> Phrase.of("veto.autonomous-control").when(centre);
            case RESERVE -> Optional.of(Phrase.of("veto.reserve-control"));
            case UNKNOWN -> Optional.of(Phrase.of("veto.mode-unknown"));
        };
    }
}
