package dc1520.server.planning.internal;

import dc1520.railway.Railway;
import dc1520.railway.id.AreaId;
import dc1520.railway.id.LookAlikes;
import dc1520.railway.line.Line;
import dc1520.railway.plan.ActualCall;
import dc1520.railway.plan.PlannedRun;
import dc1520.railway.plan.RunId;
import dc1520.railway.time.RailwayClock;
import dc1520.server.area.internal.AreaReader;
import dc1520.server.core.Phrase;
import dc1520.server.core.internal.Minutes;
import dc1520.server.forecast.Sight;
import dc1520.server.runtime.Areas;
import dc1520.server.train.Train;
import dc1520.server.web.Problems;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;

/** Refuses a number for an extra or renumbered train if people could confuse it with another train's. */
@Component
public final class TrainNumberCheck {

    /** The describer takes a typed number for any run this near, so two runs must be further apart to share one. */
    private static final Duration APART = Duration.ofHours(12);

    private static final DateTimeFormatter CLOCK = DateTimeFormatter.ofPattern("dd.MM HH:mm");

    private final Line line;
    private final RailwayClock clock;
    private final Areas areas;
    private final SightCollector collector;

    TrainNumberCheck(Railway railway, RailwayClock clock, Areas areas, SightCollector collector) {
        this.line = railway.line();
        this.clock = clock;
        this.areas = areas;
        this.collector = collector;
    }

    /** Fails with the problem to answer if an extra train's number is taken. */
    public void requireFree(AreaId area, PlannedRun extra) {
        String number = extra.number();
        List<Sight> sights = collector.wholeLine(area);
        refuse(planned(number, plans(area).filter(run -> near(run, extra)))
                .or(() -> carried(number, trains(sights)))
                .or(() -> used(number, calls(sights))));
    }

    /**
     * Fails with the problem to answer if another train carries a run's new number, in any area.
     *
     * @param unused whether it also fails for a number that another train is planned under or has lately had
     */
    public void requireFree(AreaId area, RunId own, String number, boolean unused) {
        List<Sight> sights = collector.wholeLine(area);
        refuse(carried(number, trains(sights).filter(train -> !train.run().equals(own))));
        if (unused) {
            Instant now = clock.now();
            Stream<PlannedRun> others = plans(area)
                    .filter(run -> !run.id().equals(own)
                            && run.first().time().isBefore(now.plus(APART))
                            && now.isBefore(run.last().time().plus(APART)));
            refuse(planned(number, others)
                    .or(() -> used(
                            number, calls(sights).filter(call -> !call.run().equals(own)))));
        }
    }

    private static void refuse(Optional<Phrase> reason) {
        if (reason.isPresent()) {
            throw Problems.refused(reason.get());
        }
    }

    /** The area's planned runs, including the extra trains that have been accepted. */
    private Stream<PlannedRun> plans(AreaId area) {
        return areas.read(area, AreaReader::plannedRuns).stream();
    }

    private Stream<Train> trains(List<Sight> sights) {
        List<Train> trains = new ArrayList<>();
        areas.status().forEach(status -> trains.addAll(areas.read(status.area(), AreaReader::trains)));
        sights.forEach(sight -> sight.advances().forEach(advance -> trains.add(advance.train())));
        return trains.stream();
    }

    private static Stream<ActualCall> calls(List<Sight> sights) {
        return sights.stream().flatMap(sight -> sight.calls().stream());
    }

    private Optional<Phrase> planned(String number, Stream<PlannedRun> runs) {
        return runs.filter(run -> run.numbers().anyMatch(each -> same(each, number)))
                .findFirst()
                .map(run -> Phrase.of(
                        "proposal.number-planned",
                        "number",
                        run.numbers()
                                .filter(each -> same(each, number))
                                .findFirst()
                                .orElseThrow(),
                        "station",
                        line.station(run.first().station()).name(),
                        "time",
                        CLOCK.format(Minutes.of(run.first().time(), line.timeZone()))));
    }

    private Optional<Phrase> carried(String number, Stream<Train> trains) {
        return trains.filter(train -> same(train.number(), number))
                .findFirst()
                .map(train -> Phrase.of(
                        "train.number-in-use",
                        "number",
                        train.number(),
                        "station",
                        line.station(train.head().station()).name(),
                        "section",
                        train.head()));
    }

    private Optional<Phrase> used(String number, Stream<ActualCall> calls) {
        return calls.filter(call -> same(call.number(), number) && line.has(call.station()))
                .reduce((earlier, later) -> later)
                .map(call -> Phrase.of(
                        "proposal.number-used",
                        "number",
                        call.number(),
                        "station",
                        line.station(call.station()).name()));
    }

    private boolean near(PlannedRun one, PlannedRun other) {
        return LocalDate.ofInstant(one.first().time(), line.timeZone())
                        .equals(LocalDate.ofInstant(other.first().time(), line.timeZone()))
                || (one.first().time().isBefore(other.last().time().plus(APART))
                        && other.first().time().isBefore(one.last().time().plus(APART)));
    }

    /** 016М is 16M, in either alphabet. */
    static boolean same(String one, String other) {
        return LookAlikes.fold(one)
                .replaceFirst("^0+", "")
                .equals(LookAlikes.fold(other).replaceFirst("^0+", ""));
    }
}
