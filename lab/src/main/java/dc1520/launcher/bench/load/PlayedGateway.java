package dc1520.launcher.bench.load;

import dc1520.gateway.Pace;
import dc1520.railway.Railway;
import dc1520.railway.id.StationId;
import dc1520.railway.wire.Instruction;
import dc1520.railway.wire.Report;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;

/** The gateway of one area. It plays its half of the recording, with the heartbeats and full states of a real one. */
final class PlayedGateway {
    static final Duration SCAN = Pace.DEFAULT.poll();

    private static final int SCANS_TO_HEARTBEAT = (int) Duration.ofSeconds(1).dividedBy(SCAN);
    private static final int SCANS_TO_FULL_STATE =
            (int) Pace.DEFAULT.fullState().dividedBy(SCAN);

    private final List<CorridorRecording.Step> steps;
    private final Duration lag;
    private final int firstPlace;
    private final List<PlayedStation> stations = new ArrayList<>();
    private final Queue<Instruction.Command> commands = new ConcurrentLinkedQueue<>();
    private int played;
    private long scans;

    PlayedGateway(BusyLine shape, Railway railway, CorridorRecording recording, int area) {
        steps = recording.steps();
        lag = lag(shape, area / 2);
        firstPlace = area % 2 * shape.areaStations();
        for (StationId id : railway.line().areas().get(area).stations()) {
            stations.add(new PlayedStation(railway, id, recording.opening(firstPlace + stations.size())));
        }
    }

    /** Corridors run behind the recording by even shares of a headway, so that their busy moments do not coincide. */
    static Duration lag(BusyLine shape, int corridor) {
        return BusyLine.HEADWAY.multipliedBy(corridor).dividedBy(shape.corridors());
    }

    /** Any thread may give it a command, which the next scan answers. */
    void obey(Instruction.Command command) {
        commands.add(command);
    }

    /** The reports of the scan that is made at this railway time. */
    List<Report> scan(Instant now) {
        List<Report> reports = new ArrayList<>();
        if (scans == 0) {
            stations.forEach(station -> reports.add(station.fullState(now)));
        }
        BitSet spoke = new BitSet();
        for (; played < steps.size() && !steps.get(played).at().plus(lag).isAfter(now); played++) {
            CorridorRecording.Step step = steps.get(played);
            int index = step.place() - firstPlace;
            if (index >= 0 && index < stations.size()) {
                spoke.set(index);
                reports.add(stations.get(index).changed(step.at().plus(lag), step.changes()));
            }
        }
        scans++;
        for (int index = 0; index < stations.size(); index++) {
            if ((scans + index * SCANS_TO_FULL_STATE / stations.size()) % SCANS_TO_FULL_STATE == 0) {
                reports.add(stations.get(index).fullState(now));
            } else if ((scans + index) % SCANS_TO_HEARTBEAT == 0 && !spoke.get(index)) {
                reports.add(stations.get(index).heartbeat(now));
            }
        }
        while (!commands.isEmpty()) {
            Instruction.Command command = commands.remove();
            stations.stream()
                    .filter(station -> station.id.equals(command.station()))
                    .forEach(station -> reports.addAll(station.obey(now, command)));
        }
        return reports;
    }
}
