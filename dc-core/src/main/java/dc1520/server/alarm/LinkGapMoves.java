package dc1520.server.alarm;

import dc1520.railway.id.SectionId;
import dc1520.railway.id.StationId;
import dc1520.railway.indication.Detection;
import dc1520.railway.indication.Occupancy;
import dc1520.railway.line.Section;
import dc1520.railway.wire.Report;
import dc1520.server.indication.Update;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/** Tells whether vehicles could have made a change in the time that its station was not heard. */
final class LinkGapMoves {
    /** Reports of neighbouring stations are not taken at the same instant. */
    private static final Duration MARGIN = Duration.ofSeconds(1);

    private static final Set<Object> END_POSITIONS = Set.of(Detection.PLUS, Detection.MINUS);

    /**
     * @param last the field time of the station's latest live report
     * @param resumed when its latest gap ended
     */
    record Heard(StationId station, Instant last, Instant resumed) {}

    /** @param occupiedAllTheWay whether one vehicle could stretch from the start of the search to here */
    private record Place(SectionId section, double metres, boolean occupiedAllTheWay) {}

    private final OccupancyContext context;
    private final OccupancyTraces traces;
    private final Map<StationId, Heard> heard = new LinkedHashMap<>();

    /** Whether the report in hand shows a point that was thrown in the gap. It never outlasts an input. */
    private boolean pointThrown;

    LinkGapMoves(OccupancyContext context) {
        this.context = context;
        this.traces = context.traces();
    }

    /** Whoever threw a point at the station meanwhile may have shunted vehicles to or from track that is not reported. */
    void changedInGap(Update update) {
        pointThrown = update.changes().stream()
                .anyMatch(change -> END_POSITIONS.contains(change.before().state())
                        && END_POSITIONS.contains(change.after().state())
                        && change.before().state() != change.after().state());
    }

    /** Takes a live report, after any gap that it ends has been judged. */
    void heard(Report report, boolean afterGap) {
        pointThrown = false;
        Heard before = heard.get(report.station());
        Instant resumed = afterGap || before == null ? report.at() : before.resumed();
        heard.put(report.station(), new Heard(report.station(), report.at(), resumed));
    }

    /** Whether it was clear before the gap and is occupied now, and no vehicle could have reached it. */
    boolean appeared(SectionId section) {
        return traces.occupied(section) && !wasOccupied(section) && !explained(section, this::gaveVehicle);
    }

    /** Whether it held a train before the gap and is clear now, and the train is nowhere within its reach. */
    boolean disappeared(SectionId section) {
        return context.picture().occupancy(section) == Occupancy.CLEAR
                && wasOccupied(section)
                && context.describer().in(section).isPresent()
                && !explained(section, this::tookVehicle);
    }

    /** A vehicle that still stands apart from the section is not the one. */
    private boolean gaveVehicle(Place place) {
        SectionId section = place.section();
        return wasOccupied(section) && (place.occupiedAllTheWay() || !traces.occupied(section));
    }

    private boolean tookVehicle(Place place) {
        return traces.occupied(place.section());
    }

    /** Searches as far as the fastest train gets in the gap, whichever way the points lie now. */
    private boolean explained(SectionId start, Predicate<Place> vehicle) {
        Heard before = heard.get(start.station());
        if (before == null || pointThrown || unseen(start, start.station(), before.last())) {
            return true;
        }
        Instant since = before.last().minus(MARGIN);
        double reach = NeighbouringSections.TOP_SPEED
                * Math.max(0, Duration.between(since, context.desk().now()).toMillis())
                / 1000;
        Map<SectionId, Double> nearest = new HashMap<>(Map.of(start, 0.0));
        Deque<Place> open = new ArrayDeque<>(List.of(new Place(start, 0, true)));
        while (!open.isEmpty()) {
            Place from = open.remove();
            for (SectionId next : context.neighbours().adjoining(from.section())) {
                if (unseen(next, start.station(), since)
                        || vehicle.test(new Place(next, from.metres(), from.occupiedAllTheWay()))) {
                    return true;
                }
                // A vehicle that stood here may have moved on, and another have taken its place.
                double beyond = wasOccupied(next)
                        ? 0
                        : from.metres() + context.desk().line().section(next).length();
                if (beyond <= reach && beyond < nearest.getOrDefault(next, Double.MAX_VALUE)) {
                    if (stockComesAndGoes(next) && !wasOccupied(next)) {
                        return true;
                    }
                    nearest.put(next, beyond);
                    open.add(new Place(next, beyond, from.occupiedAllTheWay() && traces.occupied(next)));
                }
            }
        }
        return false;
    }

    /** Whether a vehicle may have been in the section since then that the traces cannot account for. */
    private boolean unseen(SectionId section, StationId resuming, Instant since) {
        Heard other = heard.get(section.station());
        return other == null
                || traces.blind(section)
                || !context.contacts().reports(section)
                || context.neighbours().atEdge(section)
                || traces.underLocalControl(section)
                || (!section.station().equals(resuming)
                        && (!other.resumed().isBefore(since)
                                || traces.clearedSince(section, since)
                                || traces.occupied(section)));
    }

    private boolean stockComesAndGoes(SectionId section) {
        StationId station = section.station();
        return context.kind(section) == Section.Kind.TRACK
                && (context.plans().anyStartAt(station) || context.plans().anyEndAt(station));
    }

    private boolean wasOccupied(SectionId section) {
        return traces.of(section).filter(OccupancyTrace::occupied).isPresent();
    }

    List<Heard> save() {
        return List.copyOf(heard.values());
    }

    void restore(List<Heard> state) {
        state.forEach(each -> heard.put(each.station(), each));
    }
}
