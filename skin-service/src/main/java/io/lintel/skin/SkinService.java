package io.lintel.skin;

import io.lintel.kernel.problem.Problem;
import io.lintel.kernel.resource.ResourceView;
import io.lintel.skin.asset.BoundedCache;
import io.lintel.skin.asset.PublicFiles;
import io.lintel.skin.asset.PublishedAssets;
import io.lintel.skin.asset.StaticAsset;
import io.lintel.skin.asset.UrlPaths;
import io.lintel.skin.css.SheetOrientation;
import io.lintel.skin.descriptor.ApplicationResources;
import io.lintel.skin.descriptor.ResourcesDescriptor;
import io.lintel.skin.image.MirroredImages;
import io.lintel.skin.markup.Markup;
import io.lintel.skin.script.PageScripts;
import io.lintel.skin.script.ScriptCatalog;
import io.lintel.skin.script.ScriptFiles;
import io.lintel.skin.sheet.MergedSheetCache;
import io.lintel.skin.sheet.SkinCatalog;
import io.lintel.skin.sheet.SkinInspector;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The skins, window themes and scripts of one set of deployed applications. Immutable and thread-safe: a deployment
 * makes a new one with {@link #redeployed}. Sheets and scripts are processed when a page first needs them.
 */
public final class SkinService {
    public static final String DEFAULT_SKIN = ResourcesDescriptor.DEFAULT_SKIN;

    private static final List<String> PREVIEWS = List.of("preview.svg", "preview.png", "preview.webp", "preview.jpg");

    private final ResourceView view;
    private final boolean dev;
    private final Consumer<Problem> report;
    private final Set<Problem> reported = ConcurrentHashMap.newKeySet();
    private final PublishedAssets published;
    private final PublicFiles files;
    private final ScriptCatalog scripts;
    private final ScriptFiles scriptFiles;
    private final SkinCatalog skins;
    private final MergedSheetCache sheets;
    private final SkinInspector inspector;
    private final MirroredImages images;
    private final BoundedCache<HeadRequest, PageHead> heads;
    private final Map<String, SkinService> ofScopedSites;

    /**
     * @param dev serves readable output, and reads sheets and scripts anew for each request
     * @param report told of each problem once, from any thread, now or when a file is first processed
     */
    public SkinService(ResourceView view, boolean dev, Consumer<Problem> report) {
        this(view, dev, report, new PublishedAssets(), List.of());
    }

    private SkinService(
            ResourceView all,
            boolean dev,
            Consumer<Problem> report,
            PublishedAssets published,
            List<ApplicationResources> lastGood) {
        this.report = report;
        this.view = all.shared();
        this.ofScopedSites = all.byScopedSite(own -> new SkinService(own, dev, this::reportOnce, published, lastGood));
        this.dev = dev;
        this.published = published;
        this.files = new PublicFiles(view);
        this.scripts =
                new ScriptCatalog(ResourcesDescriptorLoader.read(view, lastGood, this::reportOnce), this::reportOnce);
        this.scriptFiles = new ScriptFiles(scripts, published, dev, this::reportOnce);
        this.skins = new SkinCatalog(scripts.accepted(), view);
        this.sheets = new MergedSheetCache(skins, files, published, dev, this::reportOnce);
        this.inspector = new SkinInspector(skins, sheets, files, view);
        this.images = new MirroredImages(files, dev, this::reportOnce);
        this.heads = new BoundedCache<>(
                dev, head -> head.links().length() + head.scripts().length(), this::build);
    }

    /** The service for the next deployment. It still answers the URLs that this one gave out. */
    public SkinService redeployed(ResourceView next) {
        return new SkinService(next, dev, report, published, scripts.accepted());
    }

    /** Every skin that a user can choose, {@code Default} first. */
    public List<String> skinNames() {
        return ofScopedSites.isEmpty()
                ? skins.names()
                : Stream.concat(Stream.of(this), ofScopedSites.values().stream())
                        .flatMap(service -> service.skins.names().stream())
                        .distinct()
                        .toList();
    }

    /** The service that also has the skins and scripts of the extensions that belong to this site alone. */
    public SkinService forSite(String site) {
        return ofScopedSites.getOrDefault(site, this);
    }

    /** The user's skin, else the site's, else {@code Default}; one that is not deployed is passed over. */
    public String choose(@Nullable String userSkin, @Nullable String siteSkin) {
        if (userSkin != null && skins.has(userSkin)) {
            return userSkin;
        }
        return siteSkin != null && skins.has(siteSkin) ? siteSkin : DEFAULT_SKIN;
    }

    /** The markup that the skin's sheets were written for; empty when they fit any. It looks at the disk. */
    public Optional<Markup> markupOf(String skin) {
        return inspector.markupOf(skin);
    }

    /** Whether a deployed application gives this {@code application/portlet} its sheet in this skin. */
    public boolean restyles(String skin, String portlet, Markup markup) {
        return inspector.restyles(skin, portlet, markup);
    }

    /** The URL of the {@code preview} image beside one of the skin's sheets, else of its preview class. It looks at the disk. */
    public Optional<String> previewUrl(String skin) {
        return urlOfFirst(skins.portalPaths(skin).stream()
                        .flatMap(sheet -> PREVIEWS.stream().map(name -> UrlPaths.resolve(sheet, name))))
                .or(() -> inspector.previewClassUrl(skin));
    }

    /** The URL of a portlet's icon, which is the same in every skin. It looks at the disk. */
    public Optional<String> portletIconUrl(String application, String portlet) {
        String name = "/" + application + "/skin/DefaultSkin/portletIcons/" + portlet;
        return urlOfFirst(Stream.of(name + ".svg", name + ".png"));
    }

    /** Theme names by category, in the order of their declaration. */
    public Map<String, List<String>> windowThemes() {
        return skins.themes();
    }

    /** Costs one cache look-up once an equal request has been seen. */
    public PageHead head(HeadRequest request) {
        PageHead head = forSite(request.site()).heads.get(request);
        if (request.extraSheets().isEmpty()) {
            return head;
        }
        // Published again on each request, because these sheets have no file to be rebuilt from if the cache evicts
        // them.
        var links = new StringBuilder(head.links());
        request.extraSheets().forEach(text -> links.append(sheets.link(text, orientation(request))));
        return new PageHead(links.toString(), head.scripts());
    }

    /**
     * Whether {@link #asset} may answer this path. It costs next to nothing, so it can guard every request.
     *
     * @param path decoded, from the server's root, without the query
     */
    public static boolean mayServe(String path) {
        int dot = path.lastIndexOf('.');
        return path.startsWith(MergedSheetCache.PREFIX)
                || path.startsWith(ScriptFiles.PREFIX)
                || path.startsWith("-rt.", dot - 3)
                || path.endsWith(".css");
    }

    /** Empty when the path is not one of the service's, or names nothing. */
    public Optional<StaticAsset> asset(String path) {
        return published
                .find(path)
                .or(() -> sheets.find(path))
                .or(() -> scriptFiles.find(path))
                .or(() -> images.find(path))
                .or(() -> ofScopedSites.values().stream()
                        // Below /portal, a second container's file must not take the place of the portal's own.
                        .filter(own -> !path.startsWith(PublicFiles.PORTAL + "/")
                                || files.find(path).isEmpty())
                        .flatMap(own -> own.asset(path).stream())
                        .findFirst());
    }

    private PageHead build(HeadRequest request) {
        List<String> portlets =
                request.portlets().stream().map(this::byContextName).distinct().toList();
        return new PageHead(
                sheets.links(request.skin(), request.markup(), portlets, orientation(request)),
                new PageScripts(scripts, scriptFiles, request.locale(), this::reportOnce)
                        .forGateIn(
                                request.markup().isGateIn() || portlets.stream().anyMatch(skins::isBuiltForGateIn))
                        .html(request.site(), request.skin(), request.signedIn(), portlets, request.modules()));
    }

    /** A window may name its application by the display name. */
    private String byContextName(String portlet) {
        int slash = Math.max(0, portlet.indexOf('/'));
        return view.extension(portlet.substring(0, slash))
                .map(it -> it.name() + portlet.substring(slash))
                .orElse(portlet);
    }

    private static SheetOrientation orientation(HeadRequest request) {
        return request.rightToLeft() ? SheetOrientation.RT : SheetOrientation.LT;
    }

    private Optional<String> urlOfFirst(Stream<String> paths) {
        return paths.flatMap(path -> files.find(path).stream())
                .findFirst()
                .map(PublicFiles::pathOf)
                .map(UrlPaths::encode);
    }

    private void reportOnce(Problem problem) {
        if (reported.add(problem)) {
            report.accept(problem);
        }
    }
}
