package io.lintel.server.extension;

import static io.lintel.server.extension.Xml.component;
import static io.lintel.server.extension.Xml.extension;
import static io.lintel.server.extension.Xml.plugin;
import static io.lintel.server.extension.Xml.site;
import static io.lintel.server.extension.Xml.sites;
import static org.assertj.core.api.Assertions.assertThat;

import io.lintel.server.testing.Command;
import io.lintel.server.testing.War;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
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
        War war = extension(
                        sites(site("acme", "war:/conf/acme")),
                        component(Legacy.Failing.class),
                        plugin(
                                "oe.services.scheduler.JobSchedulerService",
                                "addPlugin",
                                "nightly",
                                "oe.services.scheduler.CronJob"))
                .classes(Legacy.class)
                .file(
                        "WEB-INF/lib/old.jar",
                        new War().file("acme/Old.class", classCalling()).bytes())
                .file(
                        "error/error.gtmpl",
                        "<% import org.exoplatform.webui.form.UIForm; import org.exoplatform.portal.webui.util.Util %>");

        Command check = check(war);

        assertThat(check.exitCode()).isZero();
        assertThat(check.output()).contains("""
                  Will work:
                    the component io.lintel.server.extension.Legacy$Failing
                    the import of the portal site acme
                    /error/error.gtmpl, in place of the portal's own
                  Will be skipped:
                    the plugin "nightly" is skipped: Lintel has no org.exoplatform.services.scheduler.JobSchedulerService (configuration.xml:4)
                  Needs from GateIn or eXo, and Lintel lacks:
                    org.exoplatform.container.PortalContainer.registerMBean(String), used by WEB-INF/lib/old.jar
                    org.exoplatform.services.jcr.RepositoryService, used by WEB-INF/lib/old.jar
                    org.exoplatform.webui.form.UIForm, used by error/error.gtmpl
                  It can be deployed, but code that uses what Lintel lacks will fail when it runs.
                """);
    }

    @Test
    void listsEverythingThatKeepsItFromBeingDeployed() throws Exception {
        War war = extension(component("a", "acme.Gone"), component("b", "acme.Lost"))
                .file(
                        "WEB-INF/web.xml",
                        "<web-app><listener><listener-class>acme.Deaf</listener-class></listener></web-app>");

        Command check = check(war);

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
        assertThat(check(new War().file("WEB-INF/conf/portal/acme/pages.xml", "<page-set>\n<page>"))
                        .output())
                .contains(
                        "Will be skipped:\n    a whole file: ",
                        "(pages.xml:2)",
                        "It can be deployed, without what is skipped.");

        Command damaged = Command.run(
                "check", Files.writeString(folder.resolve("half.war"), "PK").toString());
        assertThat(damaged.output()).contains("It will not be deployed as it is.", "1 error,");
    }

    private Command check(War war, String... options) throws IOException, InterruptedException {
        String file = Files.write(folder.resolve("acme.war"), war.bytes()).toString();
        return Command.run(
                Stream.concat(Stream.of("check", file), Stream.of(options)).toArray(String[]::new));
    }

    /** As if compiled against GateIn itself. */
    private static byte[] classCalling() {
        var type = new ClassWriter(0);
        type.visit(Opcodes.V1_6, Opcodes.ACC_PUBLIC, "acme/Old", null, "java/lang/Object", null);
        MethodVisitor code = type.visitMethod(
                Opcodes.ACC_STATIC, "run", "(Lorg/exoplatform/services/jcr/RepositoryService;)V", null, null);
        String container = "org/exoplatform/container/PortalContainer";
        code.visitMethodInsn(Opcodes.INVOKESTATIC, container, "getInstance", "()L" + container + ";", false);
        code.visitMethodInsn(Opcodes.INVOKEVIRTUAL, container, "registerMBean", "(Ljava/lang/String;)V", false);
        code.visitMaxs(2, 1);
        return type.toByteArray();
    }
}
