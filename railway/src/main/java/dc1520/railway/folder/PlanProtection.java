package dc1520.railway.folder;

import dc1520.railway.id.ControlZoneId;
import dc1520.railway.id.LookAlikes;
import dc1520.railway.id.PointId;
import dc1520.railway.id.SectionId;
import dc1520.railway.line.ControlZone;
import dc1520.railway.line.Fouling;
import dc1520.railway.line.Point;
import dc1520.railway.line.Section;
import dc1520.railway.problem.Place;
import dc1520.railway.track.Position;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Resolves what a plan says about protection: fouling joints and local-control zones. */
final class PlanProtection {
    private final StationDraft station;
    private final FolderFindings findings;

    PlanProtection(StationDraft station, FolderFindings findings) {
        this.station = station;
        this.findings = findings;
    }

    void add(TrackPlan plan) {
        plan.fouls.forEach(this::addFouling);
        plan.zones.forEach(this::addZone);
    }

    private void addFouling(TrackPlan.Foul foul) {
        Optional<SectionId> section = sections(foul.section().stream().toList(), foul.place()).stream()
                .findFirst();
        Optional<Fouling.Guard> guard = foul.guard()
                .flatMap(lie ->
                        point(lie.point(), foul.place()).map(point -> new Fouling.Guard(point.id(), lie.position())));
        if (foul.section().isEmpty() && foul.guard().isEmpty()) {
            findings.error(foul.place(), "a fouling joint needs a 'section', a 'guard' or both");
        }
        point(foul.over().point(), foul.place())
                .ifPresent(point ->
                        station.foulings.add(new Fouling(point.id(), foul.over().position(), section, guard)));
    }

    private void addZone(TrackPlan.Zone zone) {
        List<Point> points = zone.points().stream()
                .flatMap(name -> point(name, zone.place()).stream())
                .distinct()
                .toList();
        Set<SectionId> sections = new LinkedHashSet<>();
        points.forEach(point -> sections.addAll(point.sections()));
        sections.addAll(sections(zone.sections(), zone.place()));
        Map<PointId, Position> guards = new LinkedHashMap<>();
        for (TrackPlan.Lie lie : zone.guards()) {
            point(lie.point(), zone.place()).ifPresent(point -> {
                guards.put(point.id(), lie.position());
                if (points.contains(point)) {
                    findings.error(
                            zone.place(), "point " + lie.point() + " is in the zone, so it cannot also guard it");
                }
            });
        }
        ControlZoneId id = new ControlZoneId(station.id(), zone.name());
        if (findings.define(id, zone.place())) {
            station.zones.add(new ControlZone(
                    id,
                    points.stream().map(Point::id).toList(),
                    List.copyOf(sections),
                    Collections.unmodifiableMap(guards)));
        }
    }

    /** A crossover answers to the number of either end as well as to its full name. */
    private Optional<Point> point(String name, Place place) {
        String folded = LookAlikes.fold(name);
        Optional<Point> found = station.points.stream()
                .filter(point -> {
                    String own = LookAlikes.fold(point.id().name());
                    return own.equals(folded) || List.of(own.split("/")).contains(folded);
                })
                .findFirst();
        if (found.isEmpty()) {
            findings.error(place, station.id() + " has no point " + name);
        }
        return found;
    }

    List<SectionId> sections(List<String> names, Place place) {
        List<SectionId> all = station.sections.stream().map(Section::id).toList();
        List<SectionId> found = new ArrayList<>();
        for (String name : names) {
            LookAlikes.find(name, all)
                    .ifPresentOrElse(
                            found::add,
                            () -> findings.error(
                                    place,
                                    station.id() + " has no section " + name + "; its sections are "
                                            + all.stream().map(SectionId::name).collect(Collectors.joining(", "))));
        }
        return found;
    }
}
