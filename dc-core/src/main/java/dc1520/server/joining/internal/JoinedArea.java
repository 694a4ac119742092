package dc1520.server.joining.internal;

import dc1520.server.core.Desk;
import dc1520.server.core.Note;
import dc1520.server.core.Person;
import dc1520.server.core.Phrase;
import dc1520.server.core.Role;
import dc1520.server.joining.internal.Joining.Stage;
import dc1520.server.joining.internal.JoiningInput.Decide;
import dc1520.server.joining.internal.JoiningInput.Step;
import dc1520.server.shift.Shift;
import dc1520.server.shift.Shifts;
import java.time.Duration;
import java.util.Optional;

/**
 * The joined area's side of a joining. It alone decides whether it is joined, and changes its shift in the same input, so
 * it never has two dispatchers and can be split off while the lead is out of reach.
 */
record JoinedArea(Desk desk, Shifts shifts, JoiningRegister register) {
    /** In real time. Whoever asked earlier than this may no longer expect to be given the area. */
    private static final Duration LONGEST_DELIVERY = Duration.ofMinutes(1);

    void hear(Joining copy, Optional<String> leadHolder) {
        Optional<Joining> known = register.find(copy.area(), copy.lead())
                .filter(joining -> joining.id().equals(copy.id()));
        if (known.isEmpty()) {
            consider(copy, leadHolder);
            return;
        }
        Joining joining = known.get();
        if (joining.stage() == Stage.ASKED && !leadHolder.equals(Optional.of(joining.asker()))) {
            note(move(joining, Stage.DECLINED, lapsed(joining)).text(), Optional.empty(), "");
        } else if (joining.stage() != copy.stage()) {
            register.tellLead(joining);
        }
        if (joining.joined() && !leadHolder.equals(holder())) {
            Phrase passed = leadHolder
                    .map(login -> Phrase.of("joining.shift-passed", "person", login))
                    .orElseGet(() -> Phrase.of("joining.shift-vacant"));
            shifts.pass(leadHolder, "", Optional.empty());
            note(register.naming(joining, passed), Optional.empty(), "");
        }
    }

    private void consider(Joining request, Optional<String> leadHolder) {
        boolean late = desk.now().isAfter(request.since().plus(desk.stretched(LONGEST_DELIVERY)));
        boolean engaged = !register.led().isEmpty()
                || register.own()
                        .filter(own -> !own.key().equals(request.key()))
                        .isPresent();
        Optional<Phrase> obstacle = Phrase.of("joining.late")
                .when(late || request.stage() != Stage.SENT)
                .or(() -> lapsed(request).when(!leadHolder.equals(Optional.of(request.asker()))))
                .or(() -> Phrase.of("joining.engaged").when(engaged));
        if (obstacle.isPresent()) {
            note(move(request, Stage.DECLINED, obstacle.get()).text(), Optional.empty(), "");
        } else if (mayTakeShift(request.asker())) {
            join(request, request.asker(), "", request.remark());
        } else {
            note(move(request, Stage.ASKED, request.text()).text(), Optional.of(request.asker()), request.remark());
        }
    }

    private static Phrase lapsed(Joining request) {
        return Phrase.of("joining.lapsed", "person", request.asker());
    }

    void decide(Decide decision) {
        boolean answers = decision.step() == Step.AGREE || decision.step() == Step.DECLINE;
        Optional<Joining> subject = register.find(register.here(), decision.lead())
                .filter(joining -> joining.stage() == (answers ? Stage.ASKED : Stage.JOINED));
        if (!decision.person().role().dispatches()) {
            desk.refuse(Phrase.of("veto.role"));
        } else if (subject.isEmpty()) {
            desk.refuse(register.naming(
                    register.here(),
                    decision.lead(),
                    answers ? Phrase.of("joining.not-asked") : Phrase.of("joining.not-joined")));
        } else {
            obstacle(subject.get(), decision).ifPresentOrElse(desk::refuse, () -> carryOut(subject.get(), decision));
        }
    }

