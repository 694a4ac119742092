package dc1520.server.print;

import java.time.Duration;

/**
 * A size of sheet, in points, lying on its long side.
 *
 * @param hours how many go on one sheet
 */
record Paper(double width, double height, int hours) {
    static final Paper A3 = new Paper(1190.55, 841.89, 12);
    static final Paper A4 = new Paper(841.89, 595.28, 6);

    /** Ten millimetres, which every printer reaches. */
    static final double MARGIN = 28;

    /** Room for the title above the graph, and for the legend and signatures below. */
    static final double HEAD = 66;

    static final double FOOT = 72;

    private static final double HOUR_WIDTH = 110;
    private static final double STATION_HEIGHT = 40;

    /** One sheet as large as the graph needs. */
    static Paper endless(Duration period, int stations) {
        int hours = Math.toIntExact(period.toHours()) + 2;
        return new Paper(
                Math.max(A4.width, hours * HOUR_WIDTH),
                Math.max(A4.height, HEAD + FOOT + MARGIN + stations * STATION_HEIGHT),
                hours);
    }

    double left() {
        return MARGIN;
    }

    double right() {
        return width - MARGIN;
    }

    double top() {
        return MARGIN + HEAD;
    }

    double bottom() {
        return height - MARGIN - FOOT;
    }
}
