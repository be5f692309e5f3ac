package dev.proxylint.harness;

import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.h2.jdbcx.JdbcDataSource;

/**
 * An empty in-memory H2 database. Each table that the program's text inserts into is created, with
 * one text column that refuses null.
 */
public final class Database implements AutoCloseable {
  private static final Pattern INSERT = Pattern.compile("insert into (\\w+) values");
  private static final AtomicInteger COUNT = new AtomicInteger();

  private final JdbcDataSource source = new JdbcDataSource();
  // Keeps the database alive, and sees only what other connections have committed.
  private final Connection observer;

  Database(Program program) throws SQLException {
    source.setURL("jdbc:h2:mem:program" + COUNT.incrementAndGet());
    source.setUser("sa");
    observer = source.getConnection();
    try (Statement statement = observer.createStatement()) {
      for (Matcher insert = INSERT.matcher(program.text()); insert.find(); ) {
        statement.execute(
            "create table if not exists "
                + insert.group(1)
                + " (name varchar not null, alone boolean invisible default autocommit())");
      }
    }
  }

  /** For user {@code sa} with an empty password. */
  public String url() {
    return source.getURL();
  }

  public JdbcDataSource dataSource() {
    return source;
  }

  /** How many rows are committed. */
  public int rows(String table) throws SQLException {
    return count(table);
  }

  /** How many of the committed rows were written inside a transaction. */
  public int rowsFromTransactions(String table) throws SQLException {
    return count(table + " where not alone");
  }

  private int count(String from) throws SQLException {
    try (Statement statement = observer.createStatement();
        ResultSet result = statement.executeQuery("select count(*) from " + from)) {
      result.next();
      return result.getInt(1);
    }
  }

  @Override
  public void close() throws SQLException {
    observer.close();
  }
}
