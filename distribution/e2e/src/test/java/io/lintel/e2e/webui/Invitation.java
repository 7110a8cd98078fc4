package io.lintel.e2e.webui;

import java.util.List;
import org.exoplatform.commons.utils.ListAccess;
import org.exoplatform.commons.utils.ListAccessImpl;
import org.exoplatform.commons.utils.MimeTypeResolver;
import org.exoplatform.commons.utils.PageList;
import org.exoplatform.commons.utils.PageListAccess;
import org.exoplatform.web.application.ApplicationMessage;
import org.exoplatform.webui.application.WebuiRequestContext;
import org.exoplatform.webui.config.InitParams;
import org.exoplatform.webui.config.annotation.ComponentConfig;
import org.exoplatform.webui.config.annotation.ComponentConfigs;
import org.exoplatform.webui.config.annotation.EventConfig;
import org.exoplatform.webui.config.annotation.ParamConfig;
import org.exoplatform.webui.core.UIComponent;
import org.exoplatform.webui.core.UIDropDownControl;
import org.exoplatform.webui.core.UIPopupWindow;
import org.exoplatform.webui.core.UIPortletApplication;
import org.exoplatform.webui.core.UISearch;
import org.exoplatform.webui.core.UIWizard;
import org.exoplatform.webui.core.lifecycle.UIApplicationLifecycle;
import org.exoplatform.webui.core.lifecycle.UIContainerLifecycle;
import org.exoplatform.webui.core.lifecycle.UIFormLifecycle;
import org.exoplatform.webui.core.model.SelectItemCategory;
import org.exoplatform.webui.core.model.SelectItemOption;
import org.exoplatform.webui.event.Event;
import org.exoplatform.webui.event.EventListener;
import org.exoplatform.webui.form.UIForm;
import org.exoplatform.webui.form.UIFormInputIconSelector;
import org.exoplatform.webui.form.UIFormInputSet;
import org.exoplatform.webui.form.UIFormRichtextInput;
import org.exoplatform.webui.form.UIFormStringInput;
import org.exoplatform.webui.form.validator.MandatoryValidator;
import org.exoplatform.webui.organization.UIGroupMembershipSelector;
import org.exoplatform.webui.organization.UIListPermissionSelector;
import org.exoplatform.webui.organization.UIPermissionSelector;
import org.exoplatform.webui.organization.account.UIGroupSelector;
import org.exoplatform.webui.organization.account.UIUserSelector;

/** A WebUI wizard: a rich text, then a group and a membership in dialogs of a form, then users. */
@ComponentConfig(
        lifecycle = UIApplicationLifecycle.class,
        initParams = @ParamConfig(name = "moods", value = "app:/WEB-INF/conf/uiconf/Moods.groovy"))
public class Invitation extends UIPortletApplication {
    @SuppressWarnings("unchecked")
    public Invitation(InitParams parameters) throws Exception {
        var moods = (List<SelectItemCategory<String>>)
                parameters.getParam("moods").getMapGroovyObject(WebuiRequestContext.current());
        addChild(Steps.class, null, null);
        addChild(Finder.class, null, null);
        addChild(Rights.class, null, null);
        addChild(UIDropDownControl.class, "Mood", "Mood")
                .setOptions(moods.get(0).getSelectItemOptions());
    }

    private static void say(Event<? extends UIComponent> event, String text) {
        event.getSource()
                .getAncestorOfType(Invitation.class)
                .addMessage(new ApplicationMessage("{0}", new Object[] {text}));
    }

    @ComponentConfigs({
        @ComponentConfig(
                template = "system:/groovy/webui/core/UIWizard.gtmpl",
                events = {
                    @EventConfig(name = "ViewStep1", listeners = Turn.class),
                    @EventConfig(name = "ViewStep2", listeners = Turn.class),
                    @EventConfig(name = "Add", listeners = Invite.class, phase = Event.Phase.DECODE)
                }),
        @ComponentConfig(
                type = UIDropDownControl.class,
                id = "Mood",
                template = "system:/groovy/webui/core/UIDropDownControl.gtmpl",
                events = @EventConfig(name = "Change", listeners = Echo.class))
    })
    public static class Steps extends UIWizard {
        public Steps() throws Exception {
            addChild(Letter.class, null, null);
            addChild(UIUserSelector.class, null, null).setRendered(false);
        }
    }

