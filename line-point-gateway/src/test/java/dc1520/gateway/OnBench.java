package dc1520.gateway;

import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test a fresh bench. */
abstract class OnBench {
    @TempDir
    Path folder;

    Bench bench;
    TestDevice device;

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
