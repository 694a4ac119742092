package dc1520.server.api;

import dc1520.railway.Railway;
import dc1520.railway.id.AreaId;
import dc1520.railway.id.LookAlikes;
import dc1520.railway.line.Line;
import dc1520.railway.plan.ActualCall;
import dc1520.railway.plan.PlannedRun;
import dc1520.server.core.Phrase;
import dc1520.server.core.internal.Minutes;
import dc1520.server.forecast.Sight;
import dc1520.server.plan.Plans;
import dc1520.server.runtime.Areas;
import dc1520.server.train.Describer;
import dc1520.server.train.Train;
import dc1520.server.web.Problems;
import java.time.Duration;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.springframework.stereotype.Component;

/** Refuses an extra train a number by which people would take it for another train. */
@Component
class ExtraNumbers {

    /** The describer takes a typed number for any run this near, so two runs must be further apart to share one. */
    private static final Duration APART = Duration.ofHours(12);

    private static final DateTimeFormatter CLOCK = DateTimeFormatter.ofPattern("dd.MM HH:mm");

    private final Line line;
    private final Areas areas;
    private final LineSights lineSights;

    ExtraNumbers(Railway railway, Areas areas, LineSights lineSights) {
        this.line = railway.line();
        this.areas = areas;
        this.lineSights = lineSights;
    }

    /** Fails with the problem to answer if the number is taken. */
    void requireFree(AreaId area, PlannedRun extra) {
        List<PlannedRun> planned = areas.query(
                area, core -> List.copyOf(core.capability(Plans.class).runs()));
        List<Sight> sights = lineSights.around(area);
        List<Train> trains = new ArrayList<>();
        areas.status()
                .forEach(status -> trains.addAll(areas.query(
                        status.area(),
                        core -> List.copyOf(core.capability(Describer.class).trains()))));
        sights.forEach(sight -> sight.advances().forEach(advance -> trains.add(advance.train())));
        List<ActualCall> calls =
                sights.stream().flatMap(sight -> sight.calls().stream()).toList();
        against(extra, planned, trains, calls).ifPresent(reason -> {
            throw Problems.refused(reason);
        });
    }

    /** @param planned with the extra trains that have been accepted */
    private Optional<Phrase> against(
            PlannedRun extra, List<PlannedRun> planned, List<Train> trains, List<ActualCall> calls) {
        String number = extra.number();
        return planned.stream()
                .filter(run -> same(run.number(), number) && near(run, extra))
                .findFirst()
                .map(run -> Phrase.of(
                        "proposal.number-planned",
                        "number",
                        run.number(),
                        "station",
                        line.station(run.first().station()).name(),
                        "time",
                        CLOCK.format(Minutes.of(run.first().time(), line.timeZone()))))
                .or(() -> trains.stream()
                        .filter(train -> same(train.number(), number))
                        .findFirst()
                        .map(train -> Phrase.of(
                                "train.number-in-use",
                                "number",
                                train.number(),
                                "station",
                                line.station(train.head().station()).name(),
                                "section",
                                train.head())))
                .or(() -> calls.stream()
                        .filter(call -> same(call.number(), number) && line.has(call.station()))
                        .reduce((earlier, later) -> later)
                        .map(call -> Phrase.of(
                                "proposal.number-used",
                                "number",
                                call.number(),
                                "station",
                                line.station(call.station()).name())));
    }

    private boolean near(PlannedRun one, PlannedRun other) {
        return LocalDate.ofInstant(one.first().time(), line.timeZone())
                        .equals(LocalDate.ofInstant(other.first().time(), line.timeZone()))
                || (one.first().time().isBefore(other.last().time().plus(APART))
                        && other.first().time().isBefore(one.last().time().plus(APART)));
    }

    /** 016М is 16M, in either alphabet. */
    private static boolean same(String one, String other) {
        return LookAlikes.fold(one)
                .replaceFirst("^0+", "")
                .equals(LookAlikes.fold(other).replaceFirst("^0+", ""));
    }
}
