package io.lintel.e2e.extension;

import static io.lintel.e2e.extension.ConfigurationSnippets.component;
import static io.lintel.e2e.extension.ConfigurationSnippets.extension;
import static io.lintel.e2e.extension.ConfigurationSnippets.plugin;
import static io.lintel.e2e.extension.ConfigurationSnippets.site;
import static io.lintel.e2e.extension.ConfigurationSnippets.sites;
import static org.assertj.core.api.Assertions.assertThat;

import io.lintel.e2e.support.CheckoutPaths;
import io.lintel.e2e.support.CommandResult;
import io.lintel.e2e.support.WarBuilder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** {@code lintel check some.war}. */
class MigrationReportIT {
    @TempDir
    Path folder;

    @Test
    void saysWhatWorksWhatIsSkippedAndWhatIsLacking() throws Exception {
        WarBuilder war = extension(
                        sites(site("acme", "war:/conf/acme")),
                        component(LegacyComponents.Failing.class),
                        plugin(
                                "oe.services.cms.drives.ManageDriveService",
                                "addPlugin",
                                "drives",
                                "oe.services.cms.drives.impl.ManageDrivePlugin"))
                .classes(LegacyComponents.class)
                .file("WEB-INF/conf/acme/portal/acme/pages.xml", "<page-set/>")
                .file(
                        "WEB-INF/lib/old.jar",
                        new WarBuilder().file("acme/Old.class", classCalling()).bytes())
                .file(
                        "error/error.gtmpl",
                        "<% import org.exoplatform.webui.core.UIToolbar; import org.exoplatform.portal.webui.util.Util %>${UIToolbar.NAME}");

        CommandResult check = check(war);

        assertThat(check.exitCode()).isZero();
        assertThat(check.output()).contains("""
                  Will work:
                    the component io.lintel.e2e.extension.LegacyComponents$Failing
                    the import of the portal site acme
                    /error/error.gtmpl, in place of the portal's own
                  Will be skipped:
                    the plugin "drives" is skipped: Lintel has no org.exoplatform.services.cms.drives.ManageDriveService (configuration.xml:4)
                  Needs from GateIn or eXo, and Lintel lacks:
                    org.exoplatform.container.PortalContainer.registerMBean(String), used by WEB-INF/lib/old.jar
                    org.exoplatform.services.jcr.dataflow.DataManager, used by WEB-INF/lib/old.jar
                    org.exoplatform.webui.core.UIToolbar, used by error/error.gtmpl:1
                  It can be deployed, but code that uses what Lintel lacks will fail when it runs.
                """);
    }

    @Test
    void namesDeadImportsMissingCallsAndAbsentProducts() throws Exception {
        WarBuilder war = new WarBuilder()
                .file(
                        "WEB-INF/gatein-resources.xml",
                        "<gatein-resources><portal-skin><skin-name>Old</skin-name><css-path>/old.css</css-path></portal-skin></gatein-resources>")
                .file("old.css", "@import url(/eXoResources/skin/Portlet/Stylesheet.css);\n@import url(gone.css);")
                .file("banner.gtmpl", """
                        <% def context = _ctx.getRequestContext() %>
                        ${uicomponent.getWeather()} ${context.moonPhase}
                        <% import javax.jcr.Node; Node node = uicomponent.getNode(); node.addNode("x") %>
                        <%= _ctx.appRes("a", locale) %><% portal.text(7) %>""")
                .file("WEB-INF/conf/uiconf/portal/webui/portal/PortalTemplateConfigOption.groovy", "[]")
                .file("broken.gtmpl", "\n<% if ( %>")
                .file("WEB-INF/gadget.xml", "<gadgets/>")
                .file(
                        "WEB-INF/old.xml",
                        Stream.of("social-portlet", "wiki", "forum", "calendar")
                                .map(name -> "<application-ref>" + name + "</application-ref>")
                                .collect(Collectors.joining("", "<old>", "</old>")));

        assertThat(check(war).output())
                .contains(
                        "there is no public file /acme/gone.css (old.css:2)",
                        "uicomponent.getWeather(), used by banner.gtmpl:2",
                        "context.moonPhase, used by banner.gtmpl:2",
                        "JCR writing (Node.addNode), used by banner.gtmpl:3",
                        "_ctx.appRes(String, _), used by banner.gtmpl:4",
                        "portal.text(Integer), used by banner.gtmpl:4",
                        "does not have GateIn's editors, so it does not read their lists in uiconf",
                        "the template does not compile",
                        "does not have gadgets",
                        "eXo's social",
                        "eXo's wiki",
                        "eXo's forum",
                        "eXo's calendar")
                .doesNotContain("Stylesheet.css", "as it is");
    }

