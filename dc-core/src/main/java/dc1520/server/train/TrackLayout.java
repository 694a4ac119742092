package dc1520.server.train;

import dc1520.railway.id.Direction;
import dc1520.railway.id.SectionId;
import dc1520.railway.id.StationId;
import dc1520.railway.line.DirectedSection;
import dc1520.railway.line.Line;
import dc1520.railway.line.LineTrack;
import dc1520.railway.line.Section;
import dc1520.railway.line.Signal;
import dc1520.railway.line.Station;
import dc1520.railway.line.StationTrack;
import dc1520.railway.track.Heading;
import dc1520.railway.track.Step;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Tells how the sections that an area watches join, as the points lie, and how long a train takes over each. */
final class TrackLayout {
    /**
     * A way into the next section.
     *
     * @param signal the station signal on the way; block signals are left out, since trains may pass them at stop
     * @param againstPoints whether it needs a point that has no detection to lie otherwise than it last did
     */
    record Exit(Heading into, Optional<Signal> signal, boolean againstPoints) {
        SectionId section() {
            return into.section();
        }
    }

    private record Way(Heading beyond, boolean againstPoints) {}

    /** No train exceeds the permitted speed by more than this factor. */
    private static final double OVERSPEED = 1.2;

    private final Line line;
    private final Set<StationId> watched;
    private final Set<SectionId> unreported;
    private final Map<SectionId, List<SectionId>> adjoining = new HashMap<>();

    TrackLayout(Line line, Set<StationId> watched) {
        this.line = line;
        this.watched = watched;
        this.unreported = stations()
                .flatMap(station -> station.sections().stream())
                .map(Section::id)
                .filter(id -> !line.reports(id))
                .collect(Collectors.toSet());
    }

    Line line() {
        return line;
    }

    Stream<Station> stations() {
        return watched.stream().map(line::station);
    }

    /** The sections that share a joint with this one, however the points lie. */
    List<SectionId> adjoining(SectionId section) {
        return adjoining.computeIfAbsent(
                section,
                key -> line.graph().piecesOf(section).stream()
                        .flatMap(piece -> Stream.of(Direction.values()).map(direction -> new Heading(piece, direction)))
                        .flatMap(heading -> line.graph().steps(heading).stream())
                        .map(step -> step.next().section())
                        .filter(next -> !next.equals(section))
                        .distinct()
                        .toList());
    }

    boolean is(SectionId section, Section.Kind kind) {
        return line.section(section).kind() == kind;
    }

    boolean watches(StationId station) {
        return watched.contains(station);
    }

    /** Whether the line is described as giving no indication of a watched section. */
    boolean unreported(SectionId section) {
        return unreported.contains(section);
    }

    boolean nextToUnreported(SectionId section) {
        return !unreported.isEmpty() && adjoining(section).stream().anyMatch(unreported::contains);
    }

    /** The sections of the station track that this one is part of, from left to right, or else only itself. */
    List<SectionId> wholeTrack(SectionId section) {
        return line.stationTrack(section).map(StationTrack::sections).orElseGet(() -> List.of(section));
    }

    boolean sameTrack(SectionId one, SectionId other) {
        return one.equals(other) || wholeTrack(one).contains(other);
    }

    /** Whether it lies between the two route signals of a divided track, so that it serves both parts. */
    boolean betweenParts(SectionId section) {
        return is(section, Section.Kind.THROAT)
                && line.graph().piecesOf(section).size() == 1
                && adjoining(section).size() == 2
                && adjoining(section).stream().allMatch(next -> is(next, Section.Kind.TRACK));
    }

    /** Whether a train that calls at a station may have its head in it. */
    boolean standsIn(SectionId section) {
        return is(section, Section.Kind.TRACK) || betweenParts(section);
    }

    /** The line section that a movement is on, unless it is in a station. */
    Optional<DirectedSection> way(Heading heading) {
        return line.lineTrackOf(heading.section())
                .map(track -> line.network().sectionOf(track).along(heading.direction()));
    }

