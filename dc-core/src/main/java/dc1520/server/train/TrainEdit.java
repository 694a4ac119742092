package dc1520.server.train;

import com.fasterxml.jackson.annotation.JsonTypeName;
import dc1520.railway.id.SectionId;
import dc1520.railway.plan.RunId;
import dc1520.server.core.Input;
import dc1520.server.core.Person;

/**
 * A person's correction of a train's number or description. Each edit is journalled with its author, its reason and
 * what it replaced.
 */
public sealed interface TrainEdit extends Input {
    Person person();

    String reason();

    /** Says which train occupies a section. Rows that the train has made so far go over to that number. */
    @JsonTypeName("train-assign")
    record Assign(Person person, SectionId section, String number, String reason) implements TrainEdit {}

    /** The train goes on under another number. It stays the same run, and its earlier rows keep the old number. */
    @JsonTypeName("train-renumber")
    record Renumber(Person person, RunId run, String number, String reason) implements TrainEdit {}

    /** Two trains carry each other's numbers. Each takes the other's from where it is now. */
    @JsonTypeName("train-swap")
    record Swap(Person person, RunId run, RunId other, String reason) implements TrainEdit {}

    @JsonTypeName("train-remove")
    record Remove(Person person, RunId run, String reason) implements TrainEdit {}

    @JsonTypeName("train-describe")
    record Describe(Person person, RunId run, Consist consist, String reason) implements TrainEdit {}
}
