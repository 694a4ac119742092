package dc1520.railway.folder;

import dc1520.railway.id.Direction;
import dc1520.railway.timetable.FeedLayout;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes the text of {@code line.yaml} for a feed's stations. A station shrinks to fit between its neighbours. */
final class FeedLineYaml {
    private static final int STATIONS_IN_AREA = 40;
    private static final int MOST_TRACKS = 20;
    private static final int WIDE_STATION = 8;
    private static final int LONGEST_NAME = 120;

    private record Stretch(FeedLayout.Site from, FeedLayout.Site to, int tracks) {}

    private final FeedLayout feed;
    private final Map<String, FeedLayout.Site> sites = new LinkedHashMap<>();
    private final Map<FeedLayout.Site, String> ids = new HashMap<>();
    private final List<List<FeedLayout.Site>> corridors = new ArrayList<>();
    private final List<Stretch> stretches = new ArrayList<>();

    FeedLineYaml(FeedLayout feed, int trunkTracks) {
        this.feed = feed;
        StationIdGenerator names = new StationIdGenerator();
        feed.branches().stream().flatMap(branch -> branch.sites().stream()).forEach(site -> {
            sites.put(site.name(), site);
            ids.put(site, names.next(site.name()));
        });
        for (FeedLayout.Branch branch : feed.branches()) {
            List<FeedLayout.Site> chain = new ArrayList<>(branch.sites());
            branch.junction()
                    .map(sites::get)
                    .ifPresent(junction -> chain.add(branch.outward() == Direction.ODD ? 0 : chain.size(), junction));
            corridors.add(chain);
            for (int i = 1; i < chain.size(); i++) {
                stretches.add(new Stretch(
                        chain.get(i - 1), chain.get(i), branch.junction().isEmpty() ? trunkTracks : 1));
            }
        }
    }

    String text() {
        return """
                # yaml-language-server: $schema=schema/line.schema.json
                #
                # Laid out from a GTFS feed. The feed gives the stations, their order and their distances;
                # the tracks, points and signals are templates, not those of the real line.
                # The timetable and the lists here know a station by its aliases, so its id and name may be changed.
                format: 1
                name: %s
                timeZone: %s

                areas:
                %s
                corridors:
                %s
                stations:
                %s
                sections:
                %s""".formatted(
                        quoted(feed.name()),
                        quoted(feed.zone().getId()),
                        groups(areas(), "area-"),
                        groups(corridors, "branch-"),
                        sites.values().stream().map(this::station).collect(Collectors.joining()),
                        stretches.stream().map(this::section).collect(Collectors.joining()));
    }

    private List<List<FeedLayout.Site>> areas() {
        List<FeedLayout.Site> all = List.copyOf(sites.values());
        int count = (all.size() + STATIONS_IN_AREA - 1) / STATIONS_IN_AREA;
        return IntStream.range(0, count)
                .mapToObj(i -> all.subList(i * all.size() / count, (i + 1) * all.size() / count))
                .toList();
    }

    private String groups(List<List<FeedLayout.Site>> groups, String prefix) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < groups.size(); i++) {
            List<FeedLayout.Site> group = groups.get(i);
            text.append("  - id: ").append(i == 0 ? "main" : prefix + (i + 1));
            text.append("\n    name: ")
                    .append(quoted(group.get(0).name() + " — "
                            + group.get(group.size() - 1).name()));
            text.append("\n    stations: [")
                    .append(group.stream().map(this::id).collect(Collectors.joining(", ")))
                    .append("]\n");
        }
        return text.toString();
    }

    private String station(FeedLayout.Site site) {
        List<Stretch> left =
                stretches.stream().filter(stretch -> stretch.to().equals(site)).toList();
        List<Stretch> right = stretches.stream()
                .filter(stretch -> stretch.from().equals(site))
                .toList();
        List<Stretch> both = Stream.concat(left.stream(), right.stream()).toList();
        Template template = Template.fitting(
                left.stream().map(Stretch::tracks).toList(),
                right.stream().map(Stretch::tracks).toList());
        double room = both.stream()
                .mapToDouble(stretch -> stretch.to().ordinate() - stretch.from().ordinate())
                .min()
                .orElseThrow();
        int mains = both.stream().mapToInt(Stretch::tracks).max().orElseThrow();
        // The main tracks stay free for passing trains even at the busiest moment.
        int tracks = Math.min(MOST_TRACKS, Math.max(2 * mains, site.tracks() + mains));
        return String.format(
                Locale.ROOT,
                "  - {id: %s, name: %s, aliases: [%s, %s], km: %.3f, template: %s, tracks: %d, trackLength: %d, pointSpacing: %d}\n",
                id(site),
                quoted(site.name()),
                quoted(site.name()),
                id(site),
                site.ordinate() / 1000,
                template.title(),
                tracks,
                clamp(10 * Math.floor(room / 50), 300, 850),
                clamp(room / (tracks > WIDE_STATION || template == Template.JUNCTION ? 120 : 60), 20, 50));
    }

    private String section(Stretch stretch) {
        return "  - {from: " + id(stretch.from()) + ", to: " + id(stretch.to()) + ", tracks: " + stretch.tracks()
                + ", speed: 120, blockLength: 1500}\n";
    }

    private String id(FeedLayout.Site site) {
        return Objects.requireNonNull(ids.get(site));
    }

    private static int clamp(double value, int least, int most) {
        return (int) Math.max(least, Math.min(most, value));
    }

    static String quoted(String name) {
        String plain = name.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]", " ").strip();
        return "'" + plain.substring(0, Math.min(plain.length(), LONGEST_NAME)).replace("'", "''") + "'";
    }
}
