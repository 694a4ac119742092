package dc1520.server.print;

import dc1520.server.annotation.Mark;
import dc1520.server.annotation.Place;
import dc1520.server.annotation.Subject;
import dc1520.server.print.Shape.Spot;
import dc1520.server.print.Shape.Text;
import dc1520.server.report.ReportPeriod;
import dc1520.server.report.Vocabulary;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Draws the possessions, restrictions, notes and delay causes in one band of a sheet. Each carries its number in the
 * list after the graph.
 */
record AnnotationLayer(SheetAxes axes, Band band, Vocabulary words) {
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
        Place place = mark.place();
        return place.toward().isEmpty()
                ? band.y(place.station()).map(y -> new Extent(y - ON_AXIS, y + ON_AXIS))
                : IntStream.range(0, band.part().sections().size())
                        .filter(row ->
                                place.takesIn(band.part().sections().get(row).section()))
                        .mapToObj(row -> below(row, mark))
                        .findFirst();
    }

    static boolean touches(Mark mark, ReportPeriod period) {
        return period.holds(mark.from()) || mark.holdsAt(period.from());
    }

    private Extent below(int row, Mark mark) {
        Optional<Subject.Stretch> stretch =
                mark.subject() instanceof Subject.Restriction limit ? limit.stretch() : Optional.empty();
        List<Double> ends = stretch.flatMap(
                        part -> part.offsetsOn(band.part().sections().get(row).section()))
                .map(offsets -> offsets.stream()
                        .map(offset -> band.y(row, offset))
                        .sorted()
                        .toList())
                .orElse(band.heights().subList(row, row + 2));
        return new Extent(ends.get(0), Math.max(ends.get(0) + 2, ends.get(1)));
    }
}
