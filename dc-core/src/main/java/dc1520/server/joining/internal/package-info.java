/** Joins areas under one dispatcher, and splits them again. Nothing here is offered to other programs. */
@NullMarked
package dc1520.server.joining.internal;

import org.jspecify.annotations.NullMarked;
