package io.lintel.skin.asset;

import io.lintel.kernel.problem.NearestName;
import io.lintel.kernel.problem.NearestPath;
import io.lintel.kernel.resource.Extension;
import io.lintel.kernel.resource.ExtensionFile;
import io.lintel.kernel.resource.ResourceView;
import java.io.IOException;
import java.util.List;
import java.util.Optional;

/** The files that a browser may have, by their decoded URL path. Every sheet and image is read through here. */
public final class PublicFiles {
    public static final String PORTAL = "/portal";

    private final ResourceView view;

    public PublicFiles(ResourceView view) {
        this.view = view;
    }

    /** {@code /{application}/{path}}; below {@code /portal} lie the files of all applications, merged. */
    public Optional<ExtensionFile> find(String path) {
        String normal = UrlPaths.resolve("/", path);
        int slash = normal.indexOf('/', 1);
        if (slash < 0) {
            return Optional.empty();
        }
        String inside = normal.substring(slash);
        for (Extension extension : view.extensions()) {
            // A context root may have several segments, or differ from a name that the portal needs for itself.
            String root = extension.contextPath();
            if (!root.equals("/" + extension.name()) && normal.startsWith(root + "/")) {
                return extension.findPublic(normal.substring(root.length()));
            }
        }
        return normal.startsWith(PORTAL + "/")
                ? view.findPublic(inside)
                : view.extension(normal.substring(1, slash)).flatMap(extension -> extension.findPublic(inside));
    }

    /** Says that {@link #find} finds nothing, in the same words wherever that shows. */
    public String describeMissing(String path) {
        return "there is no public file " + path
                + NearestName.hint(view.extensions().stream()
                        .filter(extension -> path.startsWith(extension.contextPath() + "/"))
                        .flatMap(extension -> NearestPath.among(
                                List.of(extension.root()),
                                path.substring(extension.contextPath().length()))
                                .map(nearest -> extension.contextPath() + nearest)
                                .stream())
                        .findFirst());
    }

    public static String pathOf(ExtensionFile resource) {
        return resource.extension().contextPath() + resource.path();
    }

    /**
     * The file that a generated variant, such as {@code name-rt.png}, is made from. A real file under the variant's own
     * name is served instead, except in an application that was written for GateIn's filter, which never did that.
     */
    public Optional<ExtensionFile> findOriginal(String variant, String original) {
        return find(original).filter(file -> find(variant).isEmpty() || mapsGateInFilter(file));
    }

    /** The file, if its application maps GateIn's filter, which served no sheet unprocessed. */
    public Optional<ExtensionFile> findFiltered(String path) {
        return find(path).filter(file -> !file.extension().isBundled() && mapsGateInFilter(file));
    }

    private static boolean mapsGateInFilter(ExtensionFile file) {
        Optional<ExtensionFile> webXml = file.extension().find("/WEB-INF/web.xml");
        try {
            return webXml.isPresent() && webXml.get().readText().contains(".ResourceRequestFilter");
        } catch (IOException e) {
            return false;
        }
    }
}
