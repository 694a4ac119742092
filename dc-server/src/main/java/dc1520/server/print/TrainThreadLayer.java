package dc1520.server.print;

import dc1520.railway.line.Line;
import dc1520.railway.plan.HaltCall;
import dc1520.server.print.Shape.Anchor;
import dc1520.server.print.Shape.Pen;
import dc1520.server.print.Shape.Spot;
import dc1520.server.print.Shape.Text;
import dc1520.server.report.TrainRecord;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Draws the trains in one band of a sheet: their lines and their numbers. */
final class TrainThreadLayer {
    private static final double NUMBER = 6.2;

    private static final int PLACES_TRIED = 4;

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
    private final Band band;
    private final Line line;
    private final List<Shape> sheet;
    private final List<Segment> drawn = new ArrayList<>();
    private final List<Spot> numbered = new ArrayList<>();

    TrainThreadLayer(SheetAxes axes, Band band, Line line, List<Shape> sheet) {
        this.axes = axes;
        this.band = band;
        this.line = line;
        this.sheet = sheet;
    }

    /** A plan gets a number only where its train has no line on the sheet. */
    void draw(List<TrainRecord> runs, boolean withPlan) {
        List<Journey> actual =
                runs.stream().map(run -> Journey.actual(run, line)).toList();
        List<List<Segment>> threads = actual.stream().map(this::segments).toList();
        threads.forEach(drawn::addAll);
        List<Runnable> planNumbers = new ArrayList<>();
        for (int i = 0; i < runs.size(); i++) {
            TrainRecord run = runs.get(i);
            Pen pen = GraphSymbols.planned(run.category());
            List<Segment> planned = run.plan()
                    .filter(plan -> withPlan)
                    .map(plan -> segments(Journey.planned(run, plan, line)))
                    .orElse(List.of());
            stroke(planned, pen);
            if (threads.get(i).isEmpty()) {
                planNumbers.add(() -> number(planned, pen.colour()));
            }
        }
        for (int i = 0; i < runs.size(); i++) {
            Pen pen = GraphSymbols.actual(runs.get(i).category());
            stroke(threads.get(i), pen);
            number(threads.get(i), pen.colour());
            new ThreadTimes(axes, band, line.timeZone(), pen.colour(), sheet).draw(runs.get(i), actual.get(i));
        }
        planNumbers.forEach(Runnable::run);
    }

    private List<Segment> segments(Journey journey) {
        List<Segment> segments = new ArrayList<>();
        for (List<Journey.Visit> stroke : journey.strokesIn(band)) {
            for (int i = 0; i < stroke.size(); i++) {
                Journey.Visit visit = stroke.get(i);
                List<Spot> spots = new ArrayList<>(List.of(
                        spot(visit, visit.stop().reached()),
                        spot(visit, visit.stop().left())));
                if (i + 1 < stroke.size()) {
                    Journey.Visit next = stroke.get(i + 1);
                    for (HaltCall halt : visit.stop().halts()) {
                        band.y(Math.min(visit.row(), next.row()), halt.halt())
                                .ifPresent(y -> Stream.of(halt.arrival(), halt.departure())
                                        .forEach(at -> spots.add(new Spot(axes.x(at), y))));
                    }
                    spots.add(spot(next, next.stop().reached()));
                }
                List<Spot> corners = spots.stream().distinct().toList();
                for (int corner = 1; corner < corners.size(); corner++) {
                    clipped(
                                    corners.get(corner - 1),
                                    corners.get(corner),
                                    visit.stop().number())
                            .ifPresent(segments::add);
                }
            }
        }
        return segments;
    }

    private Spot spot(Journey.Visit visit, Instant at) {
        return new Spot(axes.x(at), band.heights().get(visit.row()));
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

    private void stroke(List<Segment> thread, Pen pen) {
        List<Spot> spots = new ArrayList<>();
        for (int i = 0; i < thread.size(); i++) {
            Segment segment = thread.get(i);
            if (spots.isEmpty()) {
                spots.add(segment.from());
            }
            spots.add(segment.to());
            if (i + 1 == thread.size() || !thread.get(i + 1).from().equals(segment.to())) {
                sheet.add(new Shape.Stroke(List.copyOf(spots), pen));
                spots.clear();
            }
        }
    }

    /** Each number that the train carries stands along the first segment that is long enough and least crowded. */
    private void number(List<Segment> thread, int colour) {
        thread.stream().map(Segment::number).distinct().forEach(number -> {
            String text = TextLayout.shortened(number, NUMBER, 40);
            double needed = TextLayout.width(text, NUMBER) + 2.5 * ThreadTimes.DIGIT;
            List<Segment> moving = thread.stream()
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
}
