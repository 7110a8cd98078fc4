package io.lintel.rest.document;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.lintel.model.draft.DraftStore;
import io.lintel.rest.call.ApiCall;
import io.lintel.rest.call.ApiJson;
import io.lintel.store.Database;
import io.lintel.store.DocumentId;
import java.util.Optional;

/** The caller's draft of one document, which is stored in the API's form. */
final class CallerDraft<J extends DocumentJson> {
    private final ApiCall call;
    private final Database database;
    private final DraftStore drafts;
    private final DocumentId document;
    private final Class<J> jsonType;

    CallerDraft(ApiCall call, Database database, DraftStore drafts, DocumentId document, Class<J> jsonType) {
        this.call = call;
        this.database = database;
        this.drafts = drafts;
        this.document = document;
        this.jsonType = jsonType;
    }

    Optional<J> find() {
        return drafts.find(call.user().name(), document).map(json -> ApiJson.read(json.getBytes(UTF_8), jsonType));
    }

    void save(J draft) {
        drafts.save(call.user().name(), document, ApiJson.write(draft));
    }

    /** Inside a transaction, it is a part of that one. */
    void discard() {
        if (Database.canBeKey(document.key())) {
            database.execute(handle -> drafts.discard(handle, call.user().name(), document));
        }
    }

    /** The draft's changes to its base, made to the current version. */
    J rebased(J draft, J base, J current) {
        return DraftRebaser.onto(current, base, draft, jsonType);
    }
}
