package dc1520.server.web.internal;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Says how to find the area that a route is about, on the route or on its controller. If another server controls that
 * area, the request is forwarded to it and the controller here does not run.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.METHOD, ElementType.TYPE})
public @interface RoutedBy {
    /** The class of a bean. */
    Class<? extends AreaLocator> value();
}
