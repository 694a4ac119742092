package dc1520.server.annotation;

import static dc1520.server.area.Console.B;
import static dc1520.server.area.Console.DISPATCHER;
import static dc1520.server.area.Console.DUTY;
import static org.assertj.core.api.Assertions.assertThat;

import dc1520.railway.Railway;
import dc1520.railway.folder.LineFolder;
import dc1520.railway.id.AreaId;
import dc1520.railway.id.StationId;
import dc1520.railway.order.CommandType;
import dc1520.railway.order.Order;
import dc1520.railway.plan.RunId;
import dc1520.railway.route.Route;
import dc1520.server.alarm.Alarm;
import dc1520.server.alarm.AlarmKind;
import dc1520.server.area.AreaCore;
import dc1520.server.area.Console;
import dc1520.server.command.Commands;
import dc1520.server.core.Input;
import dc1520.server.core.Output;
import dc1520.server.core.Outstanding;
import dc1520.server.core.Person;
import dc1520.server.core.Phrase;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.json.JsonMapper;

//  a ══════ Н ──НП──1СП──┬── IП ──┬──2СП──ЧП── Ч ══════ c
//                        └── 2П ──┘
class AnnotationsTest {
    private static final StationId C = new StationId("c");
    private static final Place TRACK_2 = Place.at(B).onTrack("2");
    private static final Subject POSSESSION = new Subject.Possession();

    private final Console console = Console.live();
    private final Instant start = console.now();

    @Test
    void aPossessionBarsItsTrackFromItsStartToItsEndAndOverARestart() {
        enter(POSSESSION, TRACK_2, 10, 20);
        assertThat(barredRoutes(console.after(9))).isEmpty();
        assertThat(barredRoutes(console.after(1).restored())).containsExactlyInAnyOrder("Н-2П", "Ч-2П");
        assertThat(barredRoutes(console.after(9))).hasSize(2);
        assertThat(barredRoutes(console.after(1))).isEmpty();
    }

    @Test
    void aBarredRouteIsRefusedWithThePlaceAndNothingIsSent() {
        enter(POSSESSION, TRACK_2, 0, 3600);
        int sent = console.outputs(Output.Send.class).size();
        assertThat(console.command(console.ask(DISPATCHER, CommandType.SET_ROUTE, "Н-2П"))
                        .cause())
                .contains(Phrase.of(
                        "veto.possession",
                        "place",
                        Console.LOOP.line().station(B).name() + " (2)",
                        "until",
                        "02.03 11:00"));
        assertThat(console.outputs(Output.Send.class)).hasSize(sent);
    }

    @Test
    void aPossessionOfTheLineBarsDeparturesButLetsATrainOut() {
        enter(POSSESSION, Place.between(C, B), 0, 60);
        assertThat(barredRoutes(console)).containsExactlyInAnyOrder("НI-Ч", "Н2-Ч");
    }

    @Test
    void aRouteThatIsAlreadySetIsReportedAndCannotBeFleeted() {
        console.showRoute("Н-IП");
        enter(POSSESSION, Place.at(B), 2, 60);
        assertThat(console.after(5).outputs(Output.Noted.class))
                .map(noted -> noted.note().text())
                .containsOnlyOnce(Phrase.of("annotation.route-set", "route", "Н-IП"));
        assertThat(console.after(1).views(Alarm.class))
                .extracting(Alarm::kind)
                .contains(AlarmKind.ROUTE_INTO_POSSESSION);
        assertThat(console.command(console.ask(DISPATCHER, CommandType.FLEETING_ON, "Н"))
                        .cause()
                        .map(Phrase::code))
                .contains("veto.possession");
    }

    @Test
    void aRestrictionBarsNothingButIsHandedOverWithTheShift() {
        enter(new Subject.Restriction(40, Optional.empty()), TRACK_2, 0, 5);
        assertThat(barredRoutes(console)).isEmpty();
        assertThat(only().matters()).map(Outstanding.Matter::kind).containsExactly(Outstanding.Kind.RESTRICTION);
        console.after(5);
        assertThat(only().matters()).isEmpty();
    }

