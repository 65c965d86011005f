// Given: read it, but do not edit it. The judge compiles against its own copy.

/** A stub throws this, and the judge reports the method as not started. */
public class NotStarted extends RuntimeException {
    private static final long serialVersionUID = 1;
}
