package dc1520.server.train;

import dc1520.railway.id.ObjectId;
import dc1520.railway.id.PointId;
import dc1520.railway.id.SectionId;
import dc1520.railway.id.SignalId;
import dc1520.railway.id.StationId;
import dc1520.railway.indication.Indication;
import dc1520.railway.indication.Occupancy;
import dc1520.railway.line.Signal;
import dc1520.railway.wire.Report;
import dc1520.server.core.Desk;
import dc1520.server.indication.LinkState;
import dc1520.server.indication.Picture;
import dc1520.server.indication.Update;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Turns each station's reports and silences into tracking events, and knows up to what time all stations have reported.
 * Its name is part of the released signature of {@link Describer.State}.
 */
final class Feed {
    /** How long a silent station's reports are waited for. Later ones give its state, but no times. */
    static final Duration PATIENCE = Duration.ofMinutes(30);

    /**
     * @param heard the field time of its last report
     * @param dark since when nothing is known of it
     * @param unpowered whether all its sections read occupied at once, which tells as little as silence
     */
    record Source(StationId station, Instant heard, Optional<Instant> dark, boolean unpowered) {}

    /** A report from further in the future than this is timed by its arrival instead. */
    private static final Duration FURTHEST_AHEAD = Duration.ofMinutes(2);

    private static final Duration SILENT_TOGETHER = Duration.ofSeconds(10);

    /** No traffic makes this many sections drop in one poll and leaves none clear. */
    private static final int BLACKOUT_DROPS = 3;

    private final Desk desk;
    private final Picture picture;
    private final Timeline timeline;
    private final Map<StationId, Source> sources = new LinkedHashMap<>();

    Feed(Desk desk, Picture picture, Timeline timeline, List<Source> known) {
        this.desk = desk;
        this.picture = picture;
        this.timeline = timeline;
        known.stream().filter(it -> desk.watched().contains(it.station())).forEach(it -> sources.put(it.station(), it));
    }

    List<Source> save() {
        return List.copyOf(sources.values());
    }

    void changed(Update update) {
        Instant at = inOrder(update.station(), update.at());
        if (update.afterGap()) {
            lost(update.station());
        }
        List<Indication> moves = update.changes().stream()
                .filter(change -> change.before().state() != change.after().state() && followed(change.id()))
                .map(Update.Change::after)
                .toList();
        long drops = moves.stream()
                .filter(move -> move.state() == Occupancy.OCCUPIED)
                .count();
        if (drops >= BLACKOUT_DROPS && noneClear(update.station())) {
            Optional.ofNullable(sources.get(update.station()))
                    .flatMap(Source::dark)
                    .filter(since -> !update.afterGap())
                    .ifPresent(since -> timeline.retract(new TrackingEvent.Dark(since, update.station())));
            sources.put(update.station(), new Source(update.station(), at, Optional.of(at), true));
            timeline.add(new TrackingEvent.Dark(at, update.station()));
        } else if (continues(update.station(), at, update.afterGap()) && !moves.isEmpty()) {
            timeline.add(new TrackingEvent.Seen(at, moves));
        }
    }

    void heard(Report report) {
        StationId station = report.station();
        Instant at = inOrder(station, report.at());
        if (trusted(picture.linkState(station))) {
            continues(station, at, false);
        }
        Instant heard = Collections.min(List.of(at, desk.now()));
        sources.computeIfPresent(station, (id, source) -> new Source(id, heard, source.dark(), source.unpowered()));
    }

    void linkChanged(StationId station, LinkState state) {
        if (!trusted(state)) {
            lost(station);
        }
    }

    boolean everHeard(StationId station) {
        return sources.containsKey(station);
    }

    /** The field time of the latest report of any station. */
    Optional<Instant> newest() {
        Instant newest = null;
        for (Source source : sources.values()) {
            newest = newest == null || source.heard().isAfter(newest) ? source.heard() : newest;
        }
        return Optional.ofNullable(newest);
    }

    /** The silences that began about when the area last heard anything, as all do at a take-over. */
    List<TrackingEvent> lastSilences() {
        Instant limit = newest().orElse(Instant.EPOCH).minus(SILENT_TOGETHER);
        return sources.values().stream()
                .filter(source -> !source.unpowered())
                .<TrackingEvent>flatMap(source -> source.dark().filter(limit::isBefore).stream()
                        .map(since -> new TrackingEvent.Dark(since, source.station())))
                .toList();
    }

    void settle() {
        Instant oldest = Instant.MAX;
        for (Source source : sources.values()) {
            oldest = source.heard().isBefore(oldest) ? source.heard() : oldest;
        }
        if (!sources.isEmpty()) {
            timeline.settle(
                    Collections.max(List.of(oldest, newest().orElseThrow().minus(PATIENCE))));
        } else if (timeline.anyTyped()) {
            // With no report to wait for, only the clock tells how far the area has got.
            timeline.heardUntil(desk.now());
            timeline.settle(desk.now());
        }
    }

    private void lost(StationId station) {
        Source source = sources.get(station);
        if (source != null && source.dark().isEmpty()) {
            sources.put(station, new Source(station, source.heard(), Optional.of(source.heard()), false));
            timeline.add(new TrackingEvent.Dark(source.heard(), station));
        }
    }

    /**
     * Whether a report follows on from what the describer knows. A station that was only late was never dark. One
     * that really was comes back with its whole state, this report included.
     */
    private boolean continues(StationId station, Instant at, boolean afterGap) {
        Source source = sources.get(station);
        if (source != null && source.dark().isEmpty()) {
            return true;
        }
        if (source != null && source.unpowered() && noneClear(station)) {
            return false;
        }
        boolean onlyLate = source != null
                && !afterGap
                && !source.unpowered()
                && timeline.retract(new TrackingEvent.Dark(source.dark().get(), station));
        if (!onlyLate) {
            if (source != null && !afterGap && at.isBefore(timeline.settledUntil())) {
                return false;
            }
            List<Indication> whole = desk.line().station(station).objects().stream()
                    .filter(this::followed)
                    .map(picture.reported()::of)
                    .toList();
            timeline.add(new TrackingEvent.Back(at, station, whole));
        }
        sources.put(station, new Source(station, source == null ? at : source.heard(), Optional.empty(), false));
        return onlyLate;
    }

    private boolean noneClear(StationId station) {
        return desk.line().station(station).sections().stream()
                .noneMatch(section -> picture.reported().occupancy(section.id()) == Occupancy.CLEAR);
    }

    /** A station's own events keep their order, even if its clock is set back or is plainly wrong. */
    private Instant inOrder(StationId station, Instant reported) {
        Instant at = reported.isAfter(desk.now().plus(desk.stretched(FURTHEST_AHEAD))) ? desk.now() : reported;
        Source source = sources.get(station);
        return source != null && source.heard().isAfter(at) ? source.heard() : at;
    }

    private static boolean trusted(LinkState state) {
        return state == LinkState.LIVE || state == LinkState.CATCHING_UP;
    }

    /** A block signal only repeats what the blocks show. */
    private boolean followed(ObjectId id) {
        return (id instanceof SectionId section && !timeline.current().layout().unreported(section))
                || id instanceof PointId
                || (id instanceof SignalId signal && desk.line().signal(signal).kind() != Signal.Kind.BLOCK);
    }
}
