package dc1520.server.inbound.internal;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonTypeName;
import dc1520.railway.id.StationId;
import dc1520.railway.plan.PlannedCall;
import dc1520.railway.wire.Json;
import dc1520.server.core.Input;
import dc1520.server.core.Person;
import dc1520.server.details.internal.GivenDetails;
import dc1520.server.details.internal.Particulars;
import dc1520.server.graph.TypeTime;
import dc1520.server.planchange.internal.PlanEdit;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

/**
 * What somebody says of a train. It is carried out whole or not at all, except for what clashes.
 *
 * @param id its sender's. A message that comes again under its id does nothing more.
 * @param sent when it was true, by which messages are put in order; by default when the area takes it
 * @param details which a message of any kind may carry
 * @param announcement for ANNOUNCE: an edit with that action and neither length nor load, which come from the details
 * @param time for TIME
 * @param path an announced train's calls as the forecast has timed them; empty to take unhindered times
 */
@JsonTypeName("train-message")
@JsonInclude(JsonInclude.Include.NON_ABSENT)
public record TrainMessage(
        String id,
        Person sender,
        Kind kind,
        Optional<Instant> sent,
        TrainName train,
        GivenDetails details,
        Optional<PlanEdit> announcement,
        Optional<ReportedTime> time,
        List<PlannedCall> path)
        implements Input {

    public enum Kind {
        ANNOUNCE,
        WITHDRAW,
        CONSIST,
        TIME
    }

    @JsonInclude(JsonInclude.Include.NON_ABSENT)
    public record ReportedTime(StationId station, TypeTime.Event event, Instant at, Optional<String> track) {}

    /** Announces a train with all that is known of it. */
    public static TrainMessage announcing(String id, Person sender, PlanEdit announcement, Particulars train) {
        Optional<String> index = Optional.of(train.index()).filter(text -> !text.isEmpty());
        return new TrainMessage(
                id,
                sender,
                Kind.ANNOUNCE,
                Optional.empty(),
                new TrainName(Optional.empty(), index, announcement.number()),
                GivenDetails.of(train),
                Optional.of(announcement),
                Optional.empty(),
                List.of());
    }

    public TrainMessage along(List<PlannedCall> timed) {
        return new TrainMessage(id, sender, kind, sent, train, details, announcement, time, timed);
    }

    /** No two senders share one. */
    public String key() {
        return sender.login() + "/" + id;
    }

    /** The time that it is about, which tells the days' trains of one number apart. */
    public Optional<Instant> about() {
        return time.map(ReportedTime::at)
                .or(() -> announcement.flatMap(PlanEdit::time))
                .or(() -> sent);
    }

    /** Equal for a message and its repeat. */
    public UUID digest() {
        return UUID.nameUUIDFromBytes(Json.MAPPER.writeValueAsBytes(along(List.of())));
    }

    TrainMessage sentBy(Instant latest) {
        Instant at = sent.filter(latest::isAfter).orElse(latest);
        return new TrainMessage(id, sender, kind, Optional.of(at), train, details, announcement, time, List.of());
    }
}
