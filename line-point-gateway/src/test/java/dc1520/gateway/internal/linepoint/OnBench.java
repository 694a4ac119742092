package dc1520.gateway.internal.linepoint;

import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test a fresh bench. */
public abstract class OnBench {
    @TempDir
    protected Path folder;

    protected Bench bench;
    protected TestDevice device;

    @BeforeEach
    void setUpBench() throws Exception {
        bench = new Bench(folder);
        device = bench.device;
    }

    @AfterEach
    void takeDownBench() throws Exception {
        bench.close();
    }
}
