package dc1520.launcher.chaos;

import dc1520.railway.order.Stage;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/**
 * Checks that a responsible command acts only after its preliminary stage, and after somebody other than its author
 * confirmed it.
 */
final class TwoPersonAudit {
    private TwoPersonAudit() {}

    /** Gives the number of responsible commands that acted. */
    static int check(Evidence evidence, List<CommandAudit.Pulse> pulses, Findings findings) {
        Map<UUID, List<ApiExchange>> steps = evidence.exchanges(ApiExchange.Act.COMMAND, ApiExchange.Act.CONFIRM);
        List<CommandAudit.Pulse> acted = pulses.stream()
                .filter(pulse -> pulse.command().order().type().responsible()
                        && pulse.command().stage() == Stage.EXECUTIVE)
                .toList();
        for (CommandAudit.Pulse pulse : acted) {
            UUID id = pulse.command().id();
            long people = steps.getOrDefault(id, List.of()).stream()
                    .filter(step -> step.span().from().isBefore(pulse.at()))
                    .map(step -> step.request().login())
                    .distinct()
                    .count();
            boolean prepared = pulses.stream()
                    .anyMatch(first -> first.command().id().equals(id)
                            && first.command().stage() == Stage.PRELIMINARY
                            && first.at().isBefore(pulse.at()));
            if (people < 2 || !prepared) {
                findings.add(
                        Findings.Kind.RESPONSIBLE_WITHOUT_TWO_PEOPLE,
                        pulse + (prepared ? ", which no second person had confirmed" : ", with no preliminary stage"));
            }
        }
        return acted.size();
    }
}
