package dev.proxylint.api;

import java.util.List;

/**
 * One thing that the container will do otherwise than the code promises. Only the engine creates
 * findings: later releases may add components.
 *
 * @param message one line that says what will happen
 * @param label a few words for the marked code; may be empty
 * @param notes further sentences on the consequence
 * @param advice what to do; may be empty
 * @param fingerprint survives moved lines, reformatting and reworded messages; unique in a run
 * @param members the declarations around the place, innermost first; empty outside Java code
 * @param fixes filled only if the request asked for them
 */
public record Finding(
    RuleId rule,
    Severity severity,
    Place place,
    String message,
    String label,
    List<Related> related,
    List<String> notes,
    String advice,
    String fingerprint,
    List<Member> members,
    List<Fix> fixes) {}
