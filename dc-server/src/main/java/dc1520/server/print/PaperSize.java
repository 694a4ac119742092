package dc1520.server.print;

import java.time.Duration;

/**
 * A size of sheet, in points, in landscape.
 *
 * @param hours how many hours of the graph go on one sheet
 */
record PaperSize(double width, double height, int hours) {
    static final PaperSize A3 = new PaperSize(1190.55, 841.89, 12);
    static final PaperSize A4 = new PaperSize(841.89, 595.28, 6);

    /** Ten millimetres, which every printer reaches. */
    static final double MARGIN = 28;

    /** Room for the title above the graph, and for the legend and signatures below. */
    static final double HEAD = 66;

    static final double FOOT = 72;

    private static final double HOUR_WIDTH = 110;
    private static final double STATION_HEIGHT = 40;

    /** One sheet as large as the graph needs. */
    static PaperSize singleSheet(Duration period, int stations) {
        int hours = Math.toIntExact(period.toHours()) + 2;
        return new PaperSize(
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
