package dc1520.railway.folder;

import dc1520.railway.id.Direction;
import dc1520.railway.id.LookAlikes;
import dc1520.railway.problem.BadInput;
import dc1520.railway.yaml.Yaml;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Draws a typical station: parallel tracks between two throats. Track I is on row 0, odd tracks stand above it, and
 * even tracks, II first, below.
 */
final class TemplateStation {
    private static final int LOOP_SPEED = 50;
    private static final double USUAL_TRACK_LENGTH = 850;

    /** The tracks that both throats serve. */
    record Yard(int mains, int tracks, double length, int speed) {
        int lowestRow() {
            return tracks / 2;
        }

        int highestRow() {
            return -((tracks - 1) / 2);
        }

        boolean main(int row) {
            return row >= 0 && row < mains;
        }

        String name(int row) {
            return main(row) ? "I".repeat(row + 1) : String.valueOf(row > 0 ? 2 * row : 1 - 2 * row);
        }

        int speed(int row) {
            return main(row) ? speed : Math.min(speed, LOOP_SPEED);
        }
    }

    private final StationEntry station;
    private final Yaml settings;
    private final LineFile line;
    private final FolderFindings findings;

    TemplateStation(StationEntry station, LineFile line, FolderFindings findings) {
        this.station = station;
        this.settings = station.settings();
        this.line = line;
        this.findings = findings;
    }

    TrackPlan draw() {
        List<SectionEnd> odd = mainLineFirst(Direction.ODD);
        List<SectionEnd> even = mainLineFirst(Direction.EVEN);
        requireFit(odd, even);
        Yard yard = yard(Stream.concat(odd.stream(), even.stream())
                .mapToInt(SectionEnd::tracks)
                .max()
                .orElse(1));
        TrackPlan plan = new TrackPlan();
        Map<Integer, PlanSpot> left = new TemplateThroat(plan, station, yard, Direction.ODD, odd).draw(!odd.isEmpty());
        Map<Integer, PlanSpot> right =
                new TemplateThroat(plan, station, yard, Direction.EVEN, even).draw(odd.isEmpty());
        Set<String> platforms = platforms(yard);
        for (int row : rowsByTrackNumber(yard)) {
            String name = yard.name(row);
            TrackPlan.Track track =
                    new TrackPlan.Track(name, yard.main(row), platforms.contains(name), Optional.empty());
            plan.link(
                    Objects.requireNonNull(left.get(row)),
                    Objects.requireNonNull(right.get(row)),
                    plan.newRail(),
                    yard.speed(row),
                    Optional.of(TrackPlan.Label.of(track, station.place())));
        }
        return plan;
    }

    /** The branch is the line section toward the station that {@code branch} names, or else the one listed later. */
    private List<SectionEnd> mainLineFirst(Direction throat) {
        Optional<StationEntry> branch = settings.find("branch").flatMap(line::station);
        return line.endsAt(station)
                .filter(end -> end.side().entering() == throat)
                .sorted(Comparator.comparing((SectionEnd section) -> section.tracks() == 1)
                        .thenComparing(section ->
                                branch.isPresent() && section.beyond().equals(branch)))
                .toList();
    }

    private void requireFit(List<SectionEnd> odd, List<SectionEnd> even) {
        Yaml given = settings.get("template");
        Template template = Template.named(given.text());
        Optional<Template> fitting = Template.fitting(trackCounts(odd), trackCounts(even));
        if (odd.isEmpty() && even.isEmpty()) {
            throw new BadInput(station.place(), "no line section leads to station " + station.id());
        }
        if (!fitting.equals(Optional.of(template))) {
            String advice = fitting.map(other -> "fit '" + other.title() + "'")
                    .orElse("fit no template, so draw it in " + station.planFile());
            throw new BadInput(
                    given.place(),
                    "'" + template.title() + "' needs " + template.needs() + "; the line sections of " + station.id()
                            + " " + advice);
        }
    }

    private static List<Integer> trackCounts(List<SectionEnd> sections) {
        return sections.stream().map(SectionEnd::tracks).toList();
    }

    private Yard yard(int mains) {
        int least = 2 * mains;
        int tracks = (int) settings.number("tracks", least);
        if (tracks < least) {
            findings.error(
                    settings.get("tracks").place(),
                    "a template on double track has at least 4 tracks: a main track and a loop for each direction");
        }
        if (settings.flag("zone", false) && !settings.flag("siding", false)) {
            findings.error(
                    settings.get("zone").place(), "a template's zone is the point of its siding: add 'siding: true'");
        }
        double length = settings.number("trackLength", USUAL_TRACK_LENGTH);
        return new Yard(mains, Math.max(tracks, least), length, line.speedAt(station));
    }

    private Set<String> platforms(Yard yard) {
        List<String> names = rowsByTrackNumber(yard).stream().map(yard::name).toList();
        if (!settings.has("platforms")) {
            return new HashSet<>(names);
        }
        Set<String> platforms = new HashSet<>();
        for (Yaml track : settings.items("platforms")) {
            String name = LookAlikes.fold(track.text());
            platforms.add(name);
            if (!names.contains(name)) {
                findings.error(
                        track.place(),
                        station.id() + " has no track " + track.text() + "; its tracks are "
                                + String.join(", ", names));
            }
        }
        return platforms;
    }

    private static List<Integer> rowsByTrackNumber(Yard yard) {
        return IntStream.rangeClosed(1, yard.tracks())
                .mapToObj(number -> number % 2 == 0 ? number / 2 : -(number / 2))
                .toList();
    }
}
