package dc1520.server.print;

import dc1520.railway.id.StationId;
import dc1520.railway.plan.ActualCall;
import dc1520.server.core.internal.Minutes;
import dc1520.server.graph.ExecutedCall;
import dc1520.server.print.Shape.Anchor;
import dc1520.server.print.Shape.Pen;
import dc1520.server.print.Shape.Spot;
import dc1520.server.print.Shape.Text;
import dc1520.server.report.TrainRecord;
import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Draws the trains in one band of a sheet: their lines, the last digit of each minute, and their numbers. */
final class TrainThreadLayer {
    private static final double DIGIT = 5.2;
    private static final double NUMBER = 6.2;

    private static final int PLACES_TRIED = 4;

    /** Lateness is written again whenever it has changed by this many minutes. */
    private static final int NOTABLE_MINUTES = 3;

    /** An arrival or a departure. A station outside the band has no spot. */
    private record Vertex(Optional<Spot> spot, String number) {}

    /** The part of a line that lies on the sheet, between two vertices. */
    private record Segment(Spot from, Spot to, String number) {
        boolean passesNear(Spot spot, double reach) {
            if (spot.y() < Math.min(from.y(), to.y()) || spot.y() > Math.max(from.y(), to.y()) || from.y() == to.y()) {
                return false;
            }
            return from.toward(to, (spot.y() - from.y()) / (to.y() - from.y())).distance(spot) < reach;
        }
    }

    private final SheetAxes axes;
    private final SheetAxes.Band band;
    private final ZoneId zone;
    private final List<Shape> sheet;
    private final List<Segment> drawn = new ArrayList<>();
    private final List<Spot> numbered = new ArrayList<>();

    TrainThreadLayer(SheetAxes axes, SheetAxes.Band band, ZoneId zone, List<Shape> sheet) {
        this.axes = axes;
        this.band = band;
        this.zone = zone;
        this.sheet = sheet;
    }

    /** A plan gets a number only where its train has no line on the sheet. */
    void draw(List<TrainRecord> runs, boolean withPlan) {
        runs.forEach(run -> drawn.addAll(actual(run)));
        List<Runnable> planNumbers = new ArrayList<>();
        for (TrainRecord run : runs) {
            run.plan().filter(plan -> withPlan).ifPresent(plan -> {
                List<Segment> line = segments(plan.calls().stream()
                        .flatMap(call -> vertices(
                                call.station(), call.arrival(), call.departure(), run.numberAt(call.station()))));
                stroke(line, GraphSymbols.planned(run.category()));
                if (actual(run).isEmpty()) {
                    planNumbers.add(() ->
                            number(line, GraphSymbols.planned(run.category()).colour()));
                }
            });
        }
        for (TrainRecord run : runs) {
            Pen pen = GraphSymbols.actual(run.category());
            List<Segment> line = actual(run);
            stroke(line, pen);
            number(line, pen.colour());
            drawTimesAndLateness(run, pen.colour());
        }
        planNumbers.forEach(Runnable::run);
    }

    private List<Segment> actual(TrainRecord run) {
        return segments(run.rows().stream()
                .map(ExecutedCall::call)
                .flatMap(call -> vertices(call.station(), call.arrival(), call.departure(), call.number())));
    }

    private Stream<Vertex> vertices(
            StationId station, Optional<Instant> arrival, Optional<Instant> departure, String number) {
        Optional<Double> y = band.y(station);
        return Stream.concat(arrival.stream(), departure.stream())
                .distinct()
                .map(at -> new Vertex(y.map(height -> new Spot(axes.x(at), height)), number));
    }

    /** A train that only touches the band, as at a junction, leaves nothing in it. */
    private List<Segment> segments(Stream<Vertex> all) {
        List<Vertex> vertices = all.toList();
        List<Segment> segments = new ArrayList<>();
        if (vertices.stream()
                        .flatMap(vertex -> vertex.spot().stream())
                        .map(Spot::y)
                        .distinct()
                        .count()
                < 2) {
            return segments;
        }
        for (int i = 1; i < vertices.size(); i++) {
            Vertex before = vertices.get(i - 1);
            Optional<Spot> next = vertices.get(i).spot();
            before.spot()
                    .flatMap(from -> next.flatMap(to -> clipped(from, to, before.number())))
                    .ifPresent(segments::add);
        }
        return segments;
    }

    private Optional<Segment> clipped(Spot from, Spot to, String number) {
        if (to.x() <= axes.left() || from.x() >= axes.right()) {
            return Optional.empty();
        }
        double width = to.x() - from.x();
        return Optional.of(new Segment(
                from.x() < axes.left() ? from.toward(to, (axes.left() - from.x()) / width) : from,
                to.x() > axes.right() ? from.toward(to, (axes.right() - from.x()) / width) : to,
                number));
    }

    private void stroke(List<Segment> line, Pen pen) {
        List<Spot> spots = new ArrayList<>();
        for (int i = 0; i < line.size(); i++) {
            Segment segment = line.get(i);
            if (spots.isEmpty()) {
                spots.add(segment.from());
            }
            spots.add(segment.to());
            if (i + 1 == line.size() || !line.get(i + 1).from().equals(segment.to())) {
                sheet.add(new Shape.Stroke(List.copyOf(spots), pen));
                spots.clear();
            }
        }
    }

