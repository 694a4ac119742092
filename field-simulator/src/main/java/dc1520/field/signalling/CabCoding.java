package dc1520.field.signalling;

import dc1520.railway.id.SectionId;
import dc1520.railway.line.Line;
import dc1520.railway.line.Section;
import dc1520.railway.line.Signal;
import dc1520.railway.track.Heading;
import dc1520.railway.track.Node;
import dc1520.railway.track.Piece;
import dc1520.railway.track.Step;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Finds the code that reaches a train: it is fed from the next signal, back along the rails as the points lie. */
final class CabCoding {
    private final Equipment equipment;
    private final Line line;
    private final List<TrackCircuit> circuitOfPiece;
    private final List<Optional<OpenLine>> lineOfPiece;

    /** Sections that trains run over as part of a divided track, with no route. */
    private final Set<SectionId> betweenRouteSignals;

    CabCoding(Equipment equipment) {
        this.betweenRouteSignals = equipment.railway().routes().all().stream()
                .flatMap(route -> route.destinations().stream().skip(1))
                .collect(Collectors.toSet());
        this.equipment = equipment;
        this.line = equipment.line();
        List<SectionId> sections =
                line.graph().pieces().stream().map(Piece::section).toList();
        this.circuitOfPiece = equipment.circuits(sections);
        this.lineOfPiece = sections.stream().map(equipment::openLine).toList();
    }

    CabCode under(Heading head) {
        return carriesCode(head) ? fedFromAhead(head) : CabCode.NONE;
    }

    /** A block is coded in the set direction, and a throat only for a train whose signal was cleared. */
    private boolean carriesCode(Heading head) {
        TrackCircuit circuit = circuit(head);
        if (!circuit.plan().coded() || !circuit.powered() || circuit.hasFault(EquipmentFault.FalseOccupancy.class)) {
            return false;
        }
        if (circuit.plan().kind() == Section.Kind.THROAT && !betweenRouteSignals.contains(circuit.id())) {
            return circuit.station
                    .routes()
                    .locking(circuit.id())
                    .filter(route ->
                            route.is(DeviceRelay.PROVED) && route.plan().forTrains())
                    .isPresent();
        }
        Optional<OpenLine> track = lineOfPiece.get(head.piece().index());
        return track.isEmpty() || track.get().setFor(head.direction());
    }

    private CabCode fedFromAhead(Heading from) {
        Optional<Heading> onward = onward(from);
        if (onward.isEmpty()) {
            return line.graph().node(from.ahead()).shape() instanceof Node.Edge ? CabCode.GREEN : CabCode.NONE;
        }
        Heading next = onward.get();
        Optional<Signal> signal = line.signalBefore(next).filter(Signal::forTrains);
        if (signal.isPresent()) {
            return equipment.signal(signal.get().id()).code();
        }
        if (circuit(next) == circuit(from)) {
            return fedFromAhead(next);
        }
        if (beginsUnsignalledBlock(from, next)) {
            return atUnsignalledBlock(next);
        }
        return circuit(next).occupied() ? CabCode.NONE : fedFromAhead(next);
    }

    /** On the wrong track the blocks may have no signals, and the code tells what one would show. */
    private CabCode atUnsignalledBlock(Heading block) {
        if (!circuit(block).provedClear()) {
            return CabCode.RED_YELLOW;
        }
        return switch (fedFromAhead(block)) {
            case NONE -> CabCode.RED_YELLOW;
            case RED_YELLOW -> CabCode.YELLOW;
            case YELLOW, GREEN -> CabCode.GREEN;
        };
    }

    private Optional<Heading> onward(Heading from) {
        for (Step step : line.graph().steps(from)) {
            if (step.over().map(this::laid).orElse(true)) {
                return Optional.of(step.next());
            }
        }
        return Optional.empty();
    }

    private boolean laid(Step.Over over) {
        return equipment.point(over.turnout().point()).lie().equals(Optional.of(over.position()));
    }

    /** A direction with no block signals of its own has the blocks of the other direction. */
    private boolean beginsUnsignalledBlock(Heading from, Heading next) {
        return line.signalBefore(from.reversed())
                        .filter(signal -> signal.kind() == Signal.Kind.BLOCK)
                        .isPresent()
                && line.lineTrackOf(next.section()).orElseThrow().signals().stream()
                        .noneMatch(signal -> line.signal(signal).direction() == next.direction());
    }

    private TrackCircuit circuit(Heading heading) {
        return circuitOfPiece.get(heading.piece().index());
    }
}
