package dc1520.server.annotation;

import com.fasterxml.jackson.annotation.JsonTypeName;
import dc1520.server.core.Input;
import dc1520.server.core.Person;
import java.util.Optional;
import java.util.UUID;

/** The inputs about annotations. One that names an annotation brings it as stored, since the area forgets old ones. */
public sealed interface Annotate extends Input {
    /** The same id again changes nothing, so a request may be repeated. */
    @JsonTypeName("annotation-enter")
    record Enter(Person person, UUID id, Mark mark) implements Annotate {}

    /**
     * Changes anything but the kind and the place.
     *
     * @param seen the mark that the person started from, so that only what they edited changes; without it, all does
     */
    @JsonTypeName("annotation-amend")
    record Amend(Person person, Annotation stored, Mark mark, Optional<Mark> seen) implements Annotate {

        public Amend(Person person, Annotation stored, Mark mark) {
            this(person, stored, mark, Optional.empty());
        }
    }

    /** @param revision the one that the person saw; an annotation that has changed since is not withdrawn */
    @JsonTypeName("annotation-withdraw")
    record Withdraw(Person person, Annotation stored, Optional<Integer> revision) implements Annotate {

        public Withdraw(Person person, Annotation stored) {
            this(person, stored, Optional.empty());
        }
    }

    /** From the area across a border, about a place that both of them see. */
    @JsonTypeName("annotation-copy")
    record Copy(Annotation annotation) implements Annotate {}
}