    /** Each number that the train carries stands along the first segment that is long enough and least crowded. */
    private void number(List<Segment> line, int colour) {
        line.stream().map(Segment::number).distinct().forEach(number -> {
            String text = TextLayout.shortened(number, NUMBER, 40);
            double needed = TextLayout.width(text, NUMBER) + 2.5 * DIGIT;
            List<Segment> moving = line.stream()
                    .filter(segment -> segment.number().equals(number)
                            && segment.from().y() != segment.to().y())
                    .toList();
            moving.stream()
                    .filter(segment -> segment.from().distance(segment.to()) >= needed)
                    .limit(PLACES_TRIED)
                    .min(Comparator.comparingLong(this::crowding))
                    .or(() -> moving.stream()
                            .max(Comparator.comparingDouble(
                                    segment -> segment.from().distance(segment.to()))))
                    .ifPresent(segment -> along(segment, text, colour));
        });
    }

    /** How many other lines and numbers come near the middle of a segment. */
    private long crowding(Segment segment) {
        Spot middle = middle(segment);
        return drawn.stream()
                        .filter(other -> !other.equals(segment) && other.passesNear(middle, 2 * NUMBER))
                        .count()
                + numbered.stream()
                        .filter(other -> other.distance(middle) < 2.5 * NUMBER)
                        .count();
    }

    private void along(Segment segment, String text, int colour) {
        double angle = Math.atan2(
                segment.to().y() - segment.from().y(),
                segment.to().x() - segment.from().x());
        Spot middle = middle(segment);
        numbered.add(middle);
        sheet.add(Text.of(middle.x() + 1.6 * Math.sin(angle), middle.y() - 1.6 * Math.cos(angle), text, NUMBER)
                .in(colour)
                .strong()
                .anchored(Anchor.MIDDLE)
                .turned(Math.toDegrees(angle)));
    }

    private static Spot middle(Segment segment) {
        return segment.from().toward(segment.to(), 0.5);
    }

    private void drawTimesAndLateness(TrainRecord run, int colour) {
        List<ExecutedCall> rows = run.rows();
        List<Optional<Double>> heights =
                rows.stream().map(row -> band.y(row.call().station())).toList();
        if (heights.stream().flatMap(Optional::stream).distinct().count() < Math.min(2, rows.size())) {
            return;
        }
        long written = 0;
        for (int i = 0; i < rows.size(); i++) {
            if (heights.get(i).isEmpty()) {
                continue;
            }
            ExecutedCall row = rows.get(i);
            double y = heights.get(i).orElseThrow();
            Optional<Spot> before =
                    i == 0 ? Optional.empty() : spot(heights.get(i - 1), TrainRecord.left(rows.get(i - 1)));
            Optional<Spot> after = i + 1 == rows.size()
                    ? Optional.empty()
                    : spot(heights.get(i + 1), TrainRecord.reached(rows.get(i + 1)));
            times(row, y, before, after, colour);
            long late = Math.max(0, run.deviation(row).orElse(written));
            if (Math.abs(late - written) >= NOTABLE_MINUTES && axes.period().holds(TrainRecord.left(row))) {
                written = late;
                boolean down = after.map(next -> next.y() > y)
                        .orElseGet(() -> before.filter(last -> last.y() < y).isPresent());
                sheet.add(
                        Text.of(axes.x(TrainRecord.left(row)) + 2.5, y + (down ? -1.8 : DIGIT + 0.6), "+" + late, DIGIT)
                                .in(GraphSymbols.BLUE)
                                .strong());
            }
        }
    }

    private Optional<Spot> spot(Optional<Double> height, Instant at) {
        return height.map(y -> new Spot(axes.x(at), y));
    }

    /** A pass has one digit, on the side where the train leaves. */
    private void times(ExecutedCall row, double y, Optional<Spot> before, Optional<Spot> after, int colour) {
        ActualCall call = row.call();
        boolean down = after.map(next -> next.y() > y)
                .orElseGet(() -> before.map(last -> last.y() < y).orElse(true));
        call.arrival()
                .filter(at -> !call.arrival().equals(call.departure()))
                .ifPresent(at -> digit(at, y, before, -1, !down, colour));
        call.departure().ifPresent(at -> digit(at, y, after, 1, down, colour));
        Stream.concat(call.arrival().stream(), call.departure().stream())
                .distinct()
                .filter(axes.period()::holds)
                .forEach(at -> {
                    if (row.estimated() && row.uncorrectedTimes().contains(at)) {
                        sheet.addAll(GraphSymbols.estimated(new Spot(axes.x(at), y), colour));
                    } else if (row.correction().isPresent()) {
                        sheet.add(GraphSymbols.corrected(new Spot(axes.x(at), y), colour));
                    }
                });
    }

    /** The minute's last digit stands in the acute angle between the axis and the line to the neighbouring station. */
    private void digit(Instant at, double y, Optional<Spot> neighbour, int side, boolean below, int colour) {
        if (axes.period().holds(at)) {
            double x = axes.x(at);
            double lean = neighbour
                    .filter(other -> other.y() != y)
                    .map(other -> Math.abs((other.x() - x) / (other.y() - y)))
                    .orElse(0.0);
            sheet.add(Text.of(
                            x + side * (2.4 + Math.min(5, lean * DIGIT)),
                            y + (below ? DIGIT : -1.3),
                            String.valueOf(Minutes.of(at, zone).getMinute() % 10),
                            DIGIT)
                    .in(colour)
                    .anchored(Anchor.MIDDLE));
        }
    }
}
