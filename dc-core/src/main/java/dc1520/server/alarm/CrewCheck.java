package dc1520.server.alarm;

import dc1520.railway.id.StationId;
import dc1520.server.core.Desk;
import dc1520.server.core.internal.Minutes;
import dc1520.server.details.internal.CrewHours;
import dc1520.server.details.internal.CrewWarnings;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Raises an alarm for the trains that are to arrive near or after the end of their crews' hours. */
record CrewCheck(Desk desk, CrewHours hours, Board board) implements AlarmCheck {

    /** A station has one alarm of a kind, so that names all its trains. */
    @Override
    public void tick() {
        Map<StationId, List<CrewWarnings.Warning>> byStation = hours.warnings().stream()
                .collect(Collectors.groupingBy(CrewWarnings.Warning::station, LinkedHashMap::new, Collectors.toList()));
        board.exactly(
                AlarmKind.CREW_HOURS,
                byStation.entrySet().stream()
                        .map(at -> AlarmCause.of(
                                AlarmKind.CREW_HOURS,
                                at.getKey(),
                                "train",
                                joined(at.getValue(), CrewWarnings.Warning::number),
                                "arrives",
                                joined(at.getValue(), warning -> clock(warning.arrives())),
                                "ends",
                                joined(at.getValue(), warning -> clock(warning.workEnds()))))
                        .toList());
    }

    private static String joined(List<CrewWarnings.Warning> warnings, Function<CrewWarnings.Warning, String> part) {
        return warnings.stream().map(part).collect(Collectors.joining(", "));
    }

    private String clock(Instant time) {
        return DateTimeFormatter.ofPattern("HH:mm")
                .format(Minutes.of(time, desk.line().timeZone()));
    }
}
