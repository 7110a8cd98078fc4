package io.lintel.model.identity;

/** A way of belonging to a group, such as {@code member}. */
public record MembershipType(String name, String description) {}
