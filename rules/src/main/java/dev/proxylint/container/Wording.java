package dev.proxylint.container;

/**
 * A container's own words.
 *
 * @param proxy what stands between callers and a bean: "Spring's proxy"
 * @param selfCall how to call oneself through the proxy, with {@code %s} for the class
 * @param provider its provider type, with {@code %s} for the class
 * @param scopedProxy how to give a bean a scoped proxy; empty if it has none
 * @param inactiveScope the exception when a scope is not active
 * @param doomedCommit what happens when a doomed transaction should commit
 */
public record Wording(
    String name,
    String proxy,
    String selfCall,
    String provider,
    String scopedProxy,
    String inactiveScope,
    String doomedCommit) {}
