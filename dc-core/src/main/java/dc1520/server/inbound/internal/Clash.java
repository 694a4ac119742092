package dc1520.server.inbound.internal;

import com.fasterxml.jackson.annotation.JsonInclude;
import dc1520.railway.id.StationId;
import dc1520.railway.plan.RunId;
import dc1520.server.core.Outstanding;
import dc1520.server.core.Person;
import dc1520.server.core.Phrase;
import dc1520.server.details.internal.GivenDetails;
import dc1520.server.details.internal.Particulars;
import dc1520.server.planchange.internal.PlanEdit;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

/**
 * A message differs from what was tracked or typed. That stands until a dispatcher answers.
 *
 * @param station where the time or the train is
 * @param sender of the message
 * @param author of what stands; empty if indications gave it
 * @param sent when the message was
 * @param details with {@code time} and {@code plan}, of which it has one: the two values
 */
@JsonInclude(JsonInclude.Include.NON_ABSENT)
public record Clash(
        UUID id,
        RunId run,
        String number,
        Optional<StationId> station,
        Person sender,
        Optional<String> author,
        Instant sent,
        Optional<OfDetails> details,
        Optional<OfTime> time,
        Optional<OfPlan> plan)
        implements Outstanding {

    public record OfDetails(Particulars present, GivenDetails reported) {}

    /** @param present empty if the indications gave no such time */
    @JsonInclude(JsonInclude.Include.NON_ABSENT)
    public record OfTime(int visit, Optional<Instant> present, TrainMessage.ReportedTime reported) {}

    /**
     * @param present what was last done to the plan, or that the train has appeared
     * @param announcement empty for a withdrawal
     */
    @JsonInclude(JsonInclude.Include.NON_ABSENT)
    public record OfPlan(Phrase present, Optional<PlanEdit> announcement) {}

    @Override
    public List<Matter> matters() {
        return List.of(new Matter(Kind.DECISION, station, text()));
    }

    @Override
    public String topic() {
        return "clash";
    }

    @Override
    public String key() {
        return id.toString();
    }

    Phrase text() {
        return Phrase.of("inbound.clash", "train", number, "sender", sender.login())
                .ofKind(details.isPresent() ? "details" : time.isPresent() ? "time" : "plan");
    }

    Clash between(OfDetails values) {
        return new Clash(id, run, number, station, sender, author, sent, Optional.of(values), time, plan);
    }

    /** A later clash on the same subject replaces it. */
    String subject() {
        return time.map(call -> Subjects.time(run, call.reported(), call.visit()))
                .orElseGet(() -> plan.isPresent() ? Subjects.plan(run) : Subjects.details(run));
    }
}
