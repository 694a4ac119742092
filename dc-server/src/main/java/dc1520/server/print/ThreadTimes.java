package dc1520.server.print;

import dc1520.railway.plan.ActualCall;
import dc1520.railway.plan.HaltCall;
import dc1520.server.core.internal.Minutes;
import dc1520.server.graph.ExecutedCall;
import dc1520.server.print.Shape.Anchor;
import dc1520.server.print.Shape.Spot;
import dc1520.server.print.Shape.Text;
import dc1520.server.report.TrainRecord;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Draws what stands at a train's times in one band: the last digit of each minute, how it is known, and lateness. */
record ThreadTimes(SheetAxes axes, Band band, ZoneId zone, int colour, List<Shape> sheet) {
    static final double DIGIT = 5.2;

    /** Lateness is written again whenever it has changed by this many minutes. */
    private static final int NOTABLE_MINUTES = 3;

    void draw(TrainRecord run, Journey journey) {
        long written = 0;
        for (List<Journey.Visit> stroke : journey.strokesIn(band)) {
            for (int i = 0; i < stroke.size(); i++) {
                Journey.Visit visit = stroke.get(i);
                ExecutedCall row = visit.stop().row().orElseThrow();
                double y = band.heights().get(visit.row());
                Optional<Spot> before =
                        at(stroke, i - 1).map(last -> spot(last, last.stop().left()));
                Optional<Spot> after =
                        at(stroke, i + 1).map(next -> spot(next, next.stop().reached()));
                boolean down = after.map(next -> next.y() > y)
                        .orElseGet(() -> before.map(last -> last.y() < y).orElse(true));
                digits(row.call(), y, before, after, down);
                sources(row, y);
                at(stroke, i + 1).ifPresent(next -> halts(visit, Math.min(visit.row(), next.row())));
                long late = Math.max(0, run.deviation(row).orElse(written));
                if (Math.abs(late - written) >= NOTABLE_MINUTES
                        && axes.period().holds(visit.stop().left())) {
                    written = late;
                    sheet.add(Text.of(
                                    axes.x(visit.stop().left()) + 2.5,
                                    y + (down ? -1.8 : DIGIT + 0.6),
                                    "+" + late,
                                    DIGIT)
                            .in(GraphSymbols.BLUE)
                            .strong());
                }
            }
        }
    }

    private static Optional<Journey.Visit> at(List<Journey.Visit> stroke, int index) {
        return index >= 0 && index < stroke.size() ? Optional.of(stroke.get(index)) : Optional.empty();
    }

    private Spot spot(Journey.Visit visit, Instant at) {
        return new Spot(axes.x(at), band.heights().get(visit.row()));
    }

    /** A pass has one digit, on the side where the train leaves. */
    private void digits(ActualCall call, double y, Optional<Spot> before, Optional<Spot> after, boolean down) {
        call.arrival()
                .filter(at -> !call.arrival().equals(call.departure()))
                .ifPresent(at -> digit(at, y, before, -1, !down));
        call.departure().ifPresent(at -> digit(at, y, after, 1, down));
    }

    private void sources(ExecutedCall row, double y) {
        Stream.concat(row.call().arrival().stream(), row.call().departure().stream())
                .distinct()
                .filter(axes.period()::holds)
                .forEach(at -> {
                    boolean typed = (row.call().departure().equals(Optional.of(at))
                                    ? row.typedDeparture()
                                    : row.typedArrival())
                            .isPresent();
                    if (typed && row.uncorrectedTimes().contains(at)) {
                        sheet.addAll(GraphSymbols.typed(new Spot(axes.x(at), y), colour));
                    } else if (row.estimated() && row.uncorrectedTimes().contains(at)) {
                        sheet.addAll(GraphSymbols.estimated(new Spot(axes.x(at), y), colour));
                    } else if (row.correction().isPresent()) {
                        sheet.add(GraphSymbols.corrected(new Spot(axes.x(at), y), colour));
                    }
                });
    }

    /** A stop at a halt is marked as estimated, and has no digit. */
    private void halts(Journey.Visit from, int row) {
        for (HaltCall stop : from.stop().halts()) {
            band.y(row, stop.halt())
                    .filter(y -> axes.period().holds(stop.departure()))
                    .ifPresent(y -> sheet.addAll(GraphSymbols.estimatedAtHalt(
                            new Spot((axes.x(stop.arrival()) + axes.x(stop.departure())) / 2, y), colour)));
        }
    }

    /** The minute's last digit stands in the acute angle between the axis and the line to the neighbouring station. */
    private void digit(Instant at, double y, Optional<Spot> neighbour, int side, boolean below) {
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
