package org.exoplatform.webui.form;

import static java.util.Objects.requireNonNullElse;

import java.util.regex.Pattern;
import org.exoplatform.webui.application.WebuiRequestContext;
import org.jspecify.annotations.Nullable;

/** The name of an icon's CSS class. Lintel has none of GateIn's icons to offer, so the user types it. */
public class UIFormInputIconSelector extends UIFormInputBase<String> {
    private static final Pattern CLASS_NAMES = Pattern.compile("[\\w -]{1,100}");
    private static final String DEFAULT = "Default";

    private String type = "page";

    public UIFormInputIconSelector(String name, @Nullable String bindingField) throws Exception {
        super(name, bindingField, String.class);
    }

    public String getType() {
        return type;
    }

    public void setType(String type) {
        this.type = type;
    }

    @Override
    public String getValue() {
        return getSelectedIcon();
    }

    @Override
    public UIFormInput<String> setValue(@Nullable String icon) {
        return super.setValue(icon);
    }

    public String getSelectedIcon() {
        return requireNonNullElse(value_, DEFAULT);
    }

    public void setSelectedIcon(@Nullable String icon) {
        value_ = icon;
    }

    /** Templates print the value into a class attribute, so anything but names is passed over. */
    @Override
    public void decode(@Nullable Object input, WebuiRequestContext context) {
        if (input instanceof String icon
                && (icon.isEmpty() || CLASS_NAMES.matcher(icon).matches())) {
            value_ = icon.isEmpty() ? null : icon;
        }
    }

    @Override
    public void processRender(WebuiRequestContext context) throws Exception {
        writeControl(control("input").with("type", "text").with("value", getSelectedIcon()), context);
    }
}
