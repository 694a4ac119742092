/**
 * Who works each object, and how that passes between the dispatcher and a station's duty officer: one asks, the other
 * accepts, and only then is the field told.
 */
@NullMarked
package dc1520.server.control;

import org.jspecify.annotations.NullMarked;
