package io.lintel.api.identity;

/**
 * A user's place in a group.
 *
 * @param type such as {@code member} or {@code manager}; {@code *} stands for every type
 * @param group the group's path, such as {@code /platform/users}
 */
public record Membership(String type, String group) {
    @Override
    public String toString() {
        return type + ":" + group;
    }
}
