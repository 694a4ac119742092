package dc1520.railway.track;

import dc1520.railway.id.Direction;
import dc1520.railway.id.SectionId;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** All the rails of a line. Nodes and pieces stand in their lists at their own index. */
public final class TrackGraph {
    private final List<Node> nodes;
    private final List<Piece> pieces;
    private final List<List<Step>> steps = new ArrayList<>();
    private final Map<SectionId, List<Piece>> bySection;

    public TrackGraph(List<Node> nodes, List<Piece> pieces) {
        this.nodes = List.copyOf(nodes);
        this.pieces = List.copyOf(pieces);
        this.bySection = pieces.stream().collect(Collectors.groupingBy(Piece::section));
        for (Piece piece : pieces) {
            for (Direction direction : Direction.values()) {
                steps.add(waysOn(new Heading(piece, direction)));
            }
        }
    }

    public List<Node> nodes() {
        return nodes;
    }

    public List<Piece> pieces() {
        return pieces;
    }

    public Node node(int index) {
        return nodes.get(index);
    }

    public List<Piece> piecesOf(SectionId section) {
        return bySection.getOrDefault(section, List.of());
    }

    /** The ways on from the end of a piece: none at a buffer or an edge, two at a facing turnout (plus first). */
    public List<Step> steps(Heading heading) {
        return steps.get(2 * heading.piece().index() + heading.direction().ordinal());
    }

    private List<Step> waysOn(Heading heading) {
        Node node = nodes.get(heading.ahead());
        int piece = heading.piece().index();
        if (node.shape() instanceof Node.Joint joint) {
            return across(node, joint, piece);
        }
        if (node.shape() instanceof Node.Diamond diamond) {
            boolean onOne = diamond.one().first() == piece || diamond.one().second() == piece;
            return across(node, onOne ? diamond.one() : diamond.other(), piece);
        }
        if (node.shape() instanceof Node.Turnout turnout) {
            if (piece == turnout.toe()) {
                return Stream.of(Position.values())
                        .map(lie -> new Step(
                                leaving(node, turnout.leg(lie)), Optional.of(new Step.Over(turnout, lie, true))))
                        .toList();
            }
            Position lie = piece == turnout.plus() ? Position.PLUS : Position.MINUS;
            return List.of(new Step(leaving(node, turnout.toe()), Optional.of(new Step.Over(turnout, lie, false))));
        }
        return List.of();
    }

    private List<Step> across(Node node, Node.Joint joint, int piece) {
        return List.of(
                new Step(leaving(node, joint.first() == piece ? joint.second() : joint.first()), Optional.empty()));
    }

    private Heading leaving(Node node, int pieceIndex) {
        Piece piece = pieces.get(pieceIndex);
        return new Heading(piece, piece.from() == node.index() ? Direction.ODD : Direction.EVEN);
    }
}
