package dc1520.server.forecast;

import dc1520.planner.internal.model.Calendar;
import dc1520.railway.id.SectionId;
import dc1520.railway.id.StationId;
import dc1520.railway.line.Line;
import dc1520.railway.line.LineTrack;
import dc1520.server.annotation.Mark;
import dc1520.server.annotation.Subject;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;

/** Tells when possessions, speed restrictions and failed equipment close track or slow trains, in seconds from now. */
final class Impediments {
    /** Seconds lost in stopping at a failed block and going through it on sight. */
    private static final int FAILED_BLOCK = 240;

    /** Equipment that has failed is taken to be out of use for this many seconds from now. */
    private static final int REPAIR = 3600;

    /** A possession of months is as good as one of two days to a forecast of hours. */
    private static final long FURTHEST = Duration.ofDays(2).toSeconds();

    private final Line line;
    private final Instant now;
    private final Set<SectionId> failed = new HashSet<>();
    private final Set<SectionId> stabledOn = new HashSet<>();
    private final Map<SectionId, List<Mark>> byBlock = new HashMap<>();
    private final Map<StationId, List<Mark>> byStation = new HashMap<>();

    Impediments(Line line, List<Sight> sights, Instant now) {
        this.line = line;
        this.now = now;
        sights.forEach(sight -> failed.addAll(sight.unusable()));
        sights.stream().flatMap(sight -> sight.marks().stream()).distinct().forEach(this::index);
    }

    /** A train with no plan stands on a track, and nobody knows when it will leave. */
    void heldAWhile(SectionId track) {
        failed.add(track);
    }

    /** A train is stabled on a track. */
    void heldForGood(SectionId track) {
        failed.add(track);
        stabledOn.add(track);
    }

    /** When a line track is under possession. */
    List<Calendar.Closure> possessions(Span span) {
        return closures(on(span), 0);
    }

    /** For a train that sets out over a line track, and takes this long. It meets a restriction about half way. */
    Calendar onLine(Span span, Traction traction, int running) {
        List<Calendar.Slowing> slowings = new ArrayList<>(0);
        if (!failed.isEmpty() && !Collections.disjoint(span.track().blocks(), failed)) {
            slowings.add(new Calendar.Slowing(0, REPAIR, FAILED_BLOCK));
        }
        for (Mark mark : on(span)) {
            if (mark.subject() instanceof Subject.Restriction restriction) {
                double metres = restriction
                        .stretch()
                        .map(stretch -> stretch.offsetsOn(line.network().sectionOf(span.track()))
                                .map(ends -> ends.get(1) - ends.get(0))
                                .orElse(stretch.high() - stretch.low()))
                        .orElse(span.length());
                slowings.add(slowing(mark, running / 2, traction.restricted(restriction.speedKmh() / 3.6, metres)));
            }
        }
        return Calendar.of(closures(on(span), running), slowings);
    }

    /**
     * For a train that is to be received on a track, and to have left it some seconds later.
     *
     * @param loss what a speed limit would cost it on the way in
     * @param avoidFailed whether it has another track to take if this one has failed
     */
    Calendar entering(StationId station, String track, int seconds, DoubleUnaryOperator loss, boolean avoidFailed) {
        List<Calendar.Closure> closures = closures(at(station, track), seconds);
        if (avoidFailed && failed(station, track)) {
            boolean stabled = line.station(station)
                    .track(track)
                    .filter(known -> stabledOn.contains(known.section()))
                    .isPresent();
            closures.add(new Calendar.Closure(0, stabled ? (int) FURTHEST : REPAIR));
        }
        return Calendar.of(closures, restrictions(station, track, loss));
    }

    /** @param loss the seconds that a train loses under a speed limit, which is in metres a second */
    List<Calendar.Slowing> restrictions(StationId station, String track, DoubleUnaryOperator loss) {
        List<Calendar.Slowing> slowings = new ArrayList<>(0);
        for (Mark mark : at(station, track)) {
            if (mark.subject() instanceof Subject.Restriction restriction) {
                slowings.add(slowing(mark, 0, loss.applyAsDouble(restriction.speedKmh() / 3.6)));
            }
        }
        return slowings;
    }

    boolean failed(StationId station, String track) {
        return !failed.isEmpty()
                && line.station(station)
                        .track(track)
                        .filter(known -> !Collections.disjoint(known.sections(), failed))
                        .isPresent();
    }

    private void index(Mark mark) {
        if (mark.place().toward().isEmpty()) {
            byStation
                    .computeIfAbsent(mark.place().station(), station -> new ArrayList<>())
                    .add(mark);
        }
        for (LineTrack track : mark.place().lineTracks(line)) {
            byBlock.computeIfAbsent(track.blocks().get(0), block -> new ArrayList<>())
                    .add(mark);
        }
    }

    private List<Mark> on(Span span) {
        return byBlock.getOrDefault(span.track().blocks().get(0), List.of());
    }

    private List<Mark> at(StationId station, String track) {
        List<Mark> marks = byStation.get(station);
        return marks == null
                ? List.of()
                : marks.stream()
                        .filter(mark -> mark.place().track().map(track::equals).orElse(true))
                        .toList();
    }

    /** A train that needs some seconds is not let in so shortly before a possession either. */
    private List<Calendar.Closure> closures(List<Mark> marks, int needed) {
        List<Calendar.Closure> closures = new ArrayList<>(0);
        for (Mark mark : marks) {
            if (mark.subject() instanceof Subject.Possession) {
                closures.add(new Calendar.Closure(seconds(mark.from()) - needed, seconds(mark.until())));
            }
        }
        return closures;
    }

    private Calendar.Slowing slowing(Mark mark, int ahead, double loss) {
        return new Calendar.Slowing(
                seconds(mark.from()) - ahead, seconds(mark.until()) - ahead, (int) Math.max(0, loss));
    }

    private int seconds(Instant time) {
        return (int) Math.max(
                -FURTHEST, Math.min(FURTHEST, Duration.between(now, time).toSeconds()));
    }
}
