package io.lintel.container.taglib;

import javax.servlet.jsp.tagext.TagData;
import javax.servlet.jsp.tagext.TagExtraInfo;
import javax.servlet.jsp.tagext.VariableInfo;

/** Declares the scripting variable of a URL tag that has a {@code var}. */
public final class UrlVariable extends TagExtraInfo {
    @Override
    public VariableInfo[] getVariableInfo(TagData data) {
        String name = data.getAttributeString("var");
        // A name such as "next-page" can still be reached as a page attribute.
        return name == null || !name.matches("\\p{javaJavaIdentifierStart}\\p{javaJavaIdentifierPart}*")
                ? new VariableInfo[0]
                : new VariableInfo[] {new VariableInfo(name, String.class.getName(), true, VariableInfo.AT_END)};
    }
}
