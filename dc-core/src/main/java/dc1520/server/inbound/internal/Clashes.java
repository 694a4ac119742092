package dc1520.server.inbound.internal;

import dc1520.railway.plan.RunId;
import dc1520.railway.wire.Json;
import dc1520.server.core.Desk;
import dc1520.server.core.Note;
import dc1520.server.core.Person;
import dc1520.server.core.Phrase;
import dc1520.server.details.internal.DetailsEntry;
import dc1520.server.details.internal.GivenDetails;
import dc1520.server.details.internal.Particulars;
import dc1520.server.details.internal.TrainRecords;
import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;

/** An area's unanswered clashes, one for each subject. */
final class Clashes {
    /** The area forgets the times that a clash may be about soon after this. */
    private static final Duration KEPT = Duration.ofHours(12);

    record Open(Clash clash, Instant raised) {}

    private final Desk desk;
    private final TrainRecords records;
    private final DetailsEntry entry;
    private final Map<String, Open> open = new LinkedHashMap<>();

    Clashes(Desk desk, TrainRecords records, DetailsEntry entry) {
        this.records = records;
        this.desk = desk;
        this.entry = entry;
    }

    Optional<Clash> on(String subject) {
        return Optional.ofNullable(open.get(subject)).map(Open::clash);
    }

    Optional<Clash> find(UUID id) {
        return open.values().stream()
                .map(Open::clash)
                .filter(clash -> clash.id().equals(id))
                .findFirst();
    }

    /** @param values a {@link Clash.OfDetails}, {@link Clash.OfTime} or {@link Clash.OfPlan} */
    Verdict raising(TrainMessage message, RunId run, Optional<String> author, Record values) {
        Clash clash = new Clash(
                UUID.nameUUIDFromBytes(Json.MAPPER.writeValueAsBytes(List.of(message.key(), values))),
                run,
                entry.number(run).orElse(message.train().text()),
                as(Clash.OfTime.class, values)
                        .map(time -> time.reported().station())
                        .or(() -> entry.station(run)),
                message.sender(),
                author,
                message.sent().orElseThrow(),
                as(Clash.OfDetails.class, values),
                as(Clash.OfTime.class, values),
                as(Clash.OfPlan.class, values));
        return Verdict.of(MessageResult.Outcome.CLASH, clash.text()).doing(() -> {
            on(clash.subject()).ifPresent(desk::hide);
            show(new Open(clash, desk.now()));
            note(clash, clash.text(), message.sender().login());
        });
    }

    /** A later message has made the question needless. */
    void settle(String subject) {
        on(subject)
                .ifPresent(clash -> close(
                        clash,
                        Phrase.of("inbound.clash-settled"),
                        clash.sender().login()));
    }

    void close(Clash clash, Phrase how, String author) {
        open.remove(clash.subject());
        desk.hide(clash);
        note(clash, how.with("clash", clash.text()), author);
    }

    /** Shows each clash of details against what stands now, without those that have come to agree. */
    void compareAgain() {
        all().forEach(each ->
                each.clash().details().ifPresent(values -> narrow(each.clash().run(), values.reported())));
    }

    /** Leaves only these details in question. */
    void narrow(RunId run, GivenDetails asked) {
        Open before = open.get(Subjects.details(run));
        Particulars present = records.of(run).particulars();
        GivenDetails differing = asked.only(detail -> detail.differs(present, asked.values()));
        if (differing.details().isEmpty()) {
            settle(Subjects.details(run));
        } else if (before != null) {
            show(new Open(before.clash().between(new Clash.OfDetails(present, differing)), before.raised()));
        }
    }

    void forgetOld() {
        all().stream()
                .filter(each -> each.raised().plus(KEPT).isBefore(desk.now()))
                .map(Open::clash)
                .forEach(clash -> close(clash, Phrase.of("inbound.clash-lapsed"), Person.AUTOMATIC.login()));
    }

    List<Open> all() {
        return List.copyOf(open.values());
    }

    void show(Open each) {
        open.put(each.clash().subject(), each);
        desk.show(each.clash());
    }

    private void note(Clash clash, Phrase text, String author) {
        Note note = Note.of(desk.now(), Note.Kind.TRAIN, text).by(author);
        desk.note(clash.station().map(note::about).orElse(note));
    }

    private static <T> Optional<T> as(Class<T> type, Record values) {
        return Optional.of(values).filter(type::isInstance).map(type::cast);
    }
}
