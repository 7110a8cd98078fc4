package io.lintel.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.lintel.container.descriptor.PortletXmlReader;
import io.lintel.kernel.classpath.ServerThreadFactory;
import io.lintel.kernel.configuration.ConfigurationReader;
import io.lintel.kernel.problem.ProblemCollector;
import io.lintel.kernel.xml.XmlReader;
import io.lintel.model.descriptor.SharedLayoutDescriptor;
import io.lintel.model.locale.LocalesReader;
import io.lintel.model.page.Page;
import io.lintel.model.site.Site;
import io.lintel.navigation.tree.Navigation;
import io.lintel.skin.descriptor.ResourcesReader;
import io.lintel.store.Database;
import io.lintel.store.StoredJson;
import io.lintel.web.compose.ContainerView;
import io.lintel.web.compose.WindowView;
import io.lintel.web.document.HtmlDocumentView;
import io.lintel.web.template.TemplateCompiler;
import io.lintel.web.view.NodeModel;
import io.lintel.web.view.PortletView;
import io.lintel.web.view.SiteModel;
import io.lintel.web.view.TemplateContext;
import io.lintel.web.view.VisitView;
import java.lang.invoke.MethodHandles;
import java.util.List;

/**
 * Sets up libraries on a second processor, in the order in which the start and the first page will need them. The main
 * thread does for itself whatever is not ready.
 */
public final class StartupPreloader {
    /** Each builds its XML binding as it is initialised. */
    private static final List<Class<?>> DESCRIPTOR_READERS = List.of(
            PortletXmlReader.class,
            ConfigurationReader.class,
            LocalesReader.class,
            ResourcesReader.class,
            SharedLayoutDescriptor.class);

    private StartupPreloader() {}

    /** Only once the log is set up. */
    public static void inBackground() {
        ServerThreadFactory.daemon("lintel-preload", StartupPreloader::run).start();
    }

    private static void run() {
        Database.startLibraries();
        XmlReader.read("<a/>".getBytes(UTF_8), new ProblemCollector(""));
        DESCRIPTOR_READERS.forEach(StartupPreloader::initialize);
        List.of(Site.class, Page.class, Navigation.class).forEach(StoredJson::prepareToRead);
        TemplateCompiler.startRuntime(
                VisitView.class,
                SiteModel.class,
                NodeModel.class,
                PortletView.class,
                WindowView.class,
                ContainerView.class,
                HtmlDocumentView.class,
                TemplateContext.class);
    }

    private static void initialize(Class<?> type) {
        try {
            MethodHandles.publicLookup().ensureInitialized(type);
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(type + " is not public", e);
        }
    }
}
