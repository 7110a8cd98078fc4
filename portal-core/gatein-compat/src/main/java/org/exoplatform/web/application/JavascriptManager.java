package org.exoplatform.web.application;

import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;

/** Collects the scripts that one page's templates ask for. Windows may render in parallel, so it is thread-safe. */
public final class JavascriptManager {
    private final List<RequireJS> blocks = new CopyOnWriteArrayList<>();

    private final Set<String> loaded = ConcurrentHashMap.newKeySet();

    public RequireJS getRequireJS() {
        var block = new RequireJS();
        blocks.add(block);
        return block;
    }

    /** @param module such as {@code SHARED/jquery} */
    public RequireJS require(String module) {
        return getRequireJS().require(module);
    }

    public RequireJS require(String module, @Nullable String alias) {
        return getRequireJS().require(module, alias);
    }

    public void loadScriptResource(String name) {
        if (loaded.add(name)) {
            require("SHARED/" + name);
        }
    }

    /** The older way to name a script. Scripts declared in the legacy form are on every page already. */
    public void importJavascript(CharSequence name) {
        loadScriptResource(name.toString());
    }

    public void addJavascript(CharSequence code) {
        getRequireJS().addScripts(code.toString());
    }

    public void addOnLoadJavascript(CharSequence function) {
        addJavascript("window.addEventListener('load', " + function + ");");
    }

    public void addCustomizedOnLoadScript(CharSequence code) {
        addOnLoadJavascript("function () {" + code + "\n}");
    }

    /** What has been asked for, in order. */
    public List<RequireJS> blocks() {
        return List.copyOf(blocks);
    }
}
