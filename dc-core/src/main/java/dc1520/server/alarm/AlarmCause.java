package dc1520.server.alarm;

import dc1520.railway.id.ObjectId;
import dc1520.server.core.Phrase;
import java.util.stream.Stream;

/** A condition that a check has found, with the text of the alarm that it may become. */
record AlarmCause(AlarmSubject subject, Phrase text) {
    /** Screens choose the sentence by the blank {@code kind}. Further blanks come as name, value. */
    static AlarmCause of(AlarmKind kind, ObjectId object, Object... blanks) {
        Object[] all = Stream.concat(Stream.of("kind", kind, "object", object), Stream.of(blanks))
                .toArray();
        return new AlarmCause(AlarmSubject.of(kind, object), Phrase.of("alarm", all));
    }
}
