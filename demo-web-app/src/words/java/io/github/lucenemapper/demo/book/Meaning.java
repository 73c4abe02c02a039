package io.github.lucenemapper.demo.book;

/** The demo as it is built without the Maven profile {@code semantic}. */
public final class Meaning {

    /** Whether books can be searched by meaning. An annotation needs a constant, so the build chooses it. */
    public static final boolean AVAILABLE = false;

    private Meaning() {}
}
