package org.exoplatform.webui.organization;

import org.exoplatform.portal.config.UserACL;
import org.exoplatform.webui.config.annotation.ComponentConfig;
import org.exoplatform.webui.config.annotation.EventConfig;
import org.exoplatform.webui.event.Event;
import org.exoplatform.webui.form.UIFormInput;
import org.exoplatform.webui.form.validator.Validator;
import org.jspecify.annotations.Nullable;

/** One membership expression, such as who may edit something. */
@ComponentConfig(
        template = UISelector.TEMPLATE,
        events = {
            @EventConfig(listeners = UISelector.ChoosePermissionActionListener.class, phase = Event.Phase.DECODE),
            @EventConfig(listeners = UISelector.SelectMembershipActionListener.class, phase = Event.Phase.DECODE),
            @EventConfig(listeners = UISelector.RemovePermissionActionListener.class, phase = Event.Phase.DECODE)
        })
public class UIPermissionSelector extends UISelector<String> {
    private boolean editable = true;

    public UIPermissionSelector() throws Exception {}

    public void configure(String name, @Nullable String bindingField) {
        this.name = name;
        this.bindingField = bindingField;
    }

    @Override
    public Class<String> getTypeValue() {
        return String.class;
    }

    @Override
    public @Nullable String getValue() {
        return value_;
    }

    @Override
    public UIPermissionSelector setValue(@Nullable String expression) {
        value_ = expression == null || expression.isBlank() ? null : expression;
        return this;
    }

    public UserACL.Permission getPermission() {
        var permission = new UserACL.Permission();
        permission.setPermissionExpression(value_);
        return permission;
    }

    public boolean isEditable() {
        return editable;
    }

    public void setEditable(boolean editable) {
        this.editable = editable;
    }

    @Override
    void setMembership(String groupId, String membershipType) {
        if (editable) {
            value_ = membershipType + ":" + groupId;
        }
    }

    @Override
    void remove(String expression) {
        if (editable) {
            value_ = null;
        }
    }

    /** Refuses a selector in which nothing is chosen. */
    @SuppressWarnings("rawtypes")
    public static class MandatoryValidator implements Validator {
        @Override
        public void validate(UIFormInput input) throws Exception {
            if (input.getValue() == null) {
                throw nothingChosen();
            }
        }
    }
}
