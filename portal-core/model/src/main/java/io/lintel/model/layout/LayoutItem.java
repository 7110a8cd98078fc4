package io.lintel.model.layout;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import java.util.stream.Stream;

/** One child of a layout or container. */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "item")
@JsonSubTypes({
    @JsonSubTypes.Type(value = Container.class, name = "container"),
    @JsonSubTypes.Type(value = Window.class, name = "window"),
    @JsonSubTypes.Type(value = PageBody.class, name = "page-body"),
    @JsonSubTypes.Type(value = SiteBody.class, name = "site-body")
})
public sealed interface LayoutItem permits Container, Window, PageBody, SiteBody {

    /** This item and everything inside it, in document order. */
    default Stream<LayoutItem> flatten() {
        return Stream.of(this);
    }
}
