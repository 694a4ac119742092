package dc1520.field.train;

import dc1520.railway.id.Direction;
import dc1520.railway.line.Network;
import dc1520.railway.track.Heading;
import dc1520.railway.track.Step;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** The stretch of rails that one train or group of vehicles covers. */
final class TrainBody {
    /** Hears of each node that an end of the train passes. */
    interface Progress {
        void headPassed(Heading left, Step step);

        void tailPassed(Heading left, Heading entered);
    }

    /** Pieces by index, tail first, and how far into its piece each end stands. */
    record Saved(List<Integer> pieces, List<Direction> directions, double tail, double head) {}

    private final RailState rails;
    private final List<Heading> pieces = new ArrayList<>();
    private double tail;
    private double head;
    private double speedLimit;

    private TrainBody(RailState rails, List<Heading> tailFirst, double tail, double head) {
        this.rails = rails;
        this.tail = tail;
        this.head = head;
        tailFirst.forEach(this::cover);
    }

    /** Puts vehicles on a chain of pieces, between two distances from the start of the chain. */
    static TrainBody on(RailState rails, List<Heading> chain, double from, double to) {
        int first = 0;
        int last = 0;
        double tail = from;
        double head = to;
        while (first < chain.size() - 1 && tail >= length(chain.get(first))) {
            tail -= length(chain.get(first++));
        }
        while (last < chain.size() - 1 && head > length(chain.get(last))) {
            head -= length(chain.get(last++));
        }
        return new TrainBody(rails, chain.subList(first, last + 1), tail, head);
    }

    static TrainBody restore(RailState rails, Saved saved) {
        List<Heading> pieces = IntStream.range(0, saved.pieces().size())
                .mapToObj(i -> new Heading(
                        rails.piece(saved.pieces().get(i)), saved.directions().get(i)))
                .toList();
        return new TrainBody(rails, pieces, saved.tail(), saved.head());
    }

    Saved save() {
        return new Saved(
                pieces.stream().map(on -> on.piece().index()).toList(),
                pieces.stream().map(Heading::direction).toList(),
                tail,
                head);
    }

    Heading headPiece() {
        return pieces.get(pieces.size() - 1);
    }

    Heading tailPiece() {
        return pieces.get(0);
    }

    /** How far the head has come along its piece. */
    double intoHeadPiece() {
        return head;
    }

    double length() {
        double length = head - tail;
        for (int i = 0; i < pieces.size() - 1; i++) {
            length += length(pieces.get(i));
        }
        return length;
    }

    double headOrdinate() {
        return rails.layout().ordinate(headPiece(), head);
    }

    /** The mean of the grades under its two ends, in metres climbed in a kilometre. */
    double grade() {
        Network network = rails.line().network();
        return (network.gradeAt(headPiece(), head) + network.gradeAt(tailPiece(), tail)) / 2;
    }

    /** The lowest limit of the track and the diverging turnouts under the train, so it holds until the tail is clear. */
    double speedLimit() {
        return speedLimit;
    }

    /** Whether the whole train has run off the edge of the described line. */
    boolean gone() {
        return pieces.size() == 1 && tail >= head;
    }

    /** Moves forward over the points as they lie. At an edge of the line the head waits for the tail. */
    void advance(double metres, Progress progress) {
        head += metres;
        tail += metres;
        while (head > length(headPiece())) {
            Heading left = headPiece();
            Step step = rails.wayOn(left);
            if (step == null) {
                head = length(left);
            } else {
                head -= length(left);
                progress.headPassed(left, step);
                cover(step.next());
            }
        }
        while (pieces.size() > 1 && tail >= length(tailPiece())) {
            Heading left = uncoverTail();
            progress.tailPassed(left, tailPiece());
        }
    }

    void reverse() {
        double newTail = length(headPiece()) - head;
        head = length(tailPiece()) - tail;
        tail = newTail;
        Collections.reverse(pieces);
        pieces.replaceAll(Heading::reversed);
    }

    /** Keeps so many metres at the head, and gives the vehicles that are left behind them. */
    TrainBody split(double kept) {
        double cut = tail + length() - kept;
        TrainBody rear = on(rails, pieces, tail, cut);
        tail = cut;
        while (pieces.size() > 1 && tail >= length(tailPiece())) {
            uncoverTail();
        }
        return rear;
    }

    /**
     * Takes in vehicles that stand right in front and face the same way. The caller must still {@link #lift} the front
     * ones.
     */
    void couple(TrainBody front) {
        front.pieces.stream().filter(on -> !pieces.contains(on)).toList().forEach(this::cover);
        head = front.head;
    }

    void lift() {
        pieces.forEach(on -> rails.leave(this, on.piece()));
    }

    /** The part of one of its pieces that it covers, measured in the direction of someone who comes along. */
    TrainPosition.Span spanSeenFrom(Heading viewer) {
        int index = pieces.indexOf(viewer);
        if (index >= 0) {
            return span(index);
        }
        TrainPosition.Span own = span(pieces.indexOf(viewer.reversed()));
        return new TrainPosition.Span(own.heading(), length(viewer) - own.to(), length(viewer) - own.from());
    }

    List<TrainPosition.Span> spans() {
        return IntStream.range(0, pieces.size()).mapToObj(this::span).toList();
    }

    private TrainPosition.Span span(int index) {
        Heading on = pieces.get(index);
        return new TrainPosition.Span(on, index == 0 ? tail : 0, index == pieces.size() - 1 ? head : length(on));
    }

    private void cover(Heading next) {
        pieces.add(next);
        rails.enter(this, next.piece());
        speedLimit = rails.speedLimit(pieces);
    }

    private Heading uncoverTail() {
        Heading left = pieces.remove(0);
        tail -= length(left);
        rails.leave(this, left.piece());
        speedLimit = rails.speedLimit(pieces);
        return left;
    }

    private static double length(Heading on) {
        return on.piece().length();
    }
}
