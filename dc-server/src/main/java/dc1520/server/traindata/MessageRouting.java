package dc1520.server.traindata;

import dc1520.railway.Railway;
import dc1520.railway.id.AreaId;
import dc1520.railway.id.StationId;
import dc1520.railway.line.Line;
import dc1520.server.access.Account;
import dc1520.server.inbound.internal.MessageResult;
import dc1520.server.inbound.internal.TrainMatch;
import dc1520.server.inbound.internal.TrainMessage;
import dc1520.server.planchange.internal.PlanEdit;
import dc1520.server.web.Problems;
import java.util.Comparator;
import java.util.Optional;
import org.springframework.stereotype.Component;

/** Tells which area is to take a message, or that one has taken it already. */
@Component
record MessageRouting(Railway railway, AreaQuestions questions) {

    /**
     * @param station where its train or its time is; empty for a train that no area knows
     * @param earlier what became of it, if it has come before
     */
    record Destination(AreaId area, Optional<StationId> station, Optional<MessageResult> earlier) {

        Destination allowedTo(Account sender, Line line) {
            station.map(line::station).filter(at -> !sender.actsAt(at)).ifPresent(at -> {
                throw Problems.forbidden("Your account does not work station " + at.id() + ".");
            });
            if (station.isEmpty()
                    && earlier.isEmpty()
                    && !line.stations().stream().allMatch(sender::actsAt)) {
                throw Problems.forbidden("No such train is known, and only an account for the whole line may leave"
                        + " a message to wait for one.");
            }
            return this;
        }
    }

    Destination of(TrainMessage message) {
        AreaQuestions.Answers<AreaQuestions.Knowledge> answers = questions.knowledge(message);
        Optional<AreaQuestions.Knowledge> taken = answers.all().stream()
                .filter(known -> known.receipt().isPresent())
                .min(Comparator.comparing(
                        known -> known.receipt().orElseThrow().result().outcome() == MessageResult.Outcome.WAITING));
        if (taken.isPresent()) {
            return new Destination(
                    taken.get().area(),
                    Optional.empty(),
                    taken.get().receipt().map(receipt -> receipt.answering(message.digest())));
        }
        Optional<AreaQuestions.Knowledge> best = answers.all().stream()
                .filter(known -> known.train().isPresent())
                .min(Comparator.comparing(known -> known.train().orElseThrow(), TrainMatch.BEST_FIRST));
        Optional<StationId> station = message.time()
                .map(TrainMessage.ReportedTime::station)
                .or(() -> best.flatMap(AreaQuestions.Knowledge::train).flatMap(TrainMatch::station))
                .or(() -> message.announcement().flatMap(PlanEdit::station));
        if (station.isEmpty() && best.isEmpty() && !answers.complete()) {
            throw AreaQuestions.areaAway();
        }
        Line line = railway.line();
        AreaId area = station.map(id -> line.station(id).area())
                .or(() -> best.map(AreaQuestions.Knowledge::area))
                .orElse(line.areas().get(0).id());
        return new Destination(area, station, Optional.empty());
    }
}
