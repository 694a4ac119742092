package dc1520.launcher.simulation.internal;

import dc1520.railway.id.StationId;
import dc1520.server.core.Person;
import dc1520.server.core.Role;
import dc1520.server.details.internal.Particulars;
import dc1520.server.inbound.internal.TrainMessage;
import dc1520.server.planchange.internal.PlanEdit;
import java.time.Instant;

/** A freight train that a simulated yard makes up, and that no timetable has. */
public record FreightTrain(
        String number,
        Instant announced,
        Instant leaves,
        StationId from,
        String track,
        StationId to,
        Particulars particulars) {

    /** The yards, as the author of their announcements. */
    public static final Person SENDER = new Person("simulated-yards", Role.INTEGRATION);

    /** The same whenever its announcement is sent, so that a repeat does nothing. */
    public String messageId() {
        return particulars.index() + "/" + leaves;
    }

    public TrainMessage announcement() {
        PlanEdit edit = PlanEdit.of(PlanEdit.Action.ANNOUNCE)
                .number(number)
                .station(from)
                .track(track)
                .to(to)
                .time(leaves)
                .build();
        return TrainMessage.announcing(messageId(), SENDER, edit, particulars);
    }
}
