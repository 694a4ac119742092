package dc1520.server;

import dc1520.railway.Railway;
import dc1520.railway.problem.CannotRun;
import dc1520.server.access.Accounts;
import dc1520.server.access.Logins;
import dc1520.server.cluster.Call;
import dc1520.server.cluster.Cluster;
import dc1520.server.journal.Archive;
import dc1520.server.journal.DayPlans;
import dc1520.server.journal.LineVersions;
import dc1520.server.journal.Resumption;
import dc1520.server.link.Broker;
import dc1520.server.publish.EventPublisher;
import dc1520.server.runtime.Areas;
import dc1520.server.store.Database;
import dc1520.server.upkeep.Housekeeper;
import dc1520.server.web.RouteRule;
import dc1520.server.web.Site;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import org.springframework.boot.Banner;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.WebApplicationType;
import org.springframework.boot.logging.LoggingSystem;
import org.springframework.boot.web.server.Ssl;
import org.springframework.boot.web.server.autoconfigure.ServerProperties;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.support.GenericApplicationContext;
import org.springframework.core.NestedExceptionUtils;

/** Starts a server's parts in order, and stops them in the reverse order. */
public final class DcServer implements AutoCloseable {
    /** What has been started, the latest first, which is the order in which to stop it. */
    private final Deque<Runnable> stops = new ArrayDeque<>();

    private final ConfigurableApplicationContext context;

    private DcServer(ServerSettings settings) {
        try {
            Railway railway = settings.railway();
            settings.site().requireFree();
            Database database = Database.open(settings.database());
            stops.push(database::close);
            Broker broker = Broker.prepare(settings.kafka(), railway.line(), database);
            stops.push(broker.watch()::close);
            Housekeeper housekeeper = new Housekeeper(database, settings.clock());
            stops.push(housekeeper::close);
            LineVersions versions =
                    Resumption.prepare(database, railway, settings.clock().now(), broker.copyReader());
            DayPlans plans = new DayPlans(database, railway);
            Areas areas = new Areas(railway, settings.clock(), database, plans, broker, settings.keys());
            stops.push(areas::close);
            stops.push(new EventPublisher(database, settings.kafka(), railway.line())::close);
            Accounts accounts = new Accounts(database);
            Logins logins = new Logins(accounts);
            stops.push(logins::close);
            Cluster cluster = new Cluster(database, new Call.Here(railway, areas, logins));
            stops.push(cluster::close);
            // Areas are not taken from a working server before this one can answer for them.
            boolean first = !cluster.hasOthers();
            if (first) {
                areas.start();
            }
            List<Object> beans = new ArrayList<>(List.of(
                    railway,
                    settings.clock(),
                    settings.site(),
                    database,
                    plans,
                    plans.timetables(),
                    versions,
                    housekeeper,
                    areas,
                    cluster,
                    accounts,
                    logins,
                    new Archive(database)));
            beans.addAll(settings.beans());
            context = serve(settings.site(), beans);
            stops.push(context::close);
            // The areas leave while the port is still open, or the other servers would take this one for dead.
            stops.push(areas::close);
            boolean tls = Ssl.isEnabled(context.getBean(ServerProperties.class).getSsl());
            cluster.join(settings.site().address(port(), tls));
            if (!first) {
                areas.start();
            }
        } catch (RuntimeException failure) {
            close();
            throw failure;
        }
    }

    /**
     * Migrates the database, joins the other servers and serves HTTP. The picture becomes live a little later.
     *
     * @throws CannotRun for a busy port, or a Kafka or database that does not answer
     */
    public static DcServer start(ServerSettings settings) {
        return new DcServer(settings);
    }

    public int port() {
        return context.getEnvironment().getRequiredProperty("local.server.port", Integer.class);
    }

    public Areas areas() {
        return context.getBean(Areas.class);
    }

    /** Every HTTP route of the API, with its rule. */
    public List<RouteRule> routes() {
        return RouteRule.allOf(context);
    }

    /** Commits each area's journal with a snapshot, and hands the areas back to the group. */
    @Override
    public synchronized void close() {
        while (!stops.isEmpty()) {
            stops.pop().run();
        }
    }

    private static ConfigurableApplicationContext serve(Site site, List<Object> beans) {
        // The log belongs to the process, which may hold more than this server.
        System.setProperty(LoggingSystem.SYSTEM_PROPERTY, LoggingSystem.NONE);
        SpringApplication application = new SpringApplication(WebApplication.class);
        application.setWebApplicationType(WebApplicationType.REACTIVE);
        application.setBannerMode(Banner.Mode.OFF);
        application.setLogStartupInfo(false);
        application.setRegisterShutdownHook(false);
        application.setDefaultProperties(Map.of("spring.config.location", "classpath:/dc-server.properties"));
        application.addInitializers((GenericApplicationContext context) -> beans.forEach(bean ->
                context.getBeanFactory().registerSingleton(bean.getClass().getName(), bean)));
        try {
            // Spring's own handling of proxy headers would believe anybody, so no setting may turn it on.
            return application.run(
                    "--server.address=" + site.bind(),
                    "--server.port=" + site.port(),
                    "--server.forward-headers-strategy=none");
        } catch (RuntimeException failure) {
            site.requireFree();
            throw NestedExceptionUtils.getMostSpecificCause(failure) instanceof CannotRun plain ? plain : failure;
        }
    }
}
