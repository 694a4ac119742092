/**
 * Schedules trains over stations and line sections, all given as numbers, with times as seconds from now. It simulates
 * the traffic under a given order of trains, and searches for a better order.
 */
@NullMarked
package dc1520.server.schedule;

import org.jspecify.annotations.NullMarked;
