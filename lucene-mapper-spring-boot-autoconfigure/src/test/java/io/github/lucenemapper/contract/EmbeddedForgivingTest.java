package io.github.lucenemapper.contract;

class EmbeddedForgivingTest extends ForgivingContract {}