    @Test
    void raisesNoAlarmAboutTemplatesThatWork() throws Exception {
        var war = new WarBuilder().file("guarded.gtmpl", """
                <% import org.exoplatform.absent.Unused
                try { uicomponent.getWeather() } catch (Exception e) {}
                uicomponent.with { print id } %> org.exoplatform.only.Text""");
        war.folder(CheckoutPaths.ROOT.resolve("extensions/sample/src/main/webapp/WEB-INF/classes"), "WEB-INF/classes/");
        try (Stream<Path> files = Files.walk(CheckoutPaths.ROOT.resolve("extensions"), 12)) {
            for (Path file : files.filter(each -> each.toString().matches(".*/src/main/webapp/.*\\.gtmpl"))
                    .toList()) {
                war.file(CheckoutPaths.ROOT.relativize(file).toString().replace('/', '-'), Files.readAllBytes(file));
            }
        }

        assertThat(check(war).output()).contains("It can be deployed as it is.");
    }

    @Test
    void listsEverythingThatKeepsItFromBeingDeployed() throws Exception {
        WarBuilder war = extension(component("a", "acme.Gone"), component("b", "acme.Lost"))
                .file(
                        "WEB-INF/web.xml",
                        "<web-app><listener><listener-class>acme.Deaf</listener-class></listener></web-app>");

        CommandResult check = check(war);

        assertThat(check.exitCode()).isEqualTo(1);
        assertThat(check.output())
                .contains(
                        "acme.war!/WEB-INF/conf/configuration.xml:2: error: the component a fails: the class acme.Gone is missing",
                        "configuration.xml:3: error",
                        "web.xml:1: error",
                        "It will not be deployed as it is.",
                        "3 errors");
        assertThat(check(war, "--json").output()).contains("acme.Gone").doesNotContain("Migration report");
    }

    @Test
    void aBrokenDescriptorIsSkippedAndADamagedArchiveRefused() throws Exception {
        assertThat(check(new WarBuilder().file("WEB-INF/conf/portal/acme/pages.xml", "<page-set>\n<page>"))
                        .output())
                .contains(
                        "Will be skipped:\n    a whole file: ",
                        "(pages.xml:2)",
                        "It can be deployed, without what is skipped.");

        CommandResult damaged = CommandResult.run(
                "check", Files.writeString(folder.resolve("half.war"), "PK").toString());
        assertThat(damaged.output()).contains("It will not be deployed as it is.", "1 error,");
    }

    private CommandResult check(WarBuilder war, String... options) throws IOException, InterruptedException {
        String file = Files.write(folder.resolve("acme.war"), war.bytes()).toString();
        return CommandResult.run(
                Stream.concat(Stream.of("check", file), Stream.of(options)).toArray(String[]::new));
    }

    /** As if compiled against GateIn itself. */
    private static byte[] classCalling() {
        var type = new ClassWriter(0);
        type.visit(Opcodes.V1_6, Opcodes.ACC_PUBLIC, "acme/Old", null, "java/lang/Object", null);
        MethodVisitor code = type.visitMethod(
                Opcodes.ACC_STATIC, "run", "(Lorg/exoplatform/services/jcr/dataflow/DataManager;)V", null, null);
        String container = "org/exoplatform/container/PortalContainer";
        code.visitMethodInsn(Opcodes.INVOKESTATIC, container, "getInstance", "()L" + container + ";", false);
        code.visitMethodInsn(Opcodes.INVOKEVIRTUAL, container, "registerMBean", "(Ljava/lang/String;)V", false);
        code.visitMaxs(2, 1);
        return type.toByteArray();
    }
}
