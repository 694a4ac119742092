package dc1520.server.print;

import dc1520.railway.line.Halt;
import dc1520.railway.line.Location;
import dc1520.railway.line.Station;
import dc1520.server.print.Shape.Anchor;
import dc1520.server.print.Shape.Pen;
import dc1520.server.print.Shape.Stroke;
import dc1520.server.print.Shape.Text;
import dc1520.server.report.Vocabulary;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Draws the graph's grid: a vertical every ten minutes, half-hours dashed and hours bold, and an axis for each station and halt.
 */
record GridLayer(SheetAxes axes, ZoneId zone) {
    private static final double NAME_SIZE = 8.5;

    /** The width of the column of kilometres, between the names and the graph. */
    static final double KILOMETRES = 32;

    private static final double HALT_SIZE = 5.8;
    private static final Pen HALT = new Pen(0x8D99A6, 0.3, List.of(0.6, 1.6));
    private static final Pen TEN = Pen.solid(0xC3CBD3, 0.25);
    private static final Pen HALF = new Pen(0x8D99A6, 0.35, List.of(3.0, 2.0));
    private static final Pen HOUR = Pen.solid(0x7A8794, 0.8);
    private static final Pen AXIS = Pen.solid(0x5D6A77, 0.5);
    private static final DateTimeFormatter DATE = DateTimeFormatter.ofPattern("dd.MM", Locale.ROOT);

    /** The room that the longest name of a station or a halt needs. */
    static double namesWidth(CorridorPart part) {
        return DoubleStream.concat(
                        part.stations().stream().mapToDouble(station -> TextLayout.width(station.name(), NAME_SIZE)),
                        part.sections().stream()
                                .flatMap(way -> way.halts().stream())
                                .mapToDouble(halt -> HALT_SIZE + TextLayout.width(halt.name(), HALT_SIZE)))
                .max()
                .orElse(0);
    }

    void draw(List<Shape> sheet, Vocabulary words) {
        Instant end = axes.period().to();
        for (Instant at = axes.period().from().truncatedTo(ChronoUnit.MINUTES);
                !at.isAfter(end);
                at = at.plusSeconds(60)) {
            if (at.atZone(zone).getMinute() % 10 == 0
                    && !at.isBefore(axes.period().from())) {
                vertical(sheet, at.atZone(zone));
            }
        }
        sheet.add(Text.of(axes.left() - 12, top() - 13, words.say("reports:print.km"), 6.5)
                .in(Shape.GREY)
                .anchored(Anchor.END));
        for (Band band : axes.bands()) {
            for (int i = 0; i < band.stations().size(); i++) {
                Station station = band.stations().get(i);
                double y = band.heights().get(i);
                sheet.add(Stroke.line(axes.left() - 3, y, axes.right(), y, AXIS));
                sheet.add(Text.of(
                        PaperSize.MARGIN,
                        y + 3,
                        TextLayout.shortened(station.name(), NAME_SIZE, axes.left() - KILOMETRES - PaperSize.MARGIN),
                        NAME_SIZE));
                sheet.add(kilometre(station, y + 3, 6.5, words));
            }
            IntStream.range(0, band.part().sections().size()).forEach(row -> halts(sheet, band, row, words));
            sheet.add(Stroke.around(
                    Shape.box(axes.left(), band.top(), axes.right(), band.bottom()), Pen.solid(AXIS.colour(), 0.8)));
        }
    }

    /** Every halt has its line, and its name where that has room. */
    private void halts(List<Shape> sheet, Band band, int row, Vocabulary words) {
        double named = band.heights().get(row) + NAME_SIZE - HALT_SIZE;
        for (Halt halt : band.part().sections().get(row).halts()) {
            double y = band.y(row, halt.offset());
            sheet.add(Stroke.line(axes.left(), y, axes.right(), y, HALT));
            if (y - named >= HALT_SIZE && band.heights().get(row + 1) - y >= NAME_SIZE) {
                named = y;
                double left = PaperSize.MARGIN + HALT_SIZE;
                sheet.add(Text.of(
                                left,
                                y + 2,
                                TextLayout.shortened(halt.name(), HALT_SIZE, axes.left() - KILOMETRES - left),
                                HALT_SIZE)
                        .in(Shape.GREY));
                sheet.add(kilometre(halt, y + 2, HALT_SIZE, words));
            }
        }
    }

    private Text kilometre(Location place, double y, double size, Vocabulary words) {
        String km = String.format(Locale.forLanguageTag(words.code()), "%.1f", place.ordinate() / 1000);
        return Text.of(axes.left() - 6, y, km, size).in(Shape.GREY).anchored(Anchor.END);
    }

    private void vertical(List<Shape> sheet, ZonedDateTime time) {
        double x = axes.x(time.toInstant());
        Pen pen = time.getMinute() == 0 ? HOUR : time.getMinute() == 30 ? HALF : TEN;
        axes.bands().forEach(band -> sheet.add(Stroke.line(x, band.top(), x, band.bottom(), pen)));
        double bottom = axes.bands().get(axes.bands().size() - 1).bottom();
        if (time.getMinute() == 0) {
            for (double y : List.of(top() - 13, bottom + 20)) {
                sheet.add(Text.of(x, y, String.valueOf(time.getHour()), 9)
                        .strong()
                        .anchored(Anchor.MIDDLE));
            }
            remark(time)
                    .ifPresent(remark -> sheet.add(
                            Text.of(x, top() - 23, remark, 6.5).in(Shape.GREY).anchored(Anchor.MIDDLE)));
        } else if (axes.perMinute() > 3 || time.getMinute() == 30) {
            sheet.add(Text.of(x, top() - 13, String.valueOf(time.getMinute()), 6)
                    .in(Shape.GREY)
                    .anchored(Anchor.MIDDLE));
        }
    }

    /** The date at midnight, and the offset on either side of a change of the clocks. */
    private static Optional<String> remark(ZonedDateTime hour) {
        if (!hour.minusHours(1).getOffset().equals(hour.plusHours(1).getOffset())) {
            return Optional.of("UTC" + hour.getOffset().getId().replace("Z", ""));
        }
        return Optional.of(DATE.format(hour)).filter(date -> hour.getHour() == 0);
    }

    private double top() {
        return axes.bands().get(0).top();
    }
}
