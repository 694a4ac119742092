package dc1520.server.joining.internal;

import dc1520.railway.id.AreaId;
import dc1520.server.core.Desk;
import dc1520.server.core.Note;
import dc1520.server.core.Phrase;
import dc1520.server.joining.internal.Joining.Stage;
import dc1520.server.shift.Shift;
import dc1520.server.shift.Shifts;
import java.util.Optional;

/** The lead's side of a joining: it asks for an area, records the answers, and passes its shift on. */
record LeadArea(Desk desk, Shifts shifts, JoiningRegister register) {

    void ask(JoiningInput.Ask ask) {
        obstacle(ask).ifPresentOrElse(desk::refuse, () -> send(ask));
    }

    /** An area that is joined or asked for leads no others, so joinings form neither chains nor rings. */
    private Optional<Phrase> obstacle(JoiningInput.Ask ask) {
        AreaId here = register.here();
        return Phrase.of("joining.itself")
                .when(ask.area().equals(here))
                .or(() -> register.own().map(Joining::text))
                .or(() -> shifts.against(ask.person()))
                .or(() -> register.naming(ask.area(), here, Phrase.of("joining.no-shift"))
                        .when(!holder().equals(Optional.of(ask.person().login()))))
                .or(() -> register.find(ask.area(), here).filter(Joining::open).map(Joining::text));
    }

    private void send(JoiningInput.Ask ask) {
        String asker = ask.person().login();
        Phrase text = register.naming(ask.area(), register.here(), Phrase.of("joining.asked", "person", asker));
        Joining joining = new Joining(
                desk.newId(),
                ask.area(),
                register.here(),
                asker,
                ask.remark(),
                Stage.SENT,
                desk.now(),
                text,
                Optional.empty());
        register.put(joining);
        register.tellJoinedArea(joining, holder());
        desk.note(Note.of(desk.now(), Note.Kind.CONTROL, text)
                .by(asker)
                .because(Phrase.of("control.remark", "remark", ask.remark())
                        .when(!ask.remark().isBlank())));
    }

    void hear(Joining told) {
        Optional<Joining> copy = register.find(told.area(), told.lead());
        boolean known = copy.map(Joining::id).equals(Optional.of(told.id()));
        if (!known && copy.filter(Joining::open).isPresent()) {
            return;
        }
        register.put(told);
        if (told.stage() != Stage.ASKED && !(known && copy.orElseThrow().stage() == told.stage())) {
            desk.note(Note.of(desk.now(), Note.Kind.CONTROL, told.text()));
        }
        if (!known && told.open()) {
            register.tellJoinedArea(told, holder());
        }
    }

    void passShiftOn() {
        register.led().forEach(joining -> register.tellJoinedArea(joining, holder()));
    }

    Optional<String> holder() {
        return shifts.shift().map(Shift::holder);
    }
}
