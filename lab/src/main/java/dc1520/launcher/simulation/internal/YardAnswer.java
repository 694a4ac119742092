package dc1520.launcher.simulation.internal;

import dc1520.field.Field;
import dc1520.railway.id.SectionId;
import dc1520.server.core.Person;
import dc1520.server.core.Role;
import dc1520.server.train.TrainEdit;
import java.util.Optional;

/** Says which train has appeared on a track, as a dispatcher does who has telephoned the yard. */
public final class YardAnswer {

    private static final Person DISPATCHER = new Person("@simulated-dispatcher", Role.DISPATCHER);

    private YardAnswer() {}

    /** Empty if no train is really there. */
    public static Optional<TrainEdit.Assign> about(SectionId section, Field field) {
        return field.trains().stream()
                .filter(train -> train.sections().contains(section))
                .findFirst()
                .map(train -> new TrainEdit.Assign(DISPATCHER, section, train.number(), "Simulated: asked the yard"));
    }
}