    private Optional<Phrase> obstacle(Joining joining, Decide decision) {
        String login = decision.person().login();
        boolean asker = joining.asker().equals(login);
        Optional<Phrase> notHolder =
                Phrase.of("shift.vacant").when(holder().isEmpty()).or(() -> shifts.against(decision.person()));
        return switch (decision.step()) {
            case AGREE -> asker && mayTakeShift(login) ? Optional.empty() : againstOverruling(decision);
            case DECLINE -> asker ? Optional.empty() : againstOverruling(decision);
            case OFFER ->
                notHolder.or(() -> Phrase.of("shift.yours").when(decision.to().equals(Optional.of(login))));
            case KEEP ->
                notHolder.or(
                        () -> Phrase.of("veto.already-so").when(joining.offer().isEmpty()));
            case TAKE ->
                Phrase.of("shift.yours")
                        .when(holder().equals(Optional.of(login)))
                        .or(() -> joining.offeredTo(login) ? Optional.empty() : againstOverruling(decision));
            case LEAVE -> shifts.against(decision.person());
        };
    }

    /** Only a senior acts in place of the shift's holder, and gives a reason. */
    private Optional<Phrase> againstOverruling(Decide decision) {
        Person person = decision.person();
        return shifts.against(person)
                .flatMap(held -> person.role() == Role.SENIOR
                        ? Phrase.of("veto.no-reason").when(decision.remark().isBlank())
                        : Optional.of(held));
    }

    private void carryOut(Joining joining, Decide decision) {
        String login = decision.person().login();
        Optional<String> author = Optional.of(login);
        String remark = decision.remark();
        switch (decision.step()) {
            case AGREE -> join(joining, login, holder().equals(author) ? remark : "", remark);
            case DECLINE -> {
                Phrase text = joining.asker().equals(login)
                        ? Phrase.of("joining.withdrawn", "person", login)
                        : Phrase.of("joining.declined", "person", login, "remark", remark);
                note(move(joining, Stage.DECLINED, text).text(), author, "");
            }
            case OFFER -> {
                publish(joining.with(Optional.of(new Joining.SplitOffer(decision.to(), remark))));
                Phrase text = Phrase.of("joining.offered", "to", decision.to().orElse(""));
                note(register.naming(joining, text), author, remark);
            }
            case KEEP -> {
                publish(joining.with(Optional.empty()));
                note(register.naming(joining, Phrase.of("joining.kept")), author, remark);
            }
            case TAKE -> {
                Phrase text = holder().filter(held -> !joining.offeredTo(login))
                        .map(held -> Phrase.of("joining.seized", "person", login, "from", held))
                        .orElseGet(() -> Phrase.of("joining.split", "person", login));
                split(joining, text, author, decision);
            }
            case LEAVE -> split(joining, Phrase.of("joining.left", "person", login), Optional.empty(), decision);
        }
    }

    private void join(Joining request, String author, String lastWords, String remark) {
        boolean overruled = holder().filter(held -> !held.equals(author)).isPresent() && !mayTakeShift(request.asker());
        String former = holder().orElse("");
        Joining joined = move(request, Stage.JOINED, Phrase.of("joining.joined"));
        shifts.pass(Optional.of(request.asker()), lastWords, Optional.of(author));
        Phrase text = overruled
                ? Phrase.of("joining.imposed", "person", request.asker(), "from", former)
                : Phrase.of("joining.begun", "person", request.asker());
        note(register.naming(joined, text), Optional.of(author), remark);
    }

    private void split(Joining joining, Phrase text, Optional<String> nextHolder, Decide decision) {
        Optional<String> author = Optional.of(decision.person().login());
        String lastWords = nextHolder.isEmpty() && !decision.remark().isBlank()
                ? decision.remark()
                : joining.offer().map(Joining.SplitOffer::remark).orElse("");
        Joining ended = move(joining, Stage.SPLIT, text);
        shifts.pass(nextHolder, lastWords, author);
        note(ended.text(), author, decision.remark());
    }

    private Joining move(Joining joining, Stage stage, Phrase text) {
        Joining next = joining.at(stage, desk.now(), register.naming(joining, text));
        publish(next);
        return next;
    }

    private void publish(Joining joining) {
        register.put(joining);
        register.tellLead(joining);
    }

    /** Whether nobody need be asked: the shift is vacant, theirs, or offered to them. */
    private boolean mayTakeShift(String login) {
        return shifts.shift()
                .map(held -> held.holder().equals(login) || held.offeredTo(login))
                .orElse(true);
    }

    private Optional<String> holder() {
        return shifts.shift().map(Shift::holder);
    }

    private void note(Phrase text, Optional<String> author, String remark) {
        desk.note(new Note(
                desk.now(),
                Note.Kind.CONTROL,
                Optional.empty(),
                author,
                text,
                Phrase.of("control.remark", "remark", remark).when(!remark.isBlank())));
    }
}
