package dc1520.server.core;

import java.util.List;

/**
 * One job of an area. Every capability sees every input, in the order in which the area lists them.
 *
 * @param <S> a record of all that it must remember over a restart
 */
public interface Capability<S> {

    /** Its lasting name in a snapshot. */
    String name();

    /** The inputs that it brings to the area, for the journal to read back. */
    default List<Class<? extends Input>> inputs() {
        return List.of();
    }

    /** A capability that only listens to others has nothing to do here. */
    default void accept(Input input) {}

    Class<S> stateType();

    /**
     * The steps from version 1 of its saved state to the present one. Append a step whenever the shape or the meaning of
     * the state changes, and never change a step that has been released.
     */
    default List<StateUpgrade> upgrades() {
        return List.of();
    }

    /** Nothing that the capability does later may change what this gives: another thread writes it. */
    S save();

    /** Called once, on a new capability. It shows its views again. */
    void restore(S state);
}
