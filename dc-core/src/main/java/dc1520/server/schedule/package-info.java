/**
 * The arithmetic of looking ahead: trains, stations and line sections as numbers, times as seconds from now. It plays
 * the traffic forward under a given order of trains, and searches for a better order.
 */
@NullMarked
package dc1520.server.schedule;

import org.jspecify.annotations.NullMarked;
