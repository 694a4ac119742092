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
import java.util.stream.Stream;

/** Draws a typical station or post: two throats, and the parallel tracks or plain rails between them. */
final class TemplateStation {
    static final double USUAL_TRACK_LENGTH = 850;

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

    /** The main tracks, and a loop for each direction that has a main track of its own. */
    static int usualTracks(int mains) {
        return mains == 1 ? 2 : mains + 2;
    }

    TrackPlan draw() {
        List<SectionEnd> odd = mainLineFirst(Direction.ODD);
        List<SectionEnd> even = mainLineFirst(Direction.EVEN);
        Template template = requireFit(odd, even);
        int mains = Math.max(through(odd), through(even));
        TrackPlan plan = new TrackPlan();
        if (template == Template.POST) {
            drawPost(plan, new TemplateYard(mains, mains, 0, line.speedAt(station)), odd, even);
        } else {
            drawStation(plan, yard(mains), odd, even);
        }
        return plan;
    }

    private void drawStation(TrackPlan plan, TemplateYard yard, List<SectionEnd> odd, List<SectionEnd> even) {
        boolean siding = settings.flag("siding", false);
        TemplateThroat first = new TemplateThroat(
                plan, station, Direction.ODD, odd, new TemplateThroat.Size(lines(odd), yard, true, siding));
        TemplateThroat second = new TemplateThroat(
                plan,
                station,
                Direction.EVEN,
                even,
                new TemplateThroat.Size(lines(even), yard, true, siding && odd.isEmpty()));
        Map<Integer, PlanSpot> left = first.drawToTracks();
        Map<Integer, PlanSpot> right = second.drawToTracks();
        if (settings.flag("crossing", false)) {
            (odd.isEmpty() ? second : first).drawCrossing();
        }
        Set<String> platforms = platforms(yard);
        for (int row : yard.rows()) {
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
    }

    /** A post has crossovers, in its wider throat, only if trains could not otherwise reach every line section. */
    private void drawPost(TrackPlan plan, TemplateYard yard, List<SectionEnd> odd, List<SectionEnd> even) {
        Template.TRACK_OPTIONS.stream()
                .filter(settings::has)
                .forEach(option -> findings.error(
                        settings.get(option).place(), "a post has no station tracks, so it takes no '" + option + "'"));
        long patterns = Stream.concat(odd.stream(), even.stream())
                .map(TemplateStation::rightWaysOnPlan)
                .distinct()
                .count();
        boolean crossovers = patterns > 1 && Math.min(through(odd), through(even)) > 1;
        boolean onLeft = through(odd) >= through(even);
        TemplateThroat.Size leftSize = new TemplateThroat.Size(lines(odd), yard, crossovers && onLeft, false);
        TemplateThroat.Size rightSize = new TemplateThroat.Size(lines(even), yard, crossovers && !onLeft, false);
        TemplateThroat first = new TemplateThroat(plan, station, Direction.ODD, odd, leftSize);
        Map<Integer, PlanSpot> left = first.drawPoints();
        Map<Integer, PlanSpot> right = new TemplateThroat(plan, station, Direction.EVEN, even, rightSize).drawPoints();
        if (settings.flag("crossing", false)) {
            first.drawCrossing();
        }
        for (int row : yard.rows()) {
            PlanSpot last = Objects.requireNonNull(left.get(row));
            if (leftSize.hasPoints() && rightSize.hasPoints()) {
                PlanSpot joint = plan.spot(0, row, PlanSpot.Plain.JOINT, station.place());
                plan.link(last, joint, plan.newRail(), yard.speed(), Optional.empty());
                last = joint;
            }
            plan.link(last, Objects.requireNonNull(right.get(row)), plan.newRail(), yard.speed(), Optional.empty());
        }
    }

    /** For each track from the top down, the direction on the plan of the trains that it is meant for. */
    private static List<Optional<Direction>> rightWaysOnPlan(SectionEnd end) {
        Direction leaving = end.side().leaving();
        return end.trackNames().stream()
                .map(track ->
                        end.section().rightWay(track).map(way -> way == end.outbound() ? leaving : leaving.opposite()))
                .toList();
    }

    /**
     * The main line has the most tracks. Of equals, the branch is the line section toward the station that {@code branch}
     * names, or else the one listed later.
     */
    private List<SectionEnd> mainLineFirst(Direction throat) {
        Optional<StationEntry> branch = settings.find("branch").flatMap(line::station);
        return line.endsAt(station)
                .filter(end -> end.side().entering() == throat)
                .sorted(Comparator.comparing((SectionEnd section) -> -section.tracks())
                        .thenComparing(section ->
                                branch.isPresent() && section.beyond().equals(branch)))
                .toList();
    }

    private Template requireFit(List<SectionEnd> odd, List<SectionEnd> even) {
        Yaml given = settings.get("template");
        Template template = Template.named(given.text());
        Optional<BadInput> refused = line.refusedSectionAt(station);
        boolean unreached = odd.isEmpty() && even.isEmpty();
        if (refused.isPresent() && (unreached || !template.fits(trackCounts(odd), trackCounts(even)))) {
            throw refused.get();
        }
        if (unreached) {
            throw new BadInput(station.place(), "no line section leads to station " + station.id());
        }
        if (!template.fits(trackCounts(odd), trackCounts(even))) {
            throw new BadInput(
                    given.place(),
                    "'" + template.title() + "' needs " + template.needs() + "; the line sections of " + station.id()
                            + " fit '"
                            + Template.fitting(trackCounts(odd), trackCounts(even))
                                    .title() + "'");
        }
        int most = 1 + ThroatApproach.BRANCH_LETTERS.length();
        if (Math.max(odd.size(), even.size()) > most) {
            throw new BadInput(
                    given.place(),
                    "a template takes at most " + most + " line sections on one side; draw " + station.id() + " in "
                            + station.planFile());
        }
        return template;
    }

    private static List<Integer> trackCounts(List<SectionEnd> sections) {
        return sections.stream().map(SectionEnd::tracks).toList();
    }

    private ThroatLines lines(List<SectionEnd> throat) {
        return ThroatLines.of(trackCounts(throat), (int) settings.number("mainTracks", 0));
    }

    private int through(List<SectionEnd> throat) {
        return lines(throat).through();
    }

    private TemplateYard yard(int mains) {
        if (settings.number("mainTracks", mains) != mains) {
            findings.error(
                    settings.get("mainTracks").place(),
                    "the line sections of " + station.id() + " lead into " + mains
                            + " main tracks; 'mainTracks' must be"
                            + " the tracks of the first line sections on one side, added up");
        }
        int tracks = (int) settings.number("tracks", usualTracks(mains));
        boolean siding = settings.flag("siding", false);
        int least = siding ? usualTracks(mains) : mains;
        if (tracks < least) {
            findings.error(
                    settings.get("tracks").place(),
                    station.id() + " needs at least " + least + " tracks: its main tracks"
                            + (siding ? ", and with a siding a loop on either side" : ""));
        }
        if (settings.flag("zone", false) && !siding) {
            findings.error(
                    settings.get("zone").place(), "a template's zone is the point of its siding: add 'siding: true'");
        }
        double length = settings.number("trackLength", USUAL_TRACK_LENGTH);
        return new TemplateYard(mains, Math.max(tracks, least), length, line.speedAt(station));
    }

    private Set<String> platforms(TemplateYard yard) {
        List<String> names = yard.rows().stream().map(yard::name).toList();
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
}
