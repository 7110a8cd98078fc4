package io.lintel.content.template;

import io.lintel.content.library.VisibleEdition;
import io.lintel.content.node.ContentSession;
import io.lintel.content.type.DocumentType;
import io.lintel.content.type.TypeTemplates;
import java.util.ArrayList;
import java.util.List;
import javax.jcr.Node;
import javax.jcr.NodeIterator;
import javax.jcr.RepositoryException;
import org.exoplatform.services.cms.ContentScope;
import org.exoplatform.services.cms.NodeTexts;
import org.exoplatform.services.wcm.utils.WCMCoreUtils;
import org.jspecify.annotations.Nullable;
import org.owasp.encoder.Encode;

/** The {@code uicomponent} of a document's view. There are no votes, comments, tags or relations. */
public final class ViewComponent extends ContentComponent {
    private final Node node;
    private final VisibleEdition shown;
    private final String origin;

    /** @param origin the server's, for absolute URLs */
    public ViewComponent(String id, TypeTemplates templates, ContentScope scope, Node node, String origin) {
        super(id, templates, scope);
        this.node = node;
        this.shown = ContentSession.documentOf(node).orElseThrow();
        this.origin = origin;
    }

    @Override
    public String getName() {
        return "UIPresentation";
    }

    public Node getNode() {
        return node;
    }

    public Node getOriginalNode() {
        return node;
    }

    public Node getDisplayNode() {
        return node;
    }

    public String getNodeType() {
        return Encode.forHtml(shown.entry().item().type());
    }

    public String getLanguage() {
        return Encode.forHtml(shown.language());
    }

    /** Empty, because the portal's language chooses the translation. */
    public List<String> getSupportedLocalise() {
        return List.of();
    }

    public String getWebDAVServerPrefix() {
        return Encode.forHtml(origin);
    }

    /** The files that were directly inside the document when it was imported. */
    public List<Node> getAttachments() throws RepositoryException {
        List<Node> files = new ArrayList<>();
        for (NodeIterator children = node.getNodes(); children.hasNext(); ) {
            Node child = children.nextNode();
            if (child.isNodeType(DocumentType.FILE) && NodeTexts.url(child) != null) {
                files.add(child);
            }
        }
        return files;
    }

    public @Nullable String getAttachmentURL(Node file, Object @Nullable [] parameters) throws RepositoryException {
        return getDownloadLink(file);
    }

    public @Nullable String getViewableLink(Node file, Object @Nullable [] parameters) throws RepositoryException {
        return getDownloadLink(file);
    }

    public @Nullable String getImageURIInProperty(Node holder, String property) throws RepositoryException {
        return WCMCoreUtils.generateImageURI(holder, property);
    }

    public String getIcons(Node of, String size) throws RepositoryException {
        return org.exoplatform.ecm.webui.utils.Utils.getNodeTypeIcon(of, size);
    }

    public List<Node> getRelations() {
        return List.of();
    }

    public List<Node> getComments() {
        return List.of();
    }

    /** Null, since nobody can write a comment. */
    public @Nullable Object getCommentComponent() {
        return null;
    }

    public List<Node> getCategories(Node of) {
        return List.of();
    }

    public List<Node> getTags(Node of) {
        return List.of();
    }

    public long getVotingRate(Node of) {
        return 0;
    }

    public boolean isEnableVote() {
        return false;
    }

    public boolean isEnableComment() {
        return false;
    }

    public boolean isRssLink() {
        return false;
    }

    public String getRssLink() {
        return "";
    }

    public boolean isFastPublishLink() {
        return false;
    }

    public String getFastPublishLink() {
        return "";
    }
}
