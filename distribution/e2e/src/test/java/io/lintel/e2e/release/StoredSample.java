package io.lintel.e2e.release;

import java.util.List;

/**
 * Some of what users store: how a release records it, and what every later one must find. A record never changes, so
 * a check must hold for each release from {@link #since} on, and on any date. What a later release can store goes into
 * a new sample.
 */
interface StoredSample {
    /** In the order in which they are recorded. Later ones use the sites and people of earlier ones. */
    List<StoredSample> ALL = List.of(
            new ShopSample(),
            new PeopleSample(),
            new PagesSample(),
            new ContentSample(),
            new PreferencesSample(),
            new TemplatesSample(),
            new TrashSample(),
            new SignInSample());

    static List<StoredSample> in(ReleaseRecord release) {
        return ALL.stream().filter(sample -> release.isAtLeast(sample.since())).toList();
    }

    /** The first release that recorded it. */
    String since();

    void record(SamplePortal portal) throws Exception;

    /** Checks the part that exports carry, in the store and in a new portal that has imported them. */
    default void expectExported(SamplePortal portal) throws Exception {}

    /** Checks the rest, which only the store and its backup hold. */
    void expectStored(SamplePortal portal) throws Exception;
}
