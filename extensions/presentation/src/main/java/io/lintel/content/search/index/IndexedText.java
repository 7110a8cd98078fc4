package io.lintel.content.search.index;

/** Something that can be found: a document in one language, a page, a person. */
public interface IndexedText {
    /** A language tag, which chooses how words are stemmed; empty for none. */
    String language();

    String title();

    /** Plain text. It may be slow to get. */
    String body();

    /** More words that find it, but are not shown in a snippet. */
    default String keywords() {
        return "";
    }
}
