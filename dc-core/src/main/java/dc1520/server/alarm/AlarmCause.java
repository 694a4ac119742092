package dc1520.server.alarm;

import dc1520.railway.id.ObjectId;
import dc1520.server.core.Phrase;
import java.util.Optional;
import java.util.stream.Stream;

/** A condition that a check has found, with the text of the alarm that it may become. */
record AlarmCause(AlarmSubject subject, Phrase text) {
    /** Screens choose the sentence by the blank {@code kind}. Further blanks come as name, value. */
    static AlarmCause of(AlarmKind kind, ObjectId object, Object... blanks) {
        return new AlarmCause(AlarmSubject.of(kind, object), text(Stream.of("kind", kind, "object", object), blanks));
    }

    /** A condition of the whole area. */
    static AlarmCause ofArea(AlarmKind kind, Object... blanks) {
        return new AlarmCause(new AlarmSubject(kind, Optional.empty()), text(Stream.of("kind", kind), blanks));
    }

    /** The same condition and blanks in another sentence. */
    AlarmCause wordedAs(String code) {
        return new AlarmCause(subject, new Phrase(code, text.values()));
    }

    private static Phrase text(Stream<Object> first, Object[] blanks) {
        return Phrase.of("alarm", Stream.concat(first, Stream.of(blanks)).toArray());
    }
}
