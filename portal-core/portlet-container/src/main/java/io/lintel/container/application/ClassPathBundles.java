package io.lintel.container.application;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.Arrays;
import java.util.Locale;
import java.util.MissingResourceException;
import java.util.Optional;
import java.util.ResourceBundle;
import org.jspecify.annotations.Nullable;

/** Finds an application's bundles the way Java does, which also covers those that are classes. Thread-safe. */
final class ClassPathBundles {
    private static final ResourceBundle.Control LOOKUP =
            ResourceBundle.Control.getNoFallbackControl(ResourceBundle.Control.FORMAT_DEFAULT);

    private final ClassLoader loader;
    private final Cache<Key, Optional<ResourceBundle>> found =
            Caffeine.newBuilder().maximumSize(1000).executor(Runnable::run).build();

    private record Key(String name, Locale locale) {}

    ClassPathBundles(ClassLoader loader) {
        this.loader = loader;
    }

    @Nullable
    ResourceBundle find(String name, Locale locale) {
        return found.get(new Key(name, locale), this::search).orElse(null);
    }

    /** A portal's languages seldom name a region, so a bundle that exists only as {@code en_US} serves {@code en} too. */
    private Optional<ResourceBundle> search(Key key) {
        return load(key.name(), key.locale())
                .or(() -> Arrays.stream(Locale.getISOCountries())
                        .map(country -> new Locale(key.locale().getLanguage(), country))
                        .filter(regional -> loader.getResource(
                                        LOOKUP.toResourceName(LOOKUP.toBundleName(key.name(), regional), "properties"))
                                != null)
                        .findFirst()
                        .flatMap(regional -> load(key.name(), regional)));
    }

    private Optional<ResourceBundle> load(String name, Locale locale) {
        try {
            return Optional.of(ResourceBundle.getBundle(name, locale, loader, LOOKUP));
        } catch (MissingResourceException e) {
            return Optional.empty();
        }
    }
}
