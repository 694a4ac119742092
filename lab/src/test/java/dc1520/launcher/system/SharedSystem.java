package dc1520.launcher.system;

import dc1520.launcher.demo.Demo;
import dc1520.launcher.demo.DemoSettings;
import dc1520.launcher.embedded.PrivateFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** One running system on the small line, at an hour with no trains, for tests that leave it as they found it. */
final class SharedSystem implements BeforeAllCallback {
    static Demo demo;
    static Demo.Servers servers;

    static Caller as(String login) {
        return Caller.of(demo, login);
    }

    static Caller nobody() {
        return Caller.nobody(demo.url());
    }

    @Override
    public void beforeAll(ExtensionContext context) throws IOException {
        if (demo == null) {
            Path folder = Files.createTempDirectory("dc-system");
            servers = SmallLine.freshServers();
            DemoSettings settings = DemoSettings.of(SmallLine.writeInto(folder), folder.resolve("data"))
                    .startingAt(SmallLine.OPENING.plus(Duration.ofHours(5)), Duration.ZERO);
            // An operator may have left this setting, which must not make the server believe anybody's headers.
            System.setProperty("server.forward-headers-strategy", "native");
            try {
                demo = Demo.start(settings, servers);
            } finally {
                System.clearProperty("server.forward-headers-strategy");
            }
            AutoCloseable stop = () -> {
                demo.close();
                PrivateFiles.deleteTree(folder);
            };
            context.getRoot().getStore(ExtensionContext.Namespace.GLOBAL).put(SharedSystem.class, stop);
        }
    }
}
