package io.lintel.navigation.importer;

import static io.lintel.navigation.TestStore.navigation;
import static io.lintel.navigation.TestStore.node;
import static io.lintel.navigation.TestStore.pages;
import static io.lintel.navigation.TestStore.write;
import static org.assertj.core.api.Assertions.assertThat;

import io.lintel.model.page.Page;
import io.lintel.model.page.PageKey;
import io.lintel.model.site.SiteKey;
import io.lintel.navigation.TestStore;
import io.lintel.navigation.importer.ImportSource.Kind;
import io.lintel.navigation.tree.NavigationNode;
import io.lintel.store.Authorship;
import io.lintel.store.StoredDocument;
import io.lintel.store.StoredJson;
import io.lintel.testdatabases.DatabaseEngine;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.AfterParameterizedClassInvocation;
import org.junit.jupiter.params.BeforeParameterizedClassInvocation;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

@ParameterizedClass
@EnumSource(DatabaseEngine.class)
class SiteImporterTest {
    private static final AtomicInteger SITES = new AtomicInteger();
    private static final Authorship ADMINISTRATOR = Authorship.user("ann");

    private static TestStore store;

    private final SiteKey site = SiteKey.portal("site" + SITES.incrementAndGet());

    @TempDir
    Path folder;

    @Parameter
    DatabaseEngine engine;

    @BeforeParameterizedClassInvocation
    static void open(DatabaseEngine engine, @TempDir Path data) {
        store = new TestStore(data, engine);
    }

    @AfterParameterizedClassInvocation
    static void close() {
        if (store != null) {
            store.close();
        }
    }

    @ParameterizedTest
    @CsvSource({
        "CONSERVE, a=old b=old c=new, a b c",
        "INSERT, a=old b=old c=new, a b c",
        "MERGE, a=old b=new c=new, a b c",
        "OVERWRITE, a=old b=new c=new, b c"
    })
    void eachModeTreatsWhatExistsItsOwnWay(ImportMode mode, String titles, String nodes) {
        ImportSource base = source("base", Kind.BUNDLED, ImportMode.MERGE, pages("a=old", "b=old"), flat("a b"));
        apply(base);

        apply(base, source("shop", Kind.EXTENSION, mode, pages("b=new", "c=new"), flat("b c")));

        assertThat(titles()).isEqualTo(titles);
        assertThat(tree()).isEqualTo(nodes);
    }

    @ParameterizedTest
    @CsvSource({"x, a b x", "x a, x a b", "x b, a x b", "b a, a b"})
    void newNodesAreAlignedAndExistingOnesNeverMove(String file, String expected) {
        apply(
                source("base", Kind.BUNDLED, ImportMode.MERGE, pages(), flat("a b")),
                source("shop", Kind.EXTENSION, ImportMode.MERGE, pages(), flat(file)));

        assertThat(tree()).isEqualTo(expected);
    }

    @Test
    void aReorderedNodeStillGetsItsChildrenAndAFragmentItsParents() {
        apply(
                source("base", Kind.BUNDLED, ImportMode.MERGE, pages(), flat("a b")),
                source(
                        "shop",
                        Kind.EXTENSION,
                        ImportMode.MERGE,
                        pages(),
                        navigation(node("b", node("b1")), node("a", node("a1")))),
                source(
                        "more",
                        Kind.EXTENSION,
                        ImportMode.OVERWRITE,
                        pages(),
                        navigation("<parent-uri>/b/deep/</parent-uri>", node("leaf"))));

        assertThat(tree()).isEqualTo("a(a1) b(b1 deep(leaf))");
    }

    @ParameterizedTest
    @EnumSource(ImportMode.class)
    void anUnchangedFileIsNeverAppliedTwice(ImportMode mode) {
        ImportSource shop = source("shop", Kind.EXTENSION, mode, pages("a=file"), flat("a"));
        apply(shop);
        retitle("a", "mine");

        assertThat(apply(shop).changed()).isEmpty();
        apply();
        assertThat(apply(shop).changed()).isEmpty();
        assertThat(titles()).isEqualTo("a=mine");
    }

    @Test
    void mergeKeepsAnEditReportsItAndImportsTheRest() {
        apply(source("shop", Kind.EXTENSION, ImportMode.MERGE, pages("a=1", "b=1", "c=1", "d=1"), flat("a")));
        retitle("a", "mine");
        retitle("c", "mine");
        store.revisions.commit(
                ADMINISTRATOR, transaction -> store.pages.delete(transaction, new PageKey(site, "d"), 1));

        ImportReport report =
                apply(source("shop", Kind.EXTENSION, ImportMode.MERGE, pages("a=2", "b=2", "c=1", "d=1"), flat("a")));

        assertThat(titles()).isEqualTo("a=mine b=2 c=mine");
        assertThat(report.problems())
                .singleElement()
                .asString()
                .contains("shop/pages.xml", "page a", "an administrator has edited it");
        assertThat(conflicts()).extracting(ImportConflict::item).containsExactly("page a");
    }

