/** Connects the server to Kafka: shares out the areas, reads their records, and writes instructions and hand-overs. */
@NullMarked
package dc1520.server.link;

import org.jspecify.annotations.NullMarked;
