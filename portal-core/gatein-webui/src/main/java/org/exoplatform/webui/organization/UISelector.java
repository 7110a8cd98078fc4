package org.exoplatform.webui.organization;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import org.exoplatform.web.application.ApplicationMessage;
import org.exoplatform.webui.application.WebuiRequestContext;
import org.exoplatform.webui.core.UIComponent;
import org.exoplatform.webui.event.Event;
import org.exoplatform.webui.event.EventListener;
import org.exoplatform.webui.exception.MessageException;
import org.exoplatform.webui.form.UIForm;
import org.exoplatform.webui.form.UIFormInputContainer;
import org.exoplatform.webui.form.UIFormPopupWindow;
import org.jspecify.annotations.Nullable;

/** An input of a form whose value is made of memberships, which the user chooses in a dialog. */
abstract class UISelector<T> extends UIFormInputContainer<T> {
    static final String TEMPLATE = "system:/groovy/lintel/webui-permissions.gtmpl";

    private final UIFormPopupWindow dialog;

    UISelector() throws Exception {
        dialog = addChild(UIFormPopupWindow.class, null, WebuiRequestContext.generateUUID("PopupPermissionSelector"));
        dialog.setWindowSize(540, 0);
        dialog.setUIComponent(createUIComponent(
                UIGroupMembershipSelector.class, null, WebuiRequestContext.generateUUID("PermissionSelector")));
    }

    abstract void setMembership(String groupId, String membershipType) throws Exception;

    abstract void remove(String expression) throws Exception;

    /** The link sends the form, so that what was typed stays. */
    @Override
    public String event(String name, @Nullable String objectId) throws Exception {
        return requireNonNull(getAncestorOfType(UIForm.class)).event(name, getId(), objectId);
    }

    /** Lets the form's listeners of the same name hear of a change. */
    final void tellForm(Event<?> event) throws Exception {
        requireNonNull(getAncestorOfType(UIForm.class)).broadcast(event, event.getExecutionPhase());
    }

    static MessageException nothingChosen() {
        return new MessageException(
                new ApplicationMessage("lintel.webui.permission.required", null, ApplicationMessage.WARNING));
    }

    /** Opens the dialog. */
    public static class ChoosePermissionActionListener extends EventListener<UISelector<?>> {
        @Override
        public void execute(Event<UISelector<?>> event) {
            event.getSource().dialog.setShow(true);
        }
    }

    /** Takes the choice that the dialog hands on. */
    public static class SelectMembershipActionListener extends EventListener<UIComponent> {
        @Override
        public void execute(Event<UIComponent> event) throws Exception {
            // A request can also name this selector itself, whose dialog has then checked nothing.
            if (event.getSource() instanceof UIGroupMembershipSelector chooser) {
                UISelector<?> selector = requireNonNull(chooser.getAncestorOfType(UISelector.class));
                selector.setMembership(
                        requireNonNull(requireNonNull(chooser.getCurrentGroup()).getId()),
                        requireNonNull(event.getRequestContext().getRequestParameter(OBJECTID)));
                selector.tellForm(event);
            }
        }
    }

    /** Takes away the membership that the event names. */
    public static class RemovePermissionActionListener extends EventListener<UISelector<?>> {
        @Override
        public void execute(Event<UISelector<?>> event) throws Exception {
            event.getSource()
                    .remove(requireNonNullElse(event.getRequestContext().getRequestParameter(OBJECTID), ""));
        }
    }
}
