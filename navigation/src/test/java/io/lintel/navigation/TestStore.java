package io.lintel.navigation;

import io.lintel.model.page.PageStore;
import io.lintel.model.site.SiteStore;
import io.lintel.navigation.importer.SiteImporter;
import io.lintel.navigation.tree.NavigationStore;
import io.lintel.store.Database;
import io.lintel.store.DatabaseLocation;
import io.lintel.store.RevisionStore;
import io.lintel.testdatabases.DatabaseEngine;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Collectors;

/** A real store with an importer, and descriptors written in shorthand. */
public final class TestStore implements AutoCloseable {
    public final Database database;
    public final RevisionStore revisions;
    public final SiteStore sites;
    public final PageStore pages;
    public final NavigationStore navigations;
    public final SiteImporter importer;

    public TestStore(Path folder) {
        this(folder, DatabaseEngine.H2);
    }

    public TestStore(Path folder, DatabaseEngine engine) {
        database = Database.open(new DatabaseLocation(folder.resolve("data"), engine.url(folder), "", ""));
        revisions = new RevisionStore(database);
        sites = new SiteStore(revisions);
        pages = new PageStore(revisions);
        navigations = new NavigationStore(revisions);
        importer = new SiteImporter(revisions, sites, pages, navigations);
    }

    public static String pages(String... nameAndTitle) {
        return Arrays.stream(nameAndTitle)
                .map(page -> "<page><name>%s</name><title>%s</title></page>".formatted((Object[]) page.split("=")))
                .collect(Collectors.joining("", "<page-set>", "</page-set>"));
    }

    public static String navigation(String... nodes) {
        return "<node-navigation><page-nodes>" + String.join("", nodes) + "</page-nodes></node-navigation>";
    }

    public static String node(String name, String... content) {
        return "<node><name>" + name + "</name>" + String.join("", content) + "</node>";
    }

    public static void write(Path file, String text) {
        try {
            Files.createDirectories(file.getParent());
            Files.writeString(file, text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close() {
        database.close();
    }
}
