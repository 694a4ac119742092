package dc1520.railway.folder;

import dc1520.railway.id.Direction;
import dc1520.railway.id.SectionId;
import dc1520.railway.id.StationId;
import dc1520.railway.line.Section;
import dc1520.railway.problem.Place;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Divides a plan into track sections at its insulated joints, and names those that the plan leaves unnamed. */
final class PlanSections {
    /** The rails of one section. */
    record Part(
            SectionId id,
            Section.Kind kind,
            List<TrackPlan.Link> links,
            Optional<TrackPlan.Label> label,
            boolean turnsBack) {
        /** The numbers of its turnouts. */
        List<String> turnouts() {
            return PlanSections.turnouts(links);
        }

        PlanSpot left() {
            return links.stream()
                    .map(TrackPlan.Link::left)
                    .min(Comparator.comparing(PlanSpot::at))
                    .orElseThrow();
        }

        PlanSpot right() {
            return links.stream()
                    .map(TrackPlan.Link::right)
                    .max(Comparator.comparing(PlanSpot::at))
                    .orElseThrow();
        }
    }

    /** A section with more is an error, and the ways through it are too many to try. */
    private static final int MOST_TURNOUTS = 6;

    /** 9 comes before 11. */
    private static final Comparator<String> BY_NUMBER =
            Comparator.comparing(String::length).thenComparing(Comparator.naturalOrder());

    private final TrackPlan plan;
    private final StationId station;
    private final FolderFindings findings;
    private final List<Part> parts = new ArrayList<>();
    private final Map<Integer, Part> partOfLink = new HashMap<>();
    private final Set<String> names = new HashSet<>();

    PlanSections(TrackPlan plan, StationId station, FolderFindings findings) {
        this.plan = plan;
        this.station = station;
        this.findings = findings;
        plan.links.forEach(link -> link.label().ifPresent(label -> names.add(label.name())));
        for (TrackPlan.Link link : plan.links) {
            if (!partOfLink.containsKey(link.index())) {
                Part part = describe(connected(link));
                parts.add(part);
                part.links().forEach(member -> partOfLink.put(member.index(), part));
            }
        }
    }

    List<Part> all() {
        return parts;
    }

    SectionId of(TrackPlan.Link link) {
        return partOf(link).id();
    }

    Part partOf(TrackPlan.Link link) {
        return Objects.requireNonNull(partOfLink.get(link.index()));
    }

    /** The longest way through a section. */
    double length(Part part) {
        if (!part.turnsBack() || part.turnouts().size() > MOST_TURNOUTS) {
            return part.right().at() - part.left().at();
        }
        return part.links().stream()
                .flatMap(link -> Stream.of(Direction.values()).map(way -> longestFrom(link, way, new HashSet<>())))
                .max(Double::compare)
                .orElseThrow();
    }

    private double longestFrom(TrackPlan.Link link, Direction direction, Set<TrackPlan.Link> passed) {
        if (!passed.add(link)) {
            return 0;
        }
        PlanSpot spot = link.ahead(direction);
        Direction onward = plan.turns.contains(spot) ? direction.opposite() : direction;
        double rest = spot.insulates()
                ? 0
                : plan.leaving(spot, onward).stream()
                        .mapToDouble(next -> longestFrom(next, onward, passed))
                        .max()
                        .orElse(0);
        passed.remove(link);
        return link.right().at() - link.left().at() + rest;
    }

    private List<TrackPlan.Link> connected(TrackPlan.Link first) {
        List<TrackPlan.Link> found = new ArrayList<>(List.of(first));
        Set<Integer> seen = new HashSet<>(Set.of(first.index()));
        for (int i = 0; i < found.size(); i++) {
            Stream.of(found.get(i).left(), found.get(i).right())
                    .filter(spot -> !spot.insulates())
                    .flatMap(spot -> plan.at(spot).stream())
                    .filter(link -> seen.add(link.index()))
                    .forEach(found::add);
        }
        return found;
    }

    private Part describe(List<TrackPlan.Link> links) {
        List<TrackPlan.Label> labels =
                links.stream().flatMap(link -> link.label().stream()).toList();
        labels.stream()
                .skip(1)
                .forEach(other -> findings.error(
                        other.place(),
                        "no insulated joint separates " + other.name() + " from "
                                + labels.get(0).name()));
        Optional<TrackPlan.Label> label = labels.stream().findFirst();
        boolean deadEnd =
                turnouts(links).isEmpty() && spots(links).anyMatch(spot -> spot.role() == PlanSpot.Plain.BUFFER);
        Section.Kind kind =
                label.map(TrackPlan.Label::kind).orElse(deadEnd ? Section.Kind.SIDING : Section.Kind.THROAT);
        SectionId id = new SectionId(
                station, label.map(TrackPlan.Label::name).orElseGet(() -> unused(usualName(links, deadEnd))));
        Place place = label.map(TrackPlan.Label::place)
                .or(() -> spots(links)
                        .filter(spot -> spot.role() instanceof PlanSpot.Turnout)
                        .map(PlanSpot::place)
                        .findFirst())
                .orElse(links.get(0).left().place());
        findings.define(id, place);
        return new Part(id, kind, links, label, spots(links).anyMatch(plan.turns::contains));
    }

    /** 5-11СП for points 5 to 11, НП behind end Н, 1/5П between points 1 and 5, and 3ТП for the dead end of point 3. */
    private String usualName(List<TrackPlan.Link> links, boolean deadEnd) {
        List<String> own = turnouts(links);
        if (!own.isEmpty()) {
            return own.get(0) + (own.size() > 1 ? "-" + own.get(own.size() - 1) : "") + "СП";
        }
        Optional<String> end = spots(links)
                .flatMap(spot -> spot.role() instanceof PlanSpot.End found ? Stream.of(found.name()) : Stream.empty())
                .findFirst();
        List<String> beside =
                turnouts(spots(links).flatMap(spot -> plan.at(spot).stream()).toList());
        String between = beside.size() == 2 || deadEnd ? String.join("/", beside) : String.join("", beside) + "У";
        return end.orElse(deadEnd ? between + "Т" : between) + "П";
    }

    private String unused(String name) {
        String candidate = name;
        for (int copy = 2; !names.add(candidate); copy++) {
            candidate = name + copy;
        }
        return candidate;
    }

    private static List<String> turnouts(List<TrackPlan.Link> links) {
        return spots(links)
                .flatMap(spot ->
                        spot.role() instanceof PlanSpot.Turnout turnout ? Stream.of(turnout.number()) : Stream.empty())
                .distinct()
                .sorted(BY_NUMBER)
                .toList();
    }

    private static Stream<PlanSpot> spots(List<TrackPlan.Link> links) {
        return links.stream().flatMap(link -> Stream.of(link.left(), link.right()));
    }
}
