/** The server's side of Kafka: which areas are ours, their records in, and instructions and hand-overs out. */
@NullMarked
package dc1520.server.link;

import org.jspecify.annotations.NullMarked;
