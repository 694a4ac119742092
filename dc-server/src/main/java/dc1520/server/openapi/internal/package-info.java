/** Annotations that tell the OpenAPI document what a Java signature does not show. They are offered to nobody. */
@NullMarked
package dc1520.server.openapi.internal;

import org.jspecify.annotations.NullMarked;
