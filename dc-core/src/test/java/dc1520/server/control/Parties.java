package dc1520.server.control;

import static dc1520.server.area.Console.B;

import dc1520.railway.Railway;
import dc1520.railway.folder.LineFolder;
import dc1520.railway.id.ControlZoneId;
import dc1520.railway.id.LineEndId;
import dc1520.railway.id.ObjectId;
import dc1520.railway.indication.Indication;
import dc1520.railway.indication.ZoneControl;
import dc1520.railway.order.CommandType;
import dc1520.railway.order.Order;
import dc1520.railway.route.Route;
import dc1520.railway.wire.Instruction;
import dc1520.server.area.Console;
import dc1520.server.command.Commands;
import dc1520.server.core.Output;
import dc1520.server.core.Person;
import dc1520.server.core.Phrase;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;

/** A dispatcher and a duty officer at a station whose zone МУ1 is point 3. */
final class Parties {
    //                              ┌── 4П
    //                        ┌──3СП┴── 2П ──┐
    //  a ══════ Н ──НП──М1──1СП─────── IП ──┴──2СП──ЧП── Ч ══════ c ═══ two tracks ═══ d
    private static final Railway RAILWAY = LineFolder.read(Map.of("line.yaml", """
            format: 1
            name: Test
            timeZone: Europe/Moscow
            stations:
              - {id: a, km: 0, template: terminus, autonomous: true}
              - {id: b, km: 8, template: passing-loop, siding: true, zone: true}
              - {id: c, km: 16, template: double-to-single}
              - {id: d, km: 24, template: terminus}
            sections:
              - {from: a, to: b, tracks: 1}
              - {from: b, to: c, tracks: 1}
              - {from: c, to: d, tracks: 2}
            """));

    static final ControlZoneId ZONE = new ControlZoneId(B, "МУ1");
    static final LineEndId EAST = new LineEndId(B, "Ч");

    final Console console = Console.live(RAILWAY);

    UUID ask(Person person, Change change, ObjectId object) {
        return ask(person, new Proposal(change, object, Optional.empty(), ""));
    }

    UUID ask(Person person, Proposal proposal) {
        UUID id = UUID.randomUUID();
        console.give(new ControlInput.Ask(id, proposal, person));
        return id;
    }

    void answer(Person person, UUID request, ControlInput.Verdict verdict, String remark) {
        console.give(new ControlInput.Answer(request, B, verdict, remark, person));
    }

    void accept(Person person, UUID request) {
        answer(person, request, ControlInput.Verdict.ACCEPT, "");
    }

    void showZone(ZoneControl state) {
        console.indicate(new Indication.OfZone(ZONE, state, Set.of()));
    }

    ControlRequest request(UUID id) {
        return console.core().capability(Control.class).request(id).orElseThrow();
    }

    List<Holding> holdings() {
        return console.core().capability(Control.class).at(B).holdings();
    }

    List<CommandType> sent() {
        return console.sent(Instruction.Command.class).stream()
                .map(command -> command.order().type())
                .toList();
    }

    String lastRefusal() {
        List<Output.Refusal> refusals = console.outputs(Output.Refusal.class);
        return refusals.isEmpty()
                ? "none"
                : refusals.get(refusals.size() - 1).reason().code();
    }

    String obstacle(Person person, CommandType type, String object) {
        return obstacle(person, new Order(type, type.objectKind().at(B, object)));
    }

    String obstacle(Person person, Order order) {
        return console.core()
                .capability(Commands.class)
                .obstacle(order, person)
                .map(Phrase::code)
                .orElse("none");
    }

    /** Those of the station's commands that both parties could give now. */
    List<Order> openToBoth() {
        Stream<ObjectId> routes = RAILWAY.routes().at(B).stream().map(Route::id);
        return Stream.concat(RAILWAY.line().station(B).objects().stream(), routes)
                .flatMap(object -> Stream.of(CommandType.values())
                        .filter(type -> type.objectKind() == object.kind())
                        .map(type -> new Order(type, object)))
                .filter(order -> Stream.of(Console.DISPATCHER, Console.DUTY)
                        .allMatch(person -> obstacle(person, order).equals("none")))
                .toList();
    }
}
