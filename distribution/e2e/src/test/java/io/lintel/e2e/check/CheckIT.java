package io.lintel.e2e.check;

import static io.lintel.e2e.support.TestSite.container;
import static io.lintel.e2e.support.TestSite.window;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.lintel.check.CheckedFile;
import io.lintel.check.FileChecker;
import io.lintel.e2e.support.CheckoutPaths;
import io.lintel.e2e.support.CommandResult;
import io.lintel.e2e.support.TestHome;
import io.lintel.e2e.support.TestSite;
import io.lintel.e2e.support.WarBuilder;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CheckIT {
    private static final String PORTLETS = """
            <portlet-app version="2.0"><portlet><portlet-name>Cart</portlet-name><portlet-class>shop.Cart</portlet-class>
            <supports><mime-type>text/html</mime-type></supports></portlet></portlet-app>""";

    @TempDir
    Path folder;

    @Test
    void knowsTheSettingsOfBundledExtensions() throws Exception {
        new TestHome(folder).write("conf/lintel.properties", "wsrp.producer.portlets=shop/*\nprot=1");

        assertThat(CommandResult.run("check", folder.toString()).output())
                .contains("prot")
                .doesNotContain("wsrp.producer");
    }

    @Test
    void readsTheCorpusWithNoErrorAndItsCounts() throws Exception {
        Path corpus = CheckoutPaths.shared("corpus");
        CommandResult check = CommandResult.run("check", "--json", corpus.toString());
        Map<String, JsonNode> files = new HashMap<>();
        new ObjectMapper()
                .readTree(check.output())
                .get("files")
                .forEach(file -> files.put(file.get("path").asText(), file));
        List<String[]> rows = Files.readAllLines(corpus.resolve("expected.tsv")).stream()
                .map(line -> line.split("\t"))
                .toList();

        assertThat(check.exitCode()).isZero();
        assertThat(files).hasSize(rows.size() - 1);
        for (String[] row : rows.subList(1, rows.size())) {
            JsonNode file = files.get(corpus + "/" + row[0]);
            for (int column = 1; column < row.length; column++) {
                String name = rows.get(0)[column];
                if (!name.equals("containers")) {
                    assertThat(file.get(name).asText())
                            .as(name + " of " + row[0])
                            .isEqualTo(row[column].equals("-") ? "0" : row[column]);
                }
            }
        }
    }

    @Test
    void theNormalFormOfEveryRealDescriptorIsItsOwnNormalForm() throws IOException {
        var checker = new FileChecker(folder.resolve("none"), List.of());
        List<CheckedFile> descriptors = checker.check(List.of(CheckoutPaths.shared("corpus"))).stream()
                .filter(file -> file.normalForm().isPresent())
                .toList();

        assertThat(descriptors).hasSizeGreaterThan(100);
        for (CheckedFile original : descriptors) {
            Path printed = Files.writeString(
                    folder.resolve("printed.xml"), original.normalForm().orElseThrow());
            assertThat(checker.check(List.of(printed)).get(0).normalForm())
                    .as(original.input().name())
                    .isEqualTo(original.normalForm());
        }
    }

    @Test
    void findsReferencesThatLeadNowhereAcrossAFolderAndItsWars() throws Exception {
        var home = new TestHome(folder).deploy("shop", new WarBuilder().file("WEB-INF/portlet.xml", PORTLETS));
        new TestSite("store")
                .page("good", container("box", "UIContainer", window("shop/Cart")))
                .restrictedPage(
                        "bad",
                        "*:/platform/user",
                        container("box", "UIContainr", window("shop/Kart"), window("blog/Posts", "*:staff", "")))
                .writeTo(home);
        home.write("sites/portal/other/navigation.xml", """
                <node-navigation><page-nodes><node><name>a</name>
                <page-reference>portal::store::god</page-reference></node></page-nodes></node-navigation>""");
        home.write("logback.xml", "<configuration><appender/></configuration>");

        CommandResult check = CommandResult.run("check", folder.toString());

        assertThat(check.exitCode()).isZero();
        assertThat(check.output())
                .contains(
                        "other/navigation.xml:2: warning: the page reference portal::store::god leads nowhere",
                        "did you mean \"portal::store::good\"?",
                        "unknown portlet shop/Kart: shop has no such portlet; did you mean \"shop/Cart\"?",
                        "the application blog is neither among these files nor bundled",
                        "did you mean \"/groovy/portal/webui/container/UIContainer.gtmpl\"?",
                        "did you mean \"/platform/users\"?",
                        "did you mean \"*:/staff\"?",
                        "the portlet Cart will fail: the class shop.Cart is missing",
                        "Checked 5 files: 0 errors, 7 warnings.");
    }

    @Test
    void reportsEveryBrokenFileWithItsLine() throws Exception {
        new TestHome(folder)
                .write("portal/a/pages.xml", "<page-set>\n<page>\n</page-set>")
                .write("portal/a/navigation.xml", "<page-set/>")
                .write(
                        "portal/a/portal.xml",
                        "<!DOCTYPE a [\n<!ENTITY x SYSTEM \"pages.xml\">]><portal-config>&x;</portal-config>")
                .write(
                        "half.war",
                        Arrays.copyOf(new WarBuilder().file("a", "text").bytes(), 40))
                .write(
                        "old.ear",
                        new WarBuilder()
                                .file("META-INF/application.xml", "<application/>")
                                .bytes())
                .deploy(
                        "shop",
                        new WarBuilder()
                                .file(
                                        "WEB-INF/portlet.xml",
                                        PORTLETS.replace("<portlet-name>Cart</portlet-name>", "")));

        CommandResult check = CommandResult.run("check", folder.toString());

        assertThat(check.exitCode()).isOne();
        assertThat(check.output())
                .contains(
                        "pages.xml:3: error: ",
                        "navigation.xml:1: error: the root element of navigation.xml must be <node-navigation>",
                        "portal.xml:2: error: external entities are not allowed",
                        "half.war: error: this archive is damaged",
                        "old.ear: error: this archive holds no WAR and no jar",
                        "shop.war!/WEB-INF/portlet.xml:1: error: ");
    }

    @Test
    void printsTheSameNormalFormHoweverTheFileWasSaved() throws Exception {
        Path file = Files.writeString(
                folder.resolve("pages.xml"),
                "<page-set>\r\n<page><show-max-window> True </show-max-window><name>café</name></page></page-set>",
                StandardCharsets.UTF_16);

        assertThat(CommandResult.run("check", "--print", file.toString())).isEqualTo(new CommandResult(0, """
                <?xml version="1.0" encoding="UTF-8"?>
                <page-set xmlns="http://www.gatein.org/xml/ns/gatein_objects_1_7">
                  <page>
                    <name>café</name>
                    <access-permissions>Everyone</access-permissions>
                    <show-max-window>true</show-max-window>
                  </page>
                </page-set>
                """));
    }

    @Test
    void wrongUsageExitsWithTwo() throws Exception {
        assertThat(CommandResult.run("check").exitCode()).isEqualTo(2);
        assertThat(CommandResult.run("check", "--print", folder.toString()).exitCode())
                .isEqualTo(2);
        assertThat(CommandResult.run("check", folder + "/nothing.xml")).satisfies(check -> {
            assertThat(check.exitCode()).isEqualTo(2);
            assertThat(check.output()).startsWith("There is no file or folder");
        });
    }
}
