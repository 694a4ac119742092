package dc1520.launcher.simulation;

import dc1520.field.Field;
import dc1520.launcher.simulation.internal.YardAnswer;
import dc1520.railway.id.AreaId;
import dc1520.railway.id.SectionId;
import dc1520.server.area.AreaCore;
import dc1520.server.core.Input;
import dc1520.server.planchange.internal.TrainsAgainstPlan.IdentityQuestion;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;

/** Answers the centre's questions of which train has appeared, and counts its answers. */
final class IdentityAnswers {

    private final Field field;
    private final BiConsumer<AreaId, Input> console;
    private final Set<SectionId> asked = new LinkedHashSet<>();
    private int answered;

    IdentityAnswers(Field field, BiConsumer<AreaId, Input> console) {
        this.field = field;
        this.console = console;
    }

    int answered() {
        return answered;
    }

    void hear(IdentityQuestion question) {
        asked.add(question.section());
    }

    /** @param cores gives each area's core */
    void answer(Function<AreaId, AreaCore> cores) {
        for (SectionId section : List.copyOf(asked)) {
            AreaId area = field.railway().line().station(section.station()).area();
            if (cores.apply(area).reader().views(IdentityQuestion.class).stream()
                    .noneMatch(open -> open.section().equals(section))) {
                asked.remove(section);
                continue;
            }
            YardAnswer.about(section, field).ifPresent(answer -> {
                answered++;
                console.accept(area, answer);
            });
        }
    }
}
