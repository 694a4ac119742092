/**
 * The next four hours: where trains will be, where they will be in each other's way, and what to do about it. It works
 * on copies of what the areas know, beside their cores, and changes nothing until a plan is adopted.
 */
@NullMarked
package dc1520.server.forecast;

import org.jspecify.annotations.NullMarked;