    @ComponentConfig(
            lifecycle = UIFormLifecycle.class,
            events = {
                @EventConfig(name = "SelectGroup", listeners = Echo.class, phase = Event.Phase.DECODE),
                @EventConfig(name = "SelectMembership", listeners = Echo.class, phase = Event.Phase.DECODE)
            })
    public static class Letter extends UIForm {
        public Letter() throws Exception {
            addUIFormInput(new UIFormRichtextInput("text", null, null).addValidator(MandatoryValidator.class));
            addChild(UIGroupMembershipSelector.class, null, null);
            UIPopupWindow dialog = addChild(UIPopupWindow.class, null, null);
            dialog.setUIComponent(createUIComponent(UIGroupSelector.class, null, null));
            dialog.setShow(true);
        }
    }

    @ComponentConfig(lifecycle = UIContainerLifecycle.class)
    public static class Finder extends UISearch {
        public Finder() throws Exception {
            super(List.of(new SelectItemOption<>("name")));
        }

        @Override
        public void quickSearch(UIFormInputSet inputs) throws Exception {
            String file = inputs.<UIFormStringInput>getChild(0).getValue();
            var types = new MimeTypeResolver();
            PageList<String> found = new PageListAccess<String, String>(file, 1) {
                @Override
                protected ListAccess<String> create(String name) {
                    return new ListAccessImpl<>(
                            String.class, List.of(name, types.getExtension(types.getMimeType(name))));
                }
            };
            getAncestorOfType(Invitation.class)
                    .addMessage(new ApplicationMessage(found.getAvailablePage() + " " + found.getPage(2), null));
        }

        @Override
        public void advancedSearch(UIFormInputSet inputs) {}
    }

    @ComponentConfig(
            lifecycle = UIFormLifecycle.class,
            template = "system:/groovy/webui/form/UIForm.gtmpl",
            events = @EventConfig(listeners = Rights.GrantActionListener.class))
    public static class Rights extends UIForm {
        private final UIListPermissionSelector readers = addChild(UIListPermissionSelector.class, null, null);
        private final UIPermissionSelector editor = addChild(UIPermissionSelector.class, null, null);
        private final UIFormInputIconSelector icon = new UIFormInputIconSelector("icon", null);

        public Rights() throws Exception {
            readers.configure("Readers", null);
            readers.setValue(new String[] {"*:/<b>"})
                    .addValidator(UIListPermissionSelector.EmptyIteratorValidator.class);
            editor.configure("editor", null);
            addUIFormInput(icon);
        }

        public static class GrantActionListener extends EventListener<Rights> {
            @Override
            public void execute(Event<Rights> event) throws Exception {
                Rights form = event.getSource();
                say(
                        event,
                        List.of(form.readers.getValue()) + " "
                                + form.editor.getPermission().getValue() + " " + form.icon.getValue());
            }
        }
    }

    public static class Turn extends EventListener<UIWizard> {
        @Override
        public void execute(Event<UIWizard> event) {
            event.getSource().viewStep(event.getName().endsWith("1") ? 1 : 2);
        }
    }

    public static class Echo extends EventListener<UIComponent> {
        @Override
        public void execute(Event<UIComponent> event) {
            say(event, event.getRequestContext().getRequestParameter(OBJECTID));
        }
    }

    public static class Invite extends EventListener<UIUserSelector> {
        @Override
        public void execute(Event<UIUserSelector> event) {
            UIFormRichtextInput text =
                    event.getSource().getAncestorOfType(Steps.class).findComponentById("text");
            say(event, event.getSource().getSelectedUsers() + " " + text.getValue());
        }
    }
}
