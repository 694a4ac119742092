/** Writes the OpenAPI document's schemas from the Java types that the routes and the stream carry. */
@NullMarked
package dc1520.server.openapi;

import org.jspecify.annotations.NullMarked;
