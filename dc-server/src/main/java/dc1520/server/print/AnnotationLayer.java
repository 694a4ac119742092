package dc1520.server.print;

import dc1520.railway.id.StationId;
import dc1520.server.annotation.Mark;
import dc1520.server.annotation.Subject;
import dc1520.server.print.Shape.Spot;
import dc1520.server.print.Shape.Text;
import dc1520.server.report.ReportPeriod;
import dc1520.server.report.Vocabulary;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Draws the possessions, restrictions, notes and delay causes in one band of a sheet. Each carries its number in the
 * list after the graph.
 */
record AnnotationLayer(SheetAxes axes, SheetAxes.Band band, Vocabulary words) {
    /** Half the height of a box that lies on a station's axis. */
    private static final double ON_AXIS = 5;

    private static final double CAPTION = 6.2;

    private record Extent(double top, double bottom) {}

    /** The band of a restriction, which lies under the grid. */
    List<Shape> restriction(Mark mark) {
        return mark.subject() instanceof Subject.Restriction
                ? extent(mark)
                        .map(it -> GraphSymbols.band(
                                axes.within(mark.from()), it.top(), axes.within(mark.until()), it.bottom()))
                        .orElse(List.of())
                : List.of();
    }

    /** The box of a possession, which lies under the trains. */
    List<Shape> possession(Mark mark) {
        return mark.subject() instanceof Subject.Possession
                ? extent(mark)
                        .map(it -> GraphSymbols.hatched(
                                axes.within(mark.from()), it.top(), axes.within(mark.until()), it.bottom()))
                        .orElse(List.of())
                : List.of();
    }

    /** The annotation's number and a few words, which lie over everything. */
    List<Shape> caption(Mark mark, int number) {
        List<Shape> shapes = new ArrayList<>();
        extent(mark).ifPresent(extent -> {
            double x = axes.within(mark.from());
            Spot at = new Spot(Math.min(x + 7, axes.right()), (extent.top() + extent.bottom()) / 2);
            if (mark.subject() instanceof Subject.Remark || mark.subject() instanceof Subject.Delay) {
                Spot moment = new Spot(x, at.y());
                at = new Spot(at.x() + 2, at.y() + (at.y() == band.top() ? 12 : -12));
                shapes.add(new Shape.Stroke(List.of(moment, at), Shape.Pen.solid(GraphSymbols.BLUE, 0.5)));
            }
            String text = TextLayout.shortened(
                    brief(mark), CAPTION, Math.min(90, axes.right() - at.x() + PaperSize.MARGIN / 2 - 6));
            if (text.length() > 1) {
                shapes.add(new Shape.Fill(
                        Shape.box(at.x(), at.y() - 3.6, at.x() + 7.5 + TextLayout.width(text, CAPTION), at.y() + 3.6),
                        Shape.WHITE));
                shapes.add(Text.of(at.x() + 6.5, at.y() + 2.2, text, CAPTION).in(GraphSymbols.BLUE));
            }
            shapes.addAll(GraphSymbols.reference(at, number));
        });
        return shapes;
    }

    private String brief(Mark mark) {
        Optional<String> track = mark.place().track().map(name -> words.say("reports:print.track") + " " + name);
        if (mark.subject() instanceof Subject.Restriction limit) {
            return limit.speedKmh() + " " + words.say("reports:print.kmh")
                    + track.map(name -> ", " + name).orElse("");
        }
        return mark.subject() instanceof Subject.Possession ? track.orElse("") : "";
    }

    private Optional<Extent> extent(Mark mark) {
        if (!touches(mark, axes.period())) {
            return Optional.empty();
        }
        Optional<Double> here = band.y(mark.place().station());
        Optional<StationId> toward = mark.place().toward();
        return toward.isEmpty()
                ? here.map(y -> new Extent(y - ON_AXIS, y + ON_AXIS))
                : here.flatMap(one ->
                        band.y(toward.get()).map(other -> between(mark, Math.min(one, other), Math.max(one, other))));
    }

    static boolean touches(Mark mark, ReportPeriod period) {
        return period.holds(mark.from()) || mark.holdsAt(period.from());
    }

    private Extent between(Mark mark, double top, double bottom) {
        if (mark.subject() instanceof Subject.Restriction limit
                && limit.stretch().isPresent()) {
            double start = band.stations().get(band.heights().indexOf(top)).ordinate();
            double perMetre = (bottom - top)
                    / (band.stations().get(band.heights().indexOf(bottom)).ordinate() - start);
            double from = top + (limit.stretch().get().low() - start) * perMetre;
            return new Extent(
                    from, Math.max(from + 2, top + (limit.stretch().get().high() - start) * perMetre));
        }
        return new Extent(top, bottom);
    }
}
