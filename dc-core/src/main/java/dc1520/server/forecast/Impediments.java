package dc1520.server.forecast;

import dc1520.railway.id.SectionId;
import dc1520.railway.line.StationTrack;
import dc1520.server.annotation.Mark;
import dc1520.server.annotation.Subject;
import dc1520.server.schedule.Traffic;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Tells what possessions, speed restrictions and failed equipment close, and how much time they cost. */
final class Impediments {
    /** Seconds lost in stopping at a failed block and going through it on sight. */
    private static final int FAILED_BLOCK = 240;

    /** Equipment that has failed is taken to be out of use for this long from now. */
    private static final Duration REPAIR = Duration.ofHours(1);

    private final NumberedNetwork network;
    private final Instant now;
    private final Set<SectionId> failed = new HashSet<>();
    private final List<Mark> marks;

    Impediments(NumberedNetwork network, List<Sight> sights, Instant now) {
        this.network = network;
        this.now = now;
        sights.forEach(sight -> failed.addAll(sight.unusable()));
        marks = sights.stream()
                .flatMap(sight -> sight.marks().stream())
                .distinct()
                .toList();
    }

    List<Traffic.Closure> closures(NumberedNetwork.Span span) {
        return on(span).filter(mark -> mark.subject() instanceof Subject.Possession)
                .sorted(Comparator.comparing(Mark::from))
                .map(mark -> new Traffic.Closure(seconds(mark.from()), seconds(mark.until())))
                .toList();
    }

    boolean closed(NumberedNetwork.Span span, Instant planned) {
        return on(span).anyMatch(
                        mark -> mark.subject() instanceof Subject.Possession && mark.holdsAt(notPast(planned)));
    }

    boolean usable(StationTrack track, Instant planned) {
        Instant at = notPast(planned);
        return !(!Collections.disjoint(track.sections(), failed) && at.isBefore(now.plus(REPAIR)))
                && marks.stream()
                        .noneMatch(mark -> mark.subject() instanceof Subject.Possession
                                && mark.holdsAt(at)
                                && mark.place().sections(network.line()).contains(track.section()));
    }

    /** Seconds added to a usual running time. */
    int loss(NumberedNetwork.Span span, int running, Instant planned) {
        Instant at = notPast(planned);
        double loss = at.isBefore(now.plus(REPAIR))
                        && !Collections.disjoint(span.track().blocks(), failed)
                ? FAILED_BLOCK
                : 0;
        for (Mark mark : on(span).filter(each -> each.holdsAt(at)).toList()) {
            if (mark.subject() instanceof Subject.Restriction restriction) {
                double metres = restriction
                        .stretch()
                        .map(stretch -> stretch.offsetsOn(
                                        network.line().network().sectionOf(span.track()))
                                .map(ends -> ends.get(1) - ends.get(0))
                                .orElse(stretch.high() - stretch.low()))
                        .orElse(span.length());
                loss += Math.max(0, metres / (restriction.speedKmh() / 3.6) - running * metres / span.length());
            }
        }
        return (int) loss;
    }

    private Stream<Mark> on(NumberedNetwork.Span span) {
        return marks.stream()
                .filter(mark -> mark.place().lineTracks(network.line()).contains(span.track()));
    }

    private Instant notPast(Instant time) {
        return time.isBefore(now) ? now : time;
    }

    /** A possession of months is as good as one of two days to a forecast of hours. */
    private int seconds(Instant time) {
        long limit = Duration.ofDays(2).toSeconds();
        return (int)
                Math.max(-limit, Math.min(limit, Duration.between(now, time).toSeconds()));
    }
}
