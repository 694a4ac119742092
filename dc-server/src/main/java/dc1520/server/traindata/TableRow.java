package dc1520.server.traindata;

import com.fasterxml.jackson.annotation.JsonInclude;
import dc1520.railway.id.StationId;
import dc1520.railway.problem.Place;
import dc1520.server.details.internal.Particulars;
import dc1520.server.inbound.internal.TrainMessage;
import dc1520.server.planchange.internal.PlanEdit;
import java.time.Instant;
import java.util.Objects;
import java.util.Optional;

/**
 * A row of a table as it was understood. One whose stations or details cannot be read has none of them.
 *
 * @param train its number, or else its index
 * @param answer what became of it, or would
 */
@JsonInclude(JsonInclude.Include.NON_ABSENT)
record TableRow(
        Place place,
        MessageRequest.Kind kind,
        String train,
        Optional<StationId> station,
        Optional<StationId> to,
        Optional<Instant> time,
        Optional<Particulars> details,
        MessageAnswer answer) {

    static TableRow of(MessageTable.MessageRow row, Optional<TrainMessage> message, MessageAnswer answer) {
        MessageRequest request = row.message();
        Optional<PlanEdit> announcement = message.flatMap(TrainMessage::announcement);
        return new TableRow(
                row.place(),
                row.kind(),
                Objects.requireNonNullElse(request.number(), String.valueOf(request.index())),
                announcement
                        .flatMap(PlanEdit::station)
                        .or(() -> message.flatMap(TrainMessage::time).map(TrainMessage.ReportedTime::station)),
                announcement.flatMap(PlanEdit::to),
                message.flatMap(TrainMessage::about),
                message.map(known -> known.details().values()),
                answer);
    }
}
