/** Reads, checks and proposes the frequencies of tone-frequency track circuits. Nothing here is offered to other programs. */
@NullMarked
package dc1520.railway.frequency.internal;

import org.jspecify.annotations.NullMarked;
