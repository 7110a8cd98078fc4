package io.lintel.skin.sheet;

import io.lintel.kernel.problem.Problem;
import io.lintel.kernel.resource.ExtensionFile;
import io.lintel.skin.asset.BoundedCache;
import io.lintel.skin.asset.PublicFiles;
import io.lintel.skin.asset.PublishedAssets;
import io.lintel.skin.asset.StaticAsset;
import io.lintel.skin.css.MergedSheet;
import io.lintel.skin.css.SheetMerger;
import io.lintel.skin.css.SheetOrientation;
import io.lintel.skin.markup.Markup;
import io.lintel.skin.sheet.SkinCatalog.Entry;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.owasp.encoder.Encode;

/** Merges sheets when they are first needed, links them, and finds them again by their URL. */
public final class MergedSheetCache {
    public static final String PREFIX = PublicFiles.PORTAL + "/skins/";

    private static final Pattern VERSIONED = Pattern.compile(PREFIX + "([^/]+)(/.+?)(?:-(lt|rt))?\\.css");
    private static final Pattern PLAIN = Pattern.compile("(.+)-(lt|rt)\\.css");

    private final SkinCatalog catalog;
    private final PublicFiles files;
    private final PublishedAssets published;
    private final Consumer<Problem> problems;
    private final BoundedCache<Variant<ExtensionFile>, Merged> fileSheets;
    private final BoundedCache<Variant<StyleText>, StaticAsset> textSheets;

    private record Variant<T>(T source, SheetOrientation orientation) {}

    private record Merged(StaticAsset asset, Set<String> files) {}

    public MergedSheetCache(
            SkinCatalog catalog,
            PublicFiles files,
            PublishedAssets published,
            boolean dev,
            Consumer<Problem> problems) {
        this.catalog = catalog;
        this.files = files;
        this.published = published;
        this.problems = problems;
        this.fileSheets = new BoundedCache<>(dev, merged -> merged.asset().bytes().length, variant -> {
            MergedSheet sheet = new SheetMerger(files, variant.orientation(), dev, problems).merge(variant.source());
            return new Merged(StaticAsset.of(StaticAsset.CSS, sheet.css()), sheet.files());
        });
        this.textSheets = new BoundedCache<>(
                dev,
                asset -> asset.bytes().length,
                variant -> StaticAsset.of(
                        StaticAsset.CSS,
                        new SheetMerger(files, variant.orientation(), dev, problems)
                                .merge(
                                        variant.source().id(),
                                        PublicFiles.PORTAL + "/",
                                        variant.source().css())
                                .css()));
    }

    /** The links for a skin and for the portlets, given as {@code application/portlet}, of one page. */
    public String links(String skin, Markup markup, List<String> portlets, SheetOrientation orientation) {
        var links = new StringBuilder();
        Set<String> imported = new HashSet<>();
        List<Entry> own = new ArrayList<>(catalog.portalSheets(skin, markup));
        own.addAll(catalog.portletSheets(skin, portlets, markup));
        for (Entry entry : own) {
            // Portlets may share one sheet for all skins.
            if (entry.sheet().skin().equals(SkinCatalog.EVERY_SKIN) && imported.contains(entry.path())) {
                continue;
            }
            Set<String> parts = link(entry, orientation, links);
            imported.addAll(parts);
            if (parts.isEmpty() && markup.isGateIn()) {
                // The file is missing, and with this markup nothing lies beneath it.
                catalog.replacedBy(entry).ifPresent(stock -> link(stock, orientation, links));
            }
        }
        var baseLinks = new StringBuilder();
        Stream.concat(catalog.portalBases(portlets, markup).stream(), catalog.portletBases(portlets, markup).stream())
                .filter(entry -> !imported.contains(entry.path()))
                .forEach(entry -> link(entry, orientation, baseLinks));
        return baseLinks.append(links) + (markup.isGateIn() ? "" : fontPreloads(skin, markup, orientation));
    }

    private String fontPreloads(String skin, Markup markup, SheetOrientation orientation) {
        return FontPreloads.links(Stream.concat(
                        catalog.portalBases(List.of(), markup).stream(), catalog.portalSheets(skin, markup).stream())
                .flatMap(entry -> files.find(entry.path()).stream())
                .map(file -> new String(
                        fileSheets.get(new Variant<>(file, orientation)).asset().bytes(), StandardCharsets.UTF_8))
                .collect(Collectors.joining()));
    }

    public String link(StyleText text, SheetOrientation orientation) {
        StaticAsset asset = textSheets.get(new Variant<>(text, orientation));
        return link(text.id(), published.publish(PREFIX, ".css", asset));
    }

    /** A file with its imports, from left to right. */
    MergedSheet merge(ExtensionFile file) {
        Merged merged = fileSheets.get(new Variant<>(file, SheetOrientation.LT));
        return new MergedSheet(new String(merged.asset().bytes(), StandardCharsets.UTF_8), merged.files());
    }

    /** Appends the link, and gives the files that its sheet is made of. */
    private Set<String> link(Entry entry, SheetOrientation orientation, StringBuilder links) {
        ExtensionFile file = files.find(entry.path()).orElse(null);
        if (file == null) {
            problems.accept(entry.owner().warning(entry.sheet().line(), files.describeMissing(entry.path())));
            return Set.of();
        }
        Merged merged = fileSheets.get(new Variant<>(file, orientation));
        String name = PublicFiles.pathOf(file).replaceFirst("\\.css$", "") + "-" + orientation.code() + ".css";
        links.append(link(entry.module().replace('/', '_'), published.publish(PREFIX, name, merged.asset())));
        return merged.files();
    }

    private static String link(String id, String url) {
        return "<link id=\"" + Encode.forHtmlAttribute(id) + "\" rel=\"stylesheet\" href=\"" + url + "\">\n";
    }

    /** {@code /portal/skins/{version}/{application}/{path}[-min][-lt|-rt].css}, or {@code /{application}/{path}-rt.css}. */
    public Optional<StaticAsset> find(String path) {
        Matcher versioned = VERSIONED.matcher(path);
        if (versioned.matches()) {
            String name = versioned.group(2);
            return files.find(name + ".css")
                    .or(() -> files.find(name.replaceFirst("-min$", "") + ".css"))
                    .map(file -> merged(file, versioned.group(3)).forVersion(versioned.group(1)));
        }
        Matcher plain = PLAIN.matcher(path);
        if (plain.matches()) {
            return files.findOriginal(path, plain.group(1) + ".css").map(file -> merged(file, plain.group(2)));
        }
        // Behind GateIn's filter the suffix -lt is optional.
        return path.endsWith(".css") ? files.findFiltered(path).map(file -> merged(file, null)) : Optional.empty();
    }

    private StaticAsset merged(ExtensionFile file, @Nullable String code) {
        return fileSheets
                .get(new Variant<>(
                        file, SheetOrientation.RT.code().equals(code) ? SheetOrientation.RT : SheetOrientation.LT))
                .asset();
    }
}
