package org.exoplatform.services.cms.folksonomy;

import java.util.ArrayList;
import java.util.List;
import javax.jcr.Node;

/** Lintel has no tags, so no document has one. */
public interface NewFolksonomyService {
    default List<Node> getLinkedTagsOfDocument(Node document, String workspace) {
        return new ArrayList<>();
    }

    default List<Node> getLinkedTagsOfDocument(Node document, String repository, String workspace) {
        return getLinkedTagsOfDocument(document, workspace);
    }

    default List<Node> getAllPublicTags(String path, String workspace) {
        return new ArrayList<>();
    }
}
