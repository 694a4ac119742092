/** The names of things on a line. Objects carry their station, so two stations may both have a signal Н. */
@NullMarked
package dc1520.railway.id;

import org.jspecify.annotations.NullMarked;
