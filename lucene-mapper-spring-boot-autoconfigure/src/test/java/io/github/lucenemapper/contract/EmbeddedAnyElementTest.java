package io.github.lucenemapper.contract;

class EmbeddedAnyElementTest extends AnyElementContract {}
