package io.lintel.content.search.index;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.NumericDocValuesField;
import org.apache.lucene.document.StringField;
import org.apache.lucene.document.TextField;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.DocValues;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.NumericDocValues;
import org.apache.lucene.index.SerialMergeScheduler;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.CollectorManager;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.Scorable;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.SearcherManager;
import org.apache.lucene.search.SimpleCollector;
import org.apache.lucene.search.TermQuery;
import org.apache.lucene.store.AlreadyClosedException;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.NIOFSDirectory;
import org.jspecify.annotations.Nullable;

/**
 * The index on disk. It holds only words and ids: who may see what is decided afterwards. It catches up by comparing
 * ids with a catalog's, which also covers a missing index, a restored database and other nodes' changes. One thread may
 * write while others search, and none may be interrupted, since that would close its files.
 */
final class LuceneIndex implements Closeable {
    private static final String ID = "id";
    private static final String CATALOG = "catalog";
    /** While a long backlog is indexed, searches see it grow in steps of this many texts. */
    private static final int BATCH = 5_000;

    private final Directory directory;
    private final LanguageAnalyzers analyzers;
    private final SearcherManager searchers;

    interface MatchConsumer {
        void accept(long id, float score);
    }

    /** @param discardExisting discards what the folder holds */
    LuceneIndex(Path folder, LanguageAnalyzers analyzers, boolean discardExisting) throws IOException {
        this.directory = new NIOFSDirectory(folder);
        this.analyzers = analyzers;
        if (discardExisting) {
            for (String file : directory.listAll()) {
                directory.deleteFile(file);
            }
        }
        if (!exists()) {
            writer().close();
        }
        this.searchers = new SearcherManager(directory, null);
    }

    boolean exists() throws IOException {
        try {
            return DirectoryReader.indexExists(directory);
        } catch (NoSuchFileException | AlreadyClosedException gone) {
            return false;
        }
    }

    void search(Query query, MatchConsumer matches) throws IOException {
        IndexSearcher searcher = searchers.acquire();
        try {
            searcher.search(query, new CollectorManager<MatchCollector, Boolean>() {
                @Override
                public MatchCollector newCollector() {
                    return new MatchCollector(matches);
                }

                @Override
                public Boolean reduce(Collection<MatchCollector> collectors) {
                    return true;
                }
            });
        } finally {
            searchers.release(searcher);
        }
    }

    /** The writer is open only during this call, so that its lock does not block a redeployed extension. */
    void synchronize(TextCatalog<?> catalog, BooleanSupplier stopping) throws IOException {
        searchers.maybeRefreshBlocking();
        Map<Long, ? extends IndexedText> wanted = catalog.texts();
        Set<Long> present = new HashSet<>();
        search(new TermQuery(new Term(CATALOG, catalog.name())), (id, score) -> present.add(id));
        if (present.equals(wanted.keySet())) {
            return;
        }
        try (IndexWriter writer = writer()) {
            for (long id : present) {
                if (!wanted.containsKey(id)) {
                    writer.deleteDocuments(new Term(ID, Long.toHexString(id)));
                }
            }
            int added = 0;
            for (Map.Entry<Long, ? extends IndexedText> each : wanted.entrySet()) {
                if (!present.contains(each.getKey()) && !stopping.getAsBoolean()) {
                    add(writer, catalog.name(), each.getKey(), each.getValue());
                    if (++added % BATCH == 0) {
                        writer.commit();
                        searchers.maybeRefreshBlocking();
                    }
                }
            }
        }
        searchers.maybeRefreshBlocking();
    }

    private void add(IndexWriter writer, String catalog, long id, IndexedText text) throws IOException {
        Analyzer analyzer = analyzers.of(text.language());
        String title = text.title();
        String all = title + "\n" + text.body() + "\n" + text.keywords();
        writer.updateDocument(
                new Term(ID, Long.toHexString(id)),
                List.of(
                        new StringField(ID, Long.toHexString(id), Field.Store.NO),
                        new NumericDocValuesField(ID, id),
                        new StringField(CATALOG, catalog, Field.Store.NO),
                        new TextField(SearchQuery.TITLE, analyzer.tokenStream(SearchQuery.TITLE, title)),
                        new TextField(SearchQuery.TEXT, analyzer.tokenStream(SearchQuery.TEXT, all))));
    }

    private IndexWriter writer() throws IOException {
        return new IndexWriter(
                directory, new IndexWriterConfig(analyzers.splitter()).setMergeScheduler(new SerialMergeScheduler()));
    }

    @Override
    public void close() throws IOException {
        searchers.close();
        directory.close();
    }

    private static final class MatchCollector extends SimpleCollector {
        private final MatchConsumer matches;
        private NumericDocValues ids = DocValues.emptyNumeric();
        private @Nullable Scorable scorer;

        MatchCollector(MatchConsumer matches) {
            this.matches = matches;
        }

        @Override
        protected void doSetNextReader(LeafReaderContext segment) throws IOException {
            ids = DocValues.getNumeric(segment.reader(), ID);
        }

        @Override
        public void setScorer(Scorable next) {
            scorer = next;
        }

        @Override
        public void collect(int document) throws IOException {
            if (scorer != null && ids.advanceExact(document)) {
                matches.accept(ids.longValue(), scorer.score());
            }
        }

        @Override
        public ScoreMode scoreMode() {
            return ScoreMode.COMPLETE;
        }
    }
}
