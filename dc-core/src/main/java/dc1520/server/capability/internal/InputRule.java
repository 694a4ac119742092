package dc1520.server.capability.internal;

import dc1520.server.core.Input;
import dc1520.server.core.Person;
import java.util.Optional;
import java.util.function.Function;

/** A type of input, and who may give it. */
public final class InputRule<I extends Input> {
    /** Who gives an input. */
    public enum Source {
        /** The field, another area or the server itself. */
        SYSTEM,
        /** Any person whose account the API admits. The capability's own rules may still refuse them. */
        PERSON,
        /** The same, but while the area's shift is held, every dispatcher except its holder is refused. */
        SHIFT_HOLDER
    }

    private final Class<I> type;
    private final Source source;
    private final Function<I, Optional<Person>> mustHoldShift;

    private InputRule(Class<I> type, Source source, Function<I, Optional<Person>> mustHoldShift) {
        this.type = type;
        this.source = source;
        this.mustHoldShift = mustHoldShift;
    }

    public static <I extends Input> InputRule<I> fromSystem(Class<I> type) {
        return new InputRule<>(type, Source.SYSTEM, input -> Optional.empty());
    }

    /** For what only restricts or records, such as placing a reminder lock, and what checks the shift by its own rules. */
    public static <I extends Input> InputRule<I> fromPerson(Class<I> type) {
        return new InputRule<>(type, Source.PERSON, input -> Optional.empty());
    }

    /** For what steers the traffic or lifts a restriction. */
    public static <I extends Input> InputRule<I> fromShiftHolder(Class<I> type, Function<I, Person> author) {
        return new InputRule<>(type, Source.SHIFT_HOLDER, author.andThen(Optional::of));
    }

    public Class<I> type() {
        return type;
    }

    public Source source() {
        return source;
    }

    /** The author of an input of this type, if they must hold the shift. */
    public Optional<Person> mustHoldShift(Input input) {
        return mustHoldShift.apply(type.cast(input));
    }
}