    /** The signal that a movement meets where it leaves its station track. */
    Optional<Signal> signalAtEnd(Heading from) {
        List<Signal> signals = new ArrayList<>();
        for (Step step : line.graph().steps(from)) {
            SectionId next = step.next().section();
            Optional<Signal> signal = line.signalBefore(step.next());
            (sameTrack(from.section(), next) || (signal.isEmpty() && standsIn(next))
                            ? signalAtEnd(step.next())
                            : signal)
                    .ifPresent(signals::add);
        }
        return signals.stream().min(Comparator.comparing(signal -> !signal.forTrains()));
    }

    /** Whether two trains can be in it at once. */
    boolean shareable(SectionId section) {
        return !is(section, Section.Kind.THROAT);
    }

    /** Whether it runs against the usual direction of one track of a double line. */
    boolean wrongTrack(Heading heading) {
        return line.lineTrackOf(heading.section())
                .flatMap(LineTrack::rightWay)
                .filter(usual -> usual != heading.direction())
                .isPresent();
    }

    Heading heading(HeldSection heldSection) {
        return new Heading(line.graph().pieces().get(heldSection.piece()), heldSection.direction());
    }

    /** The pieces by which a movement in this direction can come into a section. */
    List<Heading> entrances(SectionId section, Direction direction) {
        return line.graph().piecesOf(section).stream()
                .map(piece -> new Heading(piece, direction))
                .filter(heading -> line.graph().steps(heading.reversed()).stream()
                        .noneMatch(back -> back.next().section().equals(section)))
                .toList();
    }

    /** The sections that the points let a movement go on into. One whose first points lie against it is not. */
    List<Exit> exits(Heading from, FieldReadings readings) {
        List<Exit> exits = new ArrayList<>(2);
        for (Way way : across(from, readings)) {
            Heading next = way.beyond();
            if (watched.contains(next.section().station()) && admits(next, readings)) {
                Optional<Signal> signal = line.signalBefore(next).filter(met -> met.kind() != Signal.Kind.BLOCK);
                exits.add(new Exit(next, signal, way.againstPoints()));
            }
        }
        return exits;
    }

    /** Whether the rails ahead lead off the described line, or to a station that the area does not hear. */
    boolean leadsOutOfSight(Heading from, FieldReadings readings) {
        List<Way> ways = across(from, readings);
        return is(from.section(), Section.Kind.BLOCK)
                && ways.stream()
                        .noneMatch(
                                way -> watched.contains(way.beyond().section().station()));
    }

    /** How long a train takes over a section at a usual share of the permitted speed. */
    Duration runningTime(Heading heading) {
        Section section = line.section(heading.section());
        double kmh = Math.min(heading.piece().speedKmh(), section.kind() == Section.Kind.BLOCK ? 70 : 40);
        return Duration.ofSeconds(Math.round(section.length() * 3.6 / Math.max(kmh, 5)));
    }

    /** How long a train takes over a section at the least. A throat's shortest way may be next to nothing. */
    Duration leastTime(Heading heading) {
        Section section = line.section(heading.section());
        double metres = section.kind() == Section.Kind.THROAT ? 0 : section.length();
        return Duration.ofSeconds(
                (long) (metres * 3.6 / (OVERSPEED * Math.max(heading.piece().speedKmh(), 5))));
    }

    private boolean admits(Heading entrance, FieldReadings readings) {
        return shareable(entrance.section())
                || line.graph().piecesOf(entrance.section()).size() == 1
                || !across(entrance, readings).isEmpty();
    }

    private List<Way> across(Heading from, FieldReadings readings) {
        List<Way> ways = new ArrayList<>(2);
        follow(from, false, readings, ways);
        return ways;
    }

    private void follow(Heading heading, boolean againstPoints, FieldReadings readings, List<Way> ways) {
        for (Step step : line.graph().steps(heading)) {
            Optional<FieldReadings.OfPoint> against = step.over()
                    .flatMap(over -> readings.point(over.turnout().point()).filter(it -> it.lie() != over.position()));
            if (against.filter(FieldReadings.OfPoint::detected).isPresent()) {
                continue;
            }
            if (step.next().section().equals(heading.section())) {
                follow(step.next(), againstPoints || against.isPresent(), readings, ways);
            } else {
                ways.add(new Way(step.next(), againstPoints || against.isPresent()));
            }
        }
    }
}