    @ParameterizedTest
    @CsvSource({"OVERWRITE, false", "MERGE, true"})
    void overwriteOrOverrideReplacesAnEditWhichStaysInTheHistory(ImportMode mode, boolean override) {
        apply(source("shop", Kind.EXTENSION, ImportMode.MERGE, pages("a=1"), flat("a")));
        retitle("a", "mine");
        ImportSource changed = source("shop", Kind.EXTENSION, mode, pages("a=2"), flat("a"));

        apply(ImportSource.of("shop", Kind.EXTENSION, site, changed.files(), mode, override));

        assertThat(store.pages.history(new PageKey(site, "a")))
                .extracting(revision -> revision.value().title())
                .containsExactly("1", "mine", "2");
        assertThat(conflicts()).isEmpty();
    }

    @Test
    void anUpgradeOfAnEarlierExtensionDoesNotUndoALaterOne() {
        ImportSource shop = source("shop", Kind.EXTENSION, ImportMode.MERGE, pages("a=shop"), flat("a"));
        apply(source("base", Kind.BUNDLED, ImportMode.MERGE, pages("a=1", "b=1"), flat("a")), shop);

        apply(source("base", Kind.BUNDLED, ImportMode.MERGE, pages("a=2", "b=2"), flat("a")), shop);

        assertThat(titles()).isEqualTo("a=shop b=2");
    }

    @Test
    void aBrokenFileChangesNothingAndStopsNothingElse() {
        apply(source("shop", Kind.EXTENSION, ImportMode.MERGE, pages("a=1"), flat("a")));

        ImportReport report = apply(source(
                "shop",
                Kind.EXTENSION,
                ImportMode.MERGE,
                pages("a=2").replace("</page-set>", "\n<page/></page-set>"),
                flat("a b")));

        assertThat(report.problems()).singleElement().hasToString("shop/pages.xml:2: error: <page> needs a <name>");
        assertThat(titles()).isEqualTo("a=1");
        assertThat(tree()).isEqualTo("a b");
    }

    @Test
    void aSiteInTheHomeTakesThePlaceOfTheBundledOneAndGivesItBack() {
        ImportSource base =
                source("base", Kind.BUNDLED, ImportMode.MERGE, pages("a=base", "b=base", "kept=base"), flat("a b"));
        apply(base);
        retitle("kept", "mine");

        apply(base, source("sites/", Kind.HOME, ImportMode.MERGE, pages("b=home", "c=home"), flat("c b")));
        assertThat(titles()).isEqualTo("b=home c=home kept=mine");
        assertThat(tree()).isEqualTo("c b");

        apply(base);
        assertThat(titles()).isEqualTo("a=base b=base kept=mine");
        assertThat(tree()).isEqualTo("a b");
    }

    @Test
    void theHomesFilesAlsoRemoveAndReorder() {
        apply(source("sites/", Kind.HOME, ImportMode.MERGE, pages("a=1", "b=1"), flat("a b c")));

        apply(source("sites/", Kind.HOME, ImportMode.MERGE, pages("a=2"), flat("c a")));

        assertThat(titles()).isEqualTo("a=2");
        assertThat(tree()).isEqualTo("c a");
    }

    @Test
    void findsSitesOfEveryTypeInTheHomeAndFillsInTemplates() {
        write(folder.resolve("group/acme/sales/pages.xml"), pages("report=@owner@"));
        write(
                folder.resolve("group/template/group/group.xml"),
                "<portal-config><label>Site of @owner@</label></portal-config>");
        write(folder.resolve("user/ann/navigation.xml"), flat("a"));
        write(folder.resolve("portal/a:b/pages.xml"), pages());
        var home = new SitesFolder(folder);

        ImportReport report = store.importer.apply(home.sources(), home.templates());

        assertThat(report.changed()).containsOnly(SiteKey.group("/acme/sales"), SiteKey.user("ann"));
        assertThat(report.problems()).singleElement().asString().contains("there can be no site \"a:b\"");
        assertThat(store.sites.find(SiteKey.group("/acme/sales")).orElseThrow().label())
                .isEqualTo("Site of /acme/sales");
        assertThat(store.pages
                        .find(PageKey.parse("group::/acme/sales::report"))
                        .orElseThrow()
                        .title())
                .isEqualTo("@owner@");
    }

