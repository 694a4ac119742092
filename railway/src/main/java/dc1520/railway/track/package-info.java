/** The rails of a whole line as one graph: pieces of track, joined at nodes. */
@NullMarked
package dc1520.railway.track;

import org.jspecify.annotations.NullMarked;
