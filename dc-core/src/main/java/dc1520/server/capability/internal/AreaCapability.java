package dc1520.server.capability.internal;

import dc1520.server.core.Capability;
import dc1520.server.core.Input;
import java.util.List;
import java.util.Optional;

/**
 * A capability with all that its area and the server must know of it. Nothing else keeps a list of capabilities, of
 * their inputs or of their stored views, and none of these declarations has a default, so that the compiler asks for each.
 *
 * @param <S> a record of all that it must remember over a restart
 */
public interface AreaCapability<S> extends Capability<S> {

    /** Each input that it takes, with who may give it. The journal can read back only these. */
    List<InputRule<?>> inputRules();

    /** Which of its views and inputs the server also keeps as rows, for queries about the past. */
    List<StoredRows<?>> storedRows();

    /**
     * Its state after the line has changed or the database has been restored. The state may name no object that is gone.
     *
     * @return empty to start afresh
     */
    Optional<S> carryOver(LineChange<S> change);

    /** The state of a former area that {@link #carryOver} is given. */
    default S saveToCarryOver() {
        return save();
    }

    @Override
    default List<Class<? extends Input>> inputs() {
        return inputRules().stream()
                .<Class<? extends Input>>map(InputRule::type)
                .toList();
    }
}
