/**
 * Trains and their drivers. Lengths are metres, speeds metres a second and instants epoch milliseconds, unless a name
 * says otherwise.
 */
@NullMarked
package dc1520.field.train;

import org.jspecify.annotations.NullMarked;