    @Test
    void aForgottenPossessionCanBeExtendedAndAWithdrawnOneCannot() {
        enter(POSSESSION, TRACK_2, 0, 5);
        Annotation stored = only();
        assertThat(console.after(125).views(Annotation.class)).isEmpty();

        console.give(new Annotate.Amend(Console.SENIOR, stored, mark(POSSESSION, TRACK_2, 0, 600)));
        assertThat(barredRoutes(console)).hasSize(2);
        assertThat(only())
                .extracting(Annotation::author, Annotation::changedBy)
                .containsExactly("dispatcher", "senior");

        console.give(new Annotate.Withdraw(DISPATCHER, stored));
        console.give(new Annotate.Amend(DISPATCHER, stored, mark(POSSESSION, TRACK_2, 0, 900)));
        assertThat(refusals()).containsExactly("annotation.gone");
        assertThat(barredRoutes(console)).isEmpty();
    }

    @Test
    void anEditFromAnOpenFormKeepsAnotherPersonsExtensionAndCannotUndoItUnseen() {
        enter(POSSESSION, TRACK_2, 0, 60);
        Annotation opened = only();
        Optional<Mark> seen = Optional.of(opened.mark());
        console.give(new Annotate.Amend(Console.SENIOR, opened, mark(POSSESSION, TRACK_2, 0, 600), seen));

        Annotate.Amend text = new Annotate.Amend(
                DISPATCHER, opened, new Mark(POSSESSION, TRACK_2, start, start.plusSeconds(60), "Rails"), seen);
        console.give(text);
        console.give(text);
        console.give(new Annotate.Amend(DISPATCHER, opened, mark(POSSESSION, TRACK_2, 0, 30), seen));
        console.give(new Annotate.Withdraw(DISPATCHER, opened, Optional.of(0)));

        assertThat(refusals()).containsExactly("annotation.stale", "annotation.stale");
        assertThat(only().mark()).isEqualTo(new Mark(POSSESSION, TRACK_2, start, start.plusSeconds(600), "Rails"));
        assertThat(only().revision()).isEqualTo(2);
    }

    @Test
    void twoPeopleMayEditTheCauseAndTheMinutesOfOneDelay() {
        RunId run = new RunId("2026-03-02/6001");
        enter(new Subject.Delay(run, "6001", DelayCause.TRACK, 5), Place.at(B), 0, 0);
        Annotation opened = only();
        for (Subject edited : List.of(
                new Subject.Delay(run, "6001", DelayCause.TRACK, 9),
                new Subject.Delay(run, "6001", DelayCause.WEATHER, 5))) {
            console.give(new Annotate.Amend(
                    DISPATCHER, opened, mark(edited, Place.at(B), 0, 0), Optional.of(opened.mark())));
        }
        assertThat(only().mark().subject()).isEqualTo(new Subject.Delay(run, "6001", DelayCause.WEATHER, 9));
    }

    @Test
    void aMarkWithAnAbsurdYearIsRefused() {
        for (String year : List.of("0026", "1926", "2126")) {
            Instant at = Instant.parse(year + "-03-02T08:00:00Z");
            console.give(
                    new Annotate.Enter(DISPATCHER, UUID.randomUUID(), new Mark(delay(5), Place.at(B), at, at, "")));
        }
        assertThat(refusals()).hasSize(3).containsOnly("annotation.too-far");
    }

    @Test
    void senselessMarksAreRefused() {
        enter(POSSESSION, Place.at(B).onTrack("9"), 0, 60);
        enter(POSSESSION, Place.between(new StationId("a"), C), 0, 60);
        enter(POSSESSION, TRACK_2, 60, 60);
        enter(POSSESSION, TRACK_2, 0, 400 * 86_400);
        enter(new Subject.Restriction(0, Optional.empty()), TRACK_2, 0, 60);
        enter(new Subject.Restriction(40, Optional.of(new Subject.Stretch(7000, 9000))), Place.between(B, C), 0, 60);
        enter(new Subject.Remark(), TRACK_2, 0, 0);
        enter(delay(0), Place.at(B), 0, 0);
        assertThat(refusals())
                .map(code -> code.replace("annotation.", ""))
                .containsExactly(
                        "no-such-place",
                        "no-such-place",
                        "ends-before-start",
                        "too-far",
                        "bad-speed",
                        "bad-stretch",
                        "no-text",
                        "bad-minutes");
        assertThat(console.views(Annotation.class)).isEmpty();
    }

