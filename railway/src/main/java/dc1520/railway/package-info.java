/** A line folder, read whole. This module has no framework, and every other module builds on it. */
@NullMarked
package dc1520.railway;

import org.jspecify.annotations.NullMarked;
