/** Sends reports to the centre and receives its instructions, through Kafka. */
@NullMarked
package dc1520.gateway.internal.kafka;

import org.jspecify.annotations.NullMarked;
