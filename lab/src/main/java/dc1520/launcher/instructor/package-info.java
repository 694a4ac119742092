/** The instructor's HTTP routes. They live here because the server must never see the simulator's classes. */
@NullMarked
package dc1520.launcher.instructor;

import org.jspecify.annotations.NullMarked;
