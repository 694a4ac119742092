package dc1520.launcher;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import dc1520.railway.time.RailwayClock;
import dc1520.server.core.Capability;
import java.time.Clock;
import java.time.Instant;
import java.util.Random;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class BordersTest {
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("dc1520");

    /** The packages that hold a capability, with the area that wires them and the words that they share. */
    private static final DescribedPredicate<JavaClass> CORE = resideInAnyPackage(Stream.concat(
                    Stream.of("dc1520.server.core", "dc1520.server.area"),
                    PRODUCT.stream()
                            .filter(type -> type.isAssignableTo(Capability.class))
                            .map(JavaClass::getPackageName))
            .distinct()
            .toArray(String[]::new));

    @Test
    void modulesUseOnlyTheRailwayAndOnlyTheLauncherUsesThem() {
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .layer("railway")
                .definedBy("dc1520.railway..")
                .layer("field")
                .definedBy("dc1520.field..")
                .layer("gateway")
                .definedBy("dc1520.gateway..")
                .layer("server")
                .definedBy("dc1520.server..")
                .layer("launcher")
                .definedBy("dc1520.launcher..")
                .whereLayer("railway")
                .mayNotAccessAnyLayer()
                .whereLayer("field")
                .mayOnlyAccessLayers("railway")
                .whereLayer("gateway")
                .mayOnlyAccessLayers("railway")
                .whereLayer("server")
                .mayOnlyAccessLayers("railway")
                .check(PRODUCT);
    }

    @Test
    void railwayHasNoFramework() {
        noClasses()
                .that()
                .resideInAPackage("dc1520.railway..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.springframework..", "org.apache.kafka..", "io.netty..", "java.sql..")
                .check(PRODUCT);
    }

    @Test
    void coreHasNoFrameworkInputOutputOrThreads() {
        noClasses()
                .that(CORE)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "org.springframework..",
                        "reactor..",
                        "org.apache.kafka..",
                        "org.slf4j..",
                        "java.sql..",
                        "java.net..",
                        "java.nio.file..",
                        "java.util.concurrent..")
                .orShould()
                .dependOnClassesThat()
                .belongToAnyOf(Thread.class, Clock.class, RailwayClock.class)
                .check(PRODUCT);
    }

    @Test
    void coreReadsNoClockAndDrawsNoLots() {
        noClasses()
                .that(CORE)
                .should()
                .callMethod(Instant.class, "now")
                .orShould()
                .callMethod(System.class, "nanoTime")
                .orShould()
                .callMethod(System.class, "currentTimeMillis")
                .orShould()
                .callMethod(UUID.class, "randomUUID")
                .orShould()
                .callMethod(Math.class, "random")
                .orShould()
                .callConstructor(Random.class)
                .check(PRODUCT);
    }

    @Test
    void packagesFormNoCycles() {
        slices().matching("dc1520.(**)").should().beFreeOfCycles().check(PRODUCT);
    }
}
