/** Infers a railway's shape, stations and tracks from the trains of a feed. Nothing here is offered to other programs. */
@NullMarked
package dc1520.railway.layout.internal;

import org.jspecify.annotations.NullMarked;
