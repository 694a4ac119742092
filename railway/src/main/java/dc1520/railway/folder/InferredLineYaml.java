package dc1520.railway.folder;

import dc1520.railway.layout.internal.InferredLine;
import dc1520.railway.layout.internal.InferredLine.Cause;
import dc1520.railway.layout.internal.InferredLine.Corridor;
import dc1520.railway.layout.internal.InferredLine.Section;
import dc1520.railway.layout.internal.InferredLine.Station;
import dc1520.railway.line.Side;
import dc1520.railway.text.internal.Wording;
import dc1520.railway.timetable.LocatedFeed;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes the text of {@code line.yaml} for an inferred line, and counts its kilometres. */
final class InferredLineYaml {
    private static final int MOST_CORRIDORS = 200;

    /** Kilometres are written to this many metres. */
    private static final double PRECISION = 10;

    private final LocatedFeed feed;
    private final InferredLine line;
    private final Map<String, String> ids = new HashMap<>();
    private final Map<String, StationFit> fits = new HashMap<>();

    /** Of the line sections that have a parallel one. */
    private final Map<Section, String> sectionIds = new HashMap<>();

    /** The kilometre of each station, and of each place along each line section, in metres. */
    private final Map<String, Double> ordinates = new HashMap<>();

    private final Map<Section, List<Double>> along = new HashMap<>();
    private final List<String> movedApart = new ArrayList<>();

    InferredLineYaml(LocatedFeed feed, InferredLine line) {
        this.feed = feed;
        this.line = line;
        StationIdGenerator generator = new StationIdGenerator();
        Map<String, List<Section>> beside = new HashMap<>();
        for (Section section : line.sections()) {
            Stream.of(section.from(), section.to())
                    .forEach(end -> beside.computeIfAbsent(end, name -> new ArrayList<>())
                            .add(section));
        }
        for (Station station : line.stations()) {
            ids.put(station.name(), generator.next(station.name()));
            fits.put(station.name(), new StationFit(station, beside.getOrDefault(station.name(), List.of())));
        }
        for (Section section : line.sections()) {
            section.places().forEach(place -> ids.computeIfAbsent(place, generator::next));
            countKilometres(section);
        }
        for (Section section : line.sections()) {
            if (beside.getOrDefault(section.from(), List.of()).stream()
                            .filter(other -> other.places().contains(section.to()))
                            .count()
                    > 1) {
                boolean direct = section.places().size() == 2;
                sectionIds.put(
                        section,
                        generator.next(
                                (direct ? "direct " : "via ") + section.places().get(1)));
            }
        }
    }

    /** What was inferred, and where the file departs from that. */
    List<String> guesses() {
        List<String> guesses = new ArrayList<>(line.guesses());
        if (!movedApart.isEmpty()) {
            guesses.add("Moved apart, to make room for tracks and points: " + Wording.some(movedApart) + ".");
        }
        List<String> crowded = line.stations().stream()
                .filter(station -> station.tracks() > StationFit.MOST_TRACKS)
                .map(Station::name)
                .toList();
        if (!crowded.isEmpty()) {
            guesses.add("A template has at most " + StationFit.MOST_TRACKS + " tracks, so trains will wait at "
                    + Wording.some(crowded) + ".");
        }
        guesses.add(
                line.corridors().size() > MOST_CORRIDORS
                        ? "Corridors: too many to name, so they follow from the line sections."
                        : "Corridors: "
                                + Wording.some(line.corridors().stream()
                                        .map(Corridor::name)
                                        .toList()) + ".");
        guesses.add("Every station is taken to have a gateway. For a line with none, where times are typed, set"
                + " 'equipped: false' in " + LineFile.NAME + ".");
        return guesses;
    }

    String text() {
        return """
                # yaml-language-server: $schema=schema/line.schema.json
                #
                # Inferred from a GTFS feed. The stops and their distances are the feed's. The tracks, speeds
                # and blocks are those that its trains need, not those of the real line.
                # The timetable knows a place by its name: if you change one, keep the old one under 'aliases'.
                format: 1
                name: %s
                timeZone: %s
                equipped: true  # false if stations have no gateway, and their times are typed
                %s%s
                stations:
                %s
                sections:
                %s""".formatted(
                        FeedLineYaml.quoted(feed.name()),
                        FeedLineYaml.quoted(feed.zone().getId()),
                        line.areas().size() > 1 ? areas() : "",
                        line.corridors().size() > MOST_CORRIDORS ? "" : corridors(),
                        underCorridors(line.stations(), this::station, this::corridorOf),
                        underCorridors(line.sections(), this::section, this::corridorOf));
    }

    private void countKilometres(Section section) {
        List<Double> counted = new ArrayList<>(List.of(ordinates.computeIfAbsent(section.from(), origin -> 0.0)));
        int links = section.metres().size();
        for (int i = 0; i < links; i++) {
            double stations = (i == 0 ? fit(section.from()).reach(section.fromSide()) : 0)
                    + (i + 1 == links ? fit(section.to()).reach(section.toSide()) : 0);
            double least = stations + (links > 1 && stations > 0 ? StationFit.LEAST_TO_HALT : StationFit.LEAST_LINE);
            if (i + 1 == links) {
                // With halts close to both stations, the line track must still hold a train.
                double start = counted.get(0) + fit(section.from()).reach(section.fromSide());
                double end = start + StationFit.LEAST_LINE + fit(section.to()).reach(section.toSide());
                least = Math.max(least, end - counted.get(i));
            }
            double metres = PRECISION * Math.round(section.metres().get(i) / PRECISION);
            if (metres < least) {
                movedApart.add(
                        section.places().get(i) + " – " + section.places().get(i + 1));
                metres = PRECISION * Math.ceil(least / PRECISION);
            }
            counted.add(counted.get(i) + metres);
        }
        ordinates.putIfAbsent(section.to(), counted.get(links));
        along.put(section, counted);
    }

