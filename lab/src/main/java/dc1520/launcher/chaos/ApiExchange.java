package dc1520.launcher.chaos;

import dc1520.railway.id.ObjectId;
import dc1520.railway.order.CommandType;
import dc1520.railway.order.Order;
import java.util.Optional;
import java.util.UUID;

/**
 * What a scripted person asked of a server, and what they were told.
 *
 * @param span from the asking until the answer, or until the connection failed
 */
record ApiExchange(Request request, int server, TimeSpan span, Answer answer) {
    @Override
    public String toString() {
        return "%s %s of %s by %s through server-%d waited %s for: %s"
                .formatted(
                        request.type()
                                .map(CommandType::name)
                                .orElse(request.act().name()),
                        request.id(),
                        request.object().key(),
                        request.login(),
                        server + 1,
                        span,
                        answer);
    }

    enum Act {
        COMMAND,
        CONFIRM,
        WITHDRAW,
        LOCK,
        LIFT
    }

    /**
     * @param id of the command or the lock
     * @param type for a new command
     */
    record Request(Act act, UUID id, String login, ObjectId object, Optional<CommandType> type) {
        static Request command(UUID id, Order order) {
            return new Request(Act.COMMAND, id, Deployment.DISPATCHER, order.object(), Optional.of(order.type()));
        }

        static Request of(Act act, UUID id, String login, ObjectId object) {
            return new Request(act, id, login, object, Optional.empty());
        }

        boolean stop() {
            return type.equals(Optional.of(CommandType.SIGNAL_STOP));
        }
    }

    /**
     * @param status of HTTP, or 0 if none came
     * @param state of a command
     * @param cause the code of a refusal
     */
    record Answer(int status, String state, String cause) {
        static final Answer NONE = new Answer(0, "", "");

        boolean accepted() {
            return status / 100 == 2 && !state.equals("refused");
        }

        /** Whether the area itself answered, rather than a server that could not reach it. */
        boolean fromArea() {
            return status > 0 && status < 500;
        }

        /** Whether the act may or may not have been done. The status 503 promises that it was not. */
        boolean inDoubt() {
            return !fromArea() && status != 503;
        }

        boolean alreadySo() {
            return cause.equals("veto.already-so");
        }

        @Override
        public String toString() {
            return (status + " " + state + " " + cause).strip();
        }
    }
}
