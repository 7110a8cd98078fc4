package io.lintel.check;

import io.lintel.check.CheckedFile.Count;
import io.lintel.container.descriptor.PortletXmlReader;
import io.lintel.container.form.PortletFormsReader;
import io.lintel.kernel.configuration.ConfigurationReader;
import io.lintel.kernel.problem.NearestName;
import io.lintel.kernel.setting.Setting;
import io.lintel.kernel.setting.SettingValues;
import io.lintel.kernel.xml.XmlElement;
import io.lintel.kernel.xml.XmlReader;
import io.lintel.model.descriptor.LegacyPreferences;
import io.lintel.model.descriptor.PageDescriptor;
import io.lintel.model.descriptor.PagesDescriptor;
import io.lintel.model.descriptor.SharedLayoutDescriptor;
import io.lintel.model.descriptor.SiteDescriptor;
import io.lintel.model.locale.LocalesReader;
import io.lintel.model.locale.PropertiesBundleReader;
import io.lintel.model.locale.XmlBundleReader;
import io.lintel.navigation.descriptor.NavigationDescriptor;
import io.lintel.skin.descriptor.ResourcesDescriptor;
import io.lintel.skin.descriptor.ResourcesReader;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;

/** Hands each file to the reader that the server would use for it. */
final class ReaderSelector {
    private static final String PORTLET_APP = "portlet-app";

    private static final Map<String, BiConsumer<XmlElement, CheckedFile>> BY_ROOT = Map.ofEntries(
            Map.entry(SiteDescriptor.ROOT, SiteDescriptorChecker::site),
            Map.entry(PagesDescriptor.ROOT, SiteDescriptorChecker::pages),
            Map.entry(PageDescriptor.ROOT, SiteDescriptorChecker::pageTemplate),
            Map.entry(SharedLayoutDescriptor.ROOT, SiteDescriptorChecker::container),
            Map.entry(NavigationDescriptor.ROOT, SiteDescriptorChecker::navigation),
            Map.entry(LegacyPreferences.ROOT, SiteDescriptorChecker::legacyPreferences),
            Map.entry(ConfigurationReader.ROOT, (root, file) -> ConfigurationReader.read(root, file.problems())),
            Map.entry(LocalesReader.ROOT, (root, file) -> LocalesReader.read(root, file.problems())),
            Map.entry(XmlBundleReader.ROOT, (root, file) -> XmlBundleReader.read(root, file.problems())),
            Map.entry(ResourcesReader.ROOT, ReaderSelector::resources),
            Map.entry(PORTLET_APP, ReaderSelector::portlets));

    private static final Map<String, String> ROOT_BY_FILE = Map.of(
            "portal.xml",
            SiteDescriptor.ROOT,
            "group.xml",
            SiteDescriptor.ROOT,
            "user.xml",
            SiteDescriptor.ROOT,
            PagesDescriptor.FILE,
            PagesDescriptor.ROOT,
            NavigationDescriptor.FILE,
            NavigationDescriptor.ROOT,
            SharedLayoutDescriptor.FILE,
            SharedLayoutDescriptor.ROOT,
            "page.xml",
            PageDescriptor.ROOT,
            "portlet.xml",
            PORTLET_APP,
            "gatein-resources.xml",
            ResourcesReader.ROOT,
            "locales-config.xml",
            LocalesReader.ROOT);
    private final List<Setting<?>> settings;

    ReaderSelector(List<Setting<?>> settings) {
        this.settings = settings;
    }

    /** Empty for a file that was found in a folder and that the portal does not read. */
    Optional<CheckedFile> read(InputFile input) {
        var file = new CheckedFile(input);
        String name = input.fileName().toLowerCase(Locale.ROOT);
        if (name.endsWith(".properties")) {
            properties(file);
            return Optional.of(file);
        }
        if (input.named() && UserFileChecker.recognizes(input)) {
            UserFileChecker.check(file);
            return Optional.of(file);
        }
        if (!name.endsWith(".xml") && !input.named()) {
            return Optional.empty();
        }
        Optional<XmlElement> root = XmlReader.read(input.file(), file.problems());
        return root.isEmpty() || dispatch(root.get(), file) ? Optional.of(file) : Optional.empty();
    }

    private static boolean dispatch(XmlElement root, CheckedFile file) {
        InputFile input = file.input();
        file.setKind(root.name());
        if (input.fileName().equals(PortletFormsReader.FILE)) {
            PortletFormsReader.read(root, null, file.problems());
            return true;
        }
        String expected = ROOT_BY_FILE.get(input.fileName());
        boolean ofApplication = PORTLET_APP.equals(expected) || ResourcesReader.ROOT.equals(expected);
        boolean serverWouldReadIt = ofApplication
                ? input.folders().contains("WEB-INF")
                : SiteLocation.of(input).isPresent();
        if (expected != null && serverWouldReadIt && !expected.equals(root.name())) {
            file.problems()
                    .error(
                            root.line(),
                            "the root element of " + input.fileName() + " must be <" + expected + ">, not <"
                                    + root.name() + ">");
            return true;
        }
        BiConsumer<XmlElement, CheckedFile> reader = BY_ROOT.get(root.name());
        if (reader != null && (input.named() || !isOtherToolsConfiguration(root, input))) {
            reader.accept(root, file);
            return true;
        }
        if (input.named()
                && input.fileName().equals("wsrp-consumers-config.xml")
                && root.name().equals("deployments")) {
            file.problems()
                    .warning(
                            root.line(),
                            "only the XML of this file is checked; the server reads it from conf/ in the home folder,"
                                    + " and logs each producer that it leaves out");
        } else if (input.named() && !root.name().equals("web-app")) {
            file.problems()
                    .error(
                            root.line(),
                            "Lintel reads no file whose root element is <" + root.name() + ">"
                                    + NearestName.hint(BY_ROOT.keySet(), root.name()));
        }
        return input.named();
    }

    /** Logback, MyBatis and others also call their root {@code configuration}. */
    private static boolean isOtherToolsConfiguration(XmlElement root, InputFile input) {
        return root.name().equals(ConfigurationReader.ROOT)
                && !root.namespaces().getOrDefault("", "").contains("/kernel_")
                && !input.fileName().endsWith("configuration.xml")
                && !input.folders().contains("conf");
    }

    private void properties(CheckedFile file) {
        file.setKind("properties");
        if (file.input().fileName().equals("lintel.properties")) {
            SettingValues.load(settings, file.input().file(), Map.of(), Map.of(), file.problems());
            return;
        }
        try (InputStream in = Files.newInputStream(file.input().file())) {
            PropertiesBundleReader.read(in.readNBytes(XmlReader.MAX_BYTES + 1), file.problems());
        } catch (IOException e) {
            file.problems()
                    .error(
                            0,
                            "cannot be read: "
                                    + (e instanceof AccessDeniedException ? "permission denied" : e.getMessage()));
        }
    }

    private static void resources(XmlElement root, CheckedFile file) {
        ResourcesDescriptor resources = ResourcesReader.read(root, file.problems());
        file.setNames(
                Count.PORTAL_SKINS,
                resources.portalSkins().stream()
                        .map(skin -> skin.sheet().skin())
                        .toList());
        file.setCount(Count.PORTLET_SKINS, resources.portletSkins().size());
    }

    private static void portlets(XmlElement root, CheckedFile file) {
        file.setNames(
                Count.PORTLETS, PortletXmlReader.read(root, file.problems()).portletNames());
    }
}
