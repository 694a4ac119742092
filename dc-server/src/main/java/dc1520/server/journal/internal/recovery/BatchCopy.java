package dc1520.server.journal.internal.recovery;

/**
 * A batch of the journal as Kafka keeps it, from which it can be committed again.
 *
 * @param epoch that of the controller that sealed it
 * @param committed whether the database had confirmed its commit when the copy was made
 * @param content its inputs and all else that a replay of them does not give, compressed
 */
public record BatchCopy(long epoch, long number, boolean committed, byte[] content) {}
