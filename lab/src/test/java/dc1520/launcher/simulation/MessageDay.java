package dc1520.launcher.simulation;

import static dc1520.launcher.simulation.ChangedDay.at;
import static dc1520.launcher.simulation.ChangedDay.minute;
import static org.assertj.core.api.Assertions.assertThat;

import dc1520.railway.id.AreaId;
import dc1520.railway.plan.RunId;
import dc1520.railway.wire.Json;
import dc1520.server.area.AreaCore;
import dc1520.server.area.AreaSnapshot;
import dc1520.server.area.internal.AreaReader;
import dc1520.server.core.Person;
import dc1520.server.core.Role;
import dc1520.server.details.internal.Crew;
import dc1520.server.details.internal.EditDetails;
import dc1520.server.details.internal.GivenDetails;
import dc1520.server.details.internal.Locomotive;
import dc1520.server.details.internal.Particulars;
import dc1520.server.graph.TypeTime;
import dc1520.server.inbound.internal.AnswerClash;
import dc1520.server.inbound.internal.Clash;
import dc1520.server.inbound.internal.MessageResult;
import dc1520.server.inbound.internal.TrainMessage;
import dc1520.server.inbound.internal.TrainName;
import dc1520.server.planchange.internal.PlanEdit;
import dc1520.server.train.Consist;
import java.util.List;
import java.util.Optional;

/** A {@link ChangedDay} on which a yard's system sends messages. It sends each to the area that a server would. */
final class MessageDay {
    static final Person YARD = new Person("yard", Role.INTEGRATION);
    static final AreaId WEST = new AreaId("west");
    static final AreaId EAST = new AreaId("east");
    static final String INDEX = "1234-056-5678";
    static final Particulars FREIGHT = new Particulars(
            INDEX,
            3200,
            28,
            112,
            406,
            List.of(Consist.Mark.EXPLOSIVES),
            List.of(new Locomotive("ВЛ80С", "1234", Locomotive.Position.HEAD)),
            new Crew("Петров", Optional.of(minute(0))));

    final ChangedDay day = new ChangedDay();
    private int sent;

    MessageDay until(double minutes) {
        day.until(minutes);
        return this;
    }

    AreaReader reader(AreaId area) {
        return day.simulation.core(area).reader();
    }

    Particulars known(AreaId area, RunId run) {
        return reader(area).trainDetails(run).orElseThrow().particulars();
    }

    List<Clash> clashes(AreaId area) {
        return reader(area).views(Clash.class);
    }

    void answer(AreaId area, boolean take) {
        day.simulation.feed(
                area,
                new AnswerClash(ChangedDay.DISPATCHER, clashes(area).get(0).id(), take));
        assertThat(clashes(area)).isEmpty();
    }

    void type(AreaId area, RunId run, GivenDetails details) {
        day.simulation.feed(area, new EditDetails(ChangedDay.DISPATCHER, run, details, Optional.empty()));
    }

    /** Its preview must say what then becomes of it. One that would be refused is only previewed. */
    MessageResult send(AreaId area, TrainMessage message) {
        MessageResult foreseen = reader(area).preview(message);
        if (foreseen.outcome() != MessageResult.Outcome.REFUSED) {
            day.simulation.feed(area, message);
            assertThat(reader(area).receipt(message).orElseThrow().result()).isEqualTo(foreseen);
        }
        return foreseen;
    }

    /** Train 2001 from a, as said at a minute. */
    TrainMessage announcing(double said, String to, double leaves) {
        PlanEdit edit = PlanEdit.of(PlanEdit.Action.ANNOUNCE)
                .number("2001")
                .station(at("a"))
                .track("3")
                .to(at(to))
                .time(minute(leaves))
                .build();
        TrainName name = new TrainName(Optional.empty(), Optional.of(INDEX), Optional.of("2001"));
        return message(TrainMessage.Kind.ANNOUNCE, said, name, GivenDetails.of(FREIGHT), edit, null);
    }

    TrainMessage withdrawing(double said) {
        return message(TrainMessage.Kind.WITHDRAW, said, named(INDEX), GivenDetails.NONE, null, null);
    }

    TrainMessage consist(double said, String name, GivenDetails details) {
        return message(TrainMessage.Kind.CONSIST, said, named(name), details, null, null);
    }

    TrainMessage time(double said, String name, String station, TypeTime.Event event, double minutes) {
        TrainMessage.ReportedTime time =
                new TrainMessage.ReportedTime(at(station), event, minute(minutes), Optional.empty());
        return message(TrainMessage.Kind.TIME, said, named(name), GivenDetails.NONE, null, time);
    }

    static GivenDetails tonnes(int tonnes) {
        return GivenDetails.of(new Particulars("", tonnes, 0, 0, 0, List.of(), List.of(), Crew.UNKNOWN));
    }

    /** An area's core as a server would restore it now. It must show the same. */
    AreaCore restarted(AreaId area) {
        AreaCore core = day.simulation.core(area);
        String stored = Json.MAPPER.writeValueAsString(core.snapshot());
        AreaCore restored =
                AreaCore.restore(ChangedDay.RAILWAY, area, Json.MAPPER.readValue(stored, AreaSnapshot.class));
        assertThat(restored.views()).containsExactlyInAnyOrderElementsOf(core.views());
        assertThat(restored.reader().plannedRuns()).isEqualTo(core.reader().plannedRuns());
        return restored;
    }

    private static TrainName named(String name) {
        Optional<String> index = Particulars.index(name);
        return new TrainName(Optional.empty(), index, Optional.of(name).filter(any -> index.isEmpty()));
    }

    private TrainMessage message(
            TrainMessage.Kind kind,
            double said,
            TrainName name,
            GivenDetails details,
            PlanEdit edit,
            TrainMessage.ReportedTime time) {
        return new TrainMessage(
                "m" + sent++,
                YARD,
                kind,
                Optional.of(minute(said)),
                name,
                details,
                Optional.ofNullable(edit),
                Optional.ofNullable(time),
                List.of());
    }
}
