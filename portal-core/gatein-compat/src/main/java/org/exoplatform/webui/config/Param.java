package org.exoplatform.webui.config;

import org.exoplatform.webui.application.WebuiRequestContext;

/** A named text of a component's or listener's configuration. */
public class Param {
    private String name = "";
    private String value = "";

    public String getName() {
        return name;
    }

    public void setName(String name) {
        this.name = name;
    }

    public String getValue() {
        return value;
    }

    public void setValue(String value) {
        this.value = value;
    }

    /** What the Groovy script that the value names returns. Each caller gets its own, since components change it. */
    public Object getFreshObject(WebuiRequestContext context) throws Exception {
        return context.portal().source().templates(context).runScript(value);
    }

    public Object getMapGroovyObject(WebuiRequestContext context) throws Exception {
        return getFreshObject(context);
    }
}
