package io.lintel.web.template;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.lintel.kernel.resource.Extension;
import io.lintel.kernel.resource.ResourceView;
import io.lintel.web.branding.BrandingFolder;
import io.lintel.web.branding.BrandingKey;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Calendar;
import java.util.Date;
import java.util.GregorianCalendar;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TemplateResolverTest {
    private static final BrandingKey BRAND = new BrandingKey("acme", Locale.CANADA_FRENCH);

    @TempDir
    Path folder;

    private record Scope(Map<String, ?> variables, TemplateOutput output, Locale locale) implements TemplateScope {
        @Override
        public Object variable(String name) {
            return variables.containsKey(name) ? variables.get(name) : UNKNOWN;
        }
    }

    private void write(String path, String text) throws IOException {
        Files.createDirectories(folder.resolve(path).getParent());
        Files.writeString(folder.resolve(path), text);
    }

    private Extension extension(String name, boolean bundled) {
        return new Extension(name, name, folder.resolve(name), getClass().getClassLoader(), bundled);
    }

    private TemplateResolver templates(boolean development) {
        var view =
                new ResourceView(List.of(extension("base", true), extension("app", false), extension("last", false)));
        return new TemplateResolver(
                view,
                new BrandingFolder(folder.resolve("branding")),
                new TemplateCompiler(folder.resolve("cache")),
                development,
                problem -> {});
    }

    private static String render(TemplateChain chain, Map<String, ?> variables) {
        var scope = new Scope(variables, new TemplateOutput(), Locale.FRENCH);
        chain.render(scope, new HashSet<>());
        return scope.output().toString();
    }

    private String render(String template, Map<String, ?> variables) throws IOException {
        write("base/t.gtmpl", template);
        return render(templates(true).find("system:/t.gtmpl", BRAND, null), variables);
    }

    @Test
    void runsEveryConstruct() throws IOException {
        String template = """
                <% import java.time.Month // a comment %>\\$$user.name. ${1 + 1} <%= Month.of(5); %> <%= "a${user.name}" %>\r
                <% for (i in 1..2) { %>[$i]<% } %> $ 5 i<$n \\d\\u00e9 <%= user.none %> $day
                <% total = 3; out.print(total); print '!'; [7].each { println "$it$total" }; return %>never""";
        Date day = new GregorianCalendar(2031, Calendar.MAY, 4).getTime();

        assertThat(render(template, Map.of("user", Map.of("name", "Ann"), "day", day)))
                .isEqualTo("$Ann. 2 MAY aAnn\n[1][2] $ 5 i<$n \\dé null 4 mai 2031\n3!73\n");
    }

    @Test
    void tenThousandExpressionsCompileAndShareTheirVariables() throws IOException {
        String template = "<% int sum = 0; def twice(n) { n * 2 } %>"
                + "<%= sum += one %>,".repeat(9_000)
                + "<% for (round in 1..2) { %>" + "<% if (round == 2) { %>${twice(sum++)};<% } %>".repeat(1_000)
                + "<% }; if (sum > 0) return %>never";

        assertThat(render(template, Map.of("one", 1)))
                .startsWith("1,2,3,")
                .contains(",9000,18000;18002;")
                .endsWith(";19998;");
    }

    @Test
    void aFailureDeepInALongTemplateNamesItsLine() {
        assertThatThrownBy(() -> render("$one\n".repeat(1_200) + "$nobody\n$one", Map.of("one", 1)))
                .hasMessageStartingWith("base/t.gtmpl:1201: groovy.lang.MissingPropertyException");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "(Date.parse('yyyy-MM-dd', '2031-05-04') + 1).format('dd.MM.')|05.05.",
                "java.time.LocalDate.of(2031, 5, 4).format('MM/yyyy')|05/2031",
                "new groovy.json.JsonSlurper().parseText(groovy.json.JsonOutput.toJson([a: [7]])).a[0]|7",
                "new XmlSlurper().parseText('<a><b>old</b></a>').b.text()|old",
                "new groovy.util.XmlParser().parseText('<a><b>old</b></a>').b.text()|old",
                "new org.json.JSONArray().put(1)|[1]"
            })
    void hasGroovysModulesUnderTheNamesThatGateInHad(String expression, String printed) throws IOException {
        assertThat(render("<%= " + expression + " %>", Map.of())).isEqualTo(printed);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "<% def x = ) %>|base/t.gtmpl:3: this ) has no ( before it",
                "<% if (one) { %>|base/t.gtmpl:3: this { is never closed with }",
                "<% one.each { println '}' // } %>|base/t.gtmpl:3: this { is never closed with }",
                "<% } %>|base/t.gtmpl:3: this } has no { before it",
                "<%= [one, (2] %>|base/t.gtmpl:3: this ( is never closed with )",
                "<%= one + \"a %>|base/t.gtmpl:3: this \" is never closed",
                "<%= one.max(1,, 2) %>|base/t.gtmpl:3: Groovy cannot read the code here",
                "<% import no.such.Thing %>|base/t.gtmpl:3: unable to resolve class no.such.Thing",
                "<%= 1 / 0 %>|base/t.gtmpl:3: java.lang.ArithmeticException",
                "$nobody|base/t.gtmpl:3: groovy.lang.MissingPropertyException: No such property: nobody",
                "<% if (true) {|base/t.gtmpl:3: <% is never closed with %>"
            })
    void aFailureNamesFileAndLine(String fault, String message) {
        assertThatThrownBy(() -> render("a $one ${one}\n<% def b = 1 %> c\n" + fault + "\nd", Map.of("one", 1)))
                .hasMessageStartingWith(message);
    }

    @Test
    void aBrokenOverrideGivesWayToTheTemplateThatItShadows() throws IOException {
        write("base/t.gtmpl", "stock");
        write("app/t.gtmpl", "half <% throw new IllegalStateException() %>");
        write("last/t.gtmpl", "<% import absent.Type %>");

        assertThat(render(templates(false).find("system:/t.gtmpl", BRAND, null), Map.of()))
                .isEqualTo("stock");
    }

    @Test
    void brandingBeatsThePortletsOwnFileWhichBeatsOtherExtensions() throws IOException {
        write("app/t.gtmpl", "own");
        write("last/t.gtmpl", "last");
        TemplateResolver templates = templates(true);
        Supplier<String> own = () -> render(templates.find("app:/t.gtmpl", BRAND, extension("app", false)), Map.of());

        assertThat(render(templates.find("system:/t.gtmpl", BRAND, null), Map.of()))
                .isEqualTo("last");
        assertThat(own.get()).isEqualTo("own");
        write("branding/acme/t.gtmpl", "site");
        assertThat(own.get()).isEqualTo("site");
        write("branding/acme/fr/t.gtmpl", "French");
        assertThat(own.get()).isEqualTo("French");
    }

    @ParameterizedTest
    @ValueSource(strings = {"system:/notes.txt", "system:/../outside.gtmpl", "file:/t.gtmpl"})
    void onlyTemplateFilesOfExtensionsAreRun(String path) throws IOException {
        write("base/notes.txt", "text");
        write("base/t.gtmpl", "text");
        write("outside.gtmpl", "text");

        assertThat(templates(false).find(path, BRAND, null).exists()).isFalse();
    }

    @Test
    void compiledClassesAreReusedAfterARestartAndRebuiltWhenDamaged() throws IOException {
        render("<%= 6 * 7 %>", Map.of());
        Path kept;
        try (Stream<Path> files = Files.list(folder.resolve("cache"))) {
            kept = files.findFirst().orElseThrow();
        }
        Files.setLastModifiedTime(kept, FileTime.fromMillis(0));

        assertThat(render("<%= 6 * 7 %>", Map.of())).isEqualTo("42");
        assertThat(Files.getLastModifiedTime(kept).toMillis()).isZero();
        Files.writeString(kept, "damaged");
        assertThat(render("<%= 6 * 7 %>", Map.of())).isEqualTo("42");
    }

    @Property(seed = "1", tries = 500)
    void escapedTextComesOutUnchanged(
            @ForAll @StringLength(min = 1, max = 40) @Chars({'$', '\\', '<', '{', '}', 'n', '"', '\n', 'é'})
                    String text) {
        String escaped = text.replace("\\", "\\\\").replace("$", "\\$");

        assertThat(GroovySource.of("t", escaped).texts()).containsExactly(text);
    }

    @Property(seed = "1", tries = 500)
    void everyScriptLineMapsToATemplateLine(
            @ForAll @StringLength(max = 40) @Chars({'$', '<', '%', '=', '>', '{', '}', 'a', '.', '\n'})
                    String template) {
        long templateLines = template.chars().filter(c -> c == '\n').count() + 1;
        try {
            GroovySource source = GroovySource.of("t", template);
            assertThat(source.lines())
                    .hasSize((int) source.code().lines().count())
                    .isSorted()
                    .allMatch(line -> line <= templateLines);
        } catch (TemplateException e) {
            assertThat(e).hasMessageContaining("is never closed");
        }
    }
}
