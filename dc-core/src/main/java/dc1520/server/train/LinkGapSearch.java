package dc1520.server.train;

import dc1520.railway.id.Direction;
import dc1520.railway.id.SectionId;
import dc1520.railway.id.StationId;
import dc1520.railway.indication.Indication;
import dc1520.railway.indication.Occupancy;
import dc1520.railway.line.Section;
import dc1520.railway.line.Station;
import dc1520.railway.plan.PlannedRun;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Decides which trains moved while a station was dark, for {@link LinkGapRelocation} to place. Those whose sections have
 * cleared did. A run that was due to start, or a train whose own place is still dark, did if that explains an occupancy
 * which nothing else does.
 */
final class LinkGapSearch {
    /** Stations that come back within this time of each other are searched as one. */
    private static final Duration TOGETHER = Duration.ofSeconds(30);

    private final TrackingModel model;
    private final TrackLayout layout;
    private final FieldReadings dark;
    private final TrainNaming naming;
    private final TrainMover mover;
    private final LocalAxis axis;
    private final Set<StationId> returned = new HashSet<>();
    private final List<PlannedRun> started = new ArrayList<>();
    private final Set<Long> leftTheDark = new HashSet<>();

    /** @param dark the readings just before the station came back, which become the search's own */
    LinkGapSearch(TrackingModel model, FieldReadings dark, TrainNaming naming, TrainMover mover, LocalAxis axis) {
        this.axis = axis;
        this.model = model;
        this.layout = model.layout();
        this.dark = dark;
        this.naming = naming;
        this.mover = mover;
    }

    void run(StationId station) {
        returned.add(station);
        layout.stations().forEach(this::includeIfJustReturned);
        TrackingModel before = new TrackingModel(model);
        long unexplained = attempt(before);
        for (Movement train : inTheDarkNextTo(before, station)) {
            if (unexplained > 0) {
                leftTheDark.add(train.id());
                long left = attempt(before);
                if (left >= unexplained) {
                    leftTheDark.remove(train.id());
                }
                unexplained = Math.min(unexplained, left);
            }
        }
        model.revertTo(before);
        for (PlannedRun run : dueNear(station)) {
            if (unexplained > 0) {
                started.add(run);
                long left = attempt(before);
                if (left >= unexplained) {
                    started.remove(run);
                }
                unexplained = Math.min(unexplained, left);
            }
        }
        attempt(before);
    }

    /**
     * Places the trains again, and counts the sections that were dark and that no train explains now. Circuits do not
     * show which way a train faces, so the direction that leaves fewer chooses first.
     */
    private long attempt(TrackingModel before) {
        long oddFirst = attempt(before, Direction.ODD);
        long evenFirst = attempt(before, Direction.EVEN);
        return evenFirst <= oddFirst ? evenFirst : attempt(before, Direction.ODD);
    }

    private long attempt(TrackingModel before, Direction first) {
        model.revertTo(before);
        Set<Long> leaving = new HashSet<>(leftTheDark);
        for (PlannedRun run : started) {
            Movement train = naming.startUnseen(run);
            if (model.readings().is(train.head().section(), Occupancy.UNKNOWN)) {
                leaving.add(train.id());
            }
        }
        new LinkGapRelocation(model, dark, naming, mover, returned, leaving, axis, first).run();
        return sections(returned.stream())
                .filter(section -> dark.is(section, Occupancy.UNKNOWN) && model.unexplained(section))
                .count();
    }

    private void includeIfJustReturned(Station station) {
        sections(Stream.of(station.id()))
                .flatMap(section -> dark.section(section).gap().stream())
                .filter(gap -> gap.until().plus(TOGETHER).isAfter(model.clock()))
                .min(Comparator.comparing(FieldReadings.Gap::from))
                .filter(gap -> sections(Stream.of(station.id()))
                        .map(dark::section)
                        .allMatch(reading -> reading.state() == Occupancy.UNKNOWN
                                || reading.gap().equals(Optional.of(gap))))
                .filter(gap -> !returned.contains(station.id()))
                .ifPresent(gap -> {
                    returned.add(station.id());
                    station.objects().forEach(id -> dark.take(Indication.unknown(id), FieldTime.estimated(gap.from())));
                });
    }

    /** The trains of neighbouring stations that are still dark, the first to have come there first. */
    private List<Movement> inTheDarkNextTo(TrackingModel before, StationId station) {
        List<StationId> neighbours = layout.line().neighbours(station);
        return before.movements().stream()
                .filter(train -> neighbours.contains(train.head().section().station())
                        && before.readings().is(train.head().section(), Occupancy.UNKNOWN))
                .sorted(Comparator.comparing(train -> train.head().entered().at()))
                .toList();
    }

    private List<PlannedRun> dueNear(StationId station) {
        return sections(Stream.concat(Stream.of(station), layout.line().neighbours(station).stream()))
                .filter(section -> layout.is(section, Section.Kind.TRACK) && dark.is(section, Occupancy.UNKNOWN))
                .flatMap(track -> naming.dueUnseen(track, dark.section(track).since()).stream())
                .distinct()
                .sorted(Comparator.comparing(run -> run.first().time()))
                .toList();
    }

    private Stream<SectionId> sections(Stream<StationId> stations) {
        return stations.flatMap(id -> layout.line().station(id).sections().stream())
                .map(Section::id);
    }
}
