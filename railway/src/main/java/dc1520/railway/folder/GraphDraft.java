package dc1520.railway.folder;

import dc1520.railway.id.SectionId;
import dc1520.railway.id.StationId;
import dc1520.railway.track.Node;
import dc1520.railway.track.Piece;
import dc1520.railway.track.TrackGraph;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** The track graph while it is being laid. A node's shape is settled last, when all its pieces are known. */
final class GraphDraft {
    private record Pending(
            StationId station,
            String name,
            double ordinate,
            double row,
            Function<List<Integer>, Node.Shape> shape,
            List<Integer> pieces) {}

    private final List<Pending> nodes = new ArrayList<>();
    private final List<Piece> pieces = new ArrayList<>();

    /** A joint, or a buffer stop where only one piece comes to it. */
    static Node.Shape plain(List<Integer> pieces) {
        return pieces.size() == 2 ? new Node.Joint(pieces.get(0), pieces.get(1)) : new Node.Buffer(pieces.get(0));
    }

    int node(StationId station, String name, double ordinate, double row, Function<List<Integer>, Node.Shape> shape) {
        nodes.add(new Pending(station, name, ordinate, row, shape, new ArrayList<>()));
        return nodes.size() - 1;
    }

    /** A piece of a station's plan, which is as long as it is drawn. */
    Piece piece(int from, int to, SectionId section, int speed) {
        return piece(from, to, ordinate(to) - ordinate(from), section, speed);
    }

    Piece piece(int from, int to, double length, SectionId section, int speed) {
        Piece piece = new Piece(pieces.size(), from, to, length, section, speed);
        pieces.add(piece);
        nodes.get(from).pieces().add(piece.index());
        nodes.get(to).pieces().add(piece.index());
        return piece;
    }

    double ordinate(int node) {
        return nodes.get(node).ordinate();
    }

    /** The sections that a road at this ordinate crosses, out of these pieces. */
    List<SectionId> sectionsAt(double ordinate, List<Piece> among) {
        return among.stream()
                .filter(piece -> ordinate(piece.from()) <= ordinate && ordinate < ordinate(piece.to()))
                .map(Piece::section)
                .distinct()
                .toList();
    }

    TrackGraph finish() {
        List<Node> settled = new ArrayList<>();
        for (Pending node : nodes) {
            Node.Shape shape = node.shape().apply(node.pieces());
            settled.add(new Node(settled.size(), node.station(), node.name(), node.ordinate(), node.row(), shape));
        }
        return new TrackGraph(settled, pieces);
    }
}
