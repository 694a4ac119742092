/** Publishes train data to other systems: events on a Kafka topic, and expected times as GTFS-Realtime. */
@NullMarked
package dc1520.server.publish;

import org.jspecify.annotations.NullMarked;
