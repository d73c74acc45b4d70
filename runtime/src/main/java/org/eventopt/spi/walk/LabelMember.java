package org.eventopt.spi.walk;

/** A field or method with {@code @Label}, and the class that declares it. */
public record LabelMember(Class<?> type, String member, boolean isMethod) {}
