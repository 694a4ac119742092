package dc1520.server.publish;

import java.util.List;
import org.apache.kafka.clients.producer.ProducerRecord;

/** A table of committed changes that wait to be published, each under a rising {@code id}. */
interface ChangeTable {

    /** A row, as the records that tell of it. There may be none. */
    record Change(long id, List<ProducerRecord<byte[], byte[]>> records) {}

    String name();

    /** Its oldest rows, in order. */
    List<Change> oldest(int most);

    /** Makes its topic ready, before the first round and after one that has failed. */
    default void prepare() {}
}
