package org.lazycfr.internal.efg;

import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.Optional;
import java.util.function.Consumer;
import org.lazycfr.api.BadInputException;

/**
 * Splits a stream into quoted strings, braces and words, one token ahead. Commas count as space.
 */
final class Lexer {
  /** The kinds of token. */
  enum Type {
    WORD,
    STRING,
    OPEN,
    CLOSE,
    END
  }

  /** A token, and where it starts. */
  record Token(Type type, String text, int line, int column) {
    boolean is(String word) {
      return type == Type.WORD && text.equalsIgnoreCase(word);
    }

    Token slice(int from, int to) {
      return new Token(type, text.substring(from, to), line, column + from);
    }

    String describe() {
      String shown = text.length() > 40 ? text.substring(0, 40) + "..." : text;
      return switch (type) {
        case END -> "the end of the file";
        case STRING -> "the string \"" + shown + "\"";
        default -> "'" + shown + "'";
      };
    }
  }

  private static final int MOST_WARNINGS = 5;

  static final int MAX_WORD = 1000;
  static final int MAX_STRING = 1_000_000;

  private final String file;
  private final Reader reader;
  private final Consumer<String> warnings;
  private final char[] buffer = new char[1 << 14];
  private final StringBuilder text = new StringBuilder();
  private int position;
  private int limit;
  private int line = 1;
  private int column = 1;
  private boolean wordsOnly;
  private int warned;
  private Token next;

  Lexer(String file, Reader reader, Consumer<String> warnings) {
    this.warnings = warnings;
    this.file = file;
    this.reader = reader;
    next = scan();
  }

  /** After the token ahead, only space parts words: quotes, braces and commas belong to them. */
  void readWordsOnly() {
    wordsOnly = true;
  }

  Token peek() {
    return next;
  }

  boolean at(Type type) {
    return next.type() == type;
  }

  /** Takes the next token, which must be of the type. */
  Token take(Type type, String expected) {
    Token token = next;
    if (token.type() != type) {
      throw unexpected(token, expected);
    }
    next = type == Type.END ? token : scan();
    return token;
  }

  /** Takes the next token, which must be one of the words, in any case. */
  Token takeWord(String expected, String... alternatives) {
    for (String word : alternatives) {
      if (next.is(word)) {
        return take(Type.WORD, expected);
      }
    }
    throw unexpected(next, expected);
  }

  /** Takes a string if one comes next. */
  Optional<String> optionalString() {
    return at(Type.STRING) ? Optional.of(take(Type.STRING, "a string").text()) : Optional.empty();
  }

  BadInputException unexpected(Token token, String expected) {
    return error(token, "expected " + expected + ", but found " + token.describe());
  }

  BadInputException error(Token token, String problem) {
    return new BadInputException(placed(token, problem));
  }

  void warn(Token token, String doubt) {
    if (warned++ < MOST_WARNINGS) {
      warnings.accept(placed(token, doubt));
    }
  }

  private String placed(Token token, String words) {
    return file + ", line " + token.line() + ", column " + token.column() + ": " + words;
  }

  private Token scan() {
    while (isSpace(current())) {
      advance();
    }
    Token start = new Token(Type.END, "", line, column);
    int first = current();
    text.setLength(0);
    if (first < 0) {
      return start;
    }
    Type type = typeStartedBy(first);
    if (type == Type.STRING) {
      scanString(start);
    } else if (type == Type.WORD) {
      scanWord(start);
    } else {
      text.append(advance());
    }
    return new Token(type, text.toString(), start.line(), start.column());
  }

  private Type typeStartedBy(int character) {
    return switch (wordsOnly ? 0 : character) {
      case '"' -> Type.STRING;
      case '{' -> Type.OPEN;
      case '}' -> Type.CLOSE;
      default -> Type.WORD;
    };
  }

  private void scanWord(Token start) {
    int longest = wordsOnly ? MAX_STRING : MAX_WORD;
    while (current() >= 0 && !isSpace(current()) && typeStartedBy(current()) == Type.WORD) {
      if (text.append(advance()).length() > longest) {
        throw error(
            start, "a number or word is longer than the limit of " + longest + " characters");
      }
    }
  }

  private void scanString(Token start) {
    advance();
    while (current() != '"') {
      if (current() < 0) {
        throw error(start, "this string has no closing quote");
      }
      char character = advance();
      // Only a quote can be escaped. Any other backslash stays.
      if (text.append(character == '\\' && current() == '"' ? advance() : character).length()
          > MAX_STRING) {
        throw error(start, "a string is longer than the limit of " + MAX_STRING + " characters");
      }
    }
    advance();
  }

  /** Includes the no-break space of pasted text, and the end-of-file mark of old DOS editors. */
  private boolean isSpace(int character) {
    return (character == ',' && !wordsOnly)
        || character == 0xA0
        || character == 0x1A
        || Character.isWhitespace(character);
  }

  private int current() {
    if (position == limit) {
      try {
        limit = Math.max(0, reader.read(buffer));
        position = 0;
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return position < limit ? buffer[position] : -1;
  }

  /** Consumes a character. Every kind of line end comes out as one line feed. */
  private char advance() {
    char character = buffer[position++];
    if (character == '\r' && current() == '\n') {
      position++;
    }
    boolean lineEnd = character == '\r' || character == '\n';
    line += lineEnd ? 1 : 0;
    column = lineEnd ? 1 : column + 1;
    return lineEnd ? '\n' : character;
  }
}
