package dev.proxylint.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A field, enum constant or record component. Modifiers are {@link java.lang.reflect.Modifier}s.
 */
public record FieldDecl(
    String name,
    int modifiers,
    TypeRef type,
    List<Annotation> annotations,
    @Nullable Code initializer,
    Site site,
    Extent extent) {}
