/** Decides what an area takes over after a failure, a restore or a change of line: batches from Kafka, and offsets. */
@NullMarked
package dc1520.server.journal.internal.recovery;

import org.jspecify.annotations.NullMarked;
