package dc1520.server.openapi;

import dc1520.server.core.View;
import java.util.SortedMap;
import java.util.TreeMap;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.context.annotation.ClassPathScanningCandidateComponentProvider;
import org.springframework.core.type.filter.AssignableTypeFilter;
import org.springframework.objenesis.ObjenesisStd;
import org.springframework.util.ClassUtils;

/** Finds every {@link View} on the class path, with its topic. */
final class ViewTopics {
    private ViewTopics() {}

    static SortedMap<String, Class<?>> all() {
        ClassPathScanningCandidateComponentProvider scanner = new ClassPathScanningCandidateComponentProvider(false);
        scanner.addIncludeFilter(new AssignableTypeFilter(View.class));
        SortedMap<String, Class<?>> views = new TreeMap<>();
        for (BeanDefinition found : scanner.findCandidateComponents("dc1520.server")) {
            Class<?> type =
                    ClassUtils.resolveClassName(String.valueOf(found.getBeanClassName()), View.class.getClassLoader());
            // A topic belongs to the type, so an instance whose fields were never set can tell it.
            String topic = ((View) new ObjenesisStd(false).newInstance(type)).topic();
            Class<?> other = views.put(topic, type);
            if (other != null) {
                throw new IllegalStateException(type + " and " + other + " have the same topic, '" + topic + "'");
            }
        }
        return views;
    }
}
