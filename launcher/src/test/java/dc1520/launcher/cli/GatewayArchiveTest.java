package dc1520.launcher.cli;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class GatewayArchiveTest {
    @Test
    void theLauncherClassesInItNeedNothingThatIsLeftOut() throws IOException {
        String pom = Files.readString(Path.of(System.getProperty("project.root"), "launcher", "pom.xml"));
        List<String> prefixes = Pattern.compile("<include>(dc1520/[\\w/]+)\\*</include>")
                .matcher(pom)
                .results()
                .map(include -> include.group(1).replace('/', '.'))
                .toList();
        DescribedPredicate<JavaClass> shipped = DescribedPredicate.describe(
                "in the gateway's archive", type -> prefixes.stream().anyMatch(type.getName()::startsWith));

        assertThat(prefixes).anyMatch(GatewayDc.class.getName()::startsWith);
        classes()
                .that(shipped)
                .should()
                .onlyDependOnClassesThat(shipped.or(resideInAnyPackage(
                        "java..",
                        "picocli..",
                        "org.jspecify..",
                        "org.slf4j..",
                        "dc1520.railway..",
                        "dc1520.gateway..")))
                .check(new ClassFileImporter()
                        .withImportOption(new ImportOption.DoNotIncludeTests())
                        .importPackagesOf(GatewayDc.class));
    }
}
