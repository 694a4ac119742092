package dc1520.server.print;

import dc1520.railway.plan.Category;
import dc1520.server.print.Shape.Pen;
import java.util.ArrayList;
import java.util.List;

/** The conventional line of each category of train, and the symbols for times and annotations. */
final class GraphSymbols {
    static final int RED = 0xD0101A;
    static final int GREEN = 0x00803A;
    static final int BROWN = 0x8D5420;
    static final int VIOLET = 0x7B4FB0;
    static final int BLUE = 0x14508C;

    private static final int CIRCLE = 20;

    private GraphSymbols() {}

    static Pen actual(Category category) {
        int colour = switch (category) {
            case PASSENGER, EMPTY_STOCK -> RED;
            case SUBURBAN -> GREEN;
            case FREIGHT, PICK_UP, LIGHT_LOCOMOTIVE -> Shape.BLACK;
            case WORKS -> BROWN;
            case UNKNOWN -> VIOLET;
        };
        List<Double> dashes = switch (category) {
            case PICK_UP -> List.of(6.0, 1.8, 1.2, 1.8);
            case LIGHT_LOCOMOTIVE, EMPTY_STOCK -> List.of(4.0, 2.2);
            case UNKNOWN -> List.of(1.2, 1.6);
            case PASSENGER, SUBURBAN, FREIGHT, WORKS -> List.of();
        };
        return new Pen(colour, 0.95, dashes);
    }

    /** Thinner and paler, so that it differs from the actual line on a monochrome printer too. */
    static Pen planned(Category category) {
        Pen actual = actual(category);
        return new Pen((actual.colour() >> 1 & 0x7F7F7F) + 0x808080, 0.4, actual.dashes());
    }

    static List<Shape> estimated(Shape.Spot at, int colour) {
        return disc(at, 1.7, colour);
    }

    /** Smaller, because a suburban train has many. */
    static List<Shape> estimatedAtHalt(Shape.Spot at, int colour) {
        return disc(at, 1.1, colour);
    }

    static List<Shape> typed(Shape.Spot at, int colour) {
        List<Shape.Spot> box = Shape.box(at.x() - 1.5, at.y() - 1.5, at.x() + 1.5, at.y() + 1.5);
        return List.of(new Shape.Fill(box, Shape.WHITE), Shape.Stroke.around(box, Pen.solid(colour, 0.6)));
    }

    static Shape corrected(Shape.Spot at, int colour) {
        return new Shape.Fill(Shape.ring(at, 2.4, 4), colour);
    }

    /** The number under which an entry is listed after the graph. */
    static List<Shape> reference(Shape.Spot at, int number) {
        String text = String.valueOf(number);
        List<Shape> shapes = new ArrayList<>(disc(at, Math.max(4.4, TextLayout.width(text, 6) / 2 + 1.4), BLUE));
        shapes.add(
                Shape.Text.of(at.x(), at.y() + 2.1, text, 6).in(BLUE).strong().anchored(Shape.Anchor.MIDDLE));
        return shapes;
    }

    /** A possession: a hatched box. */
    static List<Shape> hatched(double left, double top, double right, double bottom) {
        Pen pen = Pen.solid(BLUE, 0.3);
        List<Shape> shapes = new ArrayList<>();
        double height = bottom - top;
        for (double start = left - height; start < right; start += 4) {
            double from = Math.max(left, start);
            double to = Math.min(right, start + height);
            shapes.add(Shape.Stroke.line(from, bottom - (from - start), to, bottom - (to - start), pen));
        }
        shapes.add(Shape.Stroke.around(Shape.box(left, top, right, bottom), Pen.solid(BLUE, 0.7)));
        return shapes;
    }

    /** A speed restriction: a band. */
    static List<Shape> band(double left, double top, double right, double bottom) {
        List<Shape.Spot> box = Shape.box(left, top, right, bottom);
        return List.of(new Shape.Fill(box, 0xFFF0B8), Shape.Stroke.around(box, Pen.solid(0xB98500, 0.4)));
    }

    private static List<Shape> disc(Shape.Spot at, double radius, int colour) {
        List<Shape.Spot> ring = Shape.ring(at, radius, CIRCLE);
        return List.of(new Shape.Fill(ring, Shape.WHITE), Shape.Stroke.around(ring, Pen.solid(colour, 0.6)));
    }
}
