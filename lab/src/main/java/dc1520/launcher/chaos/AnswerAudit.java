package dc1520.launcher.chaos;

import dc1520.railway.order.Stage;
import java.time.Duration;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;

/**
 * Checks that a person has an answer within 5 s, and that the API knows each command that was accepted or reached the
 * field.
 */
final class AnswerAudit {
    private static final Duration PROMISED = Duration.ofSeconds(5);

    private AnswerAudit() {}

    /** Gives the longest wait for an answer that no fault excuses. */
    static Duration check(Evidence evidence, List<CommandAudit.Pulse> pulses, Findings findings) {
        Set<UUID> judged = new HashSet<>();
        for (CommandAudit.Pulse pulse : pulses) {
            UUID id = pulse.command().id();
            Optional.ofNullable(evidence.commands().get(id))
                    .filter(answer -> answer.status() != 200
                            || (!answer.accepted() && pulse.command().stage() == Stage.EXECUTIVE))
                    .filter(answer -> judged.add(id))
                    .ifPresent(answer -> findings.add(
                            Findings.Kind.COMMANDS_NOT_FOUND, pulse + ", of which the API says: " + answer));
        }
        evidence.exchanges(ApiExchange.Act.COMMAND)
                .forEach((id, asked) -> Optional.ofNullable(evidence.commands().get(id))
                        .filter(answer -> answer.status() != 200)
                        .filter(answer ->
                                asked.stream().anyMatch(each -> each.answer().accepted()) && judged.add(id))
                        .ifPresent(answer -> findings.add(
                                Findings.Kind.COMMANDS_NOT_FOUND,
                                "Command %s, accepted at %s, of which the API says: %s"
                                        .formatted(id, asked.get(0).span().from(), answer))));
        List<Fault.Injected> faults = evidence.faults();
        List<ApiExchange> timed = evidence.exchanges().stream()
                .filter(exchange -> faults.stream().noneMatch(fault -> excuses(fault, exchange)))
                .toList();
        for (ApiExchange exchange : timed) {
            if (exchange.span().length().compareTo(PROMISED) > 0) {
                findings.add(Findings.Kind.ANSWERS_LATE, exchange.toString());
            }
        }
        return timed.stream()
                .map(exchange -> exchange.span().length())
                .max(Comparator.naturalOrder())
                .orElse(Duration.ZERO);
    }

    /** Only a server that is itself frozen cannot answer, if only to refuse. */
    private static boolean excuses(Fault.Injected injected, ApiExchange exchange) {
        return injected.fault().kind() == Fault.Kind.FREEZE_SERVER
                && injected.fault().server() == exchange.server()
                && !injected.span().overlap(exchange.span()).isZero();
    }
}
