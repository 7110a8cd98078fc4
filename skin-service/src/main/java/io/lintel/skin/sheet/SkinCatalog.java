package io.lintel.skin.sheet;

import static io.lintel.skin.descriptor.ResourcesDescriptor.CORE_MODULE;
import static io.lintel.skin.descriptor.ResourcesDescriptor.DEFAULT_SKIN;

import io.lintel.kernel.resource.Extension;
import io.lintel.kernel.resource.ResourceView;
import io.lintel.skin.asset.UrlPaths;
import io.lintel.skin.descriptor.ApplicationResources;
import io.lintel.skin.descriptor.ResourcesDescriptor;
import io.lintel.skin.descriptor.ResourcesDescriptor.Sheet;
import io.lintel.skin.markup.Markup;
import io.lintel.skin.markup.MarkupEvidence;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Which sheet belongs to which skin and portlet, after merging the descriptors of all applications. */
public final class SkinCatalog {
    /** The skin name of base sheets, which are linked before the sheets of every skin. */
    static final String EVERY_SKIN = "*";

    /** The skin name of the sheets that take the bundled ones' place on a page with GateIn's markup. */
    private static final String GATEIN_MARKUP = "*gatein";

    /** The skin name of the sheets that a portlet built for GateIn needs on a page with Lintel's markup. */
    private static final String GATEIN_PORTLETS = "*gatein-portlets";

    private static final Comparator<Entry> BY_PRIORITY =
            Comparator.comparingInt(entry -> entry.sheet().priority());

    private final Map<Key, Entry> portalSheets = new LinkedHashMap<>();
    private final Map<Key, Entry> portletSheets = new LinkedHashMap<>();
    private final Set<String> names = new LinkedHashSet<>(List.of(DEFAULT_SKIN));
    private final Map<String, List<String>> themes = new LinkedHashMap<>();

    private final ResourceView view;

    private record Key(String skin, String module) {}

    /** @param module a portal skin's module, or {@code application/portlet} */
    record Entry(String module, Sheet sheet, ApplicationResources owner) {
        String path() {
            return UrlPaths.resolve("/", owner.publicPath(sheet.path()));
        }

        boolean isCore() {
            return module.equals(CORE_MODULE);
        }

        boolean isBundled() {
            return owner.extension().isBundled();
        }
    }

    /** @param declared lowest precedence first */
    public SkinCatalog(List<ApplicationResources> declared, ResourceView view) {
        this.view = view;
        for (ApplicationResources owner : declared) {
            ResourcesDescriptor descriptor = owner.descriptor();
            descriptor.portalSkins().forEach(skin -> add(portalSheets, new Entry(skin.module(), skin.sheet(), owner)));
            for (ResourcesDescriptor.PortletSkin skin : descriptor.portletSkins()) {
                String named = Objects.requireNonNullElse(
                        skin.application(), owner.extension().name());
                String application = view.extension(named).map(Extension::name).orElse(named);
                add(portletSheets, new Entry(application + "/" + skin.portlet(), skin.sheet(), owner));
            }
            descriptor
                    .windowStyles()
                    .forEach(style -> themes.merge(style.category(), style.themes(), SkinCatalog::union));
        }
        names.removeAll(List.of(EVERY_SKIN, GATEIN_MARKUP, GATEIN_PORTLETS));
    }

    private void add(Map<Key, Entry> sheets, Entry entry) {
        names.add(entry.sheet().skin());
        sheets.merge(
                new Key(entry.sheet().skin(), entry.module()),
                entry,
                (earlier, later) -> later.sheet().overwrite() || earlier.isBundled() ? later : earlier);
    }

    private static List<String> union(List<String> first, List<String> second) {
        return Stream.concat(first.stream(), second.stream()).distinct().toList();
    }

    public List<String> names() {
        return List.copyOf(names);
    }

    public boolean has(String skin) {
        return names.contains(skin);
    }

    public Map<String, List<String>> themes() {
        return Collections.unmodifiableMap(themes);
    }

