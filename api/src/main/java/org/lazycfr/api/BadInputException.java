package org.lazycfr.api;

/** A mistake that the user can mend. The command line prints the message alone and exits with 2. */
@Stable(since = "0.1.0", audience = Stable.Audience.EVERYONE)
public class BadInputException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public BadInputException(String message) {
    super(message);
  }

  public BadInputException(String message, Throwable cause) {
    super(message, cause);
  }
}
