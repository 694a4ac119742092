package dc1520.server.area;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import dc1520.server.capability.internal.InputRule;
import dc1520.server.capability.internal.QueryTable;
import dc1520.server.capability.internal.StoredRows;
import dc1520.server.core.Input;
import dc1520.server.core.Person;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What the compiler cannot check of the capabilities' declarations. */
class DeclarationsTest {
    private final AreaCore core = new Console().core();
    private final List<InputRule<?>> rules = core.capabilities().stream()
            .flatMap(capability -> capability.inputRules().stream())
            .toList();

    @Test
    void everyInputHasOneRule() {
        List<Class<?>> inputs = new ClassFileImporter()
                .withImportOption(new ImportOption.DoNotIncludeTests()).importPackages("dc1520.server").stream()
                        .filter(type -> type.isAssignableTo(Input.class) && !type.isInterface())
                        .<Class<?>>map(JavaClass::reflect)
                        .filter(type -> type.getEnclosingClass() != Input.class)
                        .toList();
        assertThat(rules).<Class<?>>extracting(InputRule::type).containsExactlyInAnyOrderElementsOf(inputs);
    }

    @Test
    void noInputThatNamesAPersonIsDeclaredAsTheSystems() {
        assertThat(rules)
                .filteredOn(rule -> rule.source() == InputRule.Source.SYSTEM)
                .isNotEmpty()
                .allSatisfy(rule -> assertThat(rule.type().getRecordComponents())
                        .noneMatch(part -> part.getType() == Person.class));
    }

    @Test
    void eachQueryTableHasOneSource() {
        assertThat(core.storedRows()).extracting(StoredRows::table).containsExactlyInAnyOrder(QueryTable.values());
    }
}
