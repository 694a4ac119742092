package dc1520.field.safety;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The files of a line of three or four stations, and perhaps a branch, drawn from everything that the format offers. */
final class RandomLine {
    private static final int KM_APART = 6;

    private final SeededRandom random;
    private final Map<String, String> files = new LinkedHashMap<>();
    private final StringBuilder stations = new StringBuilder("stations:\n");
    private final StringBuilder sections = new StringBuilder("sections:\n");

    private RandomLine(SeededRandom random) {
        this.random = random;
    }

    static Map<String, String> files(SeededRandom random) {
        return new RandomLine(random).draw();
    }

    private Map<String, String> draw() {
        int count = random.between(3, 4);
        int junction = random.percent(35) ? 1 : -1;
        int left = random.percent(30) ? random.between(1, 2) : 0;
        if (left > 0) {
            section("to: s0", left, 0);
        }
        for (int i = 0; i < count; i++) {
            boolean last = i == count - 1;
            int right = last && random.percent(70) ? 0 : random.between(1, 2);
            int km = 10 + i * KM_APART;
            if (right > 0) {
                section("from: s" + i + (last ? "" : ", to: s" + (i + 1)), right, last ? 0 : km + KM_APART / 2);
            }
            if (i == junction) {
                station("s" + i, km, template("junction, branch: branch", 4));
                station("branch", km + KM_APART, template("terminus", 2));
                section("from: s" + i + ", to: branch", 1, 0);
            } else if (left > 0 && right > 0 && random.percent(45)) {
                station("s" + i, km, "");
                files.put("stations/s" + i + ".yaml", RandomPlan.between(left, right, random));
            } else {
                station("s" + i, km, template(fitting(left, right), 2 * Math.max(left, right)));
            }
            left = right;
        }
        files.put("line.yaml", "format: 1\nname: Generated\ntimeZone: UTC\n" + stations + sections);
        return files;
    }

    private static String fitting(int left, int right) {
        if (left == 0 || right == 0) {
            return "terminus";
        }
        if (left != right) {
            return "double-to-single";
        }
        return left == 1 ? "passing-loop" : "double-track";
    }

    private String template(String name, int leastTracks) {
        boolean siding = random.percent(65);
        return ", template: %s, tracks: %d, trackLength: %d, siding: %b, zone: %b, crossing: %b"
                .formatted(
                        name,
                        leastTracks + random.between(0, 2),
                        random.between(600, 1050),
                        siding,
                        siding && random.percent(50),
                        random.percent(30));
    }

    private void station(String id, int km, String template) {
        stations.append("  - {id: %s, km: %d, interlocking: %s, overlap: %d%s}\n"
                .formatted(
                        id,
                        km,
                        random.of(List.of("route-relay", "small-station")),
                        random.of(List.of(0, 0, 50, 200)),
                        template));
    }

    /** @param crossingKm where a crossing may be, or 0 */
    private void section(String between, int tracks, int crossingKm) {
        String block = tracks == 1 && random.percent(40)
                ? "block: semi-automatic"
                : "blocks: " + random.between(1, 3) + (tracks == 2 ? ", reversible: " + random.percent(60) : "");
        String crossing = crossingKm > 0 && random.percent(40) ? ", crossings: [{km: " + crossingKm + "}]" : "";
        sections.append("  - {%s, tracks: %d, %s, speed: %d%s%s}\n"
                .formatted(
                        between,
                        tracks,
                        block,
                        random.of(List.of(60, 80, 100, 120)),
                        crossing,
                        equipment(block, crossingKm)));
    }

    /** @param middleKm halfway between two stations, or 0 */
    private String equipment(String block, int middleKm) {
        return (block.startsWith("blocks") && random.percent(35) ? ", aspects: 4" : "")
                + (random.percent(25) ? ", detection: axle-counters" : "")
                + (middleKm > 0 && random.percent(20) ? ", sidings: [{km: " + middleKm + ".3, track: I}]" : "");
    }
}
