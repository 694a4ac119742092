/**
 * Trains, their drivers, and the duty officers who route them through unequipped stations. Lengths are metres, speeds
 * metres a second and instants epoch milliseconds, unless a name says otherwise.
 */
@NullMarked
package dc1520.field.train;

import org.jspecify.annotations.NullMarked;
