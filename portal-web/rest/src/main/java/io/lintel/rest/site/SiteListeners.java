package io.lintel.rest.site;

import io.lintel.api.site.SiteListener;
import io.lintel.api.web.Refusal;
import io.lintel.kernel.classpath.ContextClassLoaderScope;
import io.lintel.model.permission.Permission;
import io.lintel.model.permission.PermissionList;
import io.lintel.model.site.SiteKey;
import io.lintel.rest.call.ApiCall;
import io.lintel.rest.call.ApiException;
import io.lintel.rest.call.ApiMessage;
import io.lintel.rest.transfer.ExtensionTransactions;
import io.lintel.store.StoreTransaction;
import java.util.List;
import java.util.function.Consumer;

/** Tells the extensions' {@link SiteListener}s, each under its own class loader. */
public final class SiteListeners {
    private final ApiCall call;
    private final List<SiteListener> listeners;
    private final ExtensionTransactions transactions;

    public SiteListeners(ApiCall call, List<SiteListener> listeners, ExtensionTransactions transactions) {
        this.call = call;
        this.listeners = listeners;
        this.transactions = transactions;
    }

    void created(StoreTransaction change, SiteKey site, String template) {
        tell(
                change,
                listener ->
                        listener.created(site.toString(), template, call.user().name()));
    }

    void copied(StoreTransaction change, String original, String copy, PermissionList readers) {
        List<String> expressions =
                readers.anyOf().stream().map(Permission::toString).toList();
        String author = call.user().name();
        tell(change, listener -> listener.copied(original, copy, expressions, author));
    }

    void templateDeleted(StoreTransaction change, String template) {
        tell(change, listener -> listener.templateDeleted(template, call.user().name()));
    }

    String relocate(String preferenceValue, SiteKey original, SiteKey copy) {
        String value = preferenceValue;
        for (SiteListener listener : listeners) {
            String before = value;
            value = ContextClassLoaderScope.call(
                    listener.getClass().getClassLoader(),
                    () -> listener.relocate(before, original.toString(), copy.toString()));
        }
        return value;
    }

    private void tell(StoreTransaction change, Consumer<SiteListener> event) {
        try {
            for (SiteListener listener : listeners) {
                transactions.within(change, written -> {}, () -> {
                    ContextClassLoaderScope.run(listener.getClass().getClassLoader(), () -> event.accept(listener));
                    return listener;
                });
            }
        } catch (Refusal refusal) {
            throw new ApiException(
                    refusal.status(),
                    new ApiMessage(refusal.code(), "refused", List.of(String.valueOf(refusal.getMessage()))));
        }
    }
}
