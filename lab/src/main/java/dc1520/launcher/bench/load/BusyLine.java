package dc1520.launcher.bench.load;

import dc1520.railway.Railway;
import dc1520.railway.folder.LineFolder;
import dc1520.railway.id.AreaId;
import dc1520.railway.id.StationId;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * A generated railway of identical double-track corridors. Each has two areas, so trains are handed over in the middle,
 * and is full of trains from the first minute.
 *
 * @param areaStations the stations of each area
 */
record BusyLine(int corridors, int areaStations) {
    /** When the first trains leave. The line keeps UTC. */
    static final Instant OPENING = Instant.parse("2026-03-02T08:00:00Z");

    static final Duration HEADWAY = Duration.ofMinutes(6);

    /** No train starts later than this after the opening. */
    static final Duration SERVICE = Duration.ofHours(2);

    private static final Duration RUNNING_TIME = Duration.ofMinutes(3);
    private static final int KM_APART = 4;

    int corridorStations() {
        return 2 * areaStations;
    }

    int stations() {
        return corridors * corridorStations();
    }

    int areas() {
        return 2 * corridors;
    }

    BusyLine oneCorridor() {
        return new BusyLine(1, areaStations);
    }

    static StationId station(int corridor, int place) {
        return new StationId("c" + corridor + "s" + place);
    }

    /** In the order of their partitions. */
    List<AreaId> areaIds() {
        return IntStream.range(0, areas())
                .mapToObj(area -> new AreaId("c" + area / 2 + (area % 2 == 0 ? "west" : "east")))
                .toList();
    }

    /** The number that a train of the first corridor has in this one. */
    String number(int corridor, String inFirst) {
        return String.valueOf(Integer.parseInt(inFirst) + corridor * 2 * starts().length);
    }

    /** The line's stations are in the order of their corridors, and its areas too. */
    Railway railway() {
        return LineFolder.read(Map.of("line.yaml", description(), "timetable.csv", timetable()));
    }

    private String description() {
        StringBuilder areas = new StringBuilder("areas:\n");
        StringBuilder routes = new StringBuilder("corridors:\n");
        StringBuilder stations = new StringBuilder("stations:\n");
        StringBuilder sections = new StringBuilder("sections:\n");
        for (int corridor = 0; corridor < corridors; corridor++) {
            List<StationId> ids = new ArrayList<>();
            for (int place = 0; place < corridorStations(); place++) {
                StationId id = station(corridor, place);
                boolean end = place == 0 || place == corridorStations() - 1;
                stations.append("  - {id: %s, km: %s, template: %s, tracks: 4}\n"
                        .formatted(id, place * KM_APART, end ? "terminus" : "double-track"));
                if (place > 0) {
                    sections.append("  - {from: %s, to: %s, tracks: 2, speed: 120, blocks: 3}\n"
                            .formatted(ids.get(place - 1), id));
                }
                ids.add(id);
            }
            String group = "  - {id: %s, stations: %s}\n";
            routes.append(group.formatted("c" + corridor, ids));
            areas.append(group.formatted(areaIds().get(2 * corridor), ids.subList(0, areaStations)));
            areas.append(group.formatted(areaIds().get(2 * corridor + 1), ids.subList(areaStations, ids.size())));
        }
        return "format: 1\nname: Generated\ntimeZone: UTC\n" + areas + routes + stations + sections;
    }

    /** A train that would have left its terminus before the opening starts from the station that it has reached. */
    private String timetable() {
        StringBuilder table = new StringBuilder("train,station,arrival,departure,category,days\n");
        int last = corridorStations() - 1;

        int train = 0;
        for (int corridor = 0; corridor < corridors; corridor++) {
            for (int start : starts()) {
                int from = Math.max(0, -start);
                LocalTime leaves = time(Math.max(0, start));
                LocalTime arrives = time(start + last);
                String run = "%1$s,%2$s,,%3$s,passenger," + LocalDate.ofInstant(OPENING, ZoneOffset.UTC)
                        + "\n%1$s,%4$s,%5$s,,,\n";
                table.append(run.formatted(++train, station(corridor, from), leaves, station(corridor, last), arrives));
                table.append(
                        run.formatted(++train, station(corridor, last - from), leaves, station(corridor, 0), arrives));
            }
        }
        return table.toString();
    }

    /** When each pair of a corridor's trains leaves its termini, in running times after the opening. */
    private int[] starts() {
        int stride = (int) HEADWAY.dividedBy(RUNNING_TIME);
        long end = SERVICE.dividedBy(RUNNING_TIME);
        return IntStream.iterate(
                        -(corridorStations() - 2) / stride * stride, start -> start < end, start -> start + stride)
                .toArray();
    }

    private static LocalTime time(int sections) {
        return LocalTime.ofInstant(OPENING.plus(RUNNING_TIME.multipliedBy(sections)), ZoneOffset.UTC);
    }
}
