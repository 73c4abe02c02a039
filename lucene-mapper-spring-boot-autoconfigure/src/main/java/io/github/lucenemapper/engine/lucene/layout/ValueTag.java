package io.github.lucenemapper.engine.lucene.layout;

/** The first byte of each value in the binary form. These numbers are part of the storage format. */
final class ValueTag {

    static final int NULL = 0;
    static final int FALSE = 1;
    static final int TRUE = 2;
    static final int LONG = 3;
    static final int DOUBLE = 4;
    static final int UTF8 = 5;
    /** A string with half a surrogate pair in it, which UTF-8 cannot hold. */
    static final int UTF16 = 6;

    static final int DECIMAL = 7;
    static final int INSTANT = 8;
    static final int DATE = 9;
    static final int DATE_TIME = 10;
    static final int BYTES = 11;
    static final int FLOATS = 12;
    static final int LIST = 13;
    static final int MAP = 14;
    static final int SAME_AS_ID = 15;
    /** This and all higher tags: UTF-8 text whose length in bytes is the rest of the tag. */
    static final int SHORT_UTF8 = 32;

    private ValueTag() {}
}
