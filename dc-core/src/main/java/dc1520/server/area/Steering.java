package dc1520.server.area;

import dc1520.server.core.Input;
import dc1520.server.core.Person;
import dc1520.server.reminder.ReminderInput;
import dc1520.server.routing.Policy;
import dc1520.server.routing.SwitchRouting;
import dc1520.server.routing.SwitchTrainRouting;
import dc1520.server.routing.WorkingPlan;
import dc1520.server.routing.internal.ReturnSignal;
import dc1520.server.stacking.StackInput;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * The inputs that steer the traffic without being commands, and so are for the holder of the shift alone. Those that
 * only restrict, such as placing a reminder lock, are open to every dispatcher.
 */
final class Steering {
    private static final List<Function<Input, Optional<Person>>> AUTHORS = List.of(
            by(SwitchRouting.class, SwitchRouting::person),
            by(ReturnSignal.class, ReturnSignal::person),
            by(SwitchTrainRouting.class, SwitchTrainRouting::person),
            by(Policy.Choose.class, Policy.Choose::person),
            by(WorkingPlan.Adopt.class, WorkingPlan.Adopt::person),
            by(WorkingPlan.Drop.class, WorkingPlan.Drop::person),
            by(StackInput.Remove.class, StackInput.Remove::person),
            by(ReminderInput.Lift.class, ReminderInput.Lift::person));

    private Steering() {}

    /** Empty for any other input. */
    static Optional<Person> author(Input input) {
        return AUTHORS.stream().flatMap(author -> author.apply(input).stream()).findFirst();
    }

    private static <I extends Input> Function<Input, Optional<Person>> by(Class<I> type, Function<I, Person> person) {
        return input ->
                Optional.of(input).filter(type::isInstance).map(type::cast).map(person);
    }
}