    /** The public paths of a skin's portal sheets, its core sheet first. */
    public List<String> portalPaths(String skin) {
        return portalSheets(skin).stream()
                .sorted(Comparator.comparing(entry -> !entry.isCore()))
                .map(Entry::path)
                .toList();
    }

    List<Entry> portalSheets(String skin) {
        return portalSheets.values().stream()
                .filter(entry -> entry.sheet().skin().equals(skin))
                .sorted(BY_PRIORITY)
                .toList();
    }

    /** With GateIn's markup, a skin that brings no core sheet gets the stock one for that markup. */
    List<Entry> portalSheets(String skin, Markup markup) {
        if (!markup.isGateIn()) {
            return portalSheets(skin);
        }
        List<Entry> own = deployed(portalSheets(skin)).toList();
        return own.stream().anyMatch(Entry::isCore)
                ? own
                : Stream.concat(portalSheets(GATEIN_MARKUP).stream().filter(Entry::isCore), own.stream())
                        .toList();
    }

    /** The sheets that lie beneath those of every skin, on a page with these portlets. It looks at the disk. */
    List<Entry> portalBases(List<String> portlets, Markup markup) {
        return markup.isGateIn()
                ? Stream.concat(
                                portalSheets(GATEIN_MARKUP).stream().filter(entry -> !entry.isCore()),
                                deployed(portalSheets(EVERY_SKIN)))
                        .toList()
                : Stream.concat(
                                portalSheets(EVERY_SKIN).stream(),
                                portlets.stream().anyMatch(this::isBuiltForGateIn)
                                        ? portalSheets(GATEIN_PORTLETS).stream()
                                        : Stream.empty())
                        .toList();
    }

    /** Whether this {@code application/portlet} was deployed in a WAR that names a class of GateIn. It looks at the disk. */
    public boolean isBuiltForGateIn(String portlet) {
        return view.extension(portlet.substring(0, Math.max(0, portlet.indexOf('/'))))
                .filter(application -> !application.isBundled() && MarkupEvidence.isBuiltForGateIn(application))
                .isPresent();
    }

    /** The stock sheet that this one has replaced on a page with GateIn's markup. */
    Optional<Entry> replacedBy(Entry entry) {
        return Optional.ofNullable(
                (entry.isCore() ? portalSheets : portletSheets).get(new Key(GATEIN_MARKUP, entry.module())));
    }

    private static Stream<Entry> deployed(List<Entry> entries) {
        return entries.stream().filter(entry -> !entry.isBundled());
    }

    /** The portlets that have a markup of GateIn's besides their own. */
    List<String> stockPortlets() {
        return portletSheets.keySet().stream()
                .filter(key -> key.skin().equals(GATEIN_MARKUP))
                .map(Key::module)
                .toList();
    }

    List<Entry> portletSheets(String skin, List<String> portlets, Markup markup) {
        return portlets.stream()
                .flatMap(portlet -> Stream.of(skin, DEFAULT_SKIN, GATEIN_MARKUP, EVERY_SKIN)
                        .flatMap(name -> portletSheet(name, portlet, markup).stream())
                        .limit(1))
                .sorted(BY_PRIORITY)
                .toList();
    }

    /** The sheets that these portlets have in every skin, under modules that keep their links' ids apart. */
    List<Entry> portletBases(List<String> portlets, Markup markup) {
        return portlets.stream()
                .flatMap(portlet -> portletSheet(EVERY_SKIN, portlet, markup).stream())
                .map(entry -> new Entry(entry.module() + "/base", entry.sheet(), entry.owner()))
                .toList();
    }

    /** A stock portlet's bundled sheets fit only the markup that they were written for. */
    private Optional<Entry> portletSheet(String skin, String portlet, Markup markup) {
        boolean drawnAsInGateIn = markup.isGateIn() && portletSheets.containsKey(new Key(GATEIN_MARKUP, portlet));
        return Optional.ofNullable(portletSheets.get(new Key(skin, portlet)))
                .filter(entry -> skin.equals(GATEIN_MARKUP) ? drawnAsInGateIn : !drawnAsInGateIn || !entry.isBundled());
    }
}
