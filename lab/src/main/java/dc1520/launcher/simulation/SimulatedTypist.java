package dc1520.launcher.simulation;

import dc1520.field.Field;
import dc1520.field.internal.RegisterEntry;
import dc1520.railway.id.AreaId;
import dc1520.server.core.Input;
import dc1520.server.core.Person;
import dc1520.server.core.Role;
import dc1520.server.graph.TypeTime;
import java.util.Optional;
import java.util.function.BiConsumer;

/** Types the true times of unequipped stations, as their duty officers would, through the input that people use. */
record SimulatedTypist(Field field, BiConsumer<AreaId, Input> console) {
    private static final Person OFFICER = new Person("@simulated-duty-officer", Role.DUTY);

    void type() {
        for (RegisterEntry entry : field.timesToType()) {
            field.typed(entry);
            console.accept(
                    field.railway().line().station(entry.station()).area(),
                    new TypeTime(
                            OFFICER,
                            entry.run(),
                            entry.number(),
                            entry.station(),
                            entry.visit(),
                            TypeTime.Event.valueOf(entry.event().name()),
                            Optional.of(entry.at()),
                            Optional.of(entry.track()),
                            entry.onward(),
                            Optional.empty()));
        }
    }
}
