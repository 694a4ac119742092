package dc1520.server.cluster;

import com.fasterxml.jackson.annotation.JsonTypeInfo;
import dc1520.railway.Railway;
import dc1520.server.access.Logins;
import dc1520.server.runtime.Areas;

/**
 * Something that every server is asked, about whatever it holds. It is a record, which travels as JSON, and so does
 * its answer. It may be lost or never answered, so it must not give an area an input.
 *
 * @param <T> the answer
 */
@JsonTypeInfo(use = JsonTypeInfo.Id.CLASS, property = "call")
public interface Call<T> {
    /** The server that answers. */
    record Here(Railway railway, Areas areas, Logins logins) {}

    /** It may block. */
    T answer(Here here);
}
