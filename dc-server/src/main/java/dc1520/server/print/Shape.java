package dc1520.server.print;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A line, a filled polygon or a text on a page. Lengths are points, from the top left corner, and colours are 0xRRGGBB.
 */
sealed interface Shape {
    int BLACK = 0x000000;
    int GREY = 0x555555;
    int WHITE = 0xFFFFFF;

    record Spot(double x, double y) {
        Spot toward(Spot other, double share) {
            return new Spot(x + (other.x - x) * share, y + (other.y - y) * share);
        }

        double distance(Spot other) {
            return Math.hypot(other.x - x, other.y - y);
        }
    }

    /** @param dashes lengths drawn and left out in turn; none for a solid line */
    record Pen(int colour, double width, List<Double> dashes) {
        static Pen solid(int colour, double width) {
            return new Pen(colour, width, List.of());
        }
    }

    enum Anchor {
        START,
        MIDDLE,
        END
    }

    record Stroke(List<Spot> spots, Pen pen) implements Shape {
        static Stroke line(double x1, double y1, double x2, double y2, Pen pen) {
            return new Stroke(List.of(new Spot(x1, y1), new Spot(x2, y2)), pen);
        }

        static Stroke around(List<Spot> corners, Pen pen) {
            return new Stroke(
                    Stream.concat(corners.stream(), Stream.of(corners.get(0))).toList(), pen);
        }
    }

    record Fill(List<Spot> corners, int colour) implements Shape {}

    /**
     * One line of text.
     *
     * @param at a spot on its baseline
     * @param degrees how far it is turned clockwise about that spot
     */
    record Text(Spot at, String text, double size, int colour, Anchor anchor, double degrees, boolean bold)
            implements Shape {
        static Text of(double x, double y, String text, double size) {
            return new Text(new Spot(x, y), TextLayout.printable(text), size, BLACK, Anchor.START, 0, false);
        }

        Text in(int newColour) {
            return new Text(at, text, size, newColour, anchor, degrees, bold);
        }

        Text anchored(Anchor by) {
            return new Text(at, text, size, colour, by, degrees, bold);
        }

        Text turned(double by) {
            return new Text(at, text, size, colour, anchor, by, bold);
        }

        Text strong() {
            return new Text(at, text, size, colour, anchor, degrees, true);
        }
    }

    static List<Spot> box(double left, double top, double right, double bottom) {
        return List.of(new Spot(left, top), new Spot(right, top), new Spot(right, bottom), new Spot(left, bottom));
    }

    /** The corners of a regular polygon: four make a diamond, and a couple of dozen a circle. */
    static List<Spot> ring(Spot centre, double radius, int corners) {
        return IntStream.range(0, corners)
                .mapToObj(i -> new Spot(
                        centre.x() + radius * Math.cos(2 * Math.PI * i / corners),
                        centre.y() + radius * Math.sin(2 * Math.PI * i / corners)))
                .toList();
    }
}
