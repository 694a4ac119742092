package dc1520.launcher.simulation;

import java.time.LocalTime;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/**
 * A small network from a seed, with more trains than it can carry on time: a tree of stations and posts, and up to two
 * more line sections that close rings, triangles or parallel lines.
 */
final class RandomNetwork {

    /** A line section's end: a place, and whether it is on the right of that place's plan. */
    private record End(int place, boolean right) {}

    private record Link(End from, End to, int tracks, boolean semiAutomatic, boolean halt) {}

    private final Random random;
    private final int places;
    private final List<Link> links = new ArrayList<>();
    private final Set<Integer> posts = new HashSet<>();
    private final Set<Integer> unequipped = new HashSet<>();

    RandomNetwork(long seed) {
        random = new Random(new SplittableRandom(seed).nextLong());
        places = 3 + random.nextInt(5);
        for (int place = 1; place < places; place++) {
            int parent = random.nextInt(3) == 0 ? random.nextInt(place) : place - 1;
            join(new End(parent, true), new End(place, false));
        }
        for (int extra = random.nextInt(3); extra > 0; extra--) {
            int from = 1 + random.nextInt(places - 1);
            int to = random.nextBoolean() ? 0 : random.nextInt(from);
            if (links.stream()
                            .noneMatch(link ->
                                    link.from().place() == from && link.to().place() == to)
                    && links.stream()
                            .noneMatch(link ->
                                    link.from().place() == to && link.to().place() == from)) {
                join(new End(from, random.nextInt(4) > 0), new End(to, random.nextInt(4) == 0));
            }
        }
        boolean someUnequipped = random.nextInt(4) == 0;
        for (int place = 1; place < places; place++) {
            boolean through = !at(new End(place, true)).isEmpty()
                    && !at(new End(place, false)).isEmpty();
            if (through && posts.size() < places - 2 && random.nextInt(3) == 0) {
                posts.add(place);
            } else if (someUnequipped && random.nextBoolean()) {
                unequipped.add(place);
            }
        }
    }

    Map<String, String> files(int trains) {
        return Map.of("line.yaml", line(), "timetable.csv", timetable(trains));
    }

    private void join(End from, End to) {
        int tracks = List.of(1, 1, 1, 1, 1, 2, 2, 3).get(random.nextInt(8));
        links.add(new Link(from, to, tracks, random.nextInt(4) == 0, random.nextInt(4) == 0));
    }

    private List<Link> at(End end) {
        return links.stream()
                .filter(link -> link.from().equals(end) || link.to().equals(end))
                .toList();
    }

    private String line() {
        StringBuilder yaml = new StringBuilder("format: 1\nname: Random\ntimeZone: UTC\nstations:\n");
        for (int place = 0; place < places; place++) {
            yaml.append("  - {id: s%d, km: %d, %s%s}\n"
                    .formatted(
                            place, 10 * place, template(place), unequipped.contains(place) ? ", equipped: false" : ""));
        }
        yaml.append("sections:\n");
        for (Link link : links) {
            yaml.append("  - {from: s%d, fromSide: %s, to: s%d, toSide: %s, km: [0, 5], tracks: %d%s%s}\n"
                    .formatted(
                            link.from().place(),
                            link.from().right() ? "right" : "left",
                            link.to().place(),
                            link.to().right() ? "right" : "left",
                            link.tracks(),
                            link.semiAutomatic() ? ", block: semi-automatic" : "",
                            link.halt() ? ", halts: [{id: h%d, km: 2.5}]".formatted(links.indexOf(link)) : ""));
        }
        return yaml.toString();
    }

    private String template(int place) {
        if (posts.contains(place)) {
            return "template: post";
        }
        List<Link> left = at(new End(place, false));
        List<Link> right = at(new End(place, true));
        int widest = Stream.concat(left.stream(), right.stream())
                .mapToInt(Link::tracks)
                .max()
                .orElseThrow();
        String template;
        if (left.size() > 1 || right.size() > 1) {
            template = "junction";
        } else if (left.isEmpty() || right.isEmpty()) {
            template = "terminus";
        } else if (left.get(0).tracks() != right.get(0).tracks()) {
            template = "double-to-single";
        } else {
            template = widest == 1 ? "passing-loop" : "double-track";
        }
        return "template: %s, tracks: %d".formatted(template, Math.max(2, widest) + random.nextInt(3) / 2);
    }

    private String timetable(int trains) {
        StringBuilder csv = new StringBuilder("train,station,arrival,departure\n");
        for (int train = 0; train < trains; train++) {
            int number = (random.nextInt(4) == 0 ? 2001 : 6001) + train;
            List<String> way = way();
            LocalTime time = LocalTime.of(0, 5).plusMinutes(random.nextInt(3 * trains));
            for (int i = 0; i < way.size(); i++) {
                boolean passes = way.get(i).startsWith("s")
                        && posts.contains(Integer.parseInt(way.get(i).substring(1)));
                LocalTime leaves = time.plusMinutes(passes ? 0 : 1);
                csv.append("%d,%s,%s,%s\n"
                        .formatted(number, way.get(i), i == 0 ? "" : time, i + 1 == way.size() ? "" : leaves));
                time = leaves.plusMinutes(5);
            }
        }
        return csv.toString();
    }

    /** A walk from a station to a station, which never reverses and may go round more than once. */
    private List<String> way() {
        while (true) {
            End leaving = new End(random.nextInt(places), random.nextBoolean());
            List<String> way = new ArrayList<>(List.of("s" + leaving.place()));
            boolean startsAtStation = !posts.contains(leaving.place());
            for (int steps = 2 + random.nextInt(6); steps > 0 && !at(leaving).isEmpty(); steps--) {
                Link link = at(leaving).get(random.nextInt(at(leaving).size()));
                End entered = link.from().equals(leaving) ? link.to() : link.from();
                if (link.halt() && random.nextBoolean()) {
                    way.add("h" + links.indexOf(link));
                }
                way.add("s" + entered.place());
                leaving = new End(entered.place(), !entered.right());
            }
            if (startsAtStation && way.size() > 1 && !posts.contains(leaving.place())) {
                return way;
            }
        }
    }
}
