package dc1520.railway.folder;

import dc1520.railway.id.Direction;
import dc1520.railway.id.LineEndId;
import dc1520.railway.id.PointId;
import dc1520.railway.id.SectionId;
import dc1520.railway.id.SignalId;
import dc1520.railway.line.Point;
import dc1520.railway.line.Section;
import dc1520.railway.line.Signal;
import dc1520.railway.track.Heading;
import dc1520.railway.track.Node;
import dc1520.railway.track.Piece;
import dc1520.railway.track.Position;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;

/** Lays one plan into the line's graph, and derives its sections, points, signals and tracks. */
final class PlanAssembly {
    private final TrackPlan plan;
    private final StationDraft station;
    private final GraphDraft graph;
    private final FolderFindings findings;
    private final PlanGeometry geometry;
    private final PlanSections sections;
    private final Map<PlanSpot, Integer> nodes = new HashMap<>();
    private final Map<PlanSpot, PointId> pointOf = new LinkedHashMap<>();
    private final List<Piece> pieces = new ArrayList<>();

    PlanAssembly(TrackPlan plan, StationDraft station, GraphDraft graph, FolderFindings findings) {
        this.plan = plan;
        this.station = station;
        this.graph = graph;
        this.findings = findings;
        this.geometry = new PlanGeometry(plan);
        this.sections = new PlanSections(plan, station.id(), findings);
    }

    void lay() {
        plan.spots.forEach(this::layNode);
        plan.links.forEach(
                link -> pieces.add(graph.piece(node(link.left()), node(link.right()), sections.of(link), speed(link))));
        station.tracks.addAll(new PlanTracks(plan, sections, pointOf, findings).all());
        sections.all().forEach(this::addSection);
        addPoints();
        plan.masts.forEach(this::addSignal);
        plan.spots.forEach(this::addPort);
        PlanProtection protection = new PlanProtection(station, findings);
        protection.add(plan);
        plan.roads.forEach(road -> {
            double ordinate = station.entry.ordinate() + road.at();
            List<SectionId> crossed = road.sections().isEmpty()
                    ? graph.sectionsAt(ordinate, pieces)
                    : protection.sections(road.sections(), road.place());
            CrossingAssembly.add(station, road, crossed, findings);
        });
    }

    private void layNode(PlanSpot spot) {
        Optional<String> defect = geometry.defect(spot);
        defect.ifPresent(message -> findings.error(spot.place(), message));
        if (plan.at(spot).isEmpty()) {
            return;
        }
        if (spot.role() instanceof PlanSpot.Turnout turnout) {
            String name = plan.pairs.stream()
                    .filter(pair -> pair.first().equals(spot) || pair.second().equals(spot))
                    .map(TrackPlan.Pair::name)
                    .findFirst()
                    .orElse(turnout.number());
            PointId id = new PointId(station.id(), name);
            // Paired turnouts share one instance, which maps then find without comparing names.
            pointOf.put(
                    spot,
                    pointOf.values().stream().filter(id::equals).findFirst().orElse(id));
        }
        // A spot with a defect is laid as a buffer stop, so that the rest of the line can still be checked.
        Function<List<Integer>, Node.Shape> shape =
                defect.isPresent() ? met -> new Node.Buffer(met.get(0)) : met -> shape(spot, met);
        nodes.put(
                spot, graph.node(station.id(), spot.title(), station.entry.ordinate() + spot.at(), spot.row(), shape));
    }

    private Node.Shape shape(PlanSpot spot, List<Integer> met) {
        if (spot.role() instanceof PlanSpot.Turnout turnout) {
            PlanGeometry.Legs legs = geometry.legs(spot);
            boolean usual = turnout.straight() == Position.PLUS;
            return new Node.Turnout(
                    Objects.requireNonNull(pointOf.get(spot)),
                    turnout.number(),
                    piece(legs.toe()).index(),
                    piece(usual ? legs.straight() : legs.diverging()).index(),
                    piece(usual ? legs.diverging() : legs.straight()).index(),
                    turnout.frog(),
                    turnout.straight());
        }
        if (spot.role() == PlanSpot.Plain.DIAMOND) {
            List<Integer> byRail = plan.at(spot).stream()
                    .sorted(Comparator.comparing(TrackPlan.Link::rail))
                    .map(link -> piece(link).index())
                    .toList();
            return new Node.Diamond(
                    new Node.Joint(byRail.get(0), byRail.get(1)), new Node.Joint(byRail.get(2), byRail.get(3)));
        }
        return GraphDraft.plain(met);
    }

    /** A diverging leg is no faster than its frog allows. */
    private int speed(TrackPlan.Link link) {
        int speed = link.speed();
        for (PlanSpot spot : List.of(link.left(), link.right())) {
            if (spot.role() instanceof PlanSpot.Turnout turnout
                    && geometry.defect(spot).isEmpty()
                    && geometry.legs(spot).diverging().equals(link)) {
                speed = Math.min(speed, turnout.frog().speedKmh());
            }
        }
        return speed;
    }

    private void addSection(PlanSections.Part part) {
        boolean ofTrack =
                station.tracks.stream().anyMatch(track -> track.sections().contains(part.id()));
        Section.Kind kind = ofTrack ? Section.Kind.TRACK : part.kind();
        station.sections.add(new Section(part.id(), kind, sections.length(part), kind != Section.Kind.SIDING));
    }

    private void addPoints() {
        Map<PointId, List<PlanSpot>> turnouts = new LinkedHashMap<>();
        pointOf.forEach((spot, id) ->
                turnouts.computeIfAbsent(id, first -> new ArrayList<>()).add(spot));
        turnouts.forEach((id, spots) -> {
            findings.define(id, spots.get(0).place());
            station.points.add(new Point(
                    id,
                    spots.stream().map(this::node).toList(),
                    spots.stream()
                            .map(spot -> sections.of(plan.at(spot).get(0)))
                            .distinct()
                            .toList()));
        });
    }

    private void addSignal(TrackPlan.Mast mast) {
        SignalId id = new SignalId(station.id(), mast.name());
        for (TrackPlan.Link link : plan.leaving(mast.spot(), mast.faces())) {
            Heading beyond = new Heading(piece(link), mast.faces());
            if (station.signals.stream().anyMatch(other -> other.beyond().equals(beyond))) {
                findings.error(mast.place(), "another signal already faces this way where " + mast.name() + " stands");
            } else if (findings.define(id, mast.place())) {
                station.signals.add(new Signal(id, mast.kind(), beyond, mast.shunting(), mast.callOn()));
            }
        }
    }

    private void addPort(PlanSpot spot) {
        if (spot.role() instanceof PlanSpot.End end && geometry.defect(spot).isEmpty()) {
            Direction inward = plan.leaving(spot, Direction.ODD).isEmpty() ? Direction.EVEN : Direction.ODD;
            if (findings.define(new LineEndId(station.id(), end.name()), spot.place())) {
                station.freePorts.add(new StationDraft.Port(
                        spot, end, new Heading(piece(plan.at(spot).get(0)), inward)));
            }
        }
    }

    private int node(PlanSpot spot) {
        return Objects.requireNonNull(nodes.get(spot));
    }

    private Piece piece(TrackPlan.Link link) {
        return pieces.get(link.index());
    }
}
