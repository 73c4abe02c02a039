package io.github.lucenemapper.contract;

class EmbeddedCollationTest extends CollationContract {}
