package org.exoplatform.services.cms;

import java.util.Map;
import org.exoplatform.services.cms.comments.CommentsService;
import org.exoplatform.services.cms.folksonomy.NewFolksonomyService;
import org.exoplatform.services.cms.taxonomy.TaxonomyService;
import org.exoplatform.services.jcr.RepositoryService;
import org.exoplatform.services.jcr.ext.app.SessionProviderService;
import org.exoplatform.services.jcr.ext.hierarchy.NodeHierarchyCreator;
import org.exoplatform.services.wcm.images.RESTImagesRendererService;
import org.exoplatform.services.wcm.javascript.XJavascriptService;
import org.exoplatform.services.wcm.publication.WCMComposer;
import org.exoplatform.services.wcm.skin.XSkinService;
import org.jspecify.annotations.Nullable;

/**
 * eXo's content services. They can be looked up but not injected, so that a component that is built on JCR is skipped
 * before it tries to write.
 */
public final class ContentServices {
    private static final Map<Class<?>, Object> ALL = Map.of(
            RepositoryService.class, new RepositoryService() {},
            SessionProviderService.class, new SessionProviderService() {},
            WCMComposer.class, new WCMComposer() {},
            TaxonomyService.class, new TaxonomyService() {},
            NewFolksonomyService.class, new NewFolksonomyService() {},
            CommentsService.class, new CommentsService() {},
            NodeHierarchyCreator.class, new NodeHierarchyCreator() {},
            RESTImagesRendererService.class, new RESTImagesRendererService(),
            XSkinService.class, new XSkinService(),
            XJavascriptService.class, new XJavascriptService());

    private ContentServices() {}

    public static <T> @Nullable T find(Class<T> type) {
        return type.cast(ALL.get(type));
    }
}