    @ParameterizedTest
    @CsvSource({"true, a=3", "false, a=mine"})
    void aSettledConflictIsGoneAndATakenVersionFollowsItsFileAgain(boolean takeFile, String afterNextVersion) {
        apply(source("shop", Kind.EXTENSION, ImportMode.MERGE, pages("a=1"), flat("a")));
        retitle("a", "mine");
        apply(source("shop", Kind.EXTENSION, ImportMode.MERGE, pages("a=2"), flat("a")));
        ImportConflict conflict = conflicts().get(0);

        store.revisions.commit(ADMINISTRATOR, transaction -> {
            new ImportConflicts(store.database).resolve(transaction, conflict, takeFile);
            return takeFile ? store.pages.put(transaction, StoredJson.read(conflict.offer(), Page.class), 2) : 2;
        });
        assertThat(conflicts()).isEmpty();

        apply(source("shop", Kind.EXTENSION, ImportMode.MERGE, pages("a=3"), flat("a")));
        assertThat(titles()).isEqualTo(afterNextVersion);
    }

    /** Measured in allocated bytes, which unlike time do not depend on what else the machine is doing. */
    @Test
    void tenTimesThePagesTakeAboutTenTimesTheWork() {
        importPages(200);
        long small = importPages(1_000);
        long large = importPages(10_000);

        assertThat(large).isLessThan(small * 13);
        assertThat(store.pages.keys(SiteKey.portal("large10000"))).hasSize(10_000);
    }

    private long importPages(int count) {
        String name = "large" + count;
        write(
                folder.resolve(name + "/pages.xml"),
                pages(IntStream.range(0, count).mapToObj(i -> "p" + i + "=t").toArray(String[]::new)));
        write(
                folder.resolve(name + "/navigation.xml"),
                navigation(
                        IntStream.range(0, count).mapToObj(i -> node("n" + i)).toArray(String[]::new)));
        var threads = (com.sun.management.ThreadMXBean) java.lang.management.ManagementFactory.getThreadMXBean();
        long before = threads.getCurrentThreadAllocatedBytes();
        apply(ImportSource.of(
                name,
                Kind.HOME,
                SiteKey.portal(name),
                DescriptorFolder.of(folder.resolve(name), name),
                ImportMode.MERGE,
                false));
        return threads.getCurrentThreadAllocatedBytes() - before;
    }

    private ImportSource source(String origin, Kind kind, ImportMode mode, String pages, String navigation) {
        write(folder.resolve(origin).resolve("pages.xml"), pages);
        write(folder.resolve(origin).resolve("navigation.xml"), navigation);
        return ImportSource.of(origin, kind, site, DescriptorFolder.of(folder.resolve(origin), origin), mode, false);
    }

    private static ImportReport apply(ImportSource... sources) {
        return store.importer.apply(List.of(sources), SiteTemplates.NONE);
    }

    private List<ImportConflict> conflicts() {
        return new ImportConflicts(store.database)
                .all().stream().filter(conflict -> conflict.site().equals(site)).toList();
    }

    @Test
    void aPageThatIsImportedOnceIsCreatedAndThenLeftAlone() {
        apply(source("base", Kind.BUNDLED, ImportMode.MERGE, pages("a=old"), flat("a")));

        String once = pages("a=new", "b=new").replace("<page>", "<page importOnce='true'>");
        apply(source("base", Kind.BUNDLED, ImportMode.MERGE, once, flat("a")));

        assertThat(titles()).isEqualTo("a=old b=new");
        assertThat(store.pages
                        .find(new PageKey(site, "b"))
                        .orElseThrow()
                        .layout()
                        .attributes())
                .isEmpty();
    }

    private void retitle(String name, String title) {
        StoredDocument<Page> stored =
                store.pages.current(new PageKey(site, name)).orElseThrow();
        Page page = stored.value();
        var edited = new Page(page.key(), title, null, null, page.access(), page.edit(), false, false, page.layout());
        store.revisions.commit(ADMINISTRATOR, transaction -> store.pages.put(transaction, edited, stored.revision()));
    }

    private String titles() {
        return store.pages.keys(site).stream()
                .map(key ->
                        key.name() + "=" + store.pages.find(key).orElseThrow().title())
                .collect(Collectors.joining(" "));
    }

    private String tree() {
        return outline(store.navigations.find(site).orElseThrow().nodes());
    }

    private static String outline(List<NavigationNode> nodes) {
        return nodes.stream()
                .map(node -> node.name() + (node.children().isEmpty() ? "" : "(" + outline(node.children()) + ")"))
                .collect(Collectors.joining(" "));
    }

    private static String flat(String names) {
        return navigation(Arrays.stream(names.split(" ")).map(TestStore::node).toArray(String[]::new));
    }
}