    private String areas() {
        StringBuilder text = new StringBuilder("\nareas:\n");
        for (List<String> area : line.areas()) {
            String last = area.get(area.size() - 1);
            text.append(group(
                    area.equals(line.areas().get(0)) ? "main" : id(area.get(0)),
                    area.get(0) + (area.size() > 1 ? " — " + last : ""),
                    area));
        }
        return text.toString();
    }

    private String corridors() {
        StationIdGenerator generator = new StationIdGenerator();
        StringBuilder text = new StringBuilder("\ncorridors:\n");
        for (Corridor corridor : line.corridors()) {
            List<String> stations = corridor.stations();
            String id = generator.next(id(stations.get(0)) + "-" + id(stations.get(stations.size() - 1)));
            text.append(group(id, corridor.name(), stations));
            List<String> via = corridor.sections().stream()
                    .map(sectionIds::get)
                    .filter(Objects::nonNull)
                    .toList();
            if (!via.isEmpty()) {
                text.append("    via: [").append(String.join(", ", via)).append("]\n");
            }
        }
        return text.toString();
    }

    private String group(String id, String name, List<String> stations) {
        return "  - id: " + id + "\n    name: " + FeedLineYaml.quoted(name) + "\n    stations: ["
                + stations.stream().map(this::id).collect(Collectors.joining(", ")) + "]\n";
    }

    private String station(Station station) {
        StationFit fit = fit(station.name());
        StationFit.Scale scale = fit.scale();
        return "  - {" + place(station.name(), Objects.requireNonNull(ordinates.get(station.name()))) + ", template: "
                + fit.template().title() + ", tracks: " + fit.tracks()
                + (fit.linesAbreast() ? ", mainTracks: " + fit.mainTracks() : "")
                + (scale.trackLength() < TemplateStation.USUAL_TRACK_LENGTH
                        ? ", trackLength: " + scale.trackLength()
                        : "")
                + (scale.pointSpacing() < TemplateThroat.USUAL_POINT_SPACING
                        ? ", pointSpacing: " + scale.pointSpacing()
                        : "")
                + "}  # " + station.causes().stream().map(Cause::words).collect(Collectors.joining("; ")) + "\n";
    }

    private String section(Section section) {
        List<Double> counted = Objects.requireNonNull(along.get(section));
        int last = counted.size() - 1;
        List<String> keys = new ArrayList<>();
        if (sectionIds.containsKey(section)) {
            keys.add("id: " + sectionIds.get(section));
        }
        keys.addAll(List.of("from: " + id(section.from()), "to: " + id(section.to())));
        if (section.fromSide() == Side.LEFT) {
            keys.add("fromSide: left");
        }
        if (section.toSide() == Side.RIGHT) {
            keys.add("toSide: right");
        }
        if (!counted.get(last).equals(ordinates.get(section.to()))) {
            keys.add("km: [" + SectionKilometres.shown(counted.get(0)) + ", "
                    + SectionKilometres.shown(counted.get(last)) + "]");
        }
        keys.addAll(List.of(
                "tracks: " + section.tracks(), "speed: " + section.speed(), "blockLength: " + section.blockLength()));
        if (last > 1) {
            keys.add(IntStream.range(1, last)
                    .mapToObj(i -> "\n      {" + place(section.places().get(i), counted.get(i)) + "}")
                    .collect(Collectors.joining(",", "halts: [", "]")));
        }
        return "  - {" + String.join(", ", keys) + "}\n";
    }

    private String place(String name, double ordinate) {
        return "id: " + id(name) + ", name: " + FeedLineYaml.quoted(name) + ", km: "
                + SectionKilometres.shown(ordinate);
    }

    /** Lists entries, with the name of a corridor above the first of those that it is the first to have. */
    private static <T> String underCorridors(List<T> entries, Function<T, String> text, Function<T, String> corridor) {
        StringBuilder all = new StringBuilder();
        String last = "";
        for (T entry : entries) {
            String name = corridor.apply(entry);
            if (!name.equals(last)) {
                all.append("  # ")
                        .append(name.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]", " "))
                        .append('\n');
            }
            last = name;
            all.append(text.apply(entry));
        }
        return all.toString();
    }

    private String corridorOf(Station station) {
        return line.corridors().stream()
                .filter(corridor -> corridor.stations().contains(station.name()))
                .findFirst()
                .map(Corridor::name)
                .orElseThrow();
    }

    private String corridorOf(Section section) {
        return line.corridors().stream()
                .filter(corridor -> corridor.sections().contains(section))
                .findFirst()
                .map(Corridor::name)
                .orElseThrow();
    }

    private String id(String place) {
        return Objects.requireNonNull(ids.get(place));
    }

    private StationFit fit(String station) {
        return Objects.requireNonNull(fits.get(station));
    }
}
