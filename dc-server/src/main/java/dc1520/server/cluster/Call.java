package dc1520.server.cluster;

import com.fasterxml.jackson.annotation.JsonTypeInfo;
import dc1520.railway.Railway;
import dc1520.server.access.Logins;
import dc1520.server.runtime.Areas;

/**
 * A query or notice that one server sends to all the others. It is a record, which travels as JSON, and so does its
 * answer. It may be lost or never answered, so it must not give an area an input.
 *
 * @param <T> the answer
 */
@JsonTypeInfo(use = JsonTypeInfo.Id.CLASS, property = "call")
public interface Call<T> {
    /** The parts of the answering server that a call may use. */
    record Here(Railway railway, Areas areas, Logins logins) {}

    /** Computes the answer on the server that was called. It may block. */
    T answer(Here here);
}
