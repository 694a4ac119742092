/** Automatic route setting. It works from the picture, the describer and the plan, and commands as a person would. */
@NullMarked
package dc1520.server.routing;

import org.jspecify.annotations.NullMarked;
