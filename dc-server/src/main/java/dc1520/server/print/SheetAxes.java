package dc1520.server.print;

import dc1520.server.report.ReportPeriod;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Maps times and stations to coordinates on one sheet.
 *
 * @param left where the period starts
 * @param perMinute points, the same on every sheet of a print
 */
record SheetAxes(ReportPeriod period, double left, double perMinute, List<Band> bands) {
    /** Leaves room for two rows of minute digits and a train's number. */
    static final double LEAST_GAP = 24;

    private static final double BETWEEN_BANDS = 24;

    double x(Instant at) {
        return left + Duration.between(period.from(), at).toMillis() / 60_000.0 * perMinute;
    }

    double right() {
        return x(period.to());
    }

    /** The nearest place on the sheet to a time. */
    double within(Instant at) {
        return Math.max(left, Math.min(right(), x(at)));
    }

    /** Spaces stations by their distance, except that no gap is less than {@link #LEAST_GAP}. */
    static List<Band> stack(List<CorridorPart> parts, double top, double bottom) {
        double[] distances = parts.stream()
                .flatMapToDouble(
                        part -> IntStream.range(1, part.stations().size()).mapToDouble(i -> metres(part, i)))
                .sorted()
                .toArray();
        double room = bottom - top - (parts.size() - 1) * BETWEEN_BANDS;
        double remaining = Arrays.stream(distances).sum();
        for (int i = 0; i < distances.length - 1 && distances[i] * room / remaining < LEAST_GAP; i++) {
            room -= LEAST_GAP;
            remaining -= distances[i];
        }
        List<Band> bands = new ArrayList<>();
        double y = top;
        for (CorridorPart part : parts) {
            List<Double> heights = new ArrayList<>(List.of(y));
            for (int i = 1; i < part.stations().size(); i++) {
                y += Math.max(LEAST_GAP, metres(part, i) * room / remaining);
                heights.add(y);
            }
            bands.add(new Band(part, heights));
            y += BETWEEN_BANDS;
        }
        return bands;
    }

    private static double metres(CorridorPart part, int to) {
        return part.sections().get(to - 1).length();
    }
}
