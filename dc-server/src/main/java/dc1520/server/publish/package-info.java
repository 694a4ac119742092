/** What other systems are told about trains: events on a Kafka topic, and expected times as GTFS-Realtime. */
@NullMarked
package dc1520.server.publish;

import org.jspecify.annotations.NullMarked;
