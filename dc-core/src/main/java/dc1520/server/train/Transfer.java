package dc1520.server.train;

import dc1520.railway.id.AreaId;
import dc1520.railway.id.ObjectId;
import dc1520.railway.id.StationId;
import dc1520.railway.indication.Indication;
import dc1520.railway.line.Area;
import dc1520.railway.line.Line;
import dc1520.railway.plan.RunId;
import dc1520.railway.track.Heading;
import dc1520.railway.track.Piece;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Carries trains over a change of the line: from the describers of its former version to that of one area of the new
 * version.
 */
public final class Transfer {
    private final Line before;
    private final Line after;
    private final Set<StationId> watched;

    public Transfer(Line before, Line after, AreaId area) {
        this.before = before;
        this.after = after;
        watched = after.watchedBy(area);
    }

    /**
     * Each train stays where it was last shown, if that section is still there and in the area's sight. A
     * silence that no event follows stays open, so that the reports of that time count if they come after all.
     */
    public Describer.State of(List<Area> donors, List<Describer.State> states) {
        Map<RunId, Movement> trains = new LinkedHashMap<>();
        Map<StationId, Feed.Source> sources = new LinkedHashMap<>();
        Map<String, Instant> started = new TreeMap<>();
        FieldReadings.State readings =
                new FieldReadings.State(new LinkedHashMap<>(), new LinkedHashMap<>(), new LinkedHashMap<>());
        List<TrackingEvent> silences = new ArrayList<>();
        Map<RunId, Movement> overTheBorder = new HashMap<>();
        Instant clock = Instant.EPOCH;
        long serial = 0;
        for (int i = 0; i < states.size(); i++) {
            Describer.State state = states.get(i);
            List<StationId> own = donors.get(i).stations();
            // A station's own area knows it best. Another's view serves where that one gives nothing.
            Predicate<ObjectId> trusted = id -> inSight(id)
                    && (own.contains(id.station())
                            || donors.stream()
                                    .noneMatch(other -> other.stations().contains(id.station())));
            Predicate<ObjectId> reported = trusted.and(after::reports);
            TrackingModel.State settled = state.timeline().settled();
            List<TrackingEvent> pending = state.timeline().pending();
            int closed = pending.size();
            while (closed > 0 && pending.get(closed - 1) instanceof TrackingEvent.Dark dark) {
                closed--;
                if (reported.test(dark.station())) {
                    silences.add(dark);
                }
            }
            FieldReadings.State latest = latestReadings(donors.get(i), settled, pending.subList(0, closed));
            copy(latest.sections(), readings.sections(), reported);
            copy(latest.points(), readings.points(), reported);
            copy(latest.signals(), readings.signals(), reported);
            state.sources().stream()
                    .filter(source -> reported.test(source.station()))
                    .forEach(source -> sources.put(source.station(), source));
            for (Display.Told told : state.told()) {
                Movement train = told.movement();
                // Of two areas that have not read equally far, each may have a train on the other's side.
                if (told.over().isEmpty()
                        && inSight(train.head().section())
                        && (trusted.test(train.head().section())
                                || overTheBorder.put(train.label().run(), train) != null)) {
                    trains.putIfAbsent(train.label().run(), train);
                }
            }
            started.putAll(settled.started());
            clock = Stream.concat(
                            Stream.of(clock, settled.clock()),
                            pending.stream().limit(closed).map(TrackingEvent::at))
                    .max(Comparator.naturalOrder())
                    .orElseThrow();
            serial = state.told().stream()
                    .map(told -> told.movement().id())
                    .reduce(Math.max(serial, settled.serial()), Math::max);
        }
        List<Movement> movements = new ArrayList<>();
        for (Movement train : trains.values()) {
            movements.add(relaid(train, ++serial));
            started.putIfAbsent(train.label().run().text(), clock);
        }
        Instant began = states.get(0).timeline().settled().began();
        TrackingModel.State model = new TrackingModel.State(
                readings, movements, List.of(), started, began, clock, Optional.empty(), serial);
        silences.sort(Comparator.comparing(TrackingEvent::at));
        return new Describer.State(
                new Timeline.State(model, silences), List.copyOf(sources.values()), List.of(), Instant.EPOCH);
    }

    private FieldReadings.State latestReadings(Area donor, TrackingModel.State settled, List<TrackingEvent> events) {
        FieldReadings readings =
                new FieldReadings(new TrackLayout(before, before.watchedBy(donor.id())), settled.readings());
        for (TrackingEvent event : events) {
            if (event instanceof TrackingEvent.Seen seen) {
                seen.indications().forEach(indication -> readings.take(indication, FieldTime.seen(seen.at())));
            } else if (event instanceof TrackingEvent.Back back) {
                back.indications().forEach(indication -> readings.take(indication, FieldTime.estimated(back.at())));
            } else if (event instanceof TrackingEvent.Dark dark) {
                before.station(dark.station())
                        .objects()
                        .forEach(id -> readings.take(Indication.unknown(id), FieldTime.estimated(dark.at())));
            }
        }
        return readings.save();
    }

    private Movement relaid(Movement train, long id) {
        List<HeldSection> body = new ArrayList<>();
        for (HeldSection heldSection : train.body()) {
            if (inSight(heldSection.section())) {
                body.add(relaid(heldSection));
            } else {
                body.clear();
            }
        }
        List<StationVisit> visits = train.visits().stream()
                .filter(visit -> inSight(visit.track())
                        && (after.stationTrack(visit.track()).isPresent()
                                || after.station(visit.track().station()).post()))
                .filter(visit -> visit.throat().map(after::has).orElse(true))
                .toList();
        return new Movement(
                id,
                train.label(),
                body,
                visits,
                train.shunting(),
                train.milestone(),
                train.typed().map(this::relaid),
                train.emergence()
                        .filter(it -> inSight(it.section()))
                        .map(it -> it.of(relaid(it.before()), it.certain())));
    }

    private TypedWay relaid(TypedWay way) {
        return new TypedWay(
                way.start()
                        .filter(start -> inSight(start.head().section()))
                        .map(start -> new TypedWay.Start(relaid(start.head()), start.next())),
                way.calls().stream().filter(call -> inSight(call.station())).toList());
    }

    /** Pieces are numbered along the whole line, so any change moves them. Their order within a section holds. */
    private HeldSection relaid(HeldSection heldSection) {
        int place = before.graph()
                .piecesOf(heldSection.section())
                .indexOf(before.graph().pieces().get(heldSection.piece()));
        List<Piece> pieces = after.graph().piecesOf(heldSection.section());
        Piece piece = pieces.get(Math.max(0, Math.min(place, pieces.size() - 1)));
        return HeldSection.at(
                new Heading(piece, heldSection.direction()), heldSection.entered(), heldSection.guessed());
    }

    private boolean inSight(ObjectId id) {
        return after.has(id) && watched.contains(id.station());
    }

    private static <K extends ObjectId, V> void copy(Map<K, V> from, Map<K, V> to, Predicate<ObjectId> wanted) {
        from.keySet().stream().filter(wanted).forEach(id -> to.put(id, from.get(id)));
    }
}
