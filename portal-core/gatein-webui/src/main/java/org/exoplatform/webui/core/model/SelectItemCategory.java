package org.exoplatform.webui.core.model;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A named group of choices. */
public class SelectItemCategory<T> {
    private String name;
    private String label;
    private boolean selected;
    private List<SelectItemOption<T>> options = new ArrayList<>();

    public SelectItemCategory(String name) {
        this(name, false);
    }

    public SelectItemCategory(String name, boolean selected) {
        this.name = name;
        this.label = name;
        this.selected = selected;
    }

    public String getName() {
        return name;
    }

    public void setName(String name) {
        this.name = name;
    }

    public String getLabel() {
        return label;
    }

    public void setLabel(String label) {
        this.label = label;
    }

    public boolean isSelected() {
        return selected;
    }

    public void setSelected(boolean selected) {
        this.selected = selected;
    }

    public List<SelectItemOption<T>> getSelectItemOptions() {
        return options;
    }

    public void setSelectItemOptions(List<SelectItemOption<T>> choices) {
        options = choices;
    }

    public SelectItemCategory<T> addSelectItemOption(SelectItemOption<T> option) {
        options.add(option);
        return this;
    }

    /** The first, if none is selected. */
    public @Nullable SelectItemOption<T> getSelectedItemOption() {
        return options.stream()
                .filter(SelectItemOption::isSelected)
                .findFirst()
                .orElse(options.isEmpty() ? null : options.get(0));
    }
}
