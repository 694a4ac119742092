package dc1520.server.control;

import dc1520.railway.id.ObjectId;
import dc1520.railway.indication.ControlMode;
import dc1520.railway.indication.Flag;
import dc1520.server.core.Desk;
import dc1520.server.core.Person;
import dc1520.server.core.Phrase;
import dc1520.server.core.Role;
import dc1520.server.indication.States;
import dc1520.server.shift.Shifts;
import java.util.Optional;

/** Checks who may ask for a change of control, who may answer, and whether the change applies. */
record RequestRules(Desk desk, States reported, Holdings holdings, Shifts shifts) {

    Optional<Phrase> againstAsking(Proposal proposal, Person person) {
        ObjectId object = proposal.object();
        boolean departure = proposal.change() == Change.DEPARTURE;
        return againstPerson(person)
                .or(() -> Phrase.of("veto.no-such-object", "object", object)
                        .when(!desk.owns(object) || !desk.line().has(object)))
                .or(() -> Phrase.of("control.duty-only").when(departure && person.role() != Role.DUTY))
                .or(() -> Phrase.of("control.no-train")
                        .when(departure && proposal.remark().isBlank()))
                .or(() -> Phrase.of("control.no-period")
                        .when(proposal.minutes().isPresent()
                                && proposal.change().begins().isEmpty()));
    }

    Optional<Phrase> againstAnswering(ControlRequest request, ControlInput.Answer answer) {
        Person person = answer.person();
        boolean own = Party.of(person).equals(Optional.of(request.from()));
        return againstPerson(person).or(() -> switch (answer.verdict()) {
            case ACCEPT, DECLINE -> Phrase.of("control.other-party").when(own);
            case WITHDRAW -> Phrase.of("control.not-yours").when(!own);
            case IMPOSE ->
                Phrase.of("control.not-imposable")
                        .when(person.role() != Role.SENIOR
                                || request.proposal().change().ends().isEmpty())
                        .or(() ->
                                Phrase.of("veto.no-reason").when(answer.remark().isBlank()));
        });
    }

    /** Why a proposal makes no sense as the station stands. An open request lapses for the same reasons. */
    Optional<Phrase> inapplicable(Proposal proposal) {
        ControlMode mode = holdings.mode(proposal.station());
        ObjectId object = proposal.object();
        Optional<Phrase> particular = switch (proposal.change()) {
            case AUTONOMOUS_CONTROL, DISPATCHER_CONTROL ->
                Phrase.of("control.always-autonomous")
                        .when(desk.line().station(proposal.station()).permanentlyAutonomous());
            case DELEGATION -> Phrase.of("veto.autonomous-control").when(mode == ControlMode.AUTONOMOUS);
            case DEPARTURE ->
                Phrase.of("control.double-track", "end", object)
                        .when(!desk.line().lineTrackOf(object).orElseThrow().single())
                        .or(() -> Phrase.of("veto.not-autonomous").when(mode == ControlMode.DISPATCHER));
            default -> Optional.empty();
        };
        return Phrase.of("veto.reserve-control")
                .when(mode == ControlMode.RESERVE)
                .or(() -> particular)
                .or(() -> Phrase.of("veto.already-so").when(alreadySo(proposal)));
    }

    /** What is already held, where the proposal only gives it another period. */
    Optional<Holding> prolonged(Proposal proposal) {
        return proposal.change().begins().flatMap(kind -> holdings.find(kind, proposal.object()));
    }

    private boolean alreadySo(Proposal proposal) {
        if (proposal.change() == Change.DEPARTURE) {
            return reported.has(proposal.object(), Flag.DEPARTURE_PERMITTED);
        }
        return proposal.change()
                .ends()
                .map(kind -> holdings.find(kind, proposal.object()).isEmpty())
                .orElseGet(() -> proposal.minutes().isEmpty()
                        && prolonged(proposal)
                                .filter(held -> held.until().isEmpty())
                                .isPresent());
    }

    private Optional<Phrase> againstPerson(Person person) {
        return Phrase.of("veto.role").when(Party.of(person).isEmpty()).or(() -> shifts.against(person));
    }
}
