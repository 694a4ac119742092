/**
 * The types that all capabilities of an area share: inputs and time go in, outputs come out. Nothing here or in a
 * capability uses Spring, I/O, threads or the wall clock.
 */
@NullMarked
package dc1520.server.core;

import org.jspecify.annotations.NullMarked;
