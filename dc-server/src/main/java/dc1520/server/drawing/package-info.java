/** What a screen needs to know about a line in order to draw it and to offer its commands. */
@NullMarked
package dc1520.server.drawing;

import org.jspecify.annotations.NullMarked;
