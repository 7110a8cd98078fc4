package org.exoplatform.webui.organization;

import java.io.Serializable;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.Set;
import org.exoplatform.portal.config.UserACL;
import org.exoplatform.webui.config.annotation.ComponentConfig;
import org.exoplatform.webui.config.annotation.EventConfig;
import org.exoplatform.webui.event.Event;
import org.exoplatform.webui.event.EventListener;
import org.exoplatform.webui.form.UIFormInput;
import org.exoplatform.webui.form.validator.Validator;
import org.jspecify.annotations.Nullable;

/** Several membership expressions or {@code Everyone}, such as who may see something. */
@ComponentConfig(
        template = UISelector.TEMPLATE,
        events = {
            @EventConfig(listeners = UISelector.ChoosePermissionActionListener.class, phase = Event.Phase.DECODE),
            @EventConfig(listeners = UISelector.SelectMembershipActionListener.class, phase = Event.Phase.DECODE),
            @EventConfig(listeners = UISelector.RemovePermissionActionListener.class, phase = Event.Phase.DECODE),
            @EventConfig(
                    listeners = UIListPermissionSelector.ChangePublicModeActionListener.class,
                    phase = Event.Phase.DECODE)
        })
public class UIListPermissionSelector extends UISelector<String[]> {
    private final Set<String> expressions = new LinkedHashSet<>();

    public UIListPermissionSelector() throws Exception {}

    public void configure(String name, @Nullable String bindingField) {
        this.name = name;
        this.bindingField = bindingField;
        setId(name);
    }

    @Override
    public Class<String[]> getTypeValue() {
        return String[].class;
    }

    @Override
    public String[] getValue() throws Exception {
        return expressions.toArray(String[]::new);
    }

    @Override
    public UIListPermissionSelector setValue(String @Nullable [] permissions) throws Exception {
        expressions.clear();
        if (permissions != null) {
            Arrays.stream(permissions).filter(each -> !each.isBlank()).forEach(expressions::add);
        }
        setPublicMode(isPublicMode());
        return this;
    }

    @Override
    public boolean isEmpty() {
        return expressions.isEmpty();
    }

    public boolean isPublicMode() {
        return expressions.contains(UserACL.EVERYONE);
    }

    /** {@code Everyone} takes the place of all memberships. */
    public void setPublicMode(boolean everyone) {
        if (everyone) {
            expressions.clear();
            expressions.add(UserACL.EVERYONE);
        } else {
            expressions.remove(UserACL.EVERYONE);
        }
    }

    public void clearGroups() {
        expressions.retainAll(Set.of(UserACL.EVERYONE));
    }

    @Override
    public void setMembership(String groupId, String membershipType) throws Exception {
        setPublicMode(false);
        expressions.add(membershipType + ":" + groupId);
    }

    public void removePermission(String expression) throws Exception {
        remove(expression);
    }

    @Override
    void remove(String expression) {
        expressions.remove(expression);
    }

    /** Turns {@code Everyone} on or off. */
    public static class ChangePublicModeActionListener extends EventListener<UIListPermissionSelector> {
        @Override
        public void execute(Event<UIListPermissionSelector> event) throws Exception {
            UIListPermissionSelector selector = event.getSource();
            selector.setPublicMode(!selector.isPublicMode());
            selector.tellForm(event);
        }
    }

    /** Refuses a selector in which nothing is chosen. */
    @SuppressWarnings("rawtypes")
    public static class EmptyIteratorValidator implements Validator, Serializable {
        private static final long serialVersionUID = 1L;

        @Override
        public void validate(UIFormInput input) throws Exception {
            if (((UIListPermissionSelector) input).isEmpty()) {
                throw nothingChosen();
            }
        }
    }
}