    @Test
    void aDutyOfficerExplainsDelaysButNeitherClosesNorOpensTrack() {
        enter(POSSESSION, TRACK_2, 0, 60);
        Annotation possession = only();
        console.give(new Annotate.Withdraw(DUTY, possession));
        console.give(new Annotate.Amend(DUTY, possession, mark(delay(5), TRACK_2, 0, 0)));
        console.give(new Annotate.Enter(DUTY, UUID.randomUUID(), possession.mark()));
        console.give(new Annotate.Enter(DUTY, UUID.randomUUID(), mark(delay(5), Place.at(B), 0, 0)));
        assertThat(refusals()).hasSize(3).containsOnly("annotation.not-allowed");
        assertThat(console.views(Annotation.class))
                .map(each -> each.mark().subject())
                .containsExactly(POSSESSION, delay(5));
    }

    @Test
    void aPossessionAtABorderBindsTheAreaBeyondOnItsOwnTrackOnly() {
        Railway railway = LineFolder.read(Map.of("line.yaml", """
                format: 1
                name: Border
                timeZone: Europe/Moscow
                areas: [{id: west, stations: [a]}, {id: east, stations: [b]}]
                stations: [{id: a, km: 0, template: terminus}, {id: b, km: 8, template: terminus}]
                sections: [{from: a, to: b, tracks: 2, reversible: true}]
                """));
        AreaCore west = new AreaCore(railway, new AreaId("west"));
        AreaCore east = new AreaCore(railway, new AreaId("east"));
        Mark mark = mark(POSSESSION, Place.between(new StationId("a"), B).onTrack("II"), 0, 60);
        JsonMapper journal = east.inputMapper();
        for (Output output : west.accept(start, new Annotate.Enter(DISPATCHER, UUID.randomUUID(), mark))) {
            if (output instanceof Output.HandOver parcel && parcel.to().name().equals("east")) {
                east.accept(start, journal.readValue(journal.writeValueAsString(parcel.input()), Input.class));
            }
        }
        assertThat(east.capability(Annotations.class).binding()).containsExactly(mark);
        assertThat(railway.routes().at(B).stream()
                        .filter(PossessionClosure.of(railway, mark)::bars)
                        .map(route -> route.end().name()))
                .containsOnly("НД");
    }

    private static Subject delay(int minutes) {
        return new Subject.Delay(new RunId("2026-03-02/6001"), "6001", DelayCause.TRACK, minutes);
    }

    private Mark mark(Subject subject, Place place, int from, int until) {
        return new Mark(subject, place, start.plusSeconds(from), start.plusSeconds(until), "");
    }

    private void enter(Subject subject, Place place, int from, int until) {
        console.give(new Annotate.Enter(DISPATCHER, UUID.randomUUID(), mark(subject, place, from, until)));
    }

    private Annotation only() {
        assertThat(console.views(Annotation.class)).hasSize(1);
        return console.views(Annotation.class).get(0);
    }

    private List<String> refusals() {
        return console.outputs(Output.Refusal.class).stream()
                .map(refusal -> refusal.reason().code())
                .toList();
    }

    /** The routes of station b that a possession keeps from automatic route setting. */
    private static List<String> barredRoutes(Console console) {
        Commands commands = console.core().capability(Commands.class);
        return Console.LOOP.routes().at(B).stream()
                .filter(Route::forTrains)
                .filter(route -> commands.obstacle(new Order(CommandType.SET_ROUTE, route.id()), Person.AUTOMATIC)
                        .filter(obstacle -> obstacle.code().equals("veto.possession"))
                        .isPresent())
                .map(route -> route.id().name())
                .toList();
    }
}
