package dc1520.server.forecast;

import dc1520.railway.Railway;
import dc1520.railway.id.StationId;
import dc1520.railway.line.Line;
import dc1520.railway.plan.Category;
import dc1520.railway.plan.DayPlanner;
import dc1520.railway.plan.PlannedRun;
import dc1520.railway.plan.RunId;
import dc1520.railway.problem.BadInput;
import dc1520.railway.table.CsvWriter;
import dc1520.railway.timetable.Timetable;
import dc1520.railway.timetable.TimetableFile;
import dc1520.server.core.internal.Minutes;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;

/** A request for a path outside the timetable. Its number gives its category, and so its length and speed. */
public record ExtraTrain(String number, StationId from, StationId to, Instant departure) {
    private static final DateTimeFormatter CLOCK = DateTimeFormatter.ofPattern("HH:mm");

    /** Its run with the line to itself, laid out as a timetable's would be. It throws BadInput if it cannot run. */
    public PlannedRun unhindered(Railway railway) {
        Line line = railway.line();
        double metres = DayPlanner.metresBetween(line, from, to).orElse(0.0);
        double speed = Category.ofNumber(number).carriesPassengers() ? 21 : 17;
        ZonedDateTime leaves = Minutes.of(departure, line.timeZone());
        StringBuilder table = new StringBuilder();
        CsvWriter csv = new CsvWriter(table);
        csv.row("train", "station", "arrival", "departure");
        csv.row(number, from.name(), "", CLOCK.format(leaves));
        csv.row(number, to.name(), CLOCK.format(leaves.plusSeconds(120 + Math.round(metres / speed))), "");
        Timetable timetable =
                TimetableFile.read("extra-train.csv", table.toString().getBytes(StandardCharsets.UTF_8));
        DayPlanner.Draft draft = DayPlanner.draft(railway, timetable, leaves.toLocalDate());
        if (draft.plan().runs().isEmpty()) {
            throw new BadInput(draft.problems());
        }
        PlannedRun run = draft.plan().runs().get(0);
        return run.startingAs(new RunId(run.id() + "+" + CLOCK.format(leaves)), run.number(), run.startDirection());
    }

    /** The run with the times and tracks that a proposal found for it. */
    public static PlannedRun timed(PlannedRun run, Outlook.Proposal proposal) {
        return timed(run, proposal.forecast());
    }

    static PlannedRun timed(PlannedRun run, List<Outlook.Forecast> forecasts) {
        return forecasts.stream()
                .filter(forecast -> forecast.run().equals(run.id())
                        && forecast.calls().size() == run.calls().size())
                .findFirst()
                .map(forecast -> run.over(forecast.calls()))
                .orElse(run);
    }
}
