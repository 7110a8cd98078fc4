package io.lintel.container.flow;

import io.lintel.container.application.DeployedPortlet;
import io.lintel.container.cache.MarkupCache;
import io.lintel.container.call.PageCall;
import io.lintel.container.call.WindowCall;
import io.lintel.container.descriptor.PortletDependency;
import io.lintel.container.hub.HubState;
import io.lintel.container.isolation.CallFailure;
import io.lintel.container.page.PageOutcome;
import io.lintel.container.page.PageRequest;
import io.lintel.container.page.RenderedMarkup;
import io.lintel.container.page.RenderedWindow;
import io.lintel.container.page.UnchangedMarkup;
import io.lintel.container.window.WindowDefinition;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Gets the markup of a page's windows, from the cache or from their portlets. */
record RenderFlow(FlowServices services, PageRequest request, PageCall page, boolean afterAction) {
    /** @param failed the windows whose action has failed, by id */
    PageOutcome render(List<WindowDefinition> windows, Map<String, CallFailure> failed) {
        String maximized = page.state().maximized();
        String url = page.address().url();
        Map<String, RenderedWindow> shown = new LinkedHashMap<>();
        List<RenderTask> tasks = new ArrayList<>(windows.size());
        for (WindowDefinition window : windows) {
            if (maximized == null || window.inLayout() || window.id().equals(maximized)) {
                shown.put(window.id(), prepare(window, url, failed.get(window.id()), tasks));
            }
        }
        List<WindowCall> calls = new ArrayList<>(tasks.size());
        tasks.forEach(task -> calls.add(task.call));
        page.noteRendering(calls);
        services.run(tasks, request);
        page.exchange().close();
        for (RenderTask task : tasks) {
            task.call.portlet().noteRendered();
            CallFailure failure = task.failure();
            if (failure == null) {
                task.headers().forEach(headers -> headers.sendTo(request.response()));
            }
            String id = task.call.window().id();
            shown.put(
                    id,
                    new PortletWindow(
                            task.call,
                            failure == null ? task.markup() : null,
                            failure == null ? task.sharedValidity() : null,
                            failed.getOrDefault(id, failure)));
        }
        return withHead(windows, shown, maximized);
    }

    /**
     * Returns the cached or missing window. Otherwise it adds a task and returns a placeholder for the task's result.
     */
    private RenderedWindow prepare(
            WindowDefinition window, String url, @Nullable CallFailure failure, List<RenderTask> tasks) {
        DeployedPortlet portlet = window.portlet();
        if (portlet == null) {
            return new MissingWindow(window);
        }
        var call = new WindowCall(page, window, portlet);

        Duration limit = services.limitFor(portlet);
        if (!afterAction && portlet.isCachedUntilChanged()) {
            RenderedMarkup unchanged = request.unchanged().find(window, call.isIndependentOfQuery());
            if (unchanged != null) {
                return new PortletWindow(call, unchanged, null, failure);
            }
            tasks.add(new RenderTask(call, limit, null, null, request.unchanged()));
            return new MissingWindow(window);
        }
        MarkupCache.Slot slot = services.cache().slot(call, url);
        MarkupCache.Entry cached = slot.find();
        if (cached != null && cached.isFresh()) {
            return new PortletWindow(call, cached.markup(), slot.sharedValidity(cached), failure);
        }
        tasks.add(new RenderTask(call, limit, slot, cached, UnchangedMarkup.NONE));
        return new MissingWindow(window);
    }

    /** What several windows ask for appears once. */
    private PageOutcome withHead(
            List<WindowDefinition> windows, Map<String, RenderedWindow> shown, @Nullable String maximized) {
        Set<String> head = new LinkedHashSet<>();
        var dependencies = new PageDependencies();
        for (RenderedWindow window : shown.values()) {
            RenderedMarkup markup = window.content();
            if (markup != null) {
                markup.dependencies().forEach(dependencies::add);
                if (!markup.head().isEmpty()) {
                    head.add(markup.head());
                }
            }
        }
        String loaders = dependencies.markup();
        Set<PortletDependency> provided = dependencies.leftToPortal();
        if (!provided.isEmpty()
                && provided.stream().anyMatch(needed -> needed.name().equals(HubState.DEPENDENCY))) {
            loaders = HubState.element(page, windows) + loaders;
        }
        return new PageOutcome.Rendered(
                shown,
                maximized,
                head.isEmpty() ? loaders : loaders + String.join("", head),
                provided,
                page.address(),
                afterAction);
    }
}
