package dev.proxylint.model;

/**
 * The ways in which a file can use a name. Words are kept as hashes: a collision only costs a
 * needless parse.
 */
public enum Word {
  /** {@code @Name}. */
  ANNOTATION(0),
  /** After {@code extends} or {@code implements}. */
  SUPERTYPE(1),
  /** {@code name(..)} or {@code ::name}. */
  CALLED(2),
  /** {@code new Name} or {@code Name::new}. */
  CREATED(3),
  /** Any name that does not start in lower case. */
  MENTIONED(4),
  /** The first one, two and three segments of an import or a qualified annotation. */
  PACKAGE(5);

  private final int salt;

  Word(int salt) {
    this.salt = salt;
  }

  public int of(String name) {
    return of(name.hashCode());
  }

  /** The key of the name with this {@link String#hashCode()}; never 0. */
  public int of(int hash) {
    int key = (hash * 8 + salt) * 0x9E3779B1;
    return key == 0 ? 1 : key;
  }
}
