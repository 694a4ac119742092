package dc1520.launcher;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaCall.Predicates.target;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.equivalentTo;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.properties.HasName.Predicates.nameMatching;
import static com.tngtech.archunit.core.domain.properties.HasOwner.Predicates.With.owner;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import dc1520.field.safety.SafetyMonitor;
import dc1520.field.signalling.Signalling;
import dc1520.railway.indication.Flag;
import org.junit.jupiter.api.Test;

/** A monitor that shared the interlocking's reasoning would share its mistakes. */
class MonitorIndependenceTest {
    private static final JavaClasses MONITOR = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackagesOf(SafetyMonitor.class);

    @Test
    void itUsesNothingOfTheSignallingButTheFacade() {
        noClasses()
                .should()
                .dependOnClassesThat(
                        resideInAPackage("dc1520.field.signalling..").and(not(equivalentTo(Signalling.class))))
                .check(MONITOR);
    }

    @Test
    void itOnlyLooksAtTheFacadeAndAsksNothingAboutLocking() {
        noClasses()
                .should()
                .callMethodWhere(target(owner(equivalentTo(Signalling.class)))
                        .and(not(target(nameMatching("aspect|lie|indication|revision")))))
                .orShould()
                .dependOnClassesThat(equivalentTo(Flag.class))
                .check(MONITOR);
    }

    @Test
    void itKnowsNoRouteTable() {
        noClasses()
                .should()
                .dependOnClassesThat()
                .resideInAPackage("dc1520.railway.route..")
                .check(MONITOR);
    }
}
