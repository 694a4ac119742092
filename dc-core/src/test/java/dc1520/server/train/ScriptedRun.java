package dc1520.server.train;

import dc1520.railway.id.StationId;
import dc1520.railway.plan.Category;
import dc1520.railway.plan.PlannedCall;
import dc1520.railway.plan.PlannedRun;
import dc1520.railway.plan.RunId;
import dc1520.server.train.internal.TrainNumberFormat;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A run with calls five minutes apart. They read a/I, b/I! for a booked stop and b/I>6003 for a new number. */
record ScriptedRun(String number, Instant leaves, String calls) {

    PlannedRun on(LocalDate day) {
        List<PlannedCall> planned = new ArrayList<>();
        for (String call : calls.split(" ")) {
            Optional<Instant> time = Optional.of(leaves.plusSeconds(300L * planned.size()));
            planned.add(new PlannedCall(
                    new StationId(call.substring(0, 1)),
                    call.substring(2, 3),
                    time,
                    time,
                    call.endsWith("!"),
                    Optional.empty(),
                    List.of(),
                    Optional.of(call).filter(it -> it.contains(">")).map(it -> it.substring(4))));
        }
        return new PlannedRun(
                new RunId(day + "/" + number),
                number,
                Category.ofNumber(number),
                TrainNumberFormat.direction(number),
                200,
                100,
                planned);
    }
}
