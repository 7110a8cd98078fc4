package io.lintel.skin;

import io.lintel.kernel.problem.NearestName;
import io.lintel.kernel.problem.Problem;
import io.lintel.kernel.resource.Extension;
import io.lintel.kernel.resource.ResourceView;
import io.lintel.skin.asset.PublicFiles;
import io.lintel.skin.asset.UrlPaths;
import io.lintel.skin.css.SheetMerger;
import io.lintel.skin.css.SheetOrientation;
import io.lintel.skin.descriptor.ApplicationResources;
import io.lintel.skin.descriptor.ResourcesDescriptor;
import io.lintel.skin.descriptor.ScriptDeclaration;
import io.lintel.skin.script.ScriptCatalog;
import io.lintel.skin.script.ScriptChecker;
import io.lintel.skin.sheet.SkinCatalog;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;

/** Finds what a {@code gatein-resources.xml} and its sheets name in vain, before any page needs it. */
public final class SkinReferences {
    private final ResourceView view;
    private final PublicFiles files;
    private final ScriptCatalog scripts;

    /** @param view as the application's sites have it */
    public SkinReferences(ResourceView view) {
        this.view = view;
        this.files = new PublicFiles(view);
        this.scripts = new ScriptCatalog(ResourcesDescriptorLoader.read(view, List.of(), problem -> {}), problem -> {});
    }

    public List<String> skinNames() {
        return new SkinCatalog(scripts.accepted(), view).names();
    }

    /** @param portlets gives the names of an application's portlets */
    public List<Problem> check(Extension extension, Function<Extension, List<String>> portlets) {
        Set<Problem> problems = new LinkedHashSet<>();
        for (ApplicationResources owner : scripts.accepted()) {
            if (owner.extension().equals(extension)) {
                checkSheets(owner, problems::add);
                ScriptChecker.check(scripts, owner, problems::add);
                checkNames(owner, portlets, problems::add);
            }
        }
        return problems.stream()
                .filter(problem -> problem.file().startsWith(extension.name() + "/"))
                .toList();
    }

    private void checkSheets(ApplicationResources owner, Consumer<Problem> problems) {
        // Old sheets are full of hacks for old browsers, and the parser's remarks on those would bury these.
        Consumer<Problem> ofImports = problem -> {
            if (problem.message().matches("(this @import|is left out).*")) {
                problems.accept(problem);
            }
        };
        ResourcesDescriptor descriptor = owner.descriptor();
        Stream.concat(
                        descriptor.portalSkins().stream().map(ResourcesDescriptor.PortalSkin::sheet),
                        descriptor.portletSkins().stream().map(ResourcesDescriptor.PortletSkin::sheet))
                .forEach(sheet -> {
                    String path = UrlPaths.resolve("/", owner.publicPath(sheet.path()));
                    files.find(path)
                            .ifPresentOrElse(
                                    found -> Stream.of(SheetOrientation.values())
                                            .forEach(side ->
                                                    new SheetMerger(files, side, false, ofImports).merge(found)),
                                    () -> problems.accept(owner.warning(sheet.line(), files.describeMissing(path))));
                });
    }

    /** A skin may hold sheets for portlets that are deployed only elsewhere, so only near misses are reported. */
    private void checkNames(
            ApplicationResources owner, Function<Extension, List<String>> portlets, Consumer<Problem> problems) {
        List<String> skins = scripts.accepted().stream()
                .flatMap(each -> each.descriptor().portalSkins().stream())
                .map(skin -> skin.sheet().skin())
                .toList();
        List<String> applications = view.extensions().stream()
                .flatMap(each -> Stream.of(each.name(), each.displayName()))
                .toList();
        for (ResourcesDescriptor.PortletSkin skin : owner.descriptor().portletSkins()) {
            String application = Objects.requireNonNullElse(
                    skin.application(), owner.extension().name());
            Stream.of(
                            nearMiss("skin", skin.sheet().skin(), skins),
                            nearMiss("application", application, applications),
                            view.extension(application)
                                    .flatMap(found -> nearMiss("portlet", skin.portlet(), portlets.apply(found))))
                    .flatMap(Optional::stream)
                    .forEach(miss -> problems.accept(owner.warning(skin.sheet().line(), "this sheet is for " + miss)));
        }
        for (ScriptDeclaration script : owner.descriptor().scripts()) {
            if (script.scope() == ScriptDeclaration.Scope.PORTLET) {
                nearMiss("portlet", script.name(), portlets.apply(owner.extension()))
                        .ifPresent(miss -> problems.accept(owner.warning(script.line(), "this script is for " + miss)));
            }
        }
    }

    private static Optional<String> nearMiss(String kind, String name, Collection<String> known) {
        return known.contains(name) || name.startsWith("*")
                ? Optional.empty()
                : Optional.of(NearestName.hint(known, name))
                        .filter(hint -> !hint.isEmpty())
                        .map(hint -> "the unknown " + kind + " " + name + hint);
    }
}
