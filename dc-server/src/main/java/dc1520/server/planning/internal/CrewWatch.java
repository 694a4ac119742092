package dc1520.server.planning.internal;

import dc1520.railway.id.AreaId;
import dc1520.railway.plan.PlannedRun;
import dc1520.railway.plan.RunId;
import dc1520.railway.problem.CannotRun;
import dc1520.server.area.internal.AreaReader;
import dc1520.server.details.internal.CrewHours;
import dc1520.server.forecast.Outlook;
import dc1520.server.runtime.Areas;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.stereotype.Component;

/** Tells an area which of its trains the forecast has arriving near the end of their crews' hours. */
@Component
class CrewWatch {
    private final Areas areas;
    private final AreaInputs inputs;
    private final CrewHours.Limits limits;

    CrewWatch(
            Areas areas,
            AreaInputs inputs,
            @Value("${dc.crew-work-minutes:720}") String work,
            @Value("${dc.crew-warning-minutes:60}") String margin) {
        this.areas = areas;
        this.inputs = inputs;
        this.limits =
                new CrewHours.Limits(minutes(work, "DC_CREW_WORK_MINUTES"), minutes(margin, "DC_CREW_WARNING_MINUTES"));
    }

    void review(AreaId area, Outlook outlook) {
        areas.read(area, reader -> reader.crewWarnings(run -> arrival(outlook, reader, run), limits))
                .ifPresent(news -> inputs.offer(area, news));
    }

    /** A run that the forecast does not have, as one that starts hours ahead, is taken to keep its plan. */
    private static Optional<Instant> arrival(Outlook outlook, AreaReader reader, RunId run) {
        Optional<Outlook.Forecast> forecast = outlook.forecast().stream()
                .filter(each -> each.run().equals(run))
                .findFirst();
        return reader.plannedRun(run)
                .filter(plan -> forecast.isPresent() || plan.first().time().isAfter(outlook.at()))
                .map(plan -> forecast.map(known -> atEnd(known, plan))
                        .orElse(plan.last().time()));
    }

    /** Beyond the last call that is forecast, the train takes its planned time. */
    private static Instant atEnd(Outlook.Forecast forecast, PlannedRun plan) {
        int last = forecast.firstCall() + forecast.calls().size() - 1;
        if (forecast.calls().isEmpty() || last >= plan.calls().size()) {
            return plan.last().time().plusSeconds(forecast.delaySeconds());
        }
        return forecast.calls()
                .get(forecast.calls().size() - 1)
                .time()
                .plus(Duration.between(
                        plan.calls().get(last).time(), plan.last().time()));
    }

    private static Duration minutes(String setting, String name) {
        if (!setting.matches("\\d{1,4}")) {
            throw new CannotRun(name + " must be a whole number from 0 to 9999.");
        }
        return Duration.ofMinutes(Integer.parseInt(setting));
    }
}
