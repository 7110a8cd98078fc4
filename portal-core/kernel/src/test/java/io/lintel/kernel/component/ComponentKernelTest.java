package io.lintel.kernel.component;

import static org.assertj.core.api.Assertions.assertThat;

import io.lintel.api.component.Lifecycle;
import io.lintel.api.component.Parameters;
import io.lintel.kernel.configuration.ConfigurationEnvironment;
import io.lintel.kernel.configuration.ConfigurationFile;
import io.lintel.kernel.configuration.ExtensionProblems;
import io.lintel.kernel.problem.Problem;
import io.lintel.kernel.resource.Extension;
import io.lintel.kernel.resource.ResourceView;
import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class ComponentKernelTest {
    private static final String PARTS = Parts.class.getName() + "$";
    private static final String ENGINE = PARTS + "Engine";

    @TempDir
    Path folder;

    private final Parts.Journal journal = new Parts.Journal();
    private final PlatformServices platform =
            new PlatformServices(Map.of(Parts.Journal.class, journal), Map.of(), Set.of(), new OldPlatform());
    private ComponentKernel kernel = new ComponentKernel(platform, Duration.ofMinutes(1));
    private ExtensionProblems extensionProblems;

    private record OldPlatform() implements PlatformConventions {
        @Override
        public Class<?> parametersType() {
            return Parameters.class;
        }

        @Override
        public Object adapt(Parameters parameters) {
            return parameters;
        }

        @Override
        public void describe(Object plugin, String name, String description) {}

        @Override
        public Optional<Lifecycle> lifecycleOf(Object component) {
            return Optional.empty();
        }

        @Override
        public boolean owns(String className) {
            return className.startsWith("old.");
        }
    }

    @Test
    void injectsTheLongestSatisfiedConstructorAndStopsInReverse() throws IOException {
        ComponentAssembly assembly = assemble(extension("a", component("car", "Car"), component(ENGINE, "Petrol")))
                .orElseThrow();

        assertThat(assembly.components().find(Parts.Car.class).orElseThrow().engine)
                .isSameAs(assembly.components().find(ENGINE).orElseThrow());
        kernel.retire(assembly);
        assertThat(journal.lines).containsExactly("start Petrol", "start Car", "stop Car", "stop Petrol");
    }

    @Test
    void attachesInlinePluginsThenExternalOnesByPriorityBeforeStarting() throws IOException {
        String inline = "<component><key>" + ENGINE + "</key><type>" + PARTS + "Petrol</type><component-plugins>"
                + part("inline", 9) + "</component-plugins></component>";
        assemble(
                extension("a", external(ENGINE, part("late", 5) + part("tie-a", 0)), inline),
                extension("b", external(ENGINE, part("tie-b", 0) + part("early", -1))));

        assertThat(journal.lines)
                .containsExactly("fit inline", "fit early", "fit tie-a", "fit tie-b", "fit late", "start Petrol");
    }

    @Test
    void aLaterExtensionReplacesAComponentAndOnlyItsDependantsRestart() throws IOException {
        Extension first =
                extension("a", component(ENGINE, "Petrol"), component("car", "Car"), component("log", "Logged"));
        ComponentAssembly before = assemble(first).orElseThrow();
        journal.lines.clear();

        ComponentAssembly after =
                assemble(first, extension("b", component(ENGINE, "Electric"))).orElseThrow();
        kernel.retire(before);

        assertThat(journal.lines).containsExactly("start Electric", "start Car", "stop Car", "stop Petrol");
        assertThat(after.components().find("log").orElseThrow())
                .isSameAs(before.components().find("log").orElseThrow());
        assertThat(kernel.components().find(Parts.Car.class).orElseThrow().engine)
                .isInstanceOf(Parts.Electric.class);
    }

    @Test
    void buildsEveryKindOfParameter() throws IOException {
        ComponentAssembly assembly =
                assemble(extension("a", """
                <component><type>%1$sPetrol</type><init-params>
                  <value-param><name>v</name><value> ${set}/${unset:a:b} </value></value-param>
                  <value-param profiles="off"><name>hidden</name><value>x</value></value-param>
                  <values-param><name>l</name><value>1</value><value profiles="off,on">2</value></values-param>
                  <properties-param><name>p</name><property name="k" value="${set}"/></properties-param>
                  <object-param><name>o</name><object type="%1$sEverything">
                    <field name="inherited"><string>private</string></field>
                    <field name="count"><int>3</int></field><field name="big"><long>9000000000</long></field>
                    <field name="ratio"><double>0.5</double></field><field name="on"><boolean>True</boolean></field>
                    <field name="when"><date>1970-01-02</date></field>
                    <field name="numbers"><native-array><type>int</type><array>1 2</array></native-array></field>
                    <field name="tags"><collection type="java.util.HashSet"><value><string>t</string></value></collection></field>
                    <field name="sizes"><map type="java.util.TreeMap">
                      <entry><key><string>s</string></key><value><int>7</int></value></entry></map></field>
                    <field name="inner"><object type="%1$sEverything"><field name="count"><string>4</string></field></object></field>
                  </object></object-param>
                </init-params></component>""".formatted(PARTS))).orElseThrow();

        Parameters parameters = assembly.components().find(Parts.Petrol.class).orElseThrow().parameters;
        assertThat(parameters.values()).isEqualTo(Map.of("v", "yes/a:b"));
        assertThat(parameters.list("l")).containsExactly("1", "2");
        assertThat(parameters.properties()).isEqualTo(Map.of("p", Map.of("k", "yes")));
        Parts.Everything object = parameters.objectsOf(Parts.Everything.class).get(0);
        assertThat(List.of(
                        object.inherited(),
                        object.count,
                        object.big,
                        object.ratio,
                        object.on,
                        object.when.getTime(),
                        object.tags,
                        object.sizes,
                        object.inner.count))
                .containsExactly("private", 3, 9_000_000_000L, 0.5, true, 86_400_000L, Set.of("t"), Map.of("s", 7), 4);
        assertThat(object.numbers).containsExactly(1, 2);
    }

    @Test
    void followsImportsOfEverySchemeThroughTheMergedView() throws IOException {
        Path outside = write(folder.resolve("outside.xml"), external(ENGINE, part("file", 0)));
        Extension first = extension(
                "a",
                component(ENGINE, "Petrol"),
                imports(
                        "war:/conf/shadowed.xml",
                        "near/relative.xml",
                        "classpath:/x/loose.xml",
                        "jar:/x/packed.xml",
                        outside.toUri().toString(),
                        "war:/absent.xml"));
        write(first.root().resolve("WEB-INF/conf/shadowed.xml"), external(ENGINE, part("hidden", 0)));
        write(first.root().resolve("WEB-INF/conf/near/relative.xml"), external(ENGINE, part("relative", 0)));
        write(first.root().resolve("WEB-INF/classes/x/loose.xml"), external(ENGINE, part("classes", 0)));
        Path jar = Files.createDirectories(first.root().resolve("WEB-INF/lib")).resolve("x.jar");
        try (var zip = FileSystems.newFileSystem(jar, Map.of("create", "true"))) {
            write(zip.getPath("/x/packed.xml"), external(ENGINE, part("jar", 0)));
        }
        Extension second = extension("b");
        write(second.root().resolve("WEB-INF/conf/shadowed.xml"), external(ENGINE, part("shadow", 0)));

        assemble(first, second);

        assertThat(journal.lines)
                .containsExactly("fit shadow", "fit relative", "fit classes", "fit jar", "fit file", "start Petrol");
        assertThat(problems())
                .containsExactly(
                        "a/WEB-INF/conf/configuration.xml:3: warning: the import is skipped: there is no war:/absent.xml");
    }

    @Test
    void removesAComponentWhereverItIsDeclared() throws IOException {
        ComponentAssembly assembly = assemble(
                        extension("a", "<remove-configuration>" + ENGINE + "</remove-configuration>"),
                        extension("b", component(ENGINE, "Petrol"), component("car", "Car")))
                .orElseThrow();

        assertThat(assembly.components().find(Parts.Car.class).orElseThrow().engine)
                .isNull();
    }

    @Test
    void skipsWhatNeedsTheOldPlatformAndAFailingPlugin() throws IOException {
        assemble(extension(
                "a",
                "<component><type>old.Repository</type></component>",
                external("old.Social", part("x", 0)),
                external(ENGINE, part("", 0) + part("good", 1)),
                component(ENGINE, "Petrol")));

        assertThat(journal.lines).containsExactly("fit good", "start Petrol");
        assertThat(problems())
                .satisfiesExactlyInAnyOrder(
                        problem -> assertThat(problem)
                                .endsWith(
                                        ":2: warning: the component old.Repository is skipped: Lintel has no old.Repository"),
                        problem -> assertThat(problem)
                                .endsWith(":3: warning: the plugin \"x\" is skipped: Lintel has no old.Social"),
                        problem -> assertThat(problem).contains(":4: warning:").endsWith("a part needs a name"));
    }

    static Stream<Arguments> faults() {
        return Stream.of(
                Arguments.of(
                        component("hen", "Hen") + component("egg", "Egg"),
                        "the constructors form a cycle: hen -> egg -> hen"),
                Arguments.of("<component><type>acme.Gone</type></component>", "the class acme.Gone is missing"),
                Arguments.of(
                        component("hen", "Hen"), "its constructor needs a " + PARTS + "Egg, and no component is one"),
                Arguments.of(component("s", "Stalling"), "starting it threw java.lang.IllegalStateException: no fuel"),
                Arguments.of(component(PARTS + "Journal", "Petrol"), "does not implement it"),
                Arguments.of(imports("war:/conf/configuration.xml"), "the imports form a cycle"));
    }

    @ParameterizedTest
    @MethodSource("faults")
    void aFaultNamesItsExtensionFileAndLineAndLeavesNothingRunning(String declaration, String cause)
            throws IOException {
        assertThat(assemble(extension("good", component(ENGINE, "Petrol")), extension("zbad", "", declaration)))
                .isEmpty();

        assertThat(extensionProblems.failed()).containsExactly("zbad");
        assertThat(problems())
                .singleElement()
                .asString()
                .startsWith("zbad/WEB-INF/conf/configuration.xml:3: error: ")
                .contains(cause);
        assertThat(Collections.frequency(journal.lines, "stop Petrol"))
                .isEqualTo(Collections.frequency(journal.lines, "start Petrol"));
        assertThat(kernel.components().find(ENGINE)).isEmpty();
    }

    @Test
    void aRehearsalFindsEveryErrorAndRunsNothing() throws IOException {
        extensionProblems = new ExtensionProblems();
        var view = new ResourceView(List.of(extension(
                "a",
                "<component><type>acme.Gone</type></component>",
                component("hen", "Hen"),
                component(ENGINE, "Petrol"),
                external(ENGINE, part("p", 0)))));

        AssemblyDryRun rehearsal =
                AssemblyDryRun.of(platform, Set.of(), view, ConfigurationEnvironment.EMPTY, extensionProblems);

        assertThat(problems()).hasSize(2).allMatch(problem -> problem.contains("error"));
        assertThat(rehearsal.components())
                .extracting(ConfigurationFile.Component::key)
                .containsExactly(ENGINE);
        assertThat(rehearsal.plugins())
                .extracting(ConfigurationFile.Plugin::name)
                .containsExactly("p");
        assertThat(journal.lines).isEmpty();
    }

    @Test
    void aStartThatNeverReturnsFailsItsExtensionAndStopsWhatHadStarted() throws IOException {
        kernel = new ComponentKernel(platform, Duration.ofSeconds(1));
        Extension sound = extension("a", component(ENGINE, "Petrol"));

        assertThat(assemble(sound, extension("b", component("slow", "Waiting"), component("last", "Electric"))))
                .isEmpty();

        assertThat(extensionProblems.failed()).containsExactly("b");
        assertThat(extensionProblems.hasStalled("b")).isTrue();
        assertThat(problems())
                .singleElement()
                .asString()
                .contains(":2: error", "Waiting fails: starting it did not return within 1 s");
        assertThat(journal.lines).containsExactly("start Petrol", "stop Petrol");
        assertThat(assemble(sound)).isPresent();
        journal.fuel.release();
    }

    @Test
    void aConstructorThatNeverReturnsIsBlamedRatherThanTheComponentThatWaitsForIt() throws IOException {
        kernel = new ComponentKernel(platform, Duration.ofSeconds(1));

        assertThat(assemble(extension("a", component("car", "Car")), extension("b", component(ENGINE, "Unfinished"))))
                .isEmpty();

        assertThat(extensionProblems.failed()).containsExactly("b");
        assertThat(problems()).singleElement().asString().contains("its constructor did not return");
        journal.fuel.release();
    }

    private Optional<ComponentAssembly> assemble(Extension... extensions) {
        extensionProblems = new ExtensionProblems();
        return kernel.assemble(
                new ResourceView(List.of(extensions)),
                new ConfigurationEnvironment(Map.of("set", "yes"), Set.of("on")),
                extensionProblems);
    }

    private List<String> problems() {
        return extensionProblems.byExtension().values().stream()
                .flatMap(List::stream)
                .map(Problem::toString)
                .toList();
    }

    /** The declarations stand on lines 2, 3 and so on. */
    private Extension extension(String name, String... declarations) throws IOException {
        write(folder.resolve(name + "/WEB-INF/conf/configuration.xml"), String.join("\n", declarations));
        return new Extension(name, name, folder.resolve(name), getClass().getClassLoader(), false);
    }

    private static Path write(Path file, String declarations) throws IOException {
        Files.createDirectories(file.getParent());
        return Files.writeString(file, "<configuration>\n" + declarations + "\n</configuration>");
    }

    private static String component(String key, String part) {
        return "<component><key>" + key + "</key><type>" + PARTS + part + "</type></component>";
    }

    private static String external(String target, String plugins) {
        return "<external-component-plugins><target-component>" + target + "</target-component>" + plugins
                + "</external-component-plugins>";
    }

    private static String part(String name, int priority) {
        return ("<component-plugin><name>%s</name><set-method>fit</set-method><type>%sPart</type><priority>%d</priority>"
                        + "<init-params><value-param><name>name</name><value>%1$s</value></value-param></init-params></component-plugin>")
                .formatted(name, PARTS, priority);
    }

    private static String imports(String... urls) {
        return Arrays.stream(urls).map(url -> "<import>" + url + "</import>").collect(Collectors.joining());
    }
}
