package dev.proxylint.container;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The first two numbers of a version. */
public record Version(int major, int minor) {
  private static final Pattern NUMBERS = Pattern.compile("\\D?(\\d{1,4})(?:\\.(\\d{1,4}))?");

  /** Null if the text does not start with a number. A missing minor number is the newest. */
  public static @Nullable Version parse(@Nullable String text) {
    Matcher numbers = NUMBERS.matcher(text == null ? "" : text);
    if (!numbers.lookingAt()) {
      return null;
    }
    String minor = numbers.group(2);
    return new Version(
        Integer.parseInt(numbers.group(1)), minor == null ? 99 : Integer.parseInt(minor));
  }

  public boolean atLeast(int wantedMajor, int wantedMinor) {
    return major > wantedMajor || (major == wantedMajor && minor >= wantedMinor);
  }

  @Override
  public String toString() {
    return minor == 99 ? String.valueOf(major) : major + "." + minor;
  }
}
